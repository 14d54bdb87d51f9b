package gleitwerk.batch;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.table.Row;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RepeatsTest {
    @Test
    void rowsThatDifferInFewDigitsHaveDifferentFingerprints() {
        List<String> names = List.of("customer", "AP0", "kW", "kWh");
        Map<String, Column> used = new LinkedHashMap<>();
        names.forEach(name -> used.put(name, new Column(used.size(), Heading.of(name), name, "")));
        Columns columns = new Columns(row(names), used, List.of());
        long distinct = IntStream.range(0, 160_000)
                .mapToObj(i -> List.of("K" + i % 20, "8." + i / 20 % 20, "1" + i / 400 % 20, "900" + i / 8000))
                .mapToLong(cells -> Repeats.fingerprint(row(cells), columns))
                .distinct()
                .count();
        assertThat(distinct).isEqualTo(160_000);
    }

    private static Row row(List<String> cells) {
        return new Row("in", 1, cells, new BitSet());
    }
}
