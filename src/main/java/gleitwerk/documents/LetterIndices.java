package gleitwerk.documents;

import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Index;
import gleitwerk.formula.Expr;
import gleitwerk.number.Amount;
import gleitwerk.presentation.ChangeWords;
import gleitwerk.presentation.Figures;
import gleitwerk.presentation.SeriesWords;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.IndexChange;
import gleitwerk.pricing.IndexUse;
import gleitwerk.pricing.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The letter's part on the indices: the old series beside the new one, and how the base value was carried over. */
final class LetterIndices {
    /**
     * One index.
     *
     * @param wording one, or none if the contract has no words for it
     * @param words the change, in sentences
     * @param proof that linking leaves the ratio as it was; empty for another method
     */
    record Section(String title, List<IndexWording> wording, List<OldAndNew> rows, String words, String proof) {}

    private final Changeover changeover;
    private final Wording wording;
    private final Figures figures;
    private final SeriesWords names;
    private final ChangeWords changeWords;

    LetterIndices(Changeover changeover, Wording wording, Figures figures) {
        this.changeover = changeover;
        this.wording = wording;
        this.figures = figures;
        this.names = new SeriesWords(changeover.catalog(), wording);
        this.changeWords = new ChangeWords(changeover.catalog(), wording, figures);
    }

    List<Section> sections() {
        return changeover.reach().onePerIndex().stream().map(this::section).toList();
    }

    private Section section(IndexChange change) {
        Index index = change.index();
        ChangedPrice price = changeover.priceOf(change);
        Optional<IndexUse> use = price.now().indices().stream()
                .filter(one -> one.index().name().equals(index.name()))
                .findFirst();
        List<OldAndNew> rows = new ArrayList<>(seriesRows(change));
        use.ifPresent(one -> rows.addAll(figureRows(price, one)));
        Step base = use.map(IndexUse::base).orElse(null);
        return new Section(
                Workings.title(index.name(), index.label()),
                IndexWording.of(change, changeover.reach().clause().prose(), names).stream()
                        .toList(),
                rows,
                change.changes().stream()
                        .map(step -> changeWords.of(step, base))
                        .collect(Collectors.joining(" ")),
                base instanceof Step.Converted linked
                                && linked.change().linkPeriod().isPresent()
                        ? linkProof(linked)
                        : "");
    }

    private List<OldAndNew> seriesRows(IndexChange change) {
        Index index = change.index();
        return List.of(
                OldAndNew.of(wording.say("seriesHeading"), names.describe(change.from()), names.describe(change.to())),
                OldAndNew.of(
                        wording.say("sourceHeading"),
                        names.source(index, change.from()),
                        names.source(index, change.to())));
    }

    private List<OldAndNew> figureRows(ChangedPrice price, IndexUse use) {
        String name = use.index().name();
        Step base = use.base();
        Step previous = use.previous();
        List<OldAndNew> rows = new ArrayList<>();
        if (base != null) {
            rows.add(row(wording.say("baseValue"), price, ClauseNames.baseName(name), base));
        }
        if (previous != null) {
            rows.add(row(valueHeading(previous), price, Expr.Reference.previousKey(name), previous));
        }
        rows.add(row(valueHeading(use.value()), price, name, use.value()));
        return rows;
    }

    private OldAndNew row(String heading, ChangedPrice price, String key, Step now) {
        return OldAndNew.ofFigures(heading, changeover.oldFigure(price, key), now, wording, figures);
    }

    private String valueHeading(Step value) {
        return value instanceof Step.Reading reading
                ? wording.say("valueFor", wording.window(reading.mean().window()))
                : wording.say("given");
    }

    /** In the link period, both series stand equally far from their base value. */
    private String linkProof(Step.Converted linked) {
        Amount oldBase = linked.inputs().get(0).amount();
        Amount oldMean = linked.inputs().get(2).amount();
        return wording.say(
                "linkProof",
                figures.of(oldMean) + " / " + figures.of(oldBase),
                figures.of(linked.inputs().get(1).amount()) + " / " + figures.of(linked.amount()),
                figures.of(Amount.unrounded(oldMean.value().dividedBy(oldBase.value()))));
    }
}
