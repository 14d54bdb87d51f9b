package gleitwerk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** LibreOffice without a window. It is told to ignore the results that a workbook has stored. */
public final class Office {
    /** One for each JVM, since setting it up takes longer than a conversion. */
    private static final Sandbox PROFILE = new Sandbox(Path.of(
                            "target",
                            "office",
                            String.valueOf(ProcessHandle.current().pid()))
                    .toAbsolutePath())
            .write("user/registrymodifications.xcu", """
                <oor:items xmlns:oor="http://openoffice.org/2001/registry">
                  <item oor:path="/org.openoffice.Office.Calc/Formula/Load">
                    <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop>
                  </item>
                </oor:items>""");

    private Office() {}

    public static void convert(String format, Path target, List<String> workbooks)
            throws IOException, InterruptedException {
        Tools.require("localc");
        List<String> command = new ArrayList<>(List.of(
                "-env:UserInstallation=" + PROFILE.root().toUri(),
                "--headless",
                "--convert-to",
                format,
                "--outdir",
                target.toString()));
        command.addAll(workbooks);
        Tools.run("soffice", command.toArray(String[]::new));
    }
}
