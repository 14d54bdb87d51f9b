package gleitwerk.web.site;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.InputFile;
import gleitwerk.json.JsonOutput;
import gleitwerk.memo.Memo;
import gleitwerk.message.Language;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.presentation.Templates;
import gleitwerk.presentation.Wording;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Takes the routes of the pages, and answers each in the reader's language. */
public final class Site {
    private static final String LANGUAGE = "lang";

    /** These parts are shared with the documents, so that a page and a price sheet show a derivation alike. */
    private static final Set<String> SHARED = Set.of("working.html", "readings.html");

    /** Answers one request. */
    @FunctionalInterface
    public interface Route {
        Answer answer(Visit visit) throws IOException;
    }

    private record Faulty(List<Problem> faults) {}

    private final RoutesConfig routes;
    private final LiveWorkspace live;
    private final Memo<Language, Wording> wordings = Memo.unbounded();
    private final Memo<Language, Templates> templates = Memo.unbounded();

    public Site(RoutesConfig routes, LiveWorkspace live) {
        this.routes = routes;
        this.live = live;
        routes.get("/assets/{name}", Assets::serve);
    }

    /** A refusal takes the page's place, until a change of the files brings the page back. */
    public void get(String path, Section section, Route route) {
        routes.get(path, context -> {
            Visit visit = visit(context);
            try {
                send(visit, section, route.answer(visit));
            } catch (Refusal refusal) {
                context.status(HttpStatus.UNPROCESSABLE_CONTENT);
                send(visit, section, faulty(refusal.diagnostics()));
            }
        });
    }

    /** A refusal leaves the page as it is, with what was typed, and shows above it. */
    public void post(String path, Section section, Route route) {
        routes.post(path, context -> {
            Visit visit = visit(context);
            send(visit, section, route.answer(visit));
        });
    }

    /** Answers a request for a page that could not be served. */
    public void fail(Context context, List<Diagnostic> faults) {
        Visit visit = visit(context);
        if (context.method().equals(HandlerType.GET)) {
            send(visit, Section.CONTRACTS, faulty(faults));
            return;
        }
        List<Text> lines = Problem.of(faults).stream()
                .map(problem -> Text.lines(problem.message(), problem.hint()))
                .toList();
        context.contentType("text/plain; charset=utf-8")
                .result(Text.join("\n", lines).in(visit.voice()).getBytes(UTF_8));
    }

    private static Answer faulty(List<Diagnostic> faults) {
        return new Answer.Page("site/fault.html", say("site.faultTitle"), new Faulty(Problem.inFiles(faults)));
    }

    private static void send(Visit visit, Section section, Answer answer) {
        Context context = visit.context();
        if (answer instanceof Answer.Page page) {
            html(context, visit.render("site/frame.html", Frame.of(visit, section, page)));
        } else if (answer instanceof Answer.Part part) {
            html(context, visit.render(part.template(), part.model()));
        } else if (answer instanceof Answer.Data data) {
            context.contentType("application/json")
                    .result(JsonOutput.write(data.json()).getBytes(UTF_8));
        } else if (answer instanceof Answer.Redirect redirect) {
            context.redirect(redirect.address(), HttpStatus.SEE_OTHER);
        } else if (answer instanceof Answer.Download download) {
            context.header(
                            "Content-Disposition",
                            "attachment; filename*=UTF-8''"
                                    + Addresses.encode(download.file().name()))
                    .contentType(download.type())
                    .result(open(download.file()));
        }
    }

    private static InputStream open(InputFile file) {
        try {
            return file.opener().open();
        } catch (IOException e) {
            throw Refusal.of(file.name(), Refusal.Access.READ, e);
        }
    }

    private static void html(Context context, String markup) {
        context.contentType("text/html; charset=utf-8").result(markup.getBytes(UTF_8));
    }

    private Visit visit(Context context) {
        Language language = languageOf(context);
        return new Visit(
                context,
                live.now(),
                wordings.get(
                        language,
                        () -> new Wording(
                                language,
                                List.of(InputFile.resource("templates/wording." + language.code() + ".properties")))),
                templates.get(
                        language, () -> new Templates(Site::template, new Voice(language, Voice.Place.WORKBENCH))));
    }

    private static InputFile template(String name) {
        return InputFile.resource((SHARED.contains(name) ? "templates/" : "web/") + name);
    }

    /** The one last chosen, else the browser's if that is English, else German. */
    private static Language languageOf(Context context) {
        Optional<Language> chosen = Requests.text(context, LANGUAGE).flatMap(Language::of);
        chosen.ifPresent(language -> context.header(
                "Set-Cookie",
                LANGUAGE + "=" + language.code() + "; Path=/; Max-Age=31536000; SameSite=Strict; HttpOnly"));
        return chosen.or(() -> Optional.ofNullable(context.cookie(LANGUAGE)).flatMap(Language::of))
                .or(() -> Optional.ofNullable(context.header("Accept-Language")).flatMap(Language::of))
                .orElse(Language.DE);
    }
}
