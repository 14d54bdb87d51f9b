package gleitwerk.importing;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.diagnostic.Location;
import gleitwerk.number.Amount;
import gleitwerk.period.Period;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import gleitwerk.series.Status;
import gleitwerk.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Any order of the same dated downloads gives the same file, and on each day the value that was last published. */
class ImportOrderTest {
    private static final SeriesId ID = new SeriesId("X", 2015);
    private static final LocalDate FIRST = LocalDate.of(2021, 1, 1);
    private static final int DOWNLOADS = 6;
    private static final List<Status> FLAGS =
            List.of(Status.UNSTATED, Status.UNSTATED, Status.PROVISIONAL, Status.PROVISIONAL, Status.FINAL);

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOrderLeavesNoTrace(int seed, @TempDir Path folder) throws IOException {
        Random random = new Random(seed);
        List<List<Observation>> downloads = IntStream.range(0, DOWNLOADS)
                .mapToObj(day -> download(FIRST.plusDays(day), random))
                .toList();
        List<List<Observation>> shuffled = new ArrayList<>(downloads);
        shuffled.addAll(downloads.subList(0, 2));
        Collections.shuffle(shuffled, random);
        Sandbox inOrder = imported(downloads, folder.resolve("a"));
        Sandbox anyOrder = imported(shuffled, folder.resolve("b"));
        assertThat(anyOrder.read("indices/X_2015.csv")).isEqualTo(inOrder.read("indices/X_2015.csv"));

        var series =
                Gleitwerk.open(anyOrder.root()).workspace().store().find(ID).orElseThrow();
        List<Observation> all = downloads.stream().flatMap(List::stream).toList();
        for (Observation one : all) {
            assertThat(series.at(one.period(), one.knownSince()).orElseThrow().amount())
                    .isEqualTo(lastWord(all, one));
        }
    }

    private static Amount lastWord(List<Observation> inOrder, Observation upTo) {
        Amount value = null;
        boolean settled = false;
        for (Observation one : inOrder.subList(0, inOrder.indexOf(upTo) + 1)) {
            if (one.period().equals(upTo.period()) && !(settled && one.status() == Status.PROVISIONAL)) {
                value = one.amount();
                settled |= one.status() == Status.FINAL;
            }
        }
        return value;
    }

    private static List<Observation> download(LocalDate day, Random random) {
        return IntStream.rangeClosed(1, 12)
                .filter(month -> random.nextInt(3) > 0)
                .mapToObj(month -> new Observation(
                        ID,
                        Period.of(YearMonth.of(2020, month)),
                        Amount.of(100 + random.nextInt(2)),
                        FLAGS.get(random.nextInt(FLAGS.size())),
                        day,
                        Location.of("download", month)))
                .toList();
    }

    private static Sandbox imported(List<List<Observation>> downloads, Path folder) throws IOException {
        Workspace workspace = Gleitwerk.open(Files.createDirectory(folder)).workspace();
        for (List<Observation> download : downloads) {
            Update update = new Update(workspace, new Usage(workspace, FIRST, note -> {}));
            update.add(download, LocalDate.MAX, List.of(), List.of());
            update.store(false, false);
        }
        return new Sandbox(folder);
    }
}
