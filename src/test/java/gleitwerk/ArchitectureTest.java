package gleitwerk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER = Stream.of(
                    "message",
                    "number",
                    "diagnostic",
                    "memo",
                    "period",
                    "file",
                    "json",
                    "table",
                    "formula",
                    "series",
                    "facts",
                    "contract",
                    "plausibility",
                    "rules",
                    "pricing",
                    "trace",
                    "engine",
                    "weights",
                    "workspace",
                    "report",
                    "layout",
                    "importing",
                    "genesis",
                    "billing",
                    "forecast",
                    "batch",
                    "compare",
                    "audit",
                    "diff",
                    "presentation",
                    "documents",
                    "",
                    "web.site",
                    "web.series",
                    "web.rules",
                    "web.change",
                    "web.editor",
                    "web.contracts",
                    "web.customers",
                    "web",
                    "cli")
            .map(name -> name.isEmpty() ? "gleitwerk" : "gleitwerk." + name)
            .toList();
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("gleitwerk");

    @Test
    void eachPackageDependsOnlyOnThoseBeforeIt() {
        assertThat(CLASSES).allMatch(type -> ORDER.contains(type.getPackageName()));
        for (int i = 0; i < ORDER.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(ORDER.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(String[]::new))
                    .check(CLASSES);
        }
    }

    @Test
    void onlyTheRulesPackageKnowsDrools() {
        noClasses()
                .that()
                .resideOutsideOfPackage("gleitwerk.rules")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.kie..", "org.drools..")
                .check(CLASSES);
    }

    @Test
    void nothingCallsAMethodThatGivesFloatingPoint() {
        assertThat(CLASSES.stream().flatMap(type -> type.getMethodCallsFromSelf().stream()))
                .noneMatch(call ->
                        call.getTarget().getRawReturnType().getName().matches("(?i)(java.lang.)?(double|float)"));
    }
}
