package gleitwerk.web.contracts;

import static gleitwerk.message.Message.say;

import gleitwerk.billing.Bill;
import gleitwerk.forecast.Forecast;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.series.Footing;
import gleitwerk.web.site.PriceTile;
import gleitwerk.web.site.Visit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a forecast comes to. Each figure that rests on an assumed value carries its mark.
 *
 * @param sheet an address that lacks only the format
 */
record ForecastFigures(
        boolean anyAssumed,
        List<PriceTile> prices,
        Text vat,
        List<Caution> cautions,
        List<Swing> swings,
        Optional<Instalment> instalment,
        String sheet) {
    record Swing(String price, Text open, String lower, String middle, String higher, String unit) {}

    record Instalment(String monthly, String year) {}

    static ForecastFigures of(Forecast forecast, Visit visit) {
        Calculation calculation = forecast.calculation();
        return new ForecastFigures(
                calculation.isAssumed(),
                PriceTile.of(calculation, visit.wording()),
                Priced.vat(calculation, visit),
                Caution.of(forecast.warnings(), calculation.contract(), calculation.day()),
                calculation.byTier().prices().stream()
                        .flatMap(price -> swings(price, forecast, visit))
                        .toList(),
                Optional.ofNullable(forecast.year())
                        .map(year -> new Instalment(
                                sum(forecast.instalment().orElseThrow(), year, visit), sum(year.gross(), year, visit))),
                Links.document("sheet", calculation.contract(), calculation.query(), visit) + "&forecast=true"
                        + Links.passedOn("assume.", visit));
    }

    /** Of all open indices behind the price together, and then of each alone if there are several. */
    private static Stream<Swing> swings(PriceInForce price, Forecast forecast, Visit visit) {
        List<Swing> rows = new ArrayList<>();
        for (Forecast.Swing swing : forecast.swingsOf(price)) {
            rows.add(new Swing(
                    rows.isEmpty()
                            ? Workings.title(price.name(), Workings.label(price.definition(), visit.wording()))
                            : "",
                    rows.isEmpty() ? Text.of(swing.indices()) : say("forecastPage.only", swing.indices()),
                    marked(swing.lower().price(price.name()), visit),
                    marked(price, visit),
                    marked(swing.higher().price(price.name()), visit),
                    visit.wording().unit(price.unit())));
        }
        return rows.stream();
    }

    private static String marked(PriceInForce price, Visit visit) {
        return Marks.on(visit.formats().number(price.step().amount()), true);
    }

    private static String sum(BigDecimal amount, Bill year, Visit visit) {
        return Marks.on(visit.formats().number(Amount.of(amount)), year.footing() == Footing.ASSUMED) + " "
                + year.currency().sign();
    }
}
