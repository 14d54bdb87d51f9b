package gleitwerk.compare;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.report.Columns;
import java.util.ArrayList;
import java.util.List;

/** A comparison of methods for a terminal. */
public final class MethodComparisonText {
    private MethodComparisonText() {}

    public static Text of(MethodComparison comparison) {
        List<MethodComparison.Outcome> outcomes = comparison.outcomes();
        List<Object> headings = new ArrayList<>(List.of(say("documents.from"), say("documents.price")));
        outcomes.forEach(outcome -> headings.add(heading(outcome.method())));
        Columns table = new Columns("llrrrl").add(headings.toArray());
        for (MethodComparison.Line line : comparison.lines()) {
            List<Object> row = new ArrayList<>(List.of(line.day(), line.price().name()));
            line.figures()
                    .forEach(figure ->
                            row.add(figure.map(MethodComparisonText::figure).orElse(Text.of("-"))));
            row.add(line.price().unit());
            table.add(row.toArray());
        }
        List<Object> parts = new ArrayList<>(List.of(table));
        outcomes.forEach(outcome -> outcome.obstacles().stream()
                .limit(1)
                .forEach(fault -> parts.addAll(List.of(heading(outcome.method()), ": ", fault.text(), "\n"))));
        return Text.join("", parts);
    }

    private static Text figure(PriceInForce price) {
        return price.isAssumed()
                ? say("worksheet.withRemark", price.step().amount(), say("priceText.assumed"))
                : price.step().amount();
    }

    private static Text heading(RebasingMethod method) {
        return switch (method) {
            case RESTATE -> say("documents.restate");
            case LINK -> say("documents.link");
            case NEUTRAL -> say("documents.neutral");
            case KEEP -> method.title();
        };
    }
}
