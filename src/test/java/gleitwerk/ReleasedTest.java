package gleitwerk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import gleitwerk.web.Workbench;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds today's code to the answers of the releases. The README in {@code src/test/resources/released} says how. */
class ReleasedTest {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final String ANY_TEXT = "…";

    /** It also lists the built-in rules, to which a release may add. */
    private static final String GROWING_LIST = "GET /api/rules";

    private record Answer(int status, String text) {}

    @TempDir
    private Path copy;

    private Workbench workbench;

    @AfterEach
    void stop() {
        workbench.close();
    }

    @TestFactory
    Stream<DynamicTest> theFirstRelease() throws IOException {
        return requestsOf(RESOURCES.resolve("released"));
    }

    @TestFactory
    Stream<DynamicTest> theSecondRelease() throws IOException {
        return requestsOf(RESOURCES.resolve("released-2"));
    }

    /** A workspace's own copy hides a sentence that has changed or gone in the built-in vocabulary. */
    @TestFactory
    Stream<DynamicTest> theSecondReleaseWithTodaysVocabulary() throws IOException {
        return requestsOf(RESOURCES.resolve("released-2"), "workspace/rules/vocabulary.dsl")
                .filter(test -> test.getDisplayName().matches("(price|check) .*"));
    }

    private Stream<DynamicTest> requestsOf(Path frozen, String... leftOut) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(frozen)) {
            files = all.skip(1).map(frozen::relativize).toList();
        }
        for (Path file : files) {
            Files.copy(frozen.resolve(file), copy.resolve(file));
        }
        for (String file : leftOut) {
            Files.delete(copy.resolve(file));
        }
        LocalDate today =
                LocalDate.parse(Files.readString(frozen.resolve("recorded-on")).strip());
        workbench = new Workbench(copy.resolve("workspace"), 0, () -> today);

        List<String> requests = Files.readAllLines(frozen.resolve("requests.txt")).stream()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        List<String> answers = Files.readAllLines(frozen.resolve("answers.jsonl"));
        assertThat(answers).hasSameSizeAs(requests);
        DynamicTest untouched = dynamicTest(
                "no request has changed a contract",
                () -> assertThat(files)
                        .filteredOn(file -> file.toString().matches(".*contracts.*\\.json"))
                        .isNotEmpty()
                        .allSatisfy(
                                file -> assertThat(copy.resolve(file)).hasSameBinaryContentAs(frozen.resolve(file))));
        return Stream.concat(
                IntStream.range(0, requests.size())
                        .mapToObj(i -> dynamicTest(
                                requests.get(i), () -> replay(requests.get(i), JSON.readTree(answers.get(i))))),
                Stream.of(untouched));
    }

    private void replay(String line, JsonNode released) throws IOException, InterruptedException {
        String[] parts = line.split(" => ", 2);
        String request = parts[0];
        assertThat(released.get("request").asText()).as("the recorded request").isEqualTo(request);
        List<String> words = Stream.of(request.split(" "))
                .map(word -> word.replace("@", copy.toString()))
                .toList();
        Answer answer = request.matches("(GET|POST|PUT) .*") ? call(words) : run(words);

        assertThat(answer.status)
                .as(request + "\n" + answer.text)
                .isEqualTo(released.get("status").asInt());
        if (parts.length > 1) {
            assertThat(answer.text).as(request).contains(parts[1].split(" \\| "));
        } else if (released.has("csv")) {
            assertThat(JSON.<JsonNode>valueToTree(answer.text.split("\n")))
                    .as(request)
                    .isEqualTo(released.get("csv"));
        } else if (request.equals(GROWING_LIST)) {
            JsonNode today = JSON.readTree(answer.text);
            assertThat(released.get("json"))
                    .allSatisfy(entry -> assertThat(today)
                            .anyMatch(other -> breaks("", entry, other).isEmpty()));
        } else if (released.has("json")) {
            assertThat(breaks("", released.get("json"), JSON.readTree(answer.text)))
                    .as(request)
                    .isEmpty();
        }
    }

    /** The answer is the text file that the command writes, else what it prints. */
    private Answer run(List<String> words) throws IOException {
        boolean elsewhere = words.get(0).equals("-C");
        Sandbox.Run run = new Sandbox(copy.resolve(elsewhere ? words.get(1) : "workspace"))
                .run(words.stream().skip(elsewhere ? 2 : 0).toArray(String[]::new));
        String last = words.get(words.size() - 1);
        if (words.contains("--out") && last.matches(".*\\.(csv|html)") && Files.exists(Path.of(last))) {
            return new Answer(run.exit(), Files.readString(Path.of(last)));
        }
        return new Answer(run.exit(), words.contains("check") || run.out().isEmpty() ? run.err() : run.out());
    }

    private Answer call(List<String> words) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(workbench.address().resolve(words.get(1)))
                .method(
                        words.get(0),
                        words.size() > 2 ? BodyPublishers.ofFile(copy.resolve(words.get(2))) : BodyPublishers.noBody())
                .build();
        HttpResponse<String> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
        return new Answer(response.statusCode(), response.body());
    }

    /** Each place where a released key no longer has its released value. */
    private static List<String> breaks(String path, JsonNode released, JsonNode today) {
        List<String> found = new ArrayList<>();
        if (released.isObject() && today.isObject()) {
            released.properties()
                    .forEach(member -> found.addAll(
                            breaks(path + "/" + member.getKey(), member.getValue(), today.path(member.getKey()))));
        } else if (released.isArray() && today.isArray() && released.size() == today.size()) {
            for (int i = 0; i < released.size(); i++) {
                found.addAll(breaks(path + "/" + i, released.get(i), today.get(i)));
            }
        } else if (released.asText().equals(ANY_TEXT) ? !today.isTextual() : !released.equals(today)) {
            found.add(path + " was " + released + " and is " + (today.isMissingNode() ? "missing" : today));
        }
        return found;
    }
}
