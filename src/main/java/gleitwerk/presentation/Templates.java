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
    private final Function<String, InputFile> files;
    private final Map<String, Template> compiled = new ConcurrentHashMap<>();
    private final Mustache.Compiler compiler;

    /** {@code files} finds a template, or a part that one includes, by its file name. */
    public Templates(Function<String, InputFile> files, Voice voice) {
        this.files = files;
        this.compiler = Mustache.compiler()
                .emptyStringIsFalse(true)
                .nullValue("")
                .withCollector(new Showing(voice))
                .withLoader(name -> new StringReader(files.apply(name).text()));
    }

    /** Each model is a record. A name is looked for in one after the other. */
    public String render(String name, Object... models) {
        try {
            return compiled.computeIfAbsent(
                            name, key -> compiler.compile(files.apply(key).text()))
                    .execute(new Showing.Layers(List.of(models)));
        } catch (MustacheException e) {
            throw e.getCause() instanceof Refusal refusal ? refusal : cannotFill(name, TemplateFaults.of(e));
        } catch (StackOverflowError e) {
            throw cannotFill(name, say("templates.includesItself"));
        }
    }

    private Refusal cannotFill(String name, Text reason) {
        return Diagnostic.at(Location.of(files.apply(name).name()), say("templates.cannotFill", reason))
                .refusal();
    }
}
