package gleitwerk.web.editor;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.web.editor.Field.Choice;
import gleitwerk.web.editor.Field.Kind;
import gleitwerk.web.editor.Field.Need;
import java.time.Month;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fields of each part of a contract, in the order of the form. */
final class FormFields {
    private static final int MOST_DECIMALS = 6;
    private static final Field LABEL = new Field("label", say("editor.label"), Kind.TEXT, Need.RARE);
    private static final Field SOURCE = new Field("source", say("editor.source"), Kind.TEXT, Need.RARE);
    private static final Field WORDING = new Field("description", say("editor.description"), Kind.PROSE, Need.RARE);
    private static final Field FORMULA = new Field("formula", say("editor.formula"), Kind.FORMULA, Need.REQUIRED);

    private FormFields() {}

    /** The field for a place, if the form has one. */
    static Optional<Field> at(Place place, DraftText draft) {
        if (place.parent().equals(Place.of("values"))) {
            return Optional.of(value(place.key()));
        }
        return of(place.parent(), draft).stream()
                .filter(field -> field.key().equals(place.key()))
                .findFirst();
    }

    static Field value(String name) {
        return new Field(name, say("editor.amount"), Kind.NUMBER, Need.REQUIRED);
    }

    static List<Field> of(Place owner, DraftText draft) {
        if (owner.equals(Place.TOP)) {
            return contract();
        }
        return switch (owner.steps().get(0) + "/" + owner.steps().size()) {
            case "prices/2" -> price(owner, draft);
            case "prices/4" -> tier(draft.text(owner.parent().beside("by")));
            case "indices/2" -> index(owner, draft);
            case "terms/2" ->
                List.of(FORMULA, LABEL, rounding("round", say("editor.round"), say("editor.unrounded")), WORDING);
            default -> List.of();
        };
    }

    private static List<Field> contract() {
        return List.of(
                new Field("title", say("editor.title"), Kind.TEXT, Need.OPTIONAL),
                new Field("start", say("editor.start"), Kind.DATE, Need.REQUIRED),
                new Field("adjusts", say("editor.adjusts"), Kind.DAYS, Need.REQUIRED, firstsOfMonths()),
                new Field("end", say("editor.end"), Kind.DATE, Need.RARE),
                new Field("vat", say("editor.vat"), Kind.PERCENT, Need.RARE),
                new Field("calculatedAfter", say("editor.calculatedAfter"), Kind.MONTHS_LATER, Need.RARE),
                new Field(
                        "rebasing",
                        say("editor.rebasing"),
                        Kind.CHOICE,
                        Need.RARE,
                        List.of(
                                new Choice("", say("editor.notFollowed")),
                                new Choice("restate", say("editor.restate")),
                                new Choice("link", say("editor.link")),
                                new Choice("neutral", say("editor.neutral")))),
                SOURCE,
                WORDING);
    }

    private static List<Field> price(Place price, DraftText draft) {
        Field base = TierEdits.listOf(price, draft).isPresent()
                ? new Field(
                        "by",
                        say("editor.by"),
                        Kind.CHOICE,
                        Need.REQUIRED,
                        List.of(
                                new Choice("kW", say("editor.byCapacity")),
                                new Choice("kWh", say("editor.byConsumption")),
                                new Choice("m2", say("editor.byArea")),
                                new Choice("m3", say("editor.byVolume"))))
                : new Field("base", say("editor.basePrice"), Kind.NUMBER, needOfBase(price, draft));
        return List.of(
                FORMULA,
                base,
                new Field("unit", say("editor.unit"), Kind.CHOICE, Need.REQUIRED, units()),
                new Field("round", say("editor.round"), Kind.LITERAL, Need.REQUIRED, decimals()),
                LABEL,
                rounding("grossRound", say("editor.grossRound"), say("editor.asNet")),
                new Field(
                        "billed",
                        say("editor.billed"),
                        Kind.LITERAL,
                        Need.RARE,
                        List.of(new Choice("", say("editor.yes")), new Choice("false", say("editor.no")))),
                new Field("adjusts", say("editor.ownAdjusts"), Kind.DAYS, Need.RARE, firstsOfMonths()),
                WORDING);
    }

    private static List<Field> tier(String quantity) {
        return List.of(
                new Field("upTo", say("editor.upTo", quantity), Kind.NUMBER, Need.REQUIRED),
                new Field("base", say("editor.basePrice"), Kind.NUMBER, Need.REQUIRED),
                new Field(
                        "unit",
                        say("editor.unit"),
                        Kind.CHOICE,
                        Need.OPTIONAL,
                        List.of(
                                new Choice("", say("editor.asPrice")),
                                new Choice("EUR/a", say("editor.flatYearly")),
                                new Choice("EUR/month", say("editor.flatMonthly")))));
    }

    private static List<Field> index(Place index, DraftText draft) {
        return List.of(
                new Field("base", say("editor.baseValue"), Kind.NUMBER, needOfBase(index, draft)),
                new Field("baseYear", say("editor.baseYear"), Kind.NUMBER, Need.RARE),
                new Field("basePeriod", say("editor.basePeriod"), Kind.PERIOD, Need.RARE),
                rounding("round", say("editor.roundMean"), say("editor.unrounded")),
                LABEL,
                SOURCE,
                new Field(
                        "role",
                        say("editor.role"),
                        Kind.TICKS,
                        Need.RARE,
                        List.of(
                                new Choice("fuel", say("editor.fuel")),
                                new Choice("cost", say("editor.cost")),
                                new Choice("market", say("editor.market")))),
                WORDING);
    }

    static Need needOfBase(Place owner, DraftText draft) {
        if (draft.names().usesBaseOf(owner.key())) {
            return draft.has(owner.at("basePeriod")) ? Need.OPTIONAL : Need.REQUIRED;
        }
        return draft.has(owner.at("base")) || draft.text(owner.at("formula")).contains("prev(")
                ? Need.OPTIONAL
                : Need.RARE;
    }

    private static Field rounding(String key, Text label, Text otherwise) {
        return new Field(
                key,
                label,
                Kind.LITERAL,
                Need.RARE,
                Stream.concat(Stream.of(new Choice("", otherwise)), decimals().stream())
                        .toList());
    }

    private static List<Choice> decimals() {
        return IntStream.rangeClosed(0, MOST_DECIMALS)
                .mapToObj(digits -> new Choice(Integer.toString(digits), say("number.decimals", digits)))
                .toList();
    }

    private static List<Choice> units() {
        return List.of(
                new Choice("ct/kWh", say("editor.centsPerKwh")),
                new Choice("EUR/MWh", say("editor.eurosPer", "MWh")),
                new Choice("EUR/kWh", say("editor.eurosPer", "kWh")),
                new Choice("EUR/kW/a", say("editor.yearlyPer", "kW")),
                new Choice("EUR/kW/month", say("editor.monthlyPer", "kW")),
                new Choice("EUR/a", say("editor.yearly")),
                new Choice("EUR/month", say("editor.monthly")),
                new Choice("EUR/m²/a", say("editor.yearlyPer", "m²")),
                new Choice("EUR/m²/month", say("editor.monthlyPer", "m²")),
                new Choice("EUR/m³", say("editor.eurosPer", "m³")),
                new Choice("EUR/GJ", say("editor.eurosPer", "GJ")));
    }

    private static List<Choice> firstsOfMonths() {
        return Arrays.stream(Month.values())
                .map(month -> new Choice(
                        MonthDay.of(month, 1).toString().substring(2),
                        voice -> voice.language().format("LLL", month)))
                .toList();
    }
}
