package gleitwerk.message;

import java.util.List;
import java.util.stream.Collectors;

/** Parts with a separator between them. One that is a word gets a space on each side. */
record Joined(Object separator, List<?> parts) implements Text {
    @Override
    public String in(Voice voice) {
        String between = separator instanceof Text word ? " " + word.in(voice) + " " : separator.toString();
        return parts.stream().map(voice::show).filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
    }

    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }
}
