package gleitwerk.audit;

import gleitwerk.facts.Aspect;
import gleitwerk.facts.Fact;
import gleitwerk.facts.Facts;
import gleitwerk.facts.SettledFacts;
import gleitwerk.json.JsonEdit;
import gleitwerk.pricing.Query;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a settled check, laid out as a person would: short entries share a line. */
final class SettledJson {
    private static final int WIDTH = 110;
    private static final Pattern BEYOND_WINDOWS = Pattern.compile("[^\\x00-\\xff€]");

    private SettledJson() {}

    static String of(Query query, Map<String, String> expected, SettledFacts settled) {
        List<String> head = new ArrayList<>(
                List.of(member("name", nameOf(query)), member("on", query.day().toString())));
        query.calculationDate().ifPresent(day -> head.add(member("asOf", day.toString())));
        Map<String, String> given = new LinkedHashMap<>();
        query.supplyStart().ifPresent(day -> given.put("start", day.toString()));
        query.given().forEach((name, amount) -> given.put(name, amount.plain()));
        List<String> lines = new ArrayList<>(List.of("{ " + String.join(", ", head)));
        if (!given.isEmpty()) {
            lines.add(object("  ", "\"given\": ", members(given)));
        }
        lines.add(object("  ", "\"expect\": ", members(expected)));
        lines.add("  \"settled\": { \"form\": " + settled.form());
        lines.add(entries("prices", settled.prices()));
        lines.add(entries("inputs", settled.inputs()) + " } }");
        return String.join(",\n", lines);
    }

    /** Both languages read it, and checks of one day for different customers are told apart. */
    private static String nameOf(Query query) {
        return Stream.of(
                        Stream.of("settled / festgeschrieben " + query.day()),
                        query.supplyStart().stream().map(day -> "start=" + day),
                        query.given().entrySet().stream()
                                .map(given ->
                                        given.getKey() + "=" + given.getValue().plain()))
                .flatMap(part -> part)
                .collect(Collectors.joining(", "));
    }

    /** One entry for each name, and for each adjustment of it. */
    private static String entries(String key, Facts facts) {
        Map<List<Object>, List<Fact>> bySubject = facts.all().stream()
                .filter(fact -> !fact.isUsual())
                .collect(Collectors.groupingBy(
                        fact -> List.of(
                                fact.key().name(),
                                Optional.ofNullable(fact.key().on())),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return bySubject.values().stream()
                .map(own -> object("      ", "", entry(own)))
                .collect(Collectors.joining(",\n", "    " + quote(key) + ": [\n", "\n    ]"));
    }

    private static List<String> entry(List<Fact> facts) {
        Fact.Key subject = facts.get(0).key();
        List<String> members = new ArrayList<>();
        if (!subject.name().isEmpty()) {
            members.add(member(SettledFacts.NAME, subject.name()));
        }
        Optional.ofNullable(subject.on()).ifPresent(day -> members.add(member(SettledFacts.ON, day.toString())));
        facts.stream()
                .collect(Collectors.groupingBy(fact -> fact.key().aspect(), TreeMap::new, Collectors.toList()))
                .forEach((aspect, parts) -> members.addAll(members(aspect, parts)));
        return members;
    }

    /** The parts of an aspect stand in an object, which can break across lines like the entry around it. */
    private static List<String> members(Aspect aspect, List<Fact> parts) {
        if (parts.get(0).key().part().isEmpty()) {
            return List.of(quote(aspect.key()) + ": " + values(parts.get(0)));
        }
        List<String> members = new ArrayList<>();
        parts.forEach(part -> members.add(quote(part.key().part()) + ": " + values(part)));
        members.set(0, quote(aspect.key()) + ": { " + members.get(0));
        members.set(members.size() - 1, members.get(members.size() - 1) + " }");
        return members;
    }

    private static String values(Fact fact) {
        String values = fact.values().stream().map(SettledJson::quote).collect(Collectors.joining(", "));
        return fact.values().size() == 1 ? values : "[" + values + "]";
    }

    private static List<String> members(Map<String, String> texts) {
        return texts.entrySet().stream()
                .map(text -> member(text.getKey(), text.getValue()))
                .toList();
    }

    private static String object(String indent, String opening, List<String> members) {
        StringBuilder text = new StringBuilder(indent + opening + "{");
        String comma = "";
        for (String member : members) {
            boolean fits = comma.isEmpty() || text.length() - text.lastIndexOf("\n") + member.length() < WIDTH;
            text.append(comma).append(fits ? " " : "\n" + indent + "  ").append(member);
            comma = ",";
        }
        return text + " }";
    }

    private static String member(String key, String value) {
        return quote(key) + ": " + quote(value);
    }

    /** A file keeps its encoding, and that of Windows lacks signs such as ≤. */
    private static String quote(String text) {
        return BEYOND_WINDOWS
                .matcher(JsonEdit.quote(text))
                .replaceAll(sign ->
                        sign.group().chars().mapToObj("\\\\u%04x"::formatted).collect(Collectors.joining()));
    }
}
