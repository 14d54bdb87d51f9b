package gleitwerk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gleitwerk.cli.Main;
import gleitwerk.file.AtomicFile;
import gleitwerk.file.InputFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A workspace in a temporary folder, and the command line run against it. */
public record Sandbox(Path root) {
    public static final Sandbox CHECKOUT = new Sandbox(Path.of("").toAbsolutePath());

    public record Run(int exit, String out, String err) {
        public JsonNode json() {
            assertThat(exit).as(err).isZero();
            try {
                return new ObjectMapper().readTree(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        public String at(String pointer) {
            return json().at(pointer).asText();
        }

        /** The names of the warnings in the JSON. */
        public List<String> warnings() {
            return json().path("warnings").findValuesAsText("name");
        }

        public String succeeded() {
            assertThat(exit).as(err).isZero();
            return out;
        }

        /** The message of a run that must end with exit 2, no result and no stack trace. */
        public String refusal() {
            assertThat(exit).as(out + err).isEqualTo(2);
            assertThat(out).isEmpty();
            assertThat(err).doesNotContain("\tat ", "internal error");
            return err;
        }
    }

    public Sandbox withSamples() {
        run("init", root.toString(), "--samples").succeeded();
        return this;
    }

    public Sandbox write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    public Sandbox write(String name, byte[] bytes) {
        AtomicFile.write(root.resolve(name), out -> out.write(bytes));
        return this;
    }

    /** Writes {@code contracts/c.json} from its keys, with ' for ", starting on 2020-01-01. */
    public Sandbox contract(String keys) {
        return write("contracts/c.json", json(keys));
    }

    public static String json(String keys) {
        return "{ \"format\": 1, \"start\": \"2020-01-01\",\n" + keys.replace('\'', '"') + "}";
    }

    /** Writes a series from pairs such as {@code 2020=100}. */
    public Sandbox series(String code, String base, String values) {
        return write(
                "indices/" + code + base + ".csv",
                Arrays.stream(values.split(" "))
                        .map(pair -> code + ";" + base + ";" + pair.replace('=', ';') + "\n")
                        .collect(Collectors.joining("", "series;base;period;value;status;published\n", "")));
    }

    /** Appends a rule to {@code rules/own.dslr}; sentences are separated by |, and ' stands for ". */
    public Sandbox rule(String name, String when, String then) {
        String before = Files.exists(root.resolve("rules/own.dslr")) ? read("rules/own.dslr") : "";
        return write(
                "rules/own.dslr",
                before
                        + String.join("|", "rule '" + name + "'", "when", when, "then", then, "end", "")
                                .replace('|', '\n')
                                .replace('\'', '"'));
    }

    public Sandbox replace(String name, String old, String replacement) {
        assertThat(read(name)).contains(old);
        return write(name, read(name).replace(old, replacement));
    }

    public String read(String name) {
        return InputFile.of(name, root.resolve(name)).text();
    }

    public String path(String name) {
        return root.resolve(name).toString();
    }

    /** Runs {@code price c --json}. */
    public Run price(String day, String... more) {
        return run(Stream.concat(Stream.of("price", "c", "--json", "--on", day), Stream.of(more))
                .toArray(String[]::new));
    }

    public Run run(String... args) {
        return run(Map.of(), args);
    }

    public Run run(Map<String, String> environment, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] all =
                Stream.concat(Stream.of("-C", root.toString()), Stream.of(args)).toArray(String[]::new);
        int exit = Main.run(all, environment, new PrintWriter(out), new PrintWriter(err));
        return new Run(exit, out.toString(), err.toString());
    }
}
