package gleitwerk.compare;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.engine.Outlook;
import gleitwerk.period.Period;
import gleitwerk.pricing.Step;
import gleitwerk.series.Assumption;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a comparison has had to assume. */
final class AssumedValues {
    private AssumedValues() {}

    static List<Comparison.Assumed> behind(List<Step.Reading> readings, Outlook outlook) {
        Map<List<Object>, Comparison.Assumed> byIndex = new LinkedHashMap<>();
        for (Step.Reading reading : readings) {
            SeriesId series = reading.mean().series();
            Assumption how = outlook.assumptionFor(reading.index(), series);
            String index = reading.index().name();
            for (Observation value : reading.mean().assumed()) {
                Comparison.Assumed one = new Comparison.Assumed(index, series, value.period(), value.period(), how);
                byIndex.merge(List.of(index, series), one, AssumedValues::spanning);
            }
        }
        return List.copyOf(byIndex.values());
    }

    private static Comparison.Assumed spanning(Comparison.Assumed one, Comparison.Assumed other) {
        Period first = other.first().start().isBefore(one.first().start()) ? other.first() : one.first();
        Period last = other.last().start().isAfter(one.last().start()) ? other.last() : one.last();
        return new Comparison.Assumed(one.index(), one.series(), first, last, one.how());
    }

    /** Two contracts can call one series by different names. An assumption for one name would then pass for their difference. */
    static List<Diagnostic> uneven(List<Comparison.Assumed> assumed) {
        Map<String, Comparison.Assumed> firsts = new HashMap<>();
        List<Diagnostic> warnings = new ArrayList<>();
        for (Comparison.Assumed one : assumed) {
            String code = one.series().code();
            Comparison.Assumed first = firsts.putIfAbsent(code, one);
            if (first != null && !first.how().equals(one.how())) {
                warnings.add(
                        Diagnostic.of(say("compare.uneven", first.index(), one.index(), code, first.how(), one.how())));
            }
        }
        return warnings;
    }
}
