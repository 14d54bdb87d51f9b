package gleitwerk.layout;

import gleitwerk.memo.Memo;
import gleitwerk.table.Row;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** SDMX-CSV: the dimensions, then {@code TIME_PERIOD} and {@code OBS_VALUE}, then attributes. */
final class SdmxRecords implements RecordLayout.Reader {
    private static final Pattern ENVELOPE = Pattern.compile("dataflow|structure.*|action|last update|obs_.*|conf_.*");
    private static final Pattern UNIT = Pattern.compile("(bbk_)?unit(_measure|_index_base)?");

    private final int time;
    private final int value;
    private final int flag;
    private final int updated;
    private final List<Integer> describing;
    private final List<String> dimensions;
    private final Memo<List<String>, Optional<Offer>> offers = new Memo<>(20_000);
    private String lastUpdate = "";

    private SdmxRecords(List<String> headings) {
        this.time = headings.indexOf("time_period");
        this.value = headings.indexOf("obs_value");
        this.flag = headings.indexOf(headings.contains("obs_flag") ? "obs_flag" : "obs_status");
        this.updated = headings.indexOf("last update");
        this.describing = IntStream.range(0, headings.size())
                .filter(i -> i < Math.min(time, value)
                        ? !ENVELOPE.matcher(headings.get(i)).matches()
                        : UNIT.matcher(headings.get(i)).matches())
                .boxed()
                .toList();
        this.dimensions = describing.stream().map(headings::get).toList();
    }

    static Optional<RecordLayout.Reader> under(Row header) {
        List<String> headings = IntStream.range(0, header.width())
                .mapToObj(i -> header.cell(i).toLowerCase(Locale.ROOT).replaceFirst(":.*", ""))
                .toList();
        return headings.contains("time_period") && headings.contains("obs_value")
                ? Optional.of(new SdmxRecords(headings))
                : Optional.empty();
    }

    @Override
    public void read(Row row, Layout.Sink sink) {
        if (!row.cell(updated).equals(lastUpdate)) {
            lastUpdate = row.cell(updated);
            Stamps.dayFirst(lastUpdate).ifPresent(day -> sink.stamp(day, row));
        }
        List<String> key = describing.stream().map(row::cell).toList();
        offers.get(key, () -> Sdmx.offer(dimensions, key)).ifPresent(offer -> {
            Row when = row.only(time);
            Row cell = Sdmx.cell(row, value, row.cell(value));
            sink.figure(offer, Figure.of(cell, value, () -> Sdmx.period(when, time), Sdmx.status(row.cell(flag))));
        });
    }
}
