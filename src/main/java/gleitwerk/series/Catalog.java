package gleitwerk.series;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Faults;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import gleitwerk.json.Fields;
import gleitwerk.json.JsonReader;
import gleitwerk.json.JsonValue;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What is known about series apart from their values: what they are called, and where they are published. */
public final class Catalog {
    private static final List<String> KEYS =
            List.of("label", "source", "table", "variable", "key", "measure", "publication");

    /**
     * One series. Whatever is unknown is empty.
     *
     * @param table the GENESIS-Online table
     * @param variable the table's variable in which {@code key} picks the series
     * @param measure words that pick one of several measures for the key
     */
    public record Entry(String label, String source, String table, String variable, String key, String measure) {}

    private final Map<String, Entry> entries = new TreeMap<>();

    /** By code, who publishes a figure that is typed in rather than downloaded, and when. */
    private final Map<String, Text> publications = new TreeMap<>();

    private Catalog() {}

    /** Reads the files named {@code *catalog.json}. A later file's entry replaces an earlier one's. */
    static Catalog read(Collection<InputFile> files, Faults faults) {
        Catalog catalog = new Catalog();
        for (InputFile file : files) {
            if (Folders.hasExtension(file.name(), "catalog.json")) {
                faults.attempt(() -> JsonReader.read(file.name(), file.text(), faults)
                        .members()
                        .forEach(member -> catalog.add(member, faults)));
            }
        }
        return catalog;
    }

    private void add(JsonValue json, Faults faults) {
        Fields fields = new Fields(json, say("series.catalogEntry", json.key()), KEYS, faults);
        publications.put(
                json.key(), fields.optional("publication", JsonValue::asWords).orElse(Text.NONE));
        entries.put(
                json.key(),
                new Entry(
                        fields.text("label"),
                        fields.text("source"),
                        fields.text("table"),
                        fields.text("variable"),
                        fields.text("key"),
                        fields.text("measure")));
    }

    /** The entry for the code, else that of a pattern such as {@code GP19-??????}, else an empty one. */
    public Entry entry(String code) {
        Entry found = entries.get(code);
        if (found == null) {
            found = entries.entrySet().stream()
                    .filter(entry -> fits(entry.getKey(), code))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(new Entry("", "", "", "", "", ""));
        }
        return found.key.isEmpty()
                ? new Entry(found.label, found.source, found.table, found.variable, code, found.measure)
                : found;
    }

    private static boolean fits(String pattern, String code) {
        return pattern.length() == code.length()
                && IntStream.range(0, code.length())
                        .allMatch(i -> pattern.charAt(i) == '?' || pattern.charAt(i) == code.charAt(i));
    }

    List<String> codes() {
        return entries.keySet().stream().filter(code -> !code.contains("?")).toList();
    }

    /** Tells a user where values of the series come from. */
    public Text howToGet(String code) {
        Text publication = publications.getOrDefault(code, Text.NONE);
        if (!publication.in(Voice.PLAIN).isEmpty()) {
            return Text.lines(publication, say("series.typeIn", code));
        }
        Entry entry = entry(code);
        if (entry.table.isEmpty()) {
            return Text.sentences(
                    say("series.addValues"), entry.source.isEmpty() ? "" : say("series.source", entry.source));
        }
        return say(
                "series.download",
                entry.table,
                entry.variable.isEmpty() ? entry.key : say("series.keyOf", entry.key, entry.variable));
    }
}
