package gleitwerk.facts;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;

/** The reader's words for the keys of facts, and for the keywords in their values. */
final class FactWords {
    private FactWords() {}

    static Text subject(Fact.Key key) {
        Text name = key.on() == null ? Text.of(key.name()) : say("facts.atAdjustment", key.name(), key.on());
        String part = key.part();
        return switch (key.aspect()) {
            case FORMULA -> say("facts.formula", name);
            case ROUND -> say("facts.round", name);
            case BY -> say("facts.by", name);
            case ROW_UP_TO -> say("facts.upTo", say("facts.row", name, part));
            case ROW_VALUE -> say("facts.value", say("facts.row", name, part));
            case BAND_UP_TO -> say("facts.upTo", say("facts.band", name, part));
            case BAND_EACH -> say("facts.each", say("facts.band", name, part));
            case BAND_FLAT -> say("facts.flat", say("facts.band", name, part));
            case VALUE, FIGURE -> name;
            case BASE_PRICE -> say("facts.basePrice", name);
            case BASE_VALUE -> say("facts.baseValue", name);
            case BASE_PERIOD -> say("facts.basePeriod", name);
            case SERIES, SERIES_READ -> say("facts.series", name);
            case WINDOW, WINDOW_READ -> say("facts.window", name);
            case ADJUSTS -> say("facts.adjusts", name);
            case OWN_ADJUSTS -> say("facts.ownAdjusts", name);
            case START -> say("facts.start", name);
            case FIRST_PERIOD -> say("facts.firstPeriod", name, part);
            case CHARGED -> say("facts.charged", name);
            case IN_FORCE -> say("facts.inForce", name);
            case UNIT -> say("facts.unit", name);
            case GROSS_ROUND -> say("facts.gross", name);
            case VAT_SOURCE -> say("facts.vatSetting");
            case BILLED -> say("facts.billed", name);
            case MONTHS -> say("facts.billedMonths", name);
            case TIERS -> say("facts.tiers", name);
            case QUANTITY -> say("facts.quantity", name);
            case PRO_RATA -> say("facts.proRata", name);
            case NEW_CHARGING -> say("facts.newCharging", name);
            case END -> say("facts.end");
            case CALCULATED_AFTER -> say("facts.calculatedAfter");
            case REBASING -> say("facts.rebasing");
            case SEASONAL_SHARES -> say("facts.seasonalShares");
            case BILL_VAT -> say("facts.billVat");
            case TRADING_DAY -> say("facts.tradingDay", name);
            case WEIGHTS, WEIGHTED_BY -> say("facts.weights", name);
            case CONVERSION -> say("facts.conversion", name, Notation.SERIES.read(part));
            case INDEX_VALUE -> Text.sentences(Notation.SERIES.read(key.name()), Notation.WORDS.read(part));
            case VAT -> say("facts.vat", name);
            case PAID -> say("facts.paid", name);
        };
    }

    /** What is none of ours stays as it is: a workspace's rules can bring ways of rebasing of their own. */
    static Text keyword(String word) {
        return switch (word) {
            case "true" -> say("facts.yes");
            case "false" -> say("facts.no");
            case "half-even" -> say("facts.halfEven");
            case "down" -> say("facts.down");
            case "up" -> say("facts.up");
            case "unrounded" -> say("facts.fromUnrounded");
            case "base" -> say("facts.atBase");
            case "indexed" -> say("facts.indexed");
            case "by-row" -> say("worksheet.rows");
            case "by-band" -> say("worksheet.bands");
            case "days" -> say("facts.byDays");
            case "months" -> say("facts.byMonths");
            case "split" -> say("facts.split");
            case "period-end" -> say("facts.atPeriodEnd");
            case "in-force" -> say("facts.inForceOn");
            case "last" -> say("facts.lastDay");
            case "first-from" -> say("facts.firstDayFrom");
            case "link" -> say("facts.byLinking");
            case "restate" -> say("facts.byRestating");
            case "neutral" -> say("facts.byKeepingThePrice");
            case "factor" -> say("facts.byFactor");
            case "set" -> say("facts.setTo");
            case "keep" -> say("facts.kept");
            default -> Text.of(word);
        };
    }
}
