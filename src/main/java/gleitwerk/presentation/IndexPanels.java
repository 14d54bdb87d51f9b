package gleitwerk.presentation;

import gleitwerk.contract.Index;
import gleitwerk.contract.Prose;
import gleitwerk.message.Text;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.IndexUse;
import gleitwerk.pricing.Step;
import gleitwerk.rules.Plan;
import gleitwerk.rules.Rule;
import gleitwerk.series.Catalog;
import gleitwerk.series.SeriesId;
import java.util.List;

/** Each index of a calculation: where it is published, every value of its window, the mean, and how it was changed. */
public final class IndexPanels {
    /**
     * One index.
     *
     * @param note why it was not read from its series; empty if it was
     * @param description the contract's own words, in paragraphs
     */
    public record Panel(
            String title,
            String name,
            String series,
            String source,
            String value,
            List<Readings.Block> readings,
            String note,
            List<Sentence> changes,
            List<AppliedRule> rules,
            List<String> description) {}

    /** A rule that had a say in an index: what a reader calls it, and its file and line. */
    public record AppliedRule(Text rule, String place) {
        static AppliedRule of(Rule rule) {
            return new AppliedRule(rule.title(), rule.location().toString());
        }
    }

    private final Wording wording;
    private final Figures figures;
    private final SeriesWords series;
    private final Readings readings;
    private final ChangeWords changeWords;

    public IndexPanels(Catalog catalog, Wording wording, Figures figures) {
        this.wording = wording;
        this.figures = figures;
        this.series = new SeriesWords(catalog, wording);
        this.readings = new Readings(series, wording, figures);
        this.changeWords = new ChangeWords(catalog, wording, figures);
    }

    public List<Panel> of(Calculation calculation) {
        Prose prose = calculation.contract().clauseOn(calculation.day()).prose();
        return calculation.indices().stream().map(use -> panel(use, prose)).toList();
    }

    private Panel panel(IndexUse use, Prose prose) {
        Index index = use.index();
        SeriesId read = use.reading().map(reading -> reading.mean().series()).orElse(use.series());
        return new Panel(
                Workings.title(index.name(), index.label()),
                index.name(),
                series.describe(read),
                series.source(index, use.series()),
                figures.marked(use.value()),
                readings.of(use),
                whyNotRead(use),
                changes(use),
                rules(use),
                prose.about(index, use.series()));
    }

    private String whyNotRead(IndexUse use) {
        if (use.reading().isPresent()) {
            return "";
        }
        return wording.say(
                use.value() instanceof Step.AtBase ? "indexAtBase" : "indexGiven", figures.marked(use.value()));
    }

    private List<Sentence> changes(IndexUse use) {
        return use.changes().stream()
                .map(change -> new Sentence(changeWords.of(change, use.base())))
                .toList();
    }

    private static List<AppliedRule> rules(IndexUse use) {
        List<Rule> rules =
                use.reading().map(Step.Reading::plan).map(Plan::rules).orElse(List.of());
        return rules.stream().map(AppliedRule::of).toList();
    }
}
