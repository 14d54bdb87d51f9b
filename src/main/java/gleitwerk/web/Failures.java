package gleitwerk.web;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Text;
import gleitwerk.report.DiagnosticJson;
import gleitwerk.web.site.Rejection;
import gleitwerk.web.site.Site;
import gleitwerk.workspace.Conflict;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.util.List;

/** Answers what went wrong: in English JSON for the API, and in the reader's language for a page. */
record Failures(Site site) {
    void addTo(RoutesConfig routes) {
        routes.exception(
                Refusal.class,
                (refusal, context) -> fail(context, HttpStatus.UNPROCESSABLE_CONTENT, refusal.diagnostics()));
        routes.exception(Conflict.class, (conflict, context) -> fail(context, HttpStatus.CONFLICT, conflict));
        routes.exception(
                Rejection.class, (rejection, context) -> fail(context, rejection.status(), rejection.reason()));
        routes.exception(HttpResponseException.class, (problem, context) -> {
            HttpStatus status = HttpStatus.forStatus(problem.getStatus());
            fail(
                    context,
                    status,
                    status == HttpStatus.NOT_FOUND ? say("site.notFound") : say("site.notServed", status.getCode()));
        });
        routes.exception(
                Exception.class,
                (problem, context) ->
                        fail(context, HttpStatus.INTERNAL_SERVER_ERROR, say("site.internalError", problem)));
    }

    private void fail(Context context, HttpStatus status, Text reason) {
        fail(context, status, List.of(Diagnostic.of(reason)));
    }

    private void fail(Context context, HttpStatus status, List<Diagnostic> faults) {
        context.status(status);
        // A foreign site gets no page, as that would tell it the state of the files.
        if (context.path().startsWith("/api/") || status == HttpStatus.FORBIDDEN) {
            Api.send(context, JsonOutput.object().set("faults", DiagnosticJson.of(faults)));
        } else {
            site.fail(context, faults);
        }
    }
}
