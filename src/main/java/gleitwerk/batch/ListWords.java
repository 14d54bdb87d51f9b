package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Contract;
import gleitwerk.file.InputFile;
import gleitwerk.message.Text;
import gleitwerk.table.CsvSheet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The names of a list's own columns, and the words that lists use for them, from {@code list-words.csv}. */
final class ListWords {
    static final String CUSTOMER = "customer";
    static final String CONTRACT = "contract";
    static final String CAPACITY = Contract.CAPACITY;
    static final String CONSUMPTION = Contract.CONSUMPTION;
    static final String START = "start";
    static final String END = "end";
    static final String FROM = "from";
    static final String TO = "to";

    static final List<String> DATES = List.of(START, END, FROM, TO);
    static final List<String> NAMES = List.of(CUSTOMER, CONTRACT, CAPACITY, CONSUMPTION, START, END, FROM, TO);

    /** These mean the same in every workspace. Any other heading gives way to a name in a contract. */
    private static final Map<String, String> RESERVED = Map.of(
            "customer",
            CUSTOMER,
            "kunde",
            CUSTOMER,
            "contract",
            CONTRACT,
            "vertrag",
            CONTRACT,
            "start",
            START,
            "beginn",
            START,
            "from",
            FROM,
            "to",
            TO,
            "kwh",
            CONSUMPTION,
            "kw",
            CAPACITY);

    private static final Map<String, List<String>> WORDS = read();

    private ListWords() {}

    private static Map<String, List<String>> read() {
        Map<String, List<String>> words = new HashMap<>();
        CsvSheet.of(InputFile.resource("list-words.csv")).forEachRow(row -> {
            if (!row.cell(0).startsWith("#")) {
                words.put(row.cell(0), row.filled().stream().map(Heading::key).toList());
            }
        });
        return words;
    }

    /** A column's name in a sentence. */
    static Text title(String name) {
        return switch (name) {
            case CUSTOMER -> say("batch.customer");
            case CONTRACT -> say("batch.contract");
            case START -> say("batch.start");
            case END -> say("batch.end");
            case FROM -> say("batch.from");
            case TO -> say("batch.to");
            default -> Text.of(name);
        };
    }

    static Optional<String> reserved(String heading) {
        return Optional.ofNullable(RESERVED.get(heading.toLowerCase(Locale.ROOT)));
    }

    /** The name for which this is a usual heading. A unit alone is one, too. */
    static Optional<String> usual(Heading heading) {
        if (heading.words().isEmpty()) {
            return Measure.of(heading.unit()).map(Measure::name);
        }
        String key = heading.key();
        return NAMES.stream().filter(name -> headingsFor(name).contains(key)).findFirst();
    }

    /** As {@link Heading#key}s, the preferred one first. */
    static List<String> headingsFor(String name) {
        return WORDS.getOrDefault(name, List.of());
    }

    static boolean isOther(Heading heading) {
        return headingsFor("other").contains(heading.key());
    }

    /** Whether the text is such as "Summe:" or "Zwischensumme Nord". "Total Tankstelle" is a customer. */
    static boolean isTotal(String text) {
        List<String> words = Heading.words(text);
        List<String> ofGroups = headingsFor("subtotal");
        return !words.isEmpty()
                && (headingsFor("total").contains(String.join("", words))
                        || ofGroups.contains(words.get(0))
                        || ofGroups.contains(words.get(words.size() - 1)));
    }

    /** A quick test that spares most customers {@link #isTotal}: they are numbers, perhaps after a letter or two. */
    static boolean mayBeTotal(String text) {
        return text.length() > 2 && !Character.isDigit(text.charAt(1)) && !Character.isDigit(text.charAt(2));
    }
}
