package gleitwerk.documents;

import gleitwerk.number.Amount;
import gleitwerk.presentation.Figures;
import gleitwerk.presentation.TemplateName;
import gleitwerk.presentation.Wording;
import gleitwerk.pricing.Step;
import java.util.Optional;

/** A row of the letter's tables: something without the index change, and with it. */
record OldAndNew(
        String heading, String old, @TemplateName("new") String now) {
    static OldAndNew of(String heading, String old, String now) {
        return new OldAndNew(heading, old.isEmpty() ? "–" : old, now.isEmpty() ? "–" : now);
    }

    /** {@code old} is absent if it cannot be worked out. */
    static OldAndNew ofFigures(String heading, Optional<Amount> old, Step now, Wording wording, Figures figures) {
        return of(heading, old.map(figures::of).orElse(wording.say("notAvailable")), figures.of(now.amount()));
    }
}
