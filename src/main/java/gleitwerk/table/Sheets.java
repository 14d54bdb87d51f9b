package gleitwerk.table;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.InputFile;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Opens a file of any tabular kind by its content, whatever its name: text, which may be packed with zip or gzip, or a workbook. */
public final class Sheets {
    public static final long MAX_UNPACKED = 500L << 20;

    /** A workbook's shared texts are the one part that is held in memory. */
    private static final long MAX_SHARED_TEXT = 64L << 20;

    private static final int MAX_ENTRIES = 1000;
    private static final int GZIP_BUFFER = 1 << 16;
    private static final String ZIP = "504b0304";
    private static final String GZIP = "1f8b";
    private static final String OLD_OFFICE = "d0cf11e0";

    private Sheets() {}

    /** The file's sheets; {@code name} is what messages call it. */
    public static List<Sheet> open(String name, Path file) {
        return book(name, file).sheets();
    }

    /** The same, with the parts of the file that are not read. */
    public static Book book(String name, Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw Diagnostic.at(Location.of(name), say("table.notAFile")).refusal();
        }
        try {
            String signature;
            try (InputStream in = Files.newInputStream(file)) {
                signature = HexFormat.of().formatHex(in.readNBytes(4));
            }
            if (signature.equals(OLD_OFFICE)) {
                return XlsWorkbook.book(name, file);
            }
            if (signature.startsWith(GZIP)) {
                return Book.of(CsvSheet.of(gunzip(name, file)));
            }
            return signature.equals(ZIP) ? unpack(name, file) : Book.of(CsvSheet.of(InputFile.of(name, file)));
        } catch (ZipException | java.io.EOFException e) {
            throw Diagnostic.at(Location.of(name), say("table.damaged", new Damage(e)))
                    .refusal();
        } catch (IOException e) {
            throw Refusal.of(name, Refusal.Access.READ, e);
        }
    }

    /** Unpacks it once in advance, which shows its size and proves its checksum. */
    private static InputFile gunzip(String name, Path file) throws IOException {
        try (InputStream packed = Files.newInputStream(file);
                InputStream in = new GZIPInputStream(packed, GZIP_BUFFER)) {
            if (in.skip(MAX_UNPACKED + 1) > MAX_UNPACKED) {
                throw tooLarge(name);
            }
        }
        return new InputFile(name, () -> new GZIPInputStream(Files.newInputStream(file), GZIP_BUFFER));
    }

    private static Book unpack(String name, Path file) throws IOException {
        try (ZipFile zip = openZip(file)) {
            if (zip.size() > MAX_ENTRIES) {
                throw Diagnostic.at(Location.of(name), say("table.tooManyFiles", MAX_ENTRIES))
                        .refusal();
            }
            List<? extends ZipEntry> entries =
                    zip.stream().filter(entry -> !entry.isDirectory()).toList();
            requireHonestSizes(name, zip, entries);
            if (zip.getEntry("xl/workbook.xml") != null) {
                return XlsxSheet.book(name, file, zip);
            }
            if (zip.getEntry("content.xml") != null) {
                return OdsSheet.book(name, new InputFile(name, () -> openEntry(file, "content.xml")));
            }
            return textFiles(name, file, entries);
        }
    }

    private static Book textFiles(String name, Path file, List<? extends ZipEntry> entries) {
        List<Sheet> sheets = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        for (ZipEntry entry : entries) {
            String part = Book.partName(name, entry.getName());
            if (entry.getName().matches("(?is)(?!__MACOSX/).*\\.(csv|tsv|txt)")) {
                sheets.add(CsvSheet.of(new InputFile(part, () -> openEntry(file, entry.getName()))));
            } else if (!entry.getName().startsWith("__MACOSX/")) {
                unread.add(part);
            }
        }
        if (sheets.isEmpty()) {
            throw Diagnostic.at(Location.of(name), say("table.noCsv")).refusal();
        }
        return new Book(sheets, unread);
    }

    /** The directory's sizes refuse most oversized files at once; unpacking then shows whether they were true. */
    private static void requireHonestSizes(String name, ZipFile zip, List<? extends ZipEntry> entries)
            throws IOException {
        long total = 0;
        for (ZipEntry entry : entries) {
            total += Math.min(entry.getSize(), MAX_UNPACKED + 1);
            if (total > MAX_UNPACKED
                    || (entry.getName().matches(".*(sharedStrings|styles)\\.xml")
                            && entry.getSize() > MAX_SHARED_TEXT)) {
                throw tooLarge(name);
            }
        }
        for (ZipEntry entry : entries) {
            try (java.util.zip.CheckedInputStream in =
                    new java.util.zip.CheckedInputStream(zip.getInputStream(entry), new java.util.zip.CRC32())) {
                if (in.skip(entry.getSize() + 1) != entry.getSize()
                        || in.getChecksum().getValue() != entry.getCrc()) {
                    throw Diagnostic.at(Location.of(name), say("table.damaged", say("table.badChecksum")))
                            .refusal();
                }
            }
        }
    }

    private static ZipFile openZip(Path file) throws IOException {
        // Names that are not marked as UTF-8 come in some code page; this one accepts every byte.
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static InputStream openEntry(Path file, String entry) throws IOException {
        ZipFile zip = openZip(file);
        return new FilterInputStream(zip.getInputStream(zip.getEntry(entry))) {
            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }

    private static Refusal tooLarge(String name) {
        return Diagnostic.at(Location.of(name), say("table.tooLarge")).refusal();
    }
}
