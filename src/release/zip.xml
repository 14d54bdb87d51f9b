<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>release</id>
  <formats><format>zip</format></formats>
  <files>
    <file><source>target/gleitwerk.jar</source><outputDirectory>lib</outputDirectory></file>
    <file><source>src/main/sh/jvm.options</source><outputDirectory>lib</outputDirectory></file>
    <file><source>src/main/sh/class-archive</source><outputDirectory>lib</outputDirectory></file>
    <file><source>src/main/sh/launch</source><outputDirectory>lib</outputDirectory></file>
    <file><source>src/release/gleitwerk</source><outputDirectory>bin</outputDirectory><fileMode>0755</fileMode></file>
    <file><source>src/release/gleitwerk.cmd</source><outputDirectory>bin</outputDirectory><lineEnding>crlf</lineEnding></file>
    <file><source>target/gleitwerk.bash</source><outputDirectory>completion</outputDirectory><lineEnding>lf</lineEnding></file>
    <file><source>target/THIRD-PARTY.txt</source></file>
    <file><source>README.md</source></file>
  </files>
  <fileSets>
    <fileSet><directory>docs</directory></fileSet>
  </fileSets>
</assembly>
