package gleitwerk.contract;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.formula.Names;
import gleitwerk.json.JsonValue;
import java.util.ArrayList;
import java.util.List;

/** What a contract or an amendment says under a name, not yet read. It is {@code null} where the name is removed. */
record Declared(String section, JsonValue json) {

    /** Leaves what is malformed to the reader. */
    static List<Declared> in(JsonValue clause) {
        return clause.children().stream()
                .filter(section -> ContractKeys.SECTIONS.contains(section.key()) && section.isObject())
                .flatMap(section -> section.members().stream().map(member -> new Declared(section.key(), member)))
                .toList();
    }

    /** What a variant declares over that which it inherits. A section that is {@code null} removes each of its names. */
    static List<Declared> over(JsonValue inherited, JsonValue own) {
        List<Declared> stated = new ArrayList<>(in(own));
        for (Declared declared : in(inherited)) {
            own.member(declared.section)
                    .filter(JsonValue::isNull)
                    .ifPresent(
                            removal -> stated.add(new Declared(declared.section, removal.under(declared.json.key()))));
        }
        return stated;
    }

    String name() {
        return Names.plain(json.key());
    }

    boolean hasNameOf(Declared other) {
        return name().equals(other.name());
    }

    /** For a hint: the section with this name alone, set to that JSON. */
    String written(String value) {
        return Diagnostic.quote(section) + ": { " + Diagnostic.quote(json.key()) + ": " + value + " }";
    }

    /** The contract or amendment without this name, in whichever section. */
    JsonValue removedFrom(JsonValue clause) {
        return clause.holding(clause.members().stream()
                .map(part -> ContractKeys.SECTIONS.contains(part.key()) ? part.without(this::isNamedBy) : part)
                .toList());
    }

    /** The contract as an amendment with this declaration leaves it. */
    JsonValue appliedTo(JsonValue clause) {
        JsonValue others = removedFrom(clause);
        if (json.isNull()) {
            return others;
        }
        return others.with(clause.member(section)
                .map(members -> members.with(json))
                .orElse(json.holding(List.of(json)).under(section)));
    }

    private boolean isNamedBy(JsonValue member) {
        return Names.plain(member.key()).equals(name());
    }
}
