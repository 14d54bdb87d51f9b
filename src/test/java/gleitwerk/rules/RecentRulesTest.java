package gleitwerk.rules;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.diagnostic.Faults;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecentRulesTest {
    private final RecentRules recent = new RecentRules();

    @Test
    void onlyTheChangedFileIsCompiledAgain() {
        List<RuleFile> before = List.of(file("one.dslr", "kept"), file("two.dslr", "old"));
        CompiledRules first = recent.compile(before);
        recent.keep(before, first);

        List<RuleFile> after = List.of(before.get(0), file("two.dslr", "new"));
        CompiledRules second = recent.compile(after);

        String model = first.only("one").models().get(0);
        assertThat(second.classes().get(model)).isSameAs(first.classes().get(model));
        assertThat(second.load().getKiePackages().stream().flatMap(part -> part.getRules().stream()))
                .extracting(rule -> rule.getName())
                .containsExactlyInAnyOrder("kept", "new");
    }

    @Test
    void plainDrlIsCompiledWithTheFilesThatItMayUse() {
        RuleFile function = RuleFile.ofDrl("one.drl", "function int months() { return 12; }", "one", new Faults());
        recent.keep(List.of(function), recent.compile(List.of(function)));

        RuleFile caller =
                RuleFile.ofDrl("two.drl", "rule x when then decide.average(months(), 0); end", "one", new Faults());

        assertThat(recent.compile(List.of(function, caller)).load().getRule("one", "x"))
                .isNotNull();
    }

    private static RuleFile file(String name, String rule) {
        return RuleFile.ofDrl(
                name,
                "rule \"" + rule + "\" when Question() then decide.keepBase(); end",
                name.substring(0, 3),
                new Faults());
    }
}
