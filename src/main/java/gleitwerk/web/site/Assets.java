package gleitwerk.web.site;

import static gleitwerk.message.Message.say;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.URL;
import java.util.Map;
import java.util.Optional;

/** The workbench's styles and scripts, and the libraries that they use, all from inside the program. */
final class Assets {
    private static final String WEBJARS = "/META-INF/resources/webjars/";
    private static final String CHARTS = WEBJARS + "uplot/1.6.30/dist/";

    private static final String EDITOR = WEBJARS + "codemirror/5.65.21/";
    private static final Map<String, String> ELSEWHERE = Map.of(
            "uplot.js", CHARTS + "uPlot.iife.min.js",
            "uplot.css", CHARTS + "uPlot.min.css",
            "turbo.js", WEBJARS + "hotwired__turbo/8.0.21/dist/turbo.es2017-esm.js",
            "codemirror.js", EDITOR + "lib/codemirror.js",
            "codemirror.css", EDITOR + "lib/codemirror.css",
            "codemirror-hint.js", EDITOR + "addon/hint/show-hint.js",
            "codemirror-mode.js", EDITOR + "addon/mode/simple.js",
            "formula.css", "/gleitwerk/templates/formula.css");

    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private Assets() {}

    /** Nothing if there is no such file. */
    static Optional<String> addressOf(String name) {
        return find(name).map(file -> "/assets/" + name);
    }

    private static Optional<URL> find(String name) {
        return Optional.of(name)
                .filter(plain -> plain.matches("[a-z-]+\\.(js|css|svg)"))
                .map(plain ->
                        Assets.class.getResource(ELSEWHERE.getOrDefault(plain, "/gleitwerk/web/assets/" + plain)));
    }

    static void serve(Context context) throws IOException {
        String name = context.pathParam("name");
        URL file = find(name).orElseThrow(() -> new Rejection(HttpStatus.NOT_FOUND, say("site.notFound")));
        context.contentType(TYPES.get(name.substring(name.indexOf('.') + 1)) + "; charset=utf-8")
                .result(file.openStream());
    }
}
