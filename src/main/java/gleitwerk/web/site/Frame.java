package gleitwerk.web.site;

import gleitwerk.message.Language;
import gleitwerk.message.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What surrounds every page.
 *
 * @param state that of the files shown, by which the page notices a change
 * @param switchTo the same page in the other language
 */
record Frame(
        Text title,
        String content,
        String state,
        String switchTo,
        List<Entry> menu,
        @Nullable String style,
        @Nullable String script) {
    record Entry(String href, Text text, boolean here) {}

    static Frame of(Visit visit, Section section, Answer.Page page) {
        String folder = page.template().substring(0, page.template().indexOf('/'));
        String others = Objects.toString(visit.context().queryString(), "").replaceAll("(^|&)lang=[^&]*", "");
        Language other = visit.voice().language() == Language.DE ? Language.EN : Language.DE;
        return new Frame(
                page.title(),
                visit.render(page.template(), page.model()),
                visit.snapshot().state(),
                "?" + (others.isEmpty() ? "" : others + "&") + "lang=" + other.code(),
                Arrays.stream(Section.values())
                        .map(entry -> new Entry(entry.address(), entry.title(), entry == section))
                        .toList(),
                Assets.addressOf(folder + ".css").orElse(null),
                Assets.addressOf(folder + ".js").orElse(null));
    }
}
