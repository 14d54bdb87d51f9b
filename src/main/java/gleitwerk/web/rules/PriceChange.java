package gleitwerk.web.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.billing.Bill;
import gleitwerk.diff.Difference;
import gleitwerk.diff.Outcome;
import gleitwerk.diff.Witness;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Visit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A row of the preview: one price over one span of days.
 *
 * @param lost whether there is a figure now, and would be none
 * @param note for whom the figures hold, or why there are none
 */
record PriceChange(Text name, Text span, String before, String after, boolean lost, Text note) {
    /** Spans that only a new rate of VAT divides become one, since the figures shown are net. */
    static List<PriceChange> allOf(List<Difference> differences, Visit visit) {
        List<PriceChange> rows = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < differences.size(); i++) {
            if (i + 1 == differences.size() || !goesOn(differences.get(i), differences.get(i + 1), visit)) {
                rows.add(of(differences.get(first), differences.get(i).to(), visit));
                first = i + 1;
            }
        }
        return rows;
    }

    private static boolean goesOn(Difference one, Difference next, Visit visit) {
        return one.price().equals(next.price())
                && one.to().plusDays(1).equals(next.from())
                && Objects.equals(one.witness(), next.witness())
                && figure(one.before(), visit).equals(figure(next.before(), visit))
                && figure(one.after(), visit).equals(figure(next.after(), visit));
    }

    private static PriceChange of(Difference difference, LocalDate last, Visit visit) {
        Optional<Text> obstacle = Optional.ofNullable(difference.after().obstacle())
                .map(fault -> Problem.of(fault).message());
        return new PriceChange(
                difference.price().equals(Difference.BILL) ? say("rulePages.bill") : Text.of(difference.price()),
                say("common.span", difference.from(), last),
                figure(difference.before(), visit),
                figure(difference.after(), visit),
                obstacle.isPresent() && !difference.isOnlyPossible(),
                difference.isOnlyPossible()
                        ? say("rulePages.onlyPossible")
                        : Text.lines(customer(difference.witness()), obstacle.orElse(Text.NONE)));
    }

    private static Text customer(@Nullable Witness witness) {
        if (witness == null) {
            return Text.NONE;
        }
        List<Text> facts = new ArrayList<>(List.of(say("rulePages.onDay", witness.day())));
        Optional.ofNullable(witness.start()).ifPresent(start -> facts.add(say("rulePages.suppliedFrom", start)));
        witness.figures().forEach((name, amount) -> facts.add(Text.sentences(name, "=", amount)));
        return say("rulePages.forCustomer", facts);
    }

    private static String figure(Outcome outcome, Visit visit) {
        Bill bill = outcome.bill();
        if (bill != null) {
            return visit.formats().number(Amount.of(bill.net())) + " "
                    + bill.currency().sign();
        }
        PriceInForce price = outcome.price();
        return price == null
                ? "–"
                : visit.formats().number(price.step().amount()) + " "
                        + visit.wording().unit(price.unit());
    }
}
