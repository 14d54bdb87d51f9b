package gleitwerk.genesis;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import gleitwerk.series.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Asks GENESIS-Online for a series' table, and understands its status codes. */
final class GenesisTables {
    /** With twelve months and a few dozen measures, this stays far below the service's 40,000 values. */
    private static final int YEARS_AT_ONCE = 25;

    private final GenesisSettings settings;
    private final Consumer<Text> progress;
    private final GenesisHttp http;

    GenesisTables(GenesisSettings settings, Consumer<Text> progress) {
        this.settings = settings;
        this.progress = progress;
        this.http = new GenesisHttp(settings, progress);
    }

    /** The files for those years; none if the service has nothing newer. */
    List<byte[]> download(Catalog.Entry entry, int from, int to) {
        List<byte[]> files = new ArrayList<>();
        List<Text> nothingFound = new ArrayList<>();
        for (int year = from; year <= to; year += YEARS_AT_ONCE) {
            request(entry, year, Math.min(to, year + YEARS_AT_ONCE - 1), files, nothingFound);
        }
        if (files.isEmpty() && !nothingFound.isEmpty()) {
            throw Diagnostic.of(say("fetch.foundNothing", entry.key(), entry.table(), nothingFound.get(0)))
                    .refusal();
        }
        return files;
    }

    private void request(Catalog.Entry entry, int from, int to, List<byte[]> files, List<Text> nothingFound) {
        progress.accept(say("fetch.fetching", entry.key(), entry.table(), from, to));
        GenesisHttp.Answer answer = http.post("data/tablefile", form(entry, from, to));
        if (answer.status() == 200 && !answer.text().startsWith("{")) {
            files.add(answer.body());
            return;
        }
        JsonNode status = answer.verdict();
        int code = status.path("Code").asInt(Integer.MIN_VALUE);
        Text content = answer.remark(settings);
        if (answer.status() == 401 || answer.status() == 403 || code == 15 || code == 2) {
            throw new GenesisHttp.Unavailable(
                    Text.sentences(say("fetch.loginRefused", GenesisSettings.TOKEN), content));
        }
        if (answer.status() != 200) {
            throw new GenesisHttp.Unavailable(
                    Text.sentences(say("fetch.answered", settings, answer.status()), content));
        }
        switch (code) {
            case 0, 22 -> {
                String table = answer.json().at("/Object/Content").asText();
                if (table.isEmpty()) {
                    throw Refusal.of(say("fetch.sentNoTable", entry.key(), code, content));
                }
                progress.accept(say("fetch.says", content));
                files.add(table.getBytes(UTF_8));
            }
            case 50 -> progress.accept(say("fetch.nothingNewer", entry.key()));
            case 90, 104 -> nothingFound.add(content);
            case 98 -> {
                if (from == to) {
                    throw Refusal.of(say("fetch.tooManyValues", entry.key()));
                }
                request(entry, from, (from + to) / 2, files, nothingFound);
                request(entry, (from + to) / 2 + 1, to, files, nothingFound);
            }
            default ->
                throw Refusal.of(
                        say("fetch.error", entry.key(), status.path("Code").asInt(), content));
        }
    }

    private static Map<String, String> form(Catalog.Entry entry, int from, int to) {
        Map<String, String> form = new TreeMap<>(Map.of(
                "name",
                entry.table(),
                "area",
                "all",
                "format",
                "ffcsv",
                "startyear",
                Integer.toString(from),
                "endyear",
                Integer.toString(to),
                "quality",
                "on",
                "language",
                "de"));
        if (!entry.variable().isEmpty()) {
            form.putAll(Map.of("classifyingvariable1", entry.variable(), "classifyingkey1", entry.key()));
        }
        return form;
    }
}
