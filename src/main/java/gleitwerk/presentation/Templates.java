package gleitwerk.presentation;

import static gleitwerk.message.Message.say;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.InputFile;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Fills in Mustache templates. Every text is escaped unless the template asks for it in triple braces. */
public final class Templates {
    /** More than any template needs of one part, and far fewer than would overflow the stack. */
    private static final int MOST_INCLUSIONS = 100;

    private final Function<String, InputFile> files;
    private final Map<String, Template> compiled = new ConcurrentHashMap<>();
    private final Mustache.Compiler compiler;

    /** {@code files} finds a template, or a part that one includes, by its file name. */
    public Templates(Function<String, InputFile> files, Voice voice) {
        this.files = files;
        this.compiler =
                Mustache.compiler().emptyStringIsFalse(true).nullValue("").withCollector(new Showing(voice));
    }

    /** Each model is a record. A name is looked for in one after the other. */
    public String render(String name, Object... models) {
        try {
            return compiled.computeIfAbsent(name, this::compile).execute(new Showing.Layers(List.of(models)));
        } catch (MustacheException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : cannotFill(name, TemplateFaults.of(e));
        }
    }

    /** JMustache loads a part once for each tag that it reaches, and so without end if parts include each other. */
    private Template compile(String name) {
        Map<String, Integer> inclusions = new ConcurrentHashMap<>();
        Mustache.TemplateLoader parts = part -> {
            if (inclusions.merge(part, 1, Integer::sum) > MOST_INCLUSIONS) {
                throw cannotFill(name, say("templates.includesItself"));
            }
            return new StringReader(files.apply(part).text());
        };
        return compiler.withLoader(parts).compile(files.apply(name).text());
    }

    private Refusal cannotFill(String name, Text reason) {
        return Diagnostic.at(Location.of(files.apply(name).name()), say("templates.cannotFill", reason))
                .refusal();
    }
}
