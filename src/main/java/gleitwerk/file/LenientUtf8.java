package gleitwerk.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Decodes UTF-8, and takes a byte that is none as Windows-1252: what a line added in another editor leaves behind. */
final class LenientUtf8 extends CharsetDecoder {
    static final Charset WINDOWS = Charset.forName("windows-1252");

    private final CharsetDecoder strict = UTF_8.newDecoder();
    private long strayBytes;
    private long sequenceBytes;

    LenientUtf8() {
        super(UTF_8, 1, 1);
        onMalformedInput(java.nio.charset.CodingErrorAction.REPLACE);
    }

    /** Whether what has been decoded looks like UTF-8 with slips rather than Windows-1252 with coincidences. */
    boolean wasMostlyUtf8() {
        return strayBytes == 0 || sequenceBytes > strayBytes;
    }

    @Override
    protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (true) {
            int surplus = in.position() - out.position();
            CoderResult result = strict.decode(in, out, false);
            sequenceBytes += in.position() - out.position() - surplus;
            if (!result.isError()) {
                return result;
            }
            if (!out.hasRemaining()) {
                return CoderResult.OVERFLOW;
            }
            out.put(new String(new byte[] {in.get()}, WINDOWS));
            strayBytes++;
        }
    }
}
