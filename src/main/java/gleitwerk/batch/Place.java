package gleitwerk.batch;

import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;

/** A row's place: as a terminal shows it, and in words in the workbench. */
record Place(Location location) implements Text {
    @Override
    public String in(Voice voice) {
        return voice.say("batch.place", location, location.file(), location.line());
    }
}
