package gleitwerk.series;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LookalikesTest {
    @ParameterizedTest
    @ValueSource(strings = {"wage", "WAGE.", "ＷＡＧＥ"})
    void aRaiseUnderAMistypedCodeIsPointedOut(String code, @TempDir Path folder) {
        Sandbox sandbox = new Sandbox(folder)
                .write(
                        "indices/w.csv",
                        "series;base;period;value\nWAGE;;2021-03-15;95\nWAGE;;2022-03-15;100\n" + code
                                + ";;2023-03-15;110\n")
                .write("contracts/c.json", """
                        { "format": 1, "start": "2023-01-01", "accepted": { "no-checks": "a test" },
                          "indices": { "L": { "series": "WAGE", "window": "value-in-force", "base": 100 } },
                          "prices": { "AP": { "formula": "AP0 L/L0", "base": 10, "unit": "ct/kWh", "round": 3 } } }""");
        String warning = "indices/w.csv:4: the code \"" + code + "\" looks like \"WAGE\"";
        assertThat(sandbox.run("series").err()).contains(warning);
        Sandbox.Run check = sandbox.run("check");
        assertThat(check.succeeded() + check.err()).contains(warning);
    }
}
