package gleitwerk.web.site;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.file.InputFile;
import gleitwerk.message.Text;

/** What a route of the pages gives. A template is named with its folder, as {@code contracts/overview.html}. */
public sealed interface Answer {
    /** In the frame, with the style and the script in {@code assets/} that are named like the template's folder. */
    record Page(String template, Text title, Object model) implements Answer {}

    /** HTML for a script to put in place. */
    record Part(String template, Object model) implements Answer {}

    /** For a script. */
    record Data(JsonNode json) implements Answer {}

    /** After something was saved. */
    record Redirect(String address) implements Answer {}

    /** A file to save. */
    record Download(String type, InputFile file) implements Answer {}
}
