package gleitwerk.web.contracts;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.message.Text;
import gleitwerk.trace.Read;
import gleitwerk.web.site.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Why a day has no price, for {@code contracts/lacking.html}.
 *
 * @param lacks the missing values, by index
 * @param faults whatever else stands in the way
 */
record Lacking(Text heading, List<Lack> lacks, boolean any, List<Problem> faults) {
    /** The refusal says what is missing; the reads say for which index and adjustment. */
    static Lacking of(Tariff tariff, LocalDate day, Refusal refusal) {
        Set<Diagnostic.Gap> gaps = refusal.diagnostics().stream()
                .flatMap(fault -> Stream.ofNullable(fault.gap()))
                .collect(Collectors.toSet());
        Set<Diagnostic.Gap> explained = new HashSet<>();
        Map<List<Object>, List<Read>> byIndex = new LinkedHashMap<>();
        for (Read read : gaps.isEmpty() ? List.<Read>of() : tariff.tracer().readsBehind(day)) {
            read.gap(tariff.store()).filter(gaps::contains).ifPresent(gap -> {
                explained.add(gap);
                byIndex.computeIfAbsent(List.of(read.index().name(), read.series()), key -> new ArrayList<>())
                        .add(read);
            });
        }
        List<Diagnostic> others = refusal.diagnostics().stream()
                .filter(fault -> !explained.contains(fault.gap()))
                .toList();
        return new Lacking(
                gaps.isEmpty() ? say("lacking.noPrice", day) : say("lacking.notYet", day),
                byIndex.values().stream().map(reads -> Lack.of(reads, tariff)).toList(),
                !byIndex.isEmpty(),
                Problem.of(others));
    }
}
