package gleitwerk.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** The one place where bytes become text: UTF-8, UTF-16 and Windows-1252, with or without a byte-order mark. */
public final class Encodings {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int BUFFER = 1 << 16;
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private Encodings() {}

    public static BufferedReader open(InputFile file) throws IOException {
        Charset charset = detect(file);
        BufferedReader reader =
                new BufferedReader(new InputStreamReader(file.opener().open(), charset), BUFFER);
        // A tool that does not know the mark keeps it as text and adds its own, so there can be several.
        do {
            reader.mark(1);
        } while (reader.read() == BYTE_ORDER_MARK);
        reader.reset();
        return reader;
    }

    private static Charset detect(InputFile file) throws IOException {
        byte[] head;
        try (InputStream in = file.opener().open()) {
            head = in.readNBytes(4);
        }
        String marks = HexFormat.of().formatHex(head);
        if (marks.equals("fffe0000") || marks.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (marks.startsWith("fffe") || marks.matches("..00..00")) {
            return StandardCharsets.UTF_16LE;
        }
        if (marks.startsWith("feff") || marks.matches("00..00..")) {
            return StandardCharsets.UTF_16BE;
        }
        return marks.startsWith("efbbbf") || isUtf8(file) ? UTF_8 : WINDOWS;
    }

    /** Reads to the end, since a file's only umlaut may be in its last line. */
    private static boolean isUtf8(InputFile file) throws IOException {
        CharsetDecoder strict = UTF_8.newDecoder();
        try (Reader reader = new InputStreamReader(file.opener().open(), strict)) {
            reader.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
