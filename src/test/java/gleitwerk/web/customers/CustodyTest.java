package gleitwerk.web.customers;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.batch.Batch;
import gleitwerk.batch.ListFile;
import gleitwerk.batch.ResultFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class CustodyTest {
    private static Path keepAList(Custody custody) {
        PrivateFiles files = new PrivateFiles();
        Path path = files.forResults(false).results();
        String id = custody.keep(new ListFile("Kunden.csv", path), files);
        assertThat(custody.list(id)).isPresent();
        assertThat(custody.list(Custody.newId())).isEmpty();
        return path;
    }

    @Test
    void aListGoesWhenItIsReplacedOrIdleAndWhenTheServerStops() {
        Path last;
        try (Custody custody = new Custody()) {
            Path first = keepAList(custody);
            Path second = keepAList(custody);
            assertThat(first).doesNotExist();

            custody.clearIfIdle(Instant.now().plus(Custody.PATIENCE).minusSeconds(60));
            assertThat(second).exists();
            custody.clearIfIdle(Instant.now().plus(Custody.PATIENCE).plusSeconds(1));
            assertThat(second).doesNotExist();
            last = keepAList(custody);
        }
        assertThat(last).doesNotExist();
    }

    @Test
    void resultsStayPrivateWhenTheyAreWritten() throws IOException {
        try (PrivateFiles files = new PrivateFiles()) {
            ResultFiles out = files.forResults(false);
            out.fill((results, rejects) -> {
                results.write('x');
                return new Batch.Outcome(1, 0, out.rejects(), List.of());
            });

            assertThat(out.results()).hasContent("x");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(out.results())))
                    .isEqualTo("rw-------");
        }
    }
}
