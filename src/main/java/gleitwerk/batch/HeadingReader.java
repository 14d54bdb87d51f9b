package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.message.Text;
import gleitwerk.table.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Decides what a heading means. The user's word comes first, then a reserved heading, a name in a contract, and a usual
 * heading.
 */
final class HeadingReader {
    /** The columns as far as they are clear, and by position what stands against the others. */
    record Attempt(Columns columns, SortedMap<Integer, Refusal> doubts) {}

    private final ContractNames contracts;
    private final BatchOptions options;

    /** By heading, what {@code --column} says: the name, with any unit that was typed for it. */
    private final Map<String, Column> chosen = new LinkedHashMap<>();

    private final Set<String> switchedOff = new HashSet<>();

    HeadingReader(ContractNames contracts, BatchOptions options) {
        this.contracts = contracts;
        this.options = options;
        options.list().columns().forEach(this::choose);
    }

    private void choose(String name, String heading) {
        Column meant = recognise(-1, Heading.of(name)).orElseThrow(() -> unknownName(name));
        if (heading.isEmpty()) {
            switchedOff.add(meant.name().toLowerCase(Locale.ROOT));
        } else if (chosen.put(heading, meant) != null) {
            throw Refusal.of(say("batch.twoMeanings", Diagnostic.quote(heading)));
        }
    }

    private Refusal unknownName(String name) {
        List<String> known = new ArrayList<>(ListWords.NAMES);
        known.addAll(contracts.byWord().values());
        Text near = Objects.requireNonNullElse(Suggestions.hint(name, known), Text.NONE);
        return Refusal.of(say("batch.unknownName", Diagnostic.quote(name), near));
    }

    /** The names that a row would give as the header, as far as that can be told without reading a contract. */
    Set<String> namesIn(Row row) {
        return namesIn(row.filled());
    }

    /** The same without the columns that the user has set aside. */
    Set<String> namesWantedIn(Row row) {
        return namesIn(row.filled().stream().filter(cell -> !isIgnored(cell)).toList());
    }

    private boolean isIgnored(String heading) {
        return options.list().ignored().contains(heading);
    }

    private Set<String> namesIn(List<String> cells) {
        Set<String> names = new HashSet<>();
        for (String cell : cells) {
            Heading heading = Heading.of(cell);
            chosen(-1, heading)
                    .map(Column::name)
                    .or(() -> ListWords.usual(heading))
                    .ifPresent(names::add);
        }
        return names;
    }

    Columns read(Row headings) {
        Attempt attempt = attempt(headings);
        Faults faults = new Faults();
        attempt.doubts.values().forEach(faults::add);
        faults.refuseIfAny();
        return attempt.columns;
    }

    Attempt attempt(Row headings) {
        List<Heading> all = IntStream.range(0, headings.width())
                .mapToObj(position -> Heading.of(headings.cell(position)))
                .toList();
        Set<String> settled = new HashSet<>(switchedOff);
        all.forEach(heading -> chosen(-1, heading)
                .ifPresent(column -> settled.add(column.name().toLowerCase(Locale.ROOT))));
        Map<String, Column> used = new LinkedHashMap<>();
        List<Integer> unknown = new ArrayList<>();
        SortedMap<Integer, Refusal> doubts = new TreeMap<>();
        for (int position = 0; position < all.size(); position++) {
            if (isIgnored(headings.cell(position))) {
                continue;
            }
            Optional<Column> byUser = chosen(position, all.get(position));
            Optional<Column> column = byUser.isPresent() ? byUser : recognise(position, all.get(position));
            if (column.isEmpty()) {
                unknown.add(position);
            } else if (byUser.isPresent() || isWanted(column.get(), settled)) {
                note(doubts, position, () -> use(column.get(), used, headings));
            }
        }
        List<Integer> kept = options.list().kept().stream()
                .map(heading -> find(heading, all))
                .toList();
        unknown.removeIf(
                position -> kept.contains(position) || headings.cell(position).isEmpty());
        used.keySet().forEach(name -> settled.add(name.toLowerCase(Locale.ROOT)));
        NearMisses nearMisses =
                new NearMisses(contracts, name -> settled.contains(name.toLowerCase(Locale.ROOT)) || !isNeeded(name));
        unknown.forEach(position -> note(doubts, position, () -> nearMisses.check(headings, position)));
        return new Attempt(new Columns(headings, used, kept), doubts);
    }

    private static void note(Map<Integer, Refusal> doubts, int position, Runnable check) {
        try {
            check.run();
        } catch (Refusal refusal) {
            doubts.put(position, refusal);
        }
    }

    private static int find(String typed, List<Heading> all) {
        return IntStream.range(0, all.size())
                .filter(position -> all.get(position).isCalled(typed))
                .findFirst()
                .orElse(-1);
    }

    private Optional<Column> chosen(int position, Heading heading) {
        return chosen.entrySet().stream()
                .filter(choice -> heading.isCalled(choice.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .map(meant -> new Column(
                        position, heading, meant.name(), heading.unit().isEmpty() ? meant.unit() : heading.unit()));
    }

    private Optional<Column> recognise(int position, Heading heading) {
        if (heading.text().isEmpty()) {
            return Optional.empty();
        }
        Optional<String> reserved = ListWords.reserved(heading.text());
        if (reserved.isEmpty() && contracts.has(heading.text())) {
            return Optional.of(new Column(position, heading, heading.text(), ""));
        }
        return reserved.or(() -> ListWords.usual(withoutTheRunsYear(heading)))
                .or(() -> nameBeforeUnit(heading))
                .map(name -> new Column(position, heading, name, heading.unit()));
    }

    /** "Verbrauch 2020" is the consumption only in a run for that year. */
    private Heading withoutTheRunsYear(Heading heading) {
        int year = options.first().getYear();
        return options.last() == null || options.last().getYear() == year
                ? heading.without(String.valueOf(year))
                : heading;
    }

    private Optional<String> nameBeforeUnit(Heading heading) {
        return Optional.of(heading.stem())
                .filter(stem -> Heading.key(stem).equals(heading.key()) && contracts.has(stem));
    }

    /** The literal from and to stay in a run for prices, where they are refused: that list was meant for bills. */
    private boolean isWanted(Column column, Set<String> settled) {
        boolean literal = column.heading().text().equalsIgnoreCase(column.name());
        boolean forBills = literal && List.of(ListWords.FROM, ListWords.TO).contains(column.name());
        return !settled.contains(column.name().toLowerCase(Locale.ROOT)) && (forBills || isNeeded(column.name()));
    }

    private boolean isNeeded(String name) {
        return switch (name) {
            case ListWords.FROM, ListWords.TO, ListWords.END -> options.bills();
            case ListWords.CONTRACT -> options.list().contract() == null || contracts.areCompared();
            default -> true;
        };
    }

    private static void use(Column column, Map<String, Column> used, Row headings) {
        Column earlier = used.putIfAbsent(column.name(), column);
        if (earlier == null) {
            return;
        }
        // A number and a name often stand side by side, and no figure depends on the choice.
        if (column.name().equals(ListWords.CUSTOMER) && rank(column) != rank(earlier)) {
            used.put(column.name(), rank(column) < rank(earlier) ? column : earlier);
            return;
        }
        String other = Diagnostic.quote(earlier.heading().text());
        throw headings.fault(
                        column.position(),
                        say("batch.secondColumn", other, ListWords.title(column.name()), column.name()))
                .refusal();
    }

    private static int rank(Column customer) {
        return ListWords.headingsFor(ListWords.CUSTOMER)
                .indexOf(customer.heading().key());
    }
}
