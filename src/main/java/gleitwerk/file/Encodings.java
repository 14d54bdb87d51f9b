package gleitwerk.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.stream.Stream;

/** The one place where bytes become text, and back: UTF-8, UTF-16 and Windows-1252, with or without a byte-order mark. */
public final class Encodings {

    private static final int BUFFER = 1 << 16;
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    /** How a file was saved. */
    public record Encoding(Charset charset, boolean marked) {
        /** UTF-8 without a byte-order mark: what programs expect, and the one encoding that Excel does not recognise. */
        public boolean isPlainUtf8() {
            return charset.equals(UTF_8) && !marked;
        }
    }

    private Encodings() {}

    public static BufferedReader open(InputFile file) throws IOException {
        return open(file, detect(file));
    }

    public static BufferedReader open(InputFile file, Encoding encoding) throws IOException {
        Charset charset = encoding.charset();
        InputStream in = file.opener().open();
        BufferedReader reader = new BufferedReader(
                charset.equals(UTF_8)
                        ? new InputStreamReader(in, new LenientUtf8())
                        : new InputStreamReader(in, charset),
                BUFFER);
        // A tool that does not know the mark keeps it as text and adds its own, so there can be several.
        do {
            reader.mark(1);
        } while (reader.read() == BYTE_ORDER_MARK);
        reader.reset();
        return reader;
    }

    /** May read the whole file, so whoever opens it more than once keeps the answer. */
    public static Encoding detect(InputFile file) throws IOException {
        byte[] head;
        try (InputStream in = file.opener().open()) {
            head = in.readNBytes(4);
        }
        String marks = HexFormat.of().formatHex(head);
        return new Encoding(charset(file, marks), marks.matches("(efbbbf|fffe|feff|0000feff).*"));
    }

    /** The text with the encoding, byte-order mark and line ends of an earlier version; in UTF-8 if that lacks a character. */
    public static byte[] savedLike(byte[] earlier, String text) {
        Encoding encoding;
        try {
            encoding = detect(InputFile.of("", earlier));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String before = new String(earlier, encoding.charset);
        String lineEnd =
                Stream.of("\r\n", "\r").filter(before::contains).findFirst().orElse("\n");
        String whole = (encoding.marked ? Character.toString(BYTE_ORDER_MARK) : "")
                + text.replace("\r\n", "\n").replace("\n", lineEnd);
        return whole.getBytes(encoding.charset.newEncoder().canEncode(whole) ? encoding.charset : UTF_8);
    }

    private static Charset charset(InputFile file, String marks) throws IOException {
        if (marks.equals("fffe0000") || marks.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (marks.startsWith("fffe") || marks.matches("..00..00")) {
            return StandardCharsets.UTF_16LE;
        }
        if (marks.startsWith("feff") || marks.matches("00..00..")) {
            return StandardCharsets.UTF_16BE;
        }
        return marks.startsWith("efbbbf") || isUtf8(file) ? UTF_8 : LenientUtf8.WINDOWS;
    }

    /** Reads to the end, since a file's only umlaut may be in its last line. */
    private static boolean isUtf8(InputFile file) throws IOException {
        LenientUtf8 decoder = new LenientUtf8();
        try (Reader reader = new InputStreamReader(file.opener().open(), decoder)) {
            reader.transferTo(Writer.nullWriter());
        }
        return decoder.wasMostlyUtf8();
    }
}
