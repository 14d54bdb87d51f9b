package gleitwerk.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.json.JsonOutput;
import java.util.List;
import java.util.Optional;

/** Faults and warnings for programs. */
public final class DiagnosticJson {
    private DiagnosticJson() {}

    public static ArrayNode of(List<Diagnostic> diagnostics) {
        return JsonOutput.list(diagnostics.stream().map(DiagnosticJson::of));
    }

    /** Adds the key {@code warnings} to a result, if there are any. */
    public static ObjectNode withWarnings(ObjectNode result, List<Diagnostic> warnings) {
        return warnings.isEmpty() ? result : result.set("warnings", of(warnings));
    }

    private static ObjectNode of(Diagnostic diagnostic) {
        ObjectNode json = JsonOutput.object();
        Optional.ofNullable(diagnostic.name()).ifPresent(name -> json.put("name", name));
        json.put("message", diagnostic.message());
        Optional.ofNullable(diagnostic.location())
                .ifPresent(place ->
                        json.put("file", place.file()).put("line", place.line()).put("column", place.column()));
        Optional.ofNullable(diagnostic.hint()).ifPresent(hint -> json.put("hint", hint));
        return json;
    }
}
