package gleitwerk.documents;

import gleitwerk.number.Rational;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.SeriesWords;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Step;
import gleitwerk.series.Catalog;
import gleitwerk.series.Mean;
import gleitwerk.series.Observation;

/** Writes the values that an index was read from as rows of a sheet, below their series and source. */
final class ReadingRows {
    private final RowWriter rows;
    private final Wording wording;
    private final SeriesWords names;

    ReadingRows(RowWriter rows, Catalog catalog, Wording wording) {
        this.rows = rows;
        this.wording = wording;
        this.names = new SeriesWords(catalog, wording);
    }

    /** Returns the formula of their mean. */
    String write(Step.Reading reading) {
        Mean mean = reading.mean();
        rows.heading(Workings.title(reading.name(), reading.index().label()) + ": " + wording.window(mean.window()));
        rows.note(names.describe(mean.series()));
        rows.note(names.source(reading.index(), mean.series()));
        notesOnWeights(mean);
        int first = rows.row() + 1;
        for (int i = 0; i < mean.observations().size(); i++) {
            value(mean, i);
        }
        String values = "B" + first + ":B" + rows.row();
        String weights = "C" + first + ":C" + rows.row();
        return mean.weights().isEmpty()
                ? "AVERAGE(" + values + ")"
                : "SUMPRODUCT(" + values + "," + weights + ")/SUM(" + weights + ")";
    }

    private void notesOnWeights(Mean mean) {
        mean.window()
                .weightSeries()
                .ifPresent(series -> rows.note(wording.say("monthlyWeights", names.describe(series))));
        for (Observation weight : mean.quantities()) {
            if (weight.status().isProvisional()) {
                String period = wording.formats().period(weight.period());
                rows.note(wording.say("monthlyWeights", period + " " + wording.say("provisional")));
            }
        }
    }

    private void value(Mean mean, int index) {
        Observation value = mean.observations().get(index);
        if (!mean.weights().isEmpty()) {
            Rational weight = mean.weights().get(index).value();
            rows.cell(rows.row(), 2, weight.toString(), weight, Marks.isWeightAssumed(mean, index));
        }
        rows.input(wording.formats().period(value.period()), value.amount(), value.isAssumed(), status(value));
    }

    private String status(Observation value) {
        if (value.isAssumed()) {
            return wording.say("assumed");
        }
        return value.status().isProvisional() ? wording.say("provisional") : "";
    }
}
