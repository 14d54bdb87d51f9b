package gleitwerk.table;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Why a library could not read a file. Its own words are English, so only the plain voice passes them on. */
record Damage(Exception cause) implements Text {

    @Override
    public String in(Voice voice) {
        List<Throwable> causes = Stream.<Throwable>iterate(cause, Objects::nonNull, Throwable::getCause)
                .toList();
        Optional<Text> ours = causes.stream()
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .findFirst();
        if (ours.isPresent()) {
            return ours.get().in(voice);
        }
        return voice.isPlain()
                ? String.valueOf(cause.getMessage())
                : kind(causes).in(voice);
    }

    private static Text kind(List<Throwable> causes) {
        if (causes.stream().anyMatch(org.apache.poi.EncryptedDocumentException.class::isInstance)) {
            return say("table.encrypted");
        }
        if (causes.stream().anyMatch(org.apache.poi.OldFileFormatException.class::isInstance)) {
            return say("table.tooOld");
        }
        if (causes.stream().anyMatch(java.io.EOFException.class::isInstance)) {
            return say("table.cutOff");
        }
        return causes.stream().anyMatch(ZipException.class::isInstance)
                ? say("table.badPacking")
                : say("table.badStructure");
    }
}
