package gleitwerk.table;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.Encodings;
import gleitwerk.file.InputFile;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text file of separated values, with its encoding and separator found from its content. */
public final class CsvSheet implements Sheet {
    private static final int SAMPLE = 1 << 16;
    private static final int LONGEST_CELL = 1 << 20;
    private static final Pattern DECLARATION = Pattern.compile("\"?sep=(.)\"?\\R");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private final InputFile file;
    private final Encodings.Encoding encoding;
    private final char separator;
    private final boolean refusesOpenQuote;

    private CsvSheet(InputFile file, Encodings.Encoding encoding, char separator, boolean refusesOpenQuote) {
        this.file = file;
        this.encoding = encoding;
        this.separator = separator;
        this.refusesOpenQuote = refusesOpenQuote;
    }

    public static CsvSheet of(InputFile file) {
        try {
            return of(file, Encodings.detect(file));
        } catch (IOException e) {
            throw Refusal.of(file.name(), Refusal.Access.READ, e);
        }
    }

    private static CsvSheet of(InputFile file, Encodings.Encoding encoding) throws IOException {
        try (Reader reader = Encodings.open(file, encoding)) {
            CharBuffer sample = CharBuffer.allocate(SAMPLE);
            int read = 0;
            while (read >= 0 && sample.hasRemaining()) {
                read = reader.read(sample);
            }
            String text = sample.flip().toString();
            if (text.indexOf('\0') >= 0) {
                throw Diagnostic.at(Location.of(file.name()), say("table.notText"))
                        .refusal();
            }
            return new CsvSheet(file, encoding, findSeparator(text), true);
        }
    }

    private static char findSeparator(String sample) {
        Matcher declared = DECLARATION.matcher(sample);
        if (declared.lookingAt()) {
            return declared.group(1).charAt(0);
        }
        List<String> lines = QUOTED.matcher(sample)
                .replaceAll("")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .toList();
        char best = Stream.of(';', '\t', '|')
                .max(Comparator.comparingLong(sign -> linesWith(lines, sign)))
                .orElseThrow();
        // Commas also stand in numbers and titles, so they separate only where nothing else does in most lines.
        long commas = lines.stream()
                .filter(line -> line.replace(", ", "").indexOf(',') >= 0)
                .count();
        long others = linesWith(lines, best);
        return others * 2 < commas || (others == 0 && linesWith(lines, ',') > 0) ? ',' : best;
    }

    private static long linesWith(List<String> lines, char sign) {
        return lines.stream().filter(line -> line.indexOf(sign) >= 0).count();
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public char separator() {
        return separator;
    }

    /** For a reader that rejects such a row by itself: a quote that is never closed takes the rest of the file into its cell. */
    public CsvSheet allowingOpenQuote() {
        return new CsvSheet(file, encoding, separator, false);
    }

    public boolean isPlainUtf8() {
        return encoding.isPlainUtf8();
    }

    @Override
    public Stream<Row> rows() {
        try {
            Reader text = Encodings.open(file, encoding);
            CsvReader<CsvRecord> csv = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(true)
                    .maxBufferSize(LONGEST_CELL)
                    .ofCsvRecord(refusesOpenQuote ? new EndedReader(text) : text);
            Iterator<Row> rows = csv.stream()
                    .map(record -> new Row(
                            name(),
                            Math.toIntExact(record.getStartingLineNumber()),
                            record.getFields(),
                            Row.NO_NUMBERS))
                    .filter(row ->
                            row.width() > 0 && !(row.line() == 1 && row.cell(0).startsWith("sep=")))
                    .iterator();
            return RowStreams.of(rows, csv, this::unreadable);
        } catch (IOException e) {
            throw Refusal.of(name(), Refusal.Access.READ, e);
        }
    }

    private Refusal unreadable(int line, Exception problem) {
        if (problem instanceof UncheckedIOException unchecked) {
            return Refusal.of(name(), Refusal.Access.READ, requireNonNull(unchecked.getCause()));
        }
        return Diagnostic.at(Location.of(name(), line), say("table.notCsv", MAX_COLUMNS))
                .refusal();
    }
}
