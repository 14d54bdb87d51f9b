package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import gleitwerk.file.Digests;
import gleitwerk.web.site.Addresses;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The guards on rule files hold for each route that takes one. */
class RuleWritingTest {
    private static final String MARKER = "gleitwerk.test.marker";
    private static final String RULE =
            "rule \"<img id=x>\"\nwhen\nthe window is \"<img id=x>\"\nthen\ntake the value in force\nend\n";

    private Sandbox sandbox;
    private Workbench workbench;

    @BeforeEach
    void start(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
        workbench = new Workbench(folder, 0, () -> LocalDate.of(2026, 12, 20));
    }

    @AfterEach
    void stop() {
        workbench.close();
        assertThat(System.clearProperty(MARKER)).isNull();
    }

    private HttpRequest.Builder post(String action, String fields, String text) {
        return HttpRequest.newBuilder(workbench.address().resolve("rules/" + action))
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString(fields + "&text=" + Addresses.encode(text)));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void codeIsNeitherPreviewedNorSaved() throws Exception {
        String code = RULE.replace("take the value in force", "System.setProperty(\"" + MARKER + "\", \"set\");");
        assertThat(send(post("review", "into=a", code)).body())
                .contains("Unbekannte Entscheidung")
                .doesNotContain("id=\"save\"");
        assertThat(send(post("save", "into=a", code)).statusCode()).isEqualTo(422);
        assertThat(sandbox.root()).isEmptyDirectory();
    }

    @Test
    void noOtherFileAndNoOtherSiteGetsThrough() throws Exception {
        sandbox.write("rules/own.drl", "");
        String version = Digests.sha256(new byte[0]);
        for (String fields : List.of(
                "file=rules/own.drl&version=" + version, "into=../a", "into=windows", "file=rules/windows.dslr", "")) {
            assertThat(send(post("save", fields, RULE)).statusCode()).as(fields).isEqualTo(422);
        }
        assertThat(send(post("save", "into=a", RULE).header("Origin", "null")).statusCode())
                .isEqualTo(403);
        assertThat(sandbox.root().resolve("rules").toFile().list()).containsExactly("own.drl");
        assertThat(sandbox.read("rules/own.drl")).isEmpty();
    }

    @Test
    void whatIsTypedStaysTextOnEveryPage() throws Exception {
        assertThat(send(post("save", "into=a", RULE + "// </textarea><img id=x>"))
                        .statusCode())
                .isEqualTo(200);
        for (HttpRequest.Builder request : List.of(
                post("check", "into=a", RULE),
                post("review", "into=b", RULE),
                HttpRequest.newBuilder(workbench.address().resolve("rules")),
                HttpRequest.newBuilder(workbench.address().resolve("rules/edit?file=rules/a.dslr")))) {
            assertThat(send(request).body()).contains("&lt;img id").doesNotContain("<img id");
        }
    }
}
