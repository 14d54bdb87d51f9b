package gleitwerk.web.site;

import gleitwerk.message.Voice;
import gleitwerk.presentation.Formats;
import gleitwerk.presentation.Templates;
import gleitwerk.presentation.Wording;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One request for a page.
 *
 * @param snapshot the workspace as the request found it
 * @param wording that of the documents, for the parts that pages share with them
 */
public record Visit(Context context, LiveWorkspace.Snapshot snapshot, Wording wording, Templates templates) {
    /** What every template can use. */
    private record Always(String lang, Map<String, String> t) {}

    public Voice voice() {
        return new Voice(wording.language(), Voice.Place.WORKBENCH);
    }

    public Formats formats() {
        return wording.formats();
    }

    /** A field of the posted form, or else a parameter of the address; nothing if it is empty. */
    public Optional<String> field(String name) {
        return fields(name).stream()
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    /** All of that name, as they were typed. */
    public List<String> fields(String name) {
        List<String> posted = context.isFormUrlencoded() ? context.formParams(name) : List.of();
        return posted.isEmpty() ? context.queryParams(name) : posted;
    }

    /** The contract that the address names. */
    public String contractId() {
        return Requests.contractId(context, snapshot.gleitwerk());
    }

    public String render(String template, Object model) {
        return templates.render(template, model, new Always(wording.language().code(), wording.asMap()));
    }
}
