package gleitwerk.web.editor;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.formula.Names;
import gleitwerk.message.Text;
import gleitwerk.web.editor.Field.Choice;
import gleitwerk.web.site.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Fills fields from a draft, each with its faults. */
final class Controls {
    private static final Set<String> WIDE = Set.of("title", "source", "window", "tiers");

    private final DraftText text;
    private final Findings findings;
    private final Spelling spelling;
    private int open;

    Controls(DraftText text, Findings findings, Spelling spelling) {
        this.text = text;
        this.findings = findings;
        this.spelling = spelling;
    }

    /** How many of the fields so far are still wanted. */
    int open() {
        return open;
    }

    Control of(Place owner, Field field) {
        Place place = owner.at(field.key());
        List<Diagnostic> found = findings.faultsAt(place);
        String unread = text.unreadAt(place).orElse(null);
        if (unread != null) {
            return drawn(
                    place,
                    field,
                    Control.Shape.of(field.kind()),
                    unread,
                    List.of(Problem.of(spelling.fault(field.kind(), unread))));
        }
        Optional<String> shown =
                text.find(place).map(json -> spelling.show(field.kind(), json)).orElse(Optional.of(absent(field)));
        boolean empty = shown.filter(String::isBlank).isPresent();
        return drawn(
                place,
                empty && !found.isEmpty() ? field.needed(Field.Need.REQUIRED) : field,
                shown.isPresent() ? Control.Shape.of(field.kind()) : Control.Shape.LOCKED,
                shown.orElse(""),
                empty ? List.of() : problems(owner, field, found));
    }

    /** A choice that has no key of its own in the contract. */
    Control choice(Place place, Text label, List<Choice> choices, String value, List<Diagnostic> faults) {
        Field field = new Field(place.key(), label, Field.Kind.CHOICE, Field.Need.REQUIRED, choices);
        return drawn(
                place,
                field,
                Control.Shape.of(field.kind()),
                value,
                faults.stream().map(Findings::atField).toList());
    }

    /** A contract that names no days is adjusted on 1 January. */
    private static String absent(Field field) {
        return field.kind() == Field.Kind.DAYS && field.isRequired() ? "01-01" : "";
    }

    private List<Problem> problems(Place owner, Field field, List<Diagnostic> found) {
        if (field.kind() != Field.Kind.FORMULA) {
            return found.stream().map(Findings::atField).toList();
        }
        List<String> asked = text.names().undeclaredIn(owner);
        String formula = text.text(owner.at(field.key()));
        return found.stream()
                .filter(fault -> !asked.contains(marked(fault)))
                .map(fault -> fault.excerpt() != null
                                && formula.contains(fault.excerpt().text())
                        ? Problem.of(fault)
                        : Findings.atField(fault))
                .toList();
    }

    /** The card asks what an unknown name is, so that needs no fault as well. */
    private static String marked(Diagnostic fault) {
        Diagnostic.Excerpt line = fault.excerpt();
        return line == null
                ? ""
                : Names.plain(line.text()
                        .substring(line.start(), Math.min(line.text().length(), line.start() + line.length())));
    }

    private Control drawn(Place place, Field field, Control.Shape shape, String value, List<Problem> faults) {
        boolean wanted = value.isBlank() && field.isRequired() && !shape.locked();
        open += wanted ? 1 : 0;
        return new Control(
                place.id(),
                place.path(),
                field.label(),
                field.kind().name().toLowerCase(Locale.ROOT) + (WIDE.contains(field.key()) ? " wide" : ""),
                shape,
                value,
                shape.select() || shape.ticks()
                        ? options(field, shape.ticks() ? List.of(value.split(" ", -1)) : List.of(value))
                        : List.of(),
                wanted,
                text.inherits(place),
                faults,
                field.kind() == Field.Kind.NUMBER && text.unreadAt(place).isPresent()
                        ? spelling.numbers().meanings(value)
                        : List.of());
    }

    /** What the file has beyond the usual choices is offered too, so that an edit never loses it. */
    private static List<Control.Option> options(Field field, List<String> chosen) {
        Stream<Choice> others = chosen.stream()
                .filter(value -> !value.isEmpty()
                        && field.choices().stream()
                                .noneMatch(choice -> choice.value().equals(value)))
                .map(value -> new Choice(
                        value,
                        Text.of(
                                field.kind() == Field.Kind.DAYS
                                        ? value.replaceFirst("(\\d+)-(\\d+)", "$2.$1.")
                                        : value)));
        return Stream.concat(field.choices().stream(), others)
                .map(choice -> new Control.Option(choice.value(), choice.text(), chosen.contains(choice.value())))
                .toList();
    }
}
