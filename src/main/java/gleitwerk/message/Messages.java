package gleitwerk.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The catalog. Each area has a file, read when it is first needed, in which {@code name.en} and {@code name.de} stand side
 * by side. {@code name.workbench.en} and {@code .de} take their place in the workbench.
 */
final class Messages {
    private static final Map<String, Properties> AREAS = new ConcurrentHashMap<>();

    private Messages() {}

    static boolean has(String key) {
        return find(key, ".en") != null;
    }

    static String entry(String key, Voice voice) {
        String language = "." + voice.language().code();
        String own = voice.place() == Voice.Place.WORKBENCH ? find(key, ".workbench" + language) : null;
        return own != null ? own : requireNonNull(find(key, language), key);
    }

    private static @Nullable String find(String key, String suffix) {
        int dot = key.indexOf('.');
        return AREAS.computeIfAbsent(key.substring(0, dot), Messages::read)
                .getProperty(key.substring(dot + 1) + suffix);
    }

    private static Properties read(String area) {
        InputStream file = Messages.class.getResourceAsStream("/gleitwerk/messages/" + area + ".properties");
        try (Reader reader = new InputStreamReader(requireNonNull(file, area), UTF_8)) {
            Properties entries = new Properties();
            entries.load(reader);
            return entries;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
