package gleitwerk.laws;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.Sandbox;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Law 6 of docs/architecture.md, and law 2 for the fuel share, as a customer reads them on the sheet. */
class FuelShareLawsTest {
    private static final int CONTRACTS = 25 * Trials.SCALE;
    private static final Pattern SHARE = Pattern.compile("price change: (\\S+)\u00a0%");

    private Sandbox market;

    @BeforeEach
    void openMarket(@TempDir Path folder) {
        market = Market.in(folder);
    }

    private String sheet(AnyContract contract, LocalDate day) {
        market.write("contracts/c.json", contract.text());
        Sandbox.Run run =
                market.run("sheet", "c", "--on", day.toString(), "--lang", "en", "--out", market.path("sheet.html"));
        return run.exit() == 0 ? Jsoup.parse(market.read("sheet.html")).wholeText() : "";
    }

    private static List<String> shares(String sheet) {
        return SHARE.matcher(sheet).results().map(share -> share.group(1)).toList();
    }

    @Test
    void aPriceThatMovesOnlyThroughFuelIndicesHasAFuelShareOfAHundredPercent() {
        Random random = new Random(6);
        int shown = 0;
        for (int i = 0; i < CONTRACTS; i++) {
            AnyContract contract = AnyContract.of(random);
            // Dated values, amendments, waivers and fixed growth move a price too.
            contract.json.remove(List.of("amendments", "charged"));
            contract.at("/values").put("w", 2);
            contract.at("/prices/GP")
                    .put(
                            "formula",
                            contract.json.at("/prices/GP/formula").asText().replace("1.01^n", "G/G0"));
            contract.at("/indices").forEach(index -> ((ObjectNode) index).put("role", "fuel"));
            LocalDate day = contract.day();

            String sheet = sheet(contract, day);
            assertThat(shares(sheet)).as(() -> day + "\n" + contract.text()).allMatch("100.0"::equals);
            assertThat(sheet).doesNotContain("no fuel-cost factor");
            shown += shares(sheet).size();
        }
        assertThat(shown)
                .as("of three prices on each sheet, nearly all have moved")
                .isGreaterThan(2 * CONTRACTS);
    }

    @Test
    void movingPartOfAFormulaIntoATermChangesNoFuelShare() {
        Random random = new Random(2);
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < CONTRACTS / 2; i++) {
            AnyContract contract = AnyContract.of(random);
            LocalDate day = contract.day();
            List<String> shares = shares(sheet(contract, day));
            assertThat(shares(sheet(contract.withTerms(), day)))
                    .as(() -> day + "\n" + contract.text())
                    .isEqualTo(shares);
            seen.addAll(shares);
        }
        assertThat(seen).hasSizeGreaterThan(10);
    }
}
