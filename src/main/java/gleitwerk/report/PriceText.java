package gleitwerk.report;

import gleitwerk.number.Amount;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.PricePeriod;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Prices and their history for a terminal. */
public final class PriceText {
    private PriceText() {}

    public static String of(Calculation whole) {
        Calculation calculation = whole.byTier();
        Columns table = new Columns("llllll");
        for (PriceInForce price : calculation.prices()) {
            table.add(
                    price.name() + " " + price.step().amount() + " " + price.unit(),
                    price.grossIfTaxed()
                            .map(gross -> "gross " + gross
                                    + (calculation.taxedOtherwise().stream()
                                                    .anyMatch(other ->
                                                            other.name().equals(price.name()))
                                            ? " with " + percent(price) + " VAT"
                                            : ""))
                            .orElse(""),
                    "since " + price.validFrom(),
                    price.definition().label(),
                    remarks(price));
        }
        return heading(calculation) + "\n\n" + table + provisionalNote(calculation.prices());
    }

    static String heading(Calculation calculation) {
        return Columns.printable(calculation.contract().displayTitle())
                + (calculation.isAssumed() ? ": forecast of the net prices on " : ": net prices on ")
                + calculation.day()
                + (calculation.usualVat() == null
                        ? "; the VAT series has no rate for that day"
                        : ", gross with " + calculation.vat().percent() + " % VAT");
    }

    private static String percent(PriceInForce price) {
        return price.vatPercent().map(percent -> percent + " %").orElse("");
    }

    public static String history(List<PricePeriod> periods) {
        Columns table = new Columns("lllrrlrl").add("from", "to", "price", "net", "gross", "unit", "VAT");
        for (PricePeriod period : periods) {
            for (PriceInForce price : period.calculation().byTier().prices()) {
                table.add(
                        period.from().toString(),
                        period.to().toString(),
                        price.name(),
                        price.step().amount().toString(),
                        price.grossIfTaxed().map(Amount::toString).orElse(""),
                        price.unit(),
                        percent(price),
                        remarks(price));
            }
        }
        return table
                + provisionalNote(periods.stream()
                        .flatMap(period -> period.calculation().prices().stream())
                        .toList());
    }

    private static String remarks(PriceInForce price) {
        List<String> remarks = new ArrayList<>();
        Optional.ofNullable(price.definition().tier())
                .ifPresent(tier -> remarks.add(tier.by()
                        + (tier.above() == null ? "" : " above " + tier.above())
                        + (tier.upTo() == null ? "" : " up to " + tier.upTo())));
        if (price.charged() != null
                && !price.charged().value().equals(price.step().amount().value())) {
            remarks.add("charged: " + price.charged());
        }
        if (price.definition().charging().isSeasonal()) {
            remarks.add(price.definition().charging().months().stream()
                    .map(month -> String.valueOf(month.getValue()))
                    .collect(Collectors.joining(" ", "in the months ", "")));
        }
        if (price.isProvisional()) {
            remarks.add(price.isAssumed() ? "assumed" : "provisional");
        }
        return String.join(", ", remarks);
    }

    private static String provisionalNote(List<PriceInForce> prices) {
        List<String> values = prices.stream()
                .flatMap(price -> price.provisionalValues().stream())
                .map(value -> value.series() + " " + value.period())
                .distinct()
                .toList();
        return values.isEmpty() ? "" : "\nThese index values are provisional: " + String.join(", ", values) + "\n";
    }
}
