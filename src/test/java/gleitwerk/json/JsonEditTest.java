package gleitwerk.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import gleitwerk.diagnostic.Faults;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonEditTest {
    private static JsonEdit edit(String text) {
        return new JsonEdit(JsonReader.read("f", text, new Faults()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            { "a": "x\\"y" /* c */ }         | a   | { "a": 9 /* c */ }
            { "a": 1 }                       | b   | { "a": 1, "b": 9 }
            {~  "a": 1 // c, d~}             | b   | {~  "a": 1, // c, d~  "b": 9~}
            {~  "a": 1,~}                    | b/c | {~  "a": 1,~  "b": { "c": 9 }~}
            {~  "a": {}~}                    | a/b | {~  "a": {~    "b": 9~  }~}
            """)
    void settingTouchesNothingElse(String before, String path, String after) {
        assertThat(edit(before.replace('~', '\n')).set(List.of(path.split("/")), "9"))
                .isEqualTo(after.replace('~', '\n'));
    }

    @Property(seed = "71", tries = 500)
    void anyEditsKeepTheJsonRightAndEveryComment(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        ObjectMapper mapper = com.fasterxml.jackson.databind.json.JsonMapper.builder()
                .enable(
                        com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_TRAILING_COMMA)
                .build();
        Supplier<String> gap =
                () -> List.of("", " ", "\n  ", " // note, }\n", " /* note, */ ").get(random.nextInt(5));
        String text = "{"
                + IntStream.range(0, random.nextInt(4))
                        .mapToObj(i -> gap.get() + "\"k" + i + "\": " + i + gap.get())
                        .collect(Collectors.joining(","))
                + gap.get() + "}";
        ObjectNode expected = (ObjectNode) mapper.readTree(text);
        int comments = text.split("note", -1).length;
        for (int i = 0; i < 6; i++) {
            String key = "k" + random.nextInt(5);
            if (random.nextBoolean()) {
                text = edit(text).set(List.of(key), Integer.toString(i));
                expected.put(key, i);
            } else {
                text = edit(text).remove(List.of(key));
                expected.remove(key);
            }
            assertThat(mapper.readTree(text)).as(text).isEqualTo(expected);
            assertThat(text.split("note", -1)).hasSize(comments);
        }
    }
}
