package gleitwerk.engine;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EndOfSupplyTest {
    private static final String PRICE =
            "'vat': 0.19, 'prices': { 'GP': { 'formula': '10', 'unit': 'EUR/month', 'round': 2 } }";
    private Sandbox sandbox;

    @BeforeEach
    void endsInJune(@TempDir Path folder) {
        sandbox = new Sandbox(folder).contract("'end': '2021-06-30', " + PRICE);
    }

    @Test
    void theLastDayHasAPriceAndTheNextHasNone() {
        assertThat(sandbox.price("2021-06-30").at("/prices/GP/net")).isEqualTo("10.00");
        assertThat(sandbox.price("2021-07-01").refusal()).contains("supply ends on 2021-06-30");
    }

    @Test
    void aHistoryStopsAtTheEnd() {
        assertThat(sandbox.run("history", "c", "--from", "2021-01-01", "--to", "2025-01-01", "--json")
                        .json()
                        .findValuesAsText("to"))
                .containsExactly("2021-06-30");
    }

    @Test
    void aBillIsNotCutInSilence() {
        assertThat(bill("2021-06-30").at("/net")).isEqualTo("60.00");
        assertThat(bill("2021-12-31").refusal()).contains("supply ends on 2021-06-30");
    }

    private Sandbox.Run bill(String to) {
        return sandbox.run("bill", "c", "--json", "--from", "2021-01-01", "--to", to, "--kwh", "0");
    }

    @Test
    void diffSeesAnEnd(@TempDir Path other) {
        new Sandbox(other).contract(PRICE);
        assertThat(sandbox.run("diff", other.toString(), "--from", "2021-01-01", "--to", "2021-12-31")
                        .out())
                .contains("2021-07-01", "no such price", "end");
    }
}
