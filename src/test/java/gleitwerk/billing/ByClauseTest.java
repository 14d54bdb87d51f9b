package gleitwerk.billing;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ByClauseTest {
    private Sandbox sandbox;

    @BeforeEach
    void aYearOfValues(@TempDir Path folder) {
        sandbox = new Sandbox(folder).series("X", "2021", "2024-12=110 2025-06=120");
    }

    /** The clause gives 11.00 ct for the first half, in which 7,000 kWh are used, and 12.00 ct for 5,000 kWh. */
    private Sandbox.Run bill(String charged, String... more) {
        sandbox.write("contracts/c.json", """
                { "format": 1, "start": "2024-01-01", "vat": 0.19, "adjusts": ["01-01", "07-01"],
                  "indices": { "G": { "series": "X", "baseYear": 2021, "window": "1-0-6", "base": 100 } },
                  "prices": { "AP": { "formula": "AP0 G/G0", "base": 10, "unit": "ct/kWh", "round": 2 } },
                  "charged": { %s } }
                """.formatted(charged.replace('\'', '"')));
        return sandbox.run(Stream.concat(
                        Stream.of("bill c --from 2025-01-01 --to 2025-12-31 --kwh 12000".split(" ")), Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void aWaivedIncreaseIsStatedInEuros() {
        Sandbox.Run run = bill("'2025-07-01': { 'AP': 11 }", "--json");

        assertThat(run.at("/net")).isEqualTo("1320.00");
        assertThat(run.at("/byClause/net")).isEqualTo("1370.00");
        assertThat(run.at("/byClause/gross")).isEqualTo("1630.30");
        assertThat(bill("'2025-07-01': { 'AP': 11 }").succeeded())
                .contains(
                        "By the clause: 1370.00 EUR net, 1630.30 gross. The charged prices cost 59.50 EUR less, gross.");
    }

    @Test
    void aChargedPriceThatIsTheClausesAddsNothing() {
        assertThat(bill("'2025-07-01': { 'AP': 12.0 }", "--json").json().has("byClause"))
                .isFalse();
        assertThat(bill("'2025-07-01': { 'AP': 12.0 }").succeeded()).doesNotContain("clause");
    }

    @Test
    void withoutIndexValuesTheBillStandsAndSaysThatItHasNoFigure() {
        sandbox.series("X", "2021", "2024-12=110");

        assertThat(bill("'2025-07-01': { 'AP': 13 }", "--json").json().has("byClause"))
                .isFalse();
        assertThat(bill("'2025-07-01': { 'AP': 13 }").succeeded()).contains("1420.00", "do not give the clause's");
    }

    @Test
    void aProvisionalValueMarksOnlyTheFigureThatRestsOnIt() {
        sandbox.series("X", "2021", "2024-12=110 2025-06=120;p");

        Sandbox.Run run = bill("'2025-07-01': { 'AP': 13 }", "--json");

        assertThat(run.at("/byClause/provisional")).isEqualTo("true");
        assertThat(run.json().has("provisional")).isFalse();
    }
}
