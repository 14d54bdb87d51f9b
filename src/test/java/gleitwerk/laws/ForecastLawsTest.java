package gleitwerk.laws;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.diagnostic.Faults;
import gleitwerk.period.Period;
import gleitwerk.pricing.Assumptions;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Law 10 of docs/architecture.md. */
class ForecastLawsTest {
    private static final int CONTRACTS = 30 * Trials.SCALE;

    private final Trials trials = new Trials();

    @TempDir
    private Path one;

    @TempDir
    private Path other;

    private static String figures(Supplier<Calculation> calculation) {
        return new Faults()
                .get(() -> calculation.get().byTier().prices().stream()
                        .map(price -> price + " " + price.gross() + " " + price.charged())
                        .toList()
                        .toString())
                .orElse(AnyCustomer.REFUSED);
    }

    private static Sandbox fill(Path folder) {
        Random random = new Random(10);
        Sandbox market = Market.in(folder);
        for (int i = 0; i < CONTRACTS; i++) {
            market.write("contracts/c" + i + ".json", AnyContract.of(random).text());
        }
        return market;
    }

    @Test
    void withNothingMissingAForecastIsThePrice() {
        fill(one);
        Gleitwerk gleitwerk = Gleitwerk.open(one);
        Random random = new Random(1);
        for (String id : gleitwerk.contracts()) {
            for (int i = 0; i < 3; i++) {
                Query query = Query.on(Market.anyDay(random, Market.FIRST));
                trials.same(
                        figures(() -> gleitwerk
                                .forecast(id, query, Assumptions.last())
                                .calculation()),
                        figures(() -> gleitwerk.price(id, query)),
                        () -> id + " on " + query.day());
            }
        }
        trials.hadFigures(50);
    }

    /** The values after the cut are rewritten here, as text, to what the forecast should take them for. */
    @Test
    void aForecastIsThePriceThatComesIfItsAssumptionsComeTrue() {
        YearMonth cut = YearMonth.of(2024, 6);
        Sandbox known = fill(one);
        Sandbox later = fill(other);
        for (String file : List.of("indices/market.csv", "indices/futures.csv")) {
            int period = file.contains("market") ? 2 : 1;
            List<String> lines = known.read(file).lines().toList();
            StringBuilder before = new StringBuilder(lines.get(0) + "\n");
            StringBuilder after = new StringBuilder(before);
            Map<String, String> last = new HashMap<>();
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(";", -1);
                boolean open = Period.parse(cells[period]).orElseThrow().end().isAfter(cut.atEndOfMonth());
                String series = cells[0]
                        + (period == 2 ? cells[1] : cells[3])
                        + (cells[0].equals("SOLD") ? cells[2].substring(4) : "");
                if (!open) {
                    last.put(series, cells[period + 1]);
                    before.append(line).append('\n');
                }
                cells[period + 1] = last.get(series);
                after.append(cells[period + 1] == null ? "" : String.join(";", cells) + "\n");
            }
            known.write(file, before.toString());
            later.write(file, after.toString());
        }
        Gleitwerk forecasting = Gleitwerk.open(one);
        Gleitwerk pricing = Gleitwerk.open(other);
        Random random = new Random(2);
        for (String id : pricing.contracts()) {
            for (int i = 0; i < 3; i++) {
                Query query = Query.on(Market.anyDay(random, cut.atEndOfMonth()));
                trials.same(
                        figures(() -> forecasting
                                .forecast(id, query, Assumptions.last())
                                .calculation()),
                        figures(() -> pricing.price(id, query)),
                        () -> query.day() + "\n" + known.read("contracts/" + id + ".json"));
            }
        }
        trials.hadFigures(50);
    }
}
