package gleitwerk.documents;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.presentation.Wording;
import gleitwerk.rules.Change;
import gleitwerk.rules.Rebasing;

/** The ways of following an index change that are set side by side. */
enum ChangeMethod {
    RESTATE("methodRestate"),
    LINK("methodLink"),
    NEUTRAL("methodNeutral");

    private final String wordingKey;

    ChangeMethod(String wordingKey) {
        this.wordingKey = wordingKey;
    }

    /** In a document. */
    String title(Wording wording) {
        return wording.say(wordingKey);
    }

    /** In a terminal. */
    Text title() {
        return switch (this) {
            case RESTATE -> say("documents.restate");
            case LINK -> say("documents.link");
            case NEUTRAL -> say("documents.neutral");
        };
    }

    /** The same move by this method. If the rules already use it, their details stay. */
    Change applyTo(Change change) {
        Rebasing rebasing = switch (this) {
            case RESTATE -> new Rebasing.Restate();
            case LINK -> linking(change.rebasing());
            case NEUTRAL -> change.neutral() ? change.rebasing() : Rebasing.afreshOn(change.to());
        };
        return new Change(change.from(), change.to(), rebasing, this == NEUTRAL, change.rules());
    }

    private static Rebasing linking(Rebasing own) {
        return own instanceof Rebasing.Link || own instanceof Rebasing.Factor ? own : new Rebasing.LinkAtNewBase();
    }
}
