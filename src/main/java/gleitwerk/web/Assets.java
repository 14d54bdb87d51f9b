package gleitwerk.web;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.InputStream;
import java.util.Map;

/** The workbench's styles and scripts, and the chart library, all from inside the program. */
final class Assets {
    private static final String CHARTS = "/META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final Map<String, String> ELSEWHERE = Map.of(
            "uplot.js",
            CHARTS + "uPlot.iife.min.js",
            "uplot.css",
            CHARTS + "uPlot.min.css",
            "formula.css",
            "/gleitwerk/templates/formula.css");
    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private Assets() {}

    static void serve(Context context) {
        String name = context.pathParam("name");
        InputStream content = name.matches("[a-z]+\\.(js|css|svg)")
                ? Assets.class.getResourceAsStream(ELSEWHERE.getOrDefault(name, "/gleitwerk/web/assets/" + name))
                : null;
        if (content == null) {
            throw new NotFoundResponse("no such file");
        }
        context.contentType(TYPES.get(name.substring(name.indexOf('.') + 1)) + "; charset=utf-8")
                .result(content);
    }
}
