package gleitwerk.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Rewrites, in a copy of the workbook, two kinds of cell that fastexcel misreads. It fails at a date in ISO form, which
 * becomes text here. And it cannot tell the empty result of a formula that was never calculated from an empty text, so
 * that result is removed.
 */
final class XlsxMending {
    private static final int PIECE = 1 << 16;
    private static final String CELL = "<(?:\\w+:)?c\\b";
    private static final Pattern ISO_DATE = Pattern.compile("(" + CELL + "[^<>]*\\st=)[\"']d[\"']");
    private static final Pattern EMPTY_RESULT = Pattern.compile("(" + CELL + "(?![^<>]*\\st=.str)[^<>]*>\\s*"
            + "<(?:\\w+:)?f\\b[^<>]*(?:/>|>[^<]*</[\\w:]+>)\\s*)<(?:\\w+:)?v(?: ?/>|></[\\w:]+>)");
    private static final List<String> SIGNS = List.of("t=\"d\"", "t='d'", "v></v", "v></x:v", "v/>", "v />");

    private XlsxMending() {}

    static boolean isNeeded(ZipFile zip) throws IOException {
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (isSheet(entry) && mend(zip, entry, OutputStream.nullOutputStream())) {
                return true;
            }
        }
        return false;
    }

    static byte[] copy(ZipFile zip) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            out.setLevel(java.util.zip.Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                mend(zip, entry, out);
            }
        }
        return bytes.toByteArray();
    }

    private static boolean isSheet(ZipEntry entry) {
        return entry.getName().startsWith("xl/worksheets/");
    }

    /** Copies an entry in pieces that end with a row, and tells whether it changed any. */
    private static boolean mend(ZipFile zip, ZipEntry entry, OutputStream out) throws IOException {
        boolean changed = false;
        String rest = "";
        try (InputStream in = zip.getInputStream(entry)) {
            for (byte[] read = in.readNBytes(PIECE); read.length > 0; read = in.readNBytes(PIECE)) {
                // One character for each byte, so whatever is not rewritten stays as it is.
                String text = rest + new String(read, ISO_8859_1);
                int lastRow = text.lastIndexOf("row>");
                int end = lastRow > 0 ? lastRow : text.length();
                String piece = text.substring(0, end);
                String mended = isSheet(entry) ? mend(piece) : piece;
                changed |= !mended.equals(piece);
                out.write(mended.getBytes(ISO_8859_1));
                rest = text.substring(end);
            }
        }
        out.write(rest.getBytes(ISO_8859_1));
        return changed;
    }

    private static String mend(String xml) {
        if (SIGNS.stream().noneMatch(xml::contains)) {
            return xml;
        }
        return ISO_DATE.matcher(EMPTY_RESULT.matcher(xml).replaceAll("$1")).replaceAll("$1\"str\"");
    }
}
