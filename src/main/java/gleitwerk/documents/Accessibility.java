package gleitwerk.documents;

import gleitwerk.presentation.Wording;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Adds what a screen reader needs and a workspace's own template may lack, where the markup leaves no doubt. */
final class Accessibility {
    private Accessibility() {}

    static void complete(Document page, Wording wording) {
        Element root = page.expectFirst("html");
        if (root.attr("lang").isBlank()) {
            root.attr("lang", wording.language().code());
        }
        if (page.title().isBlank()) {
            Element heading = page.selectFirst("h1, h2");
            page.title(heading != null && heading.hasText() ? heading.text() : wording.say("supplier"));
        }
        page.select("img.logo").stream()
                .filter(logo -> logo.attr("alt").isBlank())
                .forEach(logo -> logo.attr("alt", wording.say("logoOf", wording.say("supplier"))));
        page.select("thead th:not([scope])").attr("scope", "col");
    }
}
