package gleitwerk.audit;

import gleitwerk.json.JsonEdit;
import gleitwerk.pricing.Query;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a settled check, laid out as a person would: short entries share a line. */
final class SettledJson {
    private static final int WIDTH = 110;

    private SettledJson() {}

    static String of(
            Query query,
            Map<String, String> expected,
            Map<String, String> paid,
            Map<String, Map<String, SettledInputs.Fact>> inputs) {
        List<String> head = new ArrayList<>(
                List.of(member("name", nameOf(query)), member("on", query.day().toString())));
        query.calculationDate().ifPresent(day -> head.add(member("asOf", day.toString())));
        Map<String, String> given = new LinkedHashMap<>();
        query.supplyStart().ifPresent(day -> given.put("start", day.toString()));
        query.given().forEach((name, amount) -> given.put(name, amount.plain()));
        List<String> lines = new ArrayList<>(List.of("{ " + String.join(", ", head)));
        if (!given.isEmpty()) {
            lines.add(object("  ", "given", given));
        }
        lines.add(object("  ", "expect", expected));
        lines.add("  \"settled\": {\n" + object("    ", "paid", paid));
        lines.add(inputs.entrySet().stream()
                .map(subject -> object("      ", subject.getKey(), texts(subject.getValue())))
                .collect(Collectors.joining(",\n", "    \"inputs\": {\n", "\n    } } }")));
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

    private static Map<String, String> texts(Map<String, SettledInputs.Fact> facts) {
        Map<String, String> texts = new LinkedHashMap<>();
        facts.forEach((key, fact) -> texts.put(key, fact.text()));
        return texts;
    }

    private static String object(String indent, String key, Map<String, String> members) {
        StringBuilder text = new StringBuilder(indent + JsonEdit.quote(key) + ": {");
        String comma = "";
        for (Map.Entry<String, String> entry : members.entrySet()) {
            String member = member(entry.getKey(), entry.getValue());
            boolean fits = comma.isEmpty() || text.length() - text.lastIndexOf("\n") + member.length() < WIDTH;
            text.append(comma).append(fits ? " " : "\n" + indent + "  ").append(member);
            comma = ",";
        }
        return text + " }";
    }

    private static String member(String key, String value) {
        return JsonEdit.quote(key) + ": " + JsonEdit.quote(value);
    }
}
