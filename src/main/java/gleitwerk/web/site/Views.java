package gleitwerk.web.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.audit.CheckReport;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.file.InputFile;
import gleitwerk.message.Language;
import gleitwerk.presentation.Model;
import gleitwerk.presentation.Templates;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import io.javalin.http.Context;
import java.net.URLEncoder;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Renders the workbench's templates in the user's language. */
public final class Views {
    private static final String LANGUAGE = "lang";
    /** These parts are shared with the documents, so that a page and a price sheet show a derivation alike. */
    private static final Set<String> SHARED = Set.of("working.html", "readings.html");

    private final Templates templates =
            new Templates(name -> InputFile.resource((SHARED.contains(name) ? "templates/" : "web/") + name));
    private final Map<Language, Wording> wordings = new ConcurrentHashMap<>();

    /** The way to answer one request. */
    public final class View {
        private final Context context;
        public final Wording wording;

        private View(Context context, Wording wording) {
            this.context = context;
            this.wording = wording;
        }

        public String fragment(String template, Model model) {
            return templates.render(
                    template,
                    Model.of("t", wording.asModel())
                            .with(LANGUAGE, wording.language().code())
                            .withAll(model));
        }

        /** {@code section} is the entry of the menu that the page belongs to; {@code state} is that of the files shown. */
        public void page(String template, String section, String state, Model model) {
            String others = Objects.toString(context.queryString(), "").replaceAll("(^|&)lang=[^&]*", "");
            Model frame = Model.of("pageTitle", "")
                    .withAll(model)
                    .with("content", fragment(template, model))
                    .with("state", state)
                    .with(
                            "switchTo",
                            "?" + (others.isEmpty() ? "" : others + "&") + "lang="
                                    + (wording.language() == Language.DE ? "en" : "de"))
                    .with(
                            "menu",
                            Stream.of("contracts", "indices", "rules")
                                    .map(entry -> Model.of("href", entry.equals("contracts") ? "/" : "/" + entry)
                                            .with("text", wording.say("menu_" + entry))
                                            .with("here", entry.equals(section))));
            html(fragment("site/frame.html", frame));
        }

        public void html(String markup) {
            context.contentType("text/html; charset=utf-8").result(markup.getBytes(UTF_8));
        }
    }

    /** The language last chosen, else the browser's if that is English, else German. */
    public View of(Context context) {
        String chosen = Objects.toString(context.queryParam(LANGUAGE), "");
        if (chosen.matches("de|en")) {
            context.header(
                    "Set-Cookie", LANGUAGE + "=" + chosen + "; Path=/; Max-Age=31536000; SameSite=Strict; HttpOnly");
        }
        String code = Stream.of(chosen, context.cookie(LANGUAGE), context.header("Accept-Language"))
                .filter(text -> text != null && !text.isEmpty())
                .findFirst()
                .orElse("");
        return new View(context, wording(code.startsWith("en") ? Language.EN : Language.DE));
    }

    public Wording wording(Language language) {
        return wordings.computeIfAbsent(
                language,
                key -> new Wording(
                        language,
                        Stream.of("templates/wording.", "web/wording.")
                                .map(prefix -> InputFile.resource(prefix + language.code() + ".properties"))
                                .toList()));
    }

    public static List<Model> faults(Collection<Diagnostic> faults) {
        return faults.stream().map(Views::fault).toList();
    }

    static Model fault(Diagnostic fault) {
        Diagnostic.Excerpt excerpt = fault.excerpt();
        int end = excerpt == null
                ? 0
                : Math.min(excerpt.text().length(), excerpt.start() + Math.max(1, excerpt.length()));
        return Model.of("place", Objects.toString(fault.location(), ""))
                .with("message", fault.message())
                .with("hint", Objects.toString(fault.hint(), ""))
                .with(
                        "excerpt",
                        excerpt == null
                                ? false
                                : Model.of("before", excerpt.text().substring(0, excerpt.start()))
                                        .with("marked", excerpt.text().substring(excerpt.start(), end))
                                        .with("after", excerpt.text().substring(end)));
    }

    public static String link(String id) {
        return "/contracts/" + encode(id);
    }

    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public static Stream<Model> prices(Calculation calculation, Wording wording) {
        return calculation.byTier().prices().stream()
                .map(price -> Model.of("name", price.name())
                        .with("label", Workings.label(price.definition(), wording))
                        .with("unit", wording.unit(price.unit()))
                        .with("net", wording.formats().number(price.step().amount()))
                        .with(
                                "gross",
                                price.grossIfTaxed()
                                        .map(wording.formats()::number)
                                        .orElse("–"))
                        .with("since", wording.say("since", price.validFrom()))
                        .with("provisional", price.isProvisional())
                        .with("doubtful", !price.warnings().isEmpty())
                        .with(
                                "charged",
                                price.isChargedOtherwise() ? wording.say("reallyCharged", price.billed()) : ""));
    }

    public static Stream<Model> checks(List<CheckReport.Result> results) {
        return IntStream.range(0, results.size())
                .mapToObj(i -> Model.of("name", results.get(i).name())
                        .with("passed", results.get(i).passed())
                        .with("position", i)
                        .with("faults", faults(results.get(i).failures())));
    }
}
