package gleitwerk.presentation;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;

/** A library's complaint, which is in English. Scripts get it as it is, and every other reader gets it in our words. */
public record LibraryFault(String original, Text ours) implements Text {
    @Override
    public String in(Voice voice) {
        return voice.isPlain() ? original : ours.in(voice);
    }
}
