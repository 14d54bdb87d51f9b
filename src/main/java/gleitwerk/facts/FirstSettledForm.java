package gleitwerk.facts;

import gleitwerk.json.Fields;
import gleitwerk.json.JsonValue;
import gleitwerk.period.Dates;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what release 0.1.0 stored under {@code settled}: English phrases, by subjects such as {@code G@2025-01-01}. */
final class FirstSettledForm {
    private static final Pattern PAID = Pattern.compile("(?<paid>\\S+) (?<unit>.+?)(?: up to (?<upTo>-?[\\d.]+) .+)?");
    private static final Pattern TIER = Pattern.compile("(?<price>.+)\\[(?<number>\\d+)]");
    private static final Pattern SUBJECT = Pattern.compile(
            "(?<name>[^ @.]+)(?:@(?<on>\\S+)| from (?<from>\\S+)| on (?<series>.+?)|(?<gross>\\.gross))?(?: #\\d+)?");

    private final Facts facts = new Facts();

    private FirstSettledForm() {}

    static SettledFacts read(Fields fields) {
        FirstSettledForm prices = new FirstSettledForm();
        FirstSettledForm inputs = new FirstSettledForm();
        fields.required("paid", JsonValue::members).ifPresent(all -> all.forEach(prices::addPaid));
        fields.optional("inputs", JsonValue::members).ifPresent(all -> all.forEach(inputs::addInput));
        return new SettledFacts(prices.facts, inputs.facts, 1);
    }

    private void addPaid(JsonValue price) {
        Matcher paid = PAID.matcher(price.asText());
        if (!paid.matches()) {
            add(Fact.Key.of(price.key(), Aspect.PAID), price.asText());
            return;
        }
        add(Fact.Key.of(price.key(), Aspect.PAID), paid.group("paid"));
        add(Fact.Key.of(price.key(), Aspect.UNIT), paid.group("unit"));
        Matcher tier = TIER.matcher(price.key());
        if (tier.matches() && paid.group("upTo") != null) {
            add(Fact.Key.of(tier.group("price"), Aspect.ROW_UP_TO).part(tier.group("number")), paid.group("upTo"));
            add(Fact.Key.of(tier.group("price"), Aspect.BY), price.asText().substring(paid.end("upTo") + 1));
        }
    }

    /** Inputs only name causes, so one that no fact stands for today is passed over. */
    private void addInput(JsonValue input) {
        Matcher subject = SUBJECT.matcher(input.key());
        if (subject.matches()) {
            String series = input.member("series")
                    .map(stored -> series(stored.asText()))
                    .orElse("");
            input.members().forEach(fact -> addInput(subject, series, fact.key(), fact.asText()));
        }
    }

    private void addInput(Matcher subject, String series, String key, String text) {
        String name = subject.group("name");
        String owner = name.replaceFirst("0$", "");
        LocalDate on =
                Optional.ofNullable(subject.group("on")).flatMap(Dates::parse).orElse(null);
        Function<Aspect, Fact.Key> dated = aspect -> new Fact.Key(name, on, aspect, "");
        switch (key) {
            case "formula" -> add(Fact.Key.of(name, Aspect.FORMULA), text);
            case "rounding" ->
                add(
                        Fact.Key.of(name, subject.group("gross") == null ? Aspect.ROUND : Aspect.GROSS_ROUND),
                        text.replaceAll(" decimals?|,| from", ""));
            case "value" -> {
                // The form does not say whether a name is a base, nor whose.
                add(Fact.Key.of(name, Aspect.VALUE), text);
                if (!owner.equals(name)) {
                    add(Fact.Key.of(owner, Aspect.BASE_PRICE), text);
                    add(Fact.Key.of(owner, Aspect.BASE_VALUE), text);
                }
            }
            case "charged" -> add(Fact.Key.of(name, Aspect.CHARGED).part(String.valueOf(subject.group("from"))), text);
            case "method" ->
                add(
                        Fact.Key.of(owner, Aspect.CONVERSION).part(series(String.valueOf(subject.group("series")))),
                        method(text));
            case "VAT" -> add(Fact.Key.of(name, Aspect.VAT), text.replace(" %", ""));
            case "price" -> add(dated.apply(Aspect.FIGURE), text);
            case "series" -> add(dated.apply(Aspect.SERIES_READ), series);
            case "window" ->
                add(
                        dated.apply(Aspect.WINDOW_READ),
                        text.split(",", -1)[0].replace(" to ", "/").replace("in force on", "in-force"));
            case "weights" -> add(dated.apply(Aspect.WEIGHTS), text.replace(";", ""));
            default -> add(Fact.Key.of(series, Aspect.INDEX_VALUE).part(key), text);
        }
    }

    private static String series(String text) {
        return text.replaceFirst(" \\(base (\\d+)\\)", "_$1").replaceFirst(" \\(delivery (.+)\\)", "@$1");
    }

    private static String method(String text) {
        return text.replace("linked at", "link")
                .replace(" to ", "/")
                .replace("linked by", "factor")
                .replace("restated", "restate")
                .replace("base value kept", "keep")
                .replace("base value", "set")
                .replace(", price-neutral", " neutral");
    }

    private void add(Fact.Key key, String value) {
        facts.add(key, value, null);
    }
}
