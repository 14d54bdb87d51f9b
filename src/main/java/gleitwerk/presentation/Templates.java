package gleitwerk.presentation;

import com.samskivert.mustache.BasicCollector;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.InputFile;
import java.io.StringReader;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Fills in Mustache templates. Every text is escaped unless the template asks for it in triple braces. */
public final class Templates {
    private final Function<String, InputFile> files;
    private final Map<String, Template> compiled = new ConcurrentHashMap<>();
    private final Mustache.Compiler compiler;

    /** {@code files} finds a template, or a part that one includes, by its file name. */
    public Templates(Function<String, InputFile> files) {
        this.files = files;
        this.compiler = Mustache.compiler()
                .emptyStringIsFalse(true)
                .withCollector(new ModelsOnly())
                .withLoader(name -> new StringReader(files.apply(name).text()));
    }

    public String render(String name, Model model) {
        try {
            return compiled.computeIfAbsent(
                            name, key -> compiler.compile(files.apply(key).text()))
                    .execute(model);
        } catch (MustacheException | StackOverflowError e) {
            if (e.getCause() instanceof Refusal refusal) {
                throw refusal;
            }
            String reason = e instanceof StackOverflowError
                    ? "it includes itself"
                    : String.valueOf(e.getMessage()).replace("No method or field with name", "unknown name");
            throw Diagnostic.at(
                            Location.of(files.apply(name).name()),
                            "this template, or one that it includes, cannot be filled in: " + reason)
                    .refusal();
        }
    }

    /** Unlike the default collector, this one calls no methods by reflection. */
    private static final class ModelsOnly extends BasicCollector {
        @Override
        public Mustache.@Nullable VariableFetcher createFetcher(Object context, String name) {
            return context instanceof Model
                    ? (model, key) -> ((Model) model).values.getOrDefault(key, Template.NO_FETCHER_FOUND)
                    : null;
        }

        @Override
        public <K, V> Map<K, V> createFetcherCache() {
            return new ConcurrentHashMap<>();
        }
    }
}
