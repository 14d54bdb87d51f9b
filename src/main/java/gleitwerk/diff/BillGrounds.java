package gleitwerk.diff;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Clause;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Price;
import gleitwerk.contract.Term;
import gleitwerk.contract.Unit;
import gleitwerk.diff.Ground.Line;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.trace.Forms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Lists what the bills of one side rest on, beside the prices. */
final class BillGrounds {
    private final Contract contract;
    private final Grounds prices;
    private final Forms forms;

    BillGrounds(Contract contract, Grounds prices, Forms forms) {
        this.contract = contract;
        this.prices = prices;
        this.forms = forms;
    }

    List<Ground> on(LocalDate day) {
        List<Ground> grounds = new ArrayList<>(List.of(seasonalShares(day)));
        if (!contract.vatSeries().isEmpty()) {
            Text billVat = contract.billing().vatAtPeriodEnd() ? say("grounds.atPeriodEnd") : say("grounds.split");
            grounds.add(Ground.stated(say("grounds.billVat"), billVat, billVat, day));
        }
        for (Price price : contract.clauseOn(day).prices()) {
            boolean billed = price.charging().isBilledIn(day.getMonth());
            grounds.add(Ground.stated(say("grounds.billed", price.name()), billed, Settings.yesOrNo(billed), day));
            if (billed) {
                grounds.addAll(charging(price, day));
            }
        }
        grounds.addAll(behindQuantities(day, true));
        return grounds;
    }

    /** The part of {@link #on} that can differ from one day to the next while the contract stays as it is. */
    List<Ground> readOn(LocalDate day) {
        return behindQuantities(day, false);
    }

    /** Only their proportions count. */
    private Ground seasonalShares(LocalDate day) {
        List<Amount> shares = contract.billing().seasonalShares();
        Rational sum = shares.stream().map(Amount::value).reduce(Rational.ZERO, Rational::plus);
        List<Rational> parts =
                shares.stream().map(share -> share.value().dividedBy(sum)).toList();
        return Ground.stated(
                say("grounds.seasonalShares"), parts, shares.isEmpty() ? null : Settings.list(shares), day);
    }

    private List<Ground> charging(Price price, LocalDate day) {
        Clause clause = contract.clauseOn(day);
        List<Ground> grounds = new ArrayList<>();
        Optional.ofNullable(price.tiers())
                .map(tiers -> tiers.progressive() ? say("worksheet.bands") : say("worksheet.rows"))
                .ifPresent(kind -> grounds.add(Ground.stated(say("grounds.tiers", price.name()), kind, kind, day)));
        Optional<String> quantity = Unit.quantityOf(price, clause);
        Supplier<List<Line>> lines = () -> {
            List<Line> all =
                    new ArrayList<>(List.of(Line.stated(say("grounds.quantity", price.name()), quantity.orElse(null))));
            if (quantity.flatMap(clause::find).orElse(null) instanceof Term term) {
                all.addAll(Spelling.of(term, clause));
            }
            return all;
        };
        grounds.add(Ground.stated(
                say("grounds.quantity", price.name()), quantity.map(name -> forms.ofName(name, clause)), lines, day));
        Contract.QUANTITIES.stream()
                .filter(name -> clause.find(name).isEmpty())
                .forEach(name -> grounds.add(Ground.stated(Text.of(name), null, day)));
        if (Unit.parse(price.unit())
                .filter(unit -> unit.basis() == Unit.Basis.YEAR)
                .isPresent()) {
            Text proRata = switch (price.charging().proRata()) {
                case DAYS -> say("grounds.byDays");
                case MONTHS -> say("grounds.byMonths");
            };
            grounds.add(Ground.stated(say("grounds.proRata", price.name()), proRata, proRata, day));
        }
        // A bill is split where the way of charging changes, and each of its lines is rounded.
        boolean split = contract.clauseOn(day.minusDays(1)).find(price.name()).orElse(null) instanceof Price before
                && !before.charging().equals(price.charging());
        grounds.add(
                Ground.stated(say("grounds.otherCharging", price.name(), day), split, Settings.yesOrNo(split), day));
        return grounds;
    }

    private List<Ground> behindQuantities(LocalDate day, boolean withStated) {
        List<Ground> grounds = new ArrayList<>();
        for (Price price : contract.clauseOn(day).prices()) {
            Unit.quantityOf(price, contract.clauseOn(day))
                    .filter(name -> price.charging().billed())
                    .ifPresent(name -> grounds.addAll(prices.behind(
                            price, (same, clause) -> Inputs.ofName(name, same, clause), day, withStated)));
        }
        return grounds;
    }
}
