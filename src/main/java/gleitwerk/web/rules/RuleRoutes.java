package gleitwerk.web.rules;

import static gleitwerk.message.Message.say;

import gleitwerk.web.site.Answer;
import gleitwerk.web.site.Section;
import gleitwerk.web.site.Site;

/** The addresses of the rules. */
public final class RuleRoutes {
    private RuleRoutes() {}

    public static void addTo(Site site) {
        site.get(
                "/rules",
                Section.RULES,
                visit -> new Answer.Page("rules/rules.html", say("site.rules"), RuleList.rules(visit.snapshot())));
    }
}
