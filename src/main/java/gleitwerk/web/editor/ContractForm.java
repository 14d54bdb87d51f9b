package gleitwerk.web.editor;

import static gleitwerk.message.Message.say;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.json.JsonValue;
import gleitwerk.message.Text;
import gleitwerk.web.editor.Field.Choice;
import gleitwerk.web.site.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws the form from a draft's JSON and what it inherits. */
final class ContractForm {
    private static final int MOST_MONTHS = 36;
    /** The keys that the form shows in other ways than by a field. */
    private static final Set<String> SHOWN = Set.of(
            "$schema",
            "format",
            "basedOn",
            "prices",
            "indices",
            "values",
            "terms",
            "checks",
            "accepted",
            "series",
            "window",
            "rows",
            "bands");

    /** {@code open} counts the fields and names that still want an answer. */
    record Form(
            Card.FieldGroup group,
            boolean hasExtras,
            List<Accepted> accepted,
            List<Card> prices,
            List<Card> names,
            boolean hasPrices,
            boolean hasNames,
            int open) {}

    record Accepted(String path, String reason) {}

    private final DraftText text;
    private final Findings findings;
    private final Controls controls;
    private final Edits edits;
    private final NextReading next;
    private final JsonNode searches;

    /** {@code searches} has, by an index's path, what is typed in search of its series. */
    ContractForm(NextReading next, Findings findings, Edits edits, JsonNode searches) {
        this.text = next.text();
        this.findings = findings;
        this.controls = new Controls(text, findings, edits.spelling());
        this.edits = edits;
        this.next = next;
        this.searches = searches;
    }

    Form draw() {
        Card.FieldGroup general = group(Place.TOP, FormFields.of(Place.TOP, text), List.of(), List.of());
        List<Card> prices = text.entries("prices").stream().map(this::price).toList();
        List<Card> names = Stream.of(
                        text.entries("indices").stream().map(this::index),
                        text.entries("terms").stream().map(this::term),
                        text.entries("values").stream().map(this::value))
                .flatMap(cards -> cards)
                .toList();
        List<Accepted> accepted = text.entries("accepted").stream()
                .map(one -> new Accepted(one.path(), text.text(one)))
                .toList();
        int questions = Stream.concat(prices.stream(), names.stream())
                .mapToInt(card -> card.undeclared().size()
                        + (card.series() != null && card.series().chosen() == null ? 1 : 0))
                .sum();
        return new Form(
                general,
                hasExtras(Place.TOP),
                accepted,
                prices,
                names,
                !prices.isEmpty(),
                !names.isEmpty(),
                controls.open() + questions + (prices.isEmpty() ? 1 : 0));
    }

    private Card price(Place price) {
        Optional<Place> list = TierEdits.listOf(price, text);
        List<Choice> kinds = List.of(new Choice("bands", say("editor.bands")), new Choice("rows", say("editor.rows")));
        List<Control> kind = list
                .map(found -> controls.choice(price.at("tiers"), say("editor.tierKind"), kinds, found.key(), List.of()))
                .stream()
                .toList();
        List<Card.TierRow> tiers = list.stream()
                .flatMap(
                        found -> IntStream.range(0, text.children(found).size()).mapToObj(i -> tier(found, i)))
                .toList();
        return card(price, say("editor.price"), null, group(price, FormFields.of(price, text), List.of(), kind), tiers);
    }

    private Card.TierRow tier(Place list, int position) {
        Place tier = list.at(position);
        boolean openEnded = position == text.children(list).size() - 1 && !text.has(tier.at("upTo"));
        List<Control> fields = FormFields.of(tier, text).stream()
                .filter(field -> !(openEnded && field.key().equals("upTo")))
                .map(field -> controls.of(tier, field))
                .toList();
        return new Card.TierRow(tier.id(), tier.path(), say("editor.tier", position + 1), openEnded, fields);
    }

    private Card index(Place index) {
        List<Problem> faults = findings.faultsAt(index.at("series")).stream()
                .map(Findings::atField)
                .toList();
        SeriesChoices.Picker picker = edits.series()
                .picker(text, index, searches.path(index.path()).asText().strip(), faults);
        // Only stored values tell a series' base year, so it is asked for where there are none.
        boolean unstored = picker.chosen() != null && !picker.chosen().stored();
        List<Field> fields = FormFields.of(index, text).stream()
                .map(field -> unstored && field.key().equals("baseYear") ? field.needed(Field.Need.OPTIONAL) : field)
                .toList();
        return card(index, say("editor.index"), picker, group(index, fields, window(index), List.of()), List.of());
    }

    private List<Control> window(Place index) {
        Place window = index.at("window");
        Windows windows = edits.windows();
        String read = windows.read(text, window);
        List<Diagnostic> found = findings.faultsAt(window);
        Control choice = controls.choice(
                window,
                say("editor.window"),
                windows.choices(),
                windows.isOther(read) ? Windows.OTHER : read,
                text.text(window).isEmpty() ? List.of() : found);
        if (!windows.isOther(read)) {
            return List.of(choice);
        }
        return List.of(
                choice,
                controls.choice(
                        index.at("windowMonths"),
                        say("editor.windowMonths"),
                        counts(1),
                        Windows.months(read),
                        List.of()),
                controls.choice(
                        index.at("windowGap"), say("editor.windowGap"), counts(0), Windows.gap(read), List.of()));
    }

    private static List<Choice> counts(int least) {
        return IntStream.rangeClosed(least, MOST_MONTHS)
                .mapToObj(count -> new Choice(Integer.toString(count), say("editor.months", count)))
                .toList();
    }

    private Card term(Place term) {
        return card(
                term,
                say("editor.term"),
                null,
                group(term, FormFields.of(term, text), List.of(), List.of()),
                List.of());
    }

    private Card value(Place value) {
        Control amount = controls.of(value.parent(), FormFields.value(value.key()));
        return card(value, say("editor.constant"), null, Card.FieldGroup.of(List.of(amount), List.of()), List.of());
    }

    private Card.FieldGroup group(Place owner, List<Field> fields, List<Control> before, List<Control> after) {
        List<Control> usual = new ArrayList<>(before);
        List<Control> rare = new ArrayList<>();
        fields.forEach(field -> (field.need() == Field.Need.RARE ? rare : usual).add(controls.of(owner, field)));
        usual.addAll(after);
        return Card.FieldGroup.of(usual, rare);
    }

    /** It gets the faults that its fields have left. */
    private Card card(
            Place entry,
            Text kind,
            SeriesChoices.@Nullable Picker series,
            Card.FieldGroup group,
            List<Card.TierRow> tiers) {
        return new Card(
                entry.id(),
                entry.path(),
                entry.key(),
                text.text(entry.at("label")),
                kind,
                series,
                group,
                series == null ? null : next.of(entry).orElse(null),
                tiers,
                entry.parent().key().equals("prices") && text.names().usesBaseOf(entry.key()),
                text.names().undeclaredIn(entry),
                findings.faultsAt(entry).stream()
                        .filter(fault -> !Findings.isMissingKey(fault))
                        .map(Findings::plain)
                        .toList(),
                findings.noticesAt(entry),
                hasExtras(entry));
    }

    private boolean hasExtras(Place owner) {
        List<String> keys = FormFields.of(owner, text).stream().map(Field::key).toList();
        return !keys.isEmpty()
                && text.children(owner).stream()
                        .map(JsonValue::key)
                        .anyMatch(key -> !SHOWN.contains(key) && !keys.contains(key));
    }
}
