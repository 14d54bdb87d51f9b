package gleitwerk.rules;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;

/** Has Drools compile DRL to classes. This takes seconds, so {@link RuleCache} keeps the result. */
final class RuleCompiler {
    private static final Pattern FILE_NUMBER = Pattern.compile("file(\\d+)");

    private RuleCompiler() {}

    /** Synchronized because Drools keeps what it builds in one repository per JVM. */
    static synchronized CompiledRules compile(List<RuleFile> files) {
        KieServices kie = KieServices.get();
        KieFileSystem sources = kie.newKieFileSystem();
        for (int i = 0; i < files.size(); i++) {
            sources.write(
                    "src/main/resources/file" + i + ".drl", files.get(i).drl().getBytes(UTF_8));
        }
        KieBuilder builder = kie.newKieBuilder(sources, RuleCompiler.class.getClassLoader());
        try {
            builder.buildAll(ExecutableModelProject.class);
        } catch (RuntimeException e) {
            throw Diagnostic.at(
                            locate(files, "", String.valueOf(e.getMessage()), 0),
                            say("planning.noneCompile", firstLine(String.valueOf(e.getMessage()))))
                    .refusal();
        }
        Faults faults = new Faults();
        for (Message error : builder.getResults().getMessages(Message.Level.ERROR)) {
            Location location = locate(files, String.valueOf(error.getPath()), error.getText(), error.getLine());
            faults.add(Diagnostic.at(location, say("planning.doesNotCompile", firstLine(error.getText()))));
        }
        faults.refuseIfAny();
        InternalKieModule module = (InternalKieModule) builder.getKieModule();
        kie.getRepository().removeKieModule(module.getReleaseId());
        Map<String, byte[]> classes = new TreeMap<>();
        List<String> models = new ArrayList<>();
        for (String name : module.getFileNames()) {
            if (name.endsWith(".class")) {
                classes.put(
                        name.substring(0, name.length() - ".class".length()).replace('/', '.'), module.getBytes(name));
            } else if (name.endsWith("/drools-model")) {
                // The first line is Drools' version, and each further one names a package's model class.
                new String(module.getBytes(name), UTF_8)
                        .lines()
                        .skip(1)
                        .filter(line -> !line.isBlank())
                        .forEach(models::add);
            }
        }
        return new CompiledRules(models, classes);
    }

    /** An error in generated Java carries that file's line, so there the rule is found by its name. */
    private static Location locate(List<RuleFile> files, String path, String text, int line) {
        Matcher number = FILE_NUMBER.matcher(path + " " + text);
        List<RuleFile> suspects = number.find() && Integer.parseInt(number.group(1)) < files.size()
                ? List.of(files.get(Integer.parseInt(number.group(1))))
                : files.stream().filter(RuleFile::isPlainDrl).toList();
        if (suspects.size() != 1) {
            return Location.of(
                    suspects.isEmpty()
                            ? "rules"
                            : suspects.stream().map(RuleFile::name).collect(Collectors.joining(" or ")));
        }
        RuleFile file = suspects.get(0);
        if (path.endsWith(".drl") && line > 0) {
            return Location.of(file.name(), line);
        }
        return file.rules().values().stream()
                .filter(rule -> file.rules().size() == 1 || text.contains(rule.name()))
                .map(Rule::location)
                .findFirst()
                .orElse(Location.of(file.name()));
    }

    /** Drools goes on with generated code or a stack trace. */
    private static String firstLine(String message) {
        return message.strip().lines().findFirst().orElse("");
    }
}
