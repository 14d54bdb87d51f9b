package gleitwerk.compare;

import static gleitwerk.message.Message.say;

import gleitwerk.batch.BillPair;
import gleitwerk.batch.Pair;
import gleitwerk.billing.Bill;
import gleitwerk.billing.Biller;
import gleitwerk.billing.Consumption;
import gleitwerk.billing.Standards;
import gleitwerk.contract.Contract;
import gleitwerk.contract.Value;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Customer;
import gleitwerk.engine.Tariff;
import gleitwerk.number.Rational;
import gleitwerk.pricing.Query;
import gleitwerk.weights.Weigher;
import gleitwerk.weights.Weights;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Bills the standard cases under both contracts. Like a row of a list, one that only one side can bill counts for neither. */
final class StandardCases {
    private final Pair pair;
    private final LocalDate from;
    private final LocalDate to;
    private final List<Diagnostic> warnings;

    /** What it has to warn of is added to {@code warnings}. */
    StandardCases(Pair pair, LocalDate from, LocalDate to, List<Diagnostic> warnings) {
        this.pair = pair;
        this.from = from;
        this.to = to;
        this.warnings = warnings;
    }

    List<Comparison.StandardCase> billed() {
        List<Comparison.StandardCase> cases = new ArrayList<>();
        for (Standards.Case standard : Standards.cases()) {
            try {
                cases.add(billed(standard));
            } catch (Refusal refusal) {
                refusal.diagnostics().forEach(fault -> warnings.add(leftOut(standard, fault)));
            }
        }
        return List.copyOf(cases);
    }

    private static Diagnostic leftOut(Standards.Case standard, Diagnostic fault) {
        return Diagnostic.at(fault.location(), say("compare.caseLeftOut", standard.title(), fault.text()))
                .withHint(fault.hintText());
    }

    /** Both bill the same heat, although their seasonal shares may differ. */
    private Comparison.StandardCase billed(Standards.Case standard) {
        Consumption used = standard.consumption(pair.old().contract(), from, to);
        List<Bill> bills =
                pair.onBoth(() -> bill(pair.old(), standard, used), () -> bill(pair.proposed(), standard, used));
        bills.forEach(bill -> warnings.addAll(bill.warnings()));
        return new Comparison.StandardCase(
                standard.title(),
                BillPair.of(standard.name(), null, bills.get(0), bills.get(1)),
                standard.kW(),
                weights(pair.old(), standard),
                weights(pair.proposed(), standard));
    }

    private static Bill bill(Pair.Side side, Standards.Case standard, Consumption used) {
        return new Biller().bill(side.tariff(), standard.applyTo(side.given()), used);
    }

    private Weights weights(Pair.Side side, Standards.Case standard) {
        Tariff tariff = side.tariff();
        Query lasting = standard.applyTo(tariff.forOtherDay(side.given(), to));
        boolean hasBlocks =
                side.contract().clauseOn(to).find(Contract.CONSUMPTION).orElse(null) instanceof Value;
        Query query = hasBlocks ? lasting.setAll(Map.of(Contract.CONSUMPTION, standard.yearlyKWh())) : lasting;
        try {
            Map<String, Rational> amounts = new LinkedHashMap<>();
            new Biller()
                    .yearAtPricesOf(tariff, query, standard.yearlyKWh().toDecimal())
                    .lines()
                    .forEach(line -> amounts.merge(line.name(), line.amount().value(), Rational::plus));
            Weigher weigher = new Weigher(tariff, Customer.of(query, side.contract()), to);
            return Weights.ofSum(
                    amounts,
                    name -> weigher.inForce(tariff.calculate(query, name).price(name)));
        } catch (Refusal refusal) {
            return Weights.None.of(refusal);
        }
    }
}
