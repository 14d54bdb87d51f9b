package gleitwerk.web.contracts;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.web.site.Addresses;
import gleitwerk.web.site.Requests;
import gleitwerk.web.site.Visit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The first page: one group of contracts, what is due first. Only the rows that are shown are worked out in full. */
public record Overview(
        String search,
        boolean none,
        List<Tab> tabs,
        List<OverviewRow> rows,
        Optional<String> earlierPage,
        Optional<String> laterPage) {
    public static final int PAGE_SIZE = 50;

    record Tab(Text name, long count, String href, boolean here) {}

    static Overview of(Visit visit, Agenda agenda) {
        String search = visit.field("q").orElse("");
        List<Agenda.Item> all = agenda.of(visit.snapshot());
        Map<Agenda.Group, List<Agenda.Item>> groups = all.stream()
                .filter(item -> item.matches(search))
                .collect(Collectors.groupingBy(Agenda.Item::group, TreeMap::new, Collectors.toList()));
        Agenda.Group shown = Requests.choice(visit.context(), "group", Agenda.Group.class)
                .or(() -> groups.keySet().stream().findFirst())
                .orElse(Agenda.Group.CURRENT);
        List<Agenda.Item> items = groups.getOrDefault(shown, List.of());
        long page = visit.field("page")
                .filter(text -> text.matches("\\d{1,6}"))
                .map(Long::parseLong)
                .orElse(0L);
        String pages = address(shown, search) + "&page=";
        return new Overview(
                search,
                all.isEmpty(),
                groups.entrySet().stream()
                        .map(group -> new Tab(
                                name(group.getKey()),
                                group.getValue().size(),
                                address(group.getKey(), search),
                                group.getKey() == shown))
                        .toList(),
                items.stream()
                        .skip(page * PAGE_SIZE)
                        .limit(PAGE_SIZE)
                        .map(item -> OverviewRow.of(item, visit))
                        .toList(),
                page > 0 ? Optional.of(pages + (page - 1)) : Optional.empty(),
                (page + 1) * PAGE_SIZE < items.size() ? Optional.of(pages + (page + 1)) : Optional.empty());
    }

    private static String address(Agenda.Group group, String search) {
        return "/?group=" + group.name().toLowerCase(Locale.ROOT)
                + (search.isEmpty() ? "" : "&q=" + Addresses.encode(search));
    }

    private static Text name(Agenda.Group group) {
        return switch (group) {
            case CURRENT -> say("overview.current");
            case ENDED -> say("overview.ended");
            case EXAMPLES -> say("overview.examples");
        };
    }
}
