package gleitwerk.web.editor;

import gleitwerk.contract.Ancestry;
import gleitwerk.diagnostic.Faults;
import gleitwerk.json.JsonEdit;
import gleitwerk.json.JsonReader;
import gleitwerk.json.JsonValue;
import gleitwerk.memo.Lazy;
import gleitwerk.workspace.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A draft's JSON. It is read with all that a variant inherits, and changed in the file's own text only. */
final class DraftText {
    private static final String UNREAD = "?";

    private final JsonValue own;
    private final JsonValue whole;
    private final Workspace workspace;
    private final Lazy<FormulaNames> names = Lazy.of(() -> new FormulaNames(this));

    /** Refuses what is no JSON object. The draft reports all other faults. */
    DraftText(String file, String text, Workspace workspace) {
        Faults ignored = new Faults();
        JsonValue json = JsonReader.read(file, text, ignored);
        json.members();
        this.own = json;
        this.workspace = workspace;
        this.whole = ignored.get(() ->
                        Ancestry.of(json, workspace::contractFile, ignored).merged(ignored))
                .orElse(json);
    }

    /** Keeps what was typed but cannot be read, as a list that no contract loads with, so that it is never saved. */
    static String unread(String typed) {
        return "[" + JsonEdit.quote(UNREAD) + ", " + JsonEdit.quote(typed) + "]";
    }

    Optional<String> unreadAt(Place place) {
        return text(place.at(0)).equals(UNREAD) ? Optional.of(text(place.at(1))) : Optional.empty();
    }

    FormulaNames names() {
        return names.get();
    }

    String json() {
        return own.source().text();
    }

    Optional<JsonValue> find(Place place) {
        return JsonEdit.find(whole, place.steps());
    }

    boolean has(Place place) {
        return find(place).isPresent();
    }

    /** Empty unless it is a text or a number. */
    String text(Place place) {
        return find(place)
                .filter(value -> !value.isObject() && !value.isList())
                .map(JsonValue::text)
                .orElse("");
    }

    /** As it is written in its file. */
    Optional<String> written(Place place) {
        return find(place).map(value -> value.source().text().substring(value.start(), value.end()));
    }

    List<JsonValue> children(Place place) {
        return find(place).map(JsonValue::children).orElse(List.of());
    }

    /** The definitions of a section, such as the prices. */
    List<Place> entries(String section) {
        return find(Place.of(section)).filter(JsonValue::isObject).stream()
                .flatMap(object -> object.children().stream())
                .map(entry -> Place.of(section, entry.key()))
                .toList();
    }

    boolean inherits(Place place) {
        return find(place)
                .filter(value -> !value.location().file().equals(own.location().file()))
                .isPresent();
    }

    DraftText set(Place place, String json) {
        return owningListAround(place).edited(edit -> edit.set(place.steps(), json));
    }

    DraftText setText(Place place, String text) {
        return set(place, JsonEdit.quote(text));
    }

    DraftText append(Place list, String json) {
        return owningListAround(list.at(0)).edited(edit -> edit.append(list.steps(), json));
    }

    DraftText renameList(Place list, String key) {
        return owningListAround(list.at(0)).edited(edit -> edit.rename(list.steps(), key));
    }

    /** What is inherited would come back, so it is set to {@code null}. */
    DraftText remove(Place place) {
        if (!has(place)) {
            return this;
        }
        DraftText left = owningListAround(place).edited(edit -> edit.remove(place.steps()));
        return left.inherits(place) ? left.set(place, "null") : left;
    }

    /** A variant's list replaces the inherited one whole, so it is copied before a part of it changes. */
    private DraftText owningListAround(Place place) {
        for (Place list = place.parent(); !list.equals(Place.TOP); list = list.parent()) {
            if (inherits(list) && find(list).orElseThrow().isList()) {
                return set(list, written(list).orElseThrow());
            }
        }
        return this;
    }

    private DraftText edited(Function<JsonEdit, String> change) {
        return new DraftText(own.location().file(), change.apply(new JsonEdit(own)), workspace);
    }
}
