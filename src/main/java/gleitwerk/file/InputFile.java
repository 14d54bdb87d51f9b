package gleitwerk.file;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * A file to read, on disk or inside the program.
 *
 * @param name how messages call it
 */
public record InputFile(String name, Opener opener) {
    /** For contracts and rules; real ones have a few thousand bytes. */
    public static final int MAX_TEXT_BYTES = 1 << 20;

    /** Opens the bytes afresh on each call. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static InputFile of(String name, Path path) {
        return new InputFile(name, () -> Files.newInputStream(path));
    }

    public static InputFile of(String name, byte[] bytes) {
        return new InputFile(name, () -> new ByteArrayInputStream(bytes));
    }

    /** A file from the program's own resources, below {@code /gleitwerk/}. */
    public static InputFile resource(String name) {
        return new InputFile(name, () -> {
            InputStream in = InputFile.class.getResourceAsStream("/gleitwerk/" + name);
            if (in == null) {
                throw new NoSuchFileException(name);
            }
            return in;
        });
    }

    public byte[] bytes(int limit) {
        try (InputStream in = opener.open()) {
            byte[] bytes = in.readNBytes(limit + 1);
            if (bytes.length > limit) {
                throw Diagnostic.at(Location.of(name), say("file.tooLarge", limit >> 20))
                        .refusal();
            }
            return bytes;
        } catch (IOException e) {
            throw Refusal.of(name, Refusal.Access.READ, e);
        }
    }

    /** The whole text, in whatever encoding it was saved, with line ends as {@code \n}. */
    public String text() {
        StringWriter text = new StringWriter();
        try (Reader reader = Encodings.open(of(name, bytes(MAX_TEXT_BYTES)))) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw Refusal.of(name, Refusal.Access.READ, e);
        }
        return text.toString().replace("\r\n", "\n").replace('\r', '\n');
    }
}
