package gleitwerk.batch;

import static gleitwerk.message.Message.say;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.AtomicFile;
import gleitwerk.file.Folders;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a run writes its results and its rejected rows. */
public sealed interface ResultFiles {
    /** The run itself. */
    @FunctionalInterface
    interface Content {
        Batch.Outcome writeTo(OutputStream results, OutputStream rejects) throws IOException;
    }

    Path results();

    Path rejects();

    boolean isWorkbook();

    Batch.Outcome fill(Content content) throws IOException;

    /** A file that the user names, with the rejects beside it. Each appears whole or not at all. */
    record Named(Path results) implements ResultFiles {
        public Named {
            String name = String.valueOf(results.getFileName());
            if (!Folders.hasExtension(name, ".csv") && !Folders.hasExtension(name, ".xlsx")) {
                throw Refusal.of(say("batch.badEnding"));
            }
        }

        @Override
        public Path rejects() {
            String name = String.valueOf(results.getFileName());
            return results.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".rejects.csv");
        }

        @Override
        public boolean isWorkbook() {
            return Folders.hasExtension(results.toString(), ".xlsx");
        }

        @Override
        public Batch.Outcome fill(Content content) throws IOException {
            Batch.Outcome outcome;
            try (AtomicFile resultDraft = new AtomicFile(results);
                    AtomicFile rejectDraft = new AtomicFile(rejects())) {
                outcome = content.writeTo(resultDraft.out(), rejectDraft.out());
                if (outcome.rejected() > 0) {
                    rejectDraft.commit();
                }
                resultDraft.commit();
            }
            if (outcome.rejected() == 0) {
                Files.deleteIfExists(rejects());
            }
            return outcome;
        }
    }

    /** Two files that the caller has made and will remove. They are written in place, and so stay as private as they are. */
    record Held(Path results, Path rejects, boolean isWorkbook) implements ResultFiles {
        @Override
        public Batch.Outcome fill(Content content) throws IOException {
            try (OutputStream resultBytes = open(results);
                    OutputStream rejectBytes = open(rejects)) {
                return content.writeTo(resultBytes, rejectBytes);
            }
        }

        /** One that was removed meanwhile must not come back. */
        private static OutputStream open(Path file) throws IOException {
            return new BufferedOutputStream(Files.newOutputStream(file, WRITE, TRUNCATE_EXISTING));
        }
    }
}
