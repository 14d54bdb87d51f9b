package gleitwerk.web.editor;

import static gleitwerk.message.Message.say;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.json.JsonEdit;
import gleitwerk.message.Voice;
import gleitwerk.number.Amount;
import gleitwerk.period.Dates;
import gleitwerk.web.site.TypedNumber;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the form's fields and buttons do to a contract's text. */
record Edits(Spelling spelling, Windows windows, SeriesChoices series) {
    static Refusal unknown(String what) {
        return Refusal.of(say("editor.unknownEdit", Diagnostic.quote(what)));
    }

    DraftText apply(DraftText draft, JsonNode edit) {
        Place place = Place.parse(edit.path("path").asText());
        String value = edit.path("value").asText().strip();
        String op = edit.path("op").asText();
        return switch (op) {
            case "set" -> set(draft, place, value);
            case "remove" -> draft.remove(place);
            case "addPrice" -> Declarations.addPrice(draft, value);
            case "declare" -> Declarations.declare(draft, place);
            case "addTier" -> TierEdits.add(draft, place);
            case "removeTier" -> TierEdits.remove(draft, place);
            case "series" ->
                SeriesChoices.choose(draft, place, value, edit.path("year").asText());
            case "ownSeries" -> series.chooseOwn(draft, place, value);
            case "accept" -> accept(draft, edit.path("warning").asText(), value);
            case "addCheck" -> addCheck(draft, edit);
            default -> throw unknown(op);
        };
    }

    private DraftText set(DraftText draft, Place place, String typed) {
        Place window = place.beside("window");
        return switch (place.steps().size() == 3 ? place.key() : "") {
            case "window" -> windows.write(draft, window, typed);
            case "windowMonths" -> windows.write(draft, window, typed + "-" + Windows.gap(windows.read(draft, window)));
            case "windowGap" -> windows.write(draft, window, Windows.months(windows.read(draft, window)) + "-" + typed);
            case "tiers" -> TierEdits.chargeAs(draft, place.parent(), typed);
            default -> setField(draft, place, typed);
        };
    }

    private DraftText setField(DraftText draft, Place place, String typed) {
        Field field = FormFields.at(place, draft).orElseThrow(() -> unknown(place.path()));
        DraftText changed;
        if (!typed.isEmpty()) {
            changed = draft.set(place, spelling.toJson(field.kind(), typed));
        } else {
            changed = field.isRequired() ? draft.setText(place, "") : draft.remove(place);
        }
        if (field.kind() == Field.Kind.DAYS) {
            return windows.follow(draft, changed);
        }
        boolean bearsOnBase = field.kind() == Field.Kind.PERIOD || field.kind() == Field.Kind.FORMULA;
        return bearsOnBase ? askForBase(changed, place.parent()) : changed;
    }

    /** An empty base is there exactly while one is needed, so that the form asks for it rather than reporting a fault. */
    private static DraftText askForBase(DraftText draft, Place owner) {
        Place base = owner.at("base");
        boolean needed = FormFields.at(base, draft).filter(Field::isRequired).isPresent();
        if (needed) {
            return draft.has(base) ? draft : draft.setText(base, "");
        }
        return draft.written(base).filter("\"\""::equals).isPresent() ? draft.remove(base) : draft;
    }

    private static DraftText accept(DraftText draft, String warning, String reason) {
        if (reason.isEmpty()) {
            throw Refusal.of(say("editor.reasonFirst"));
        }
        return draft.setText(Place.of("accepted", warning), reason);
    }

    private DraftText addCheck(DraftText draft, JsonNode edit) {
        String price = edit.path("price").asText();
        String expected = Stream.concat(expect(price, edit.path("net")), expect(price + ".gross", edit.path("gross")))
                .collect(Collectors.joining(", "));
        if (expected.isEmpty()) {
            throw Refusal.of(say("editor.publishedFirst"));
        }
        LocalDate day = Dates.require(edit.path("on").asText(), null);
        String name = new Voice(spelling.language(), Voice.Place.WORKBENCH).show(say("editor.checkName", price, day));
        return draft.append(
                Place.of("checks"),
                "{ \"name\": " + JsonEdit.quote(name) + ", \"on\": \"" + day + "\",\n  \"expect\": { " + expected
                        + " } }");
    }

    private Stream<String> expect(String name, JsonNode field) {
        String typed = field.asText().strip();
        if (typed.isEmpty()) {
            return Stream.empty();
        }
        Amount amount = spelling.numbers()
                .read(typed)
                .orElseThrow(() -> spelling.numbers().fault(typed).refusal());
        return Stream.of(JsonEdit.quote(name) + ": " + JsonEdit.quote(TypedNumber.digits(amount)));
    }
}
