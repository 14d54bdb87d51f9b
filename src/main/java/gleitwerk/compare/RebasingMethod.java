package gleitwerk.compare;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.rules.Change;
import gleitwerk.rules.Rebasing;
import gleitwerk.series.SeriesId;
import java.util.Locale;
import java.util.function.Supplier;

/** What becomes of the base value and the price when an index moves. */
public enum RebasingMethod {
    RESTATE,
    LINK,
    NEUTRAL,
    KEEP;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text title() {
        return switch (this) {
            case RESTATE -> say("change.restate");
            case LINK -> say("change.link");
            case NEUTRAL -> say("change.neutral");
            case KEEP -> say("change.keep");
        };
    }

    /** What it does to the base value on that series. {@code link} is asked for only by that method, as it may be refused. */
    public Rebasing rebasingOn(SeriesId series, Supplier<Rebasing> link) {
        return switch (this) {
            case RESTATE -> new Rebasing.Restate();
            case LINK -> link.get();
            case NEUTRAL -> Rebasing.afreshOn(series);
            case KEEP -> new Rebasing.Keep();
        };
    }

    /** The same move by this method, with that conversion of the base value. */
    public Change applyTo(Change change, Rebasing rebasing) {
        return new Change(change.from(), change.to(), rebasing, this == NEUTRAL, change.rules());
    }

    /** The same with the usual conversion. If the rules already use this method, their details stay. */
    Change applyTo(Change change) {
        Rebasing own = change.rebasing();
        boolean links = own instanceof Rebasing.Link || own instanceof Rebasing.Factor;
        return this == NEUTRAL && change.neutral()
                ? change
                : applyTo(change, rebasingOn(change.to(), () -> links ? own : new Rebasing.LinkAtNewBase()));
    }

    public Text meaning() {
        return switch (this) {
            case RESTATE -> say("change.restateMeans");
            case LINK -> say("change.linkMeans");
            case NEUTRAL -> say("change.neutralMeans");
            case KEEP -> say("change.keepMeans");
        };
    }
}
