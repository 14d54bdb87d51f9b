package gleitwerk.json;

import static gleitwerk.message.Message.say;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds {@link JsonValue}s from Jackson's tokens, which have the positions and number texts that its tree drops. */
public final class JsonReader {
    private static final int MAX_DEPTH = 20;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    private final JsonSource source;
    private final JsonParser parser;
    private final Faults faults;

    private JsonReader(JsonSource source, JsonParser parser, Faults faults) {
        this.source = source;
        this.parser = parser;
        this.faults = faults;
    }

    /** Reads the text. Duplicate keys go to {@code faults}; broken syntax is refused at once. */
    public static JsonValue read(String file, String text, Faults faults) {
        JsonSource source = new JsonSource(file, text);
        // Word and web pages turn spaces into no-break spaces, which mean nothing else here.
        try (JsonParser parser = FACTORY.createParser(
                Backslashes.hide(text.replace('\u00a0', ' ')).toCharArray())) {
            if (parser.nextToken() == null) {
                throw Diagnostic.at(Location.of(file, 1), say("json.empty")).refusal();
            }
            JsonReader reader = new JsonReader(source, parser, faults);
            JsonValue root = reader.value("", reader.tokenStart(), 0);
            if (parser.nextToken() != null) {
                throw source.fault(reader.tokenStart(), 1, say("json.trailing")).refusal();
            }
            return root;
        } catch (JsonProcessingException e) {
            long offset = e.getLocation() == null ? 0 : e.getLocation().getCharOffset();
            throw syntaxFault(source, (int) Math.max(0, Math.min(offset, text.length())), e)
                    .refusal();
        } catch (IOException e) {
            throw Refusal.of(file, Refusal.Access.READ, e);
        }
    }

    private static Diagnostic syntaxFault(JsonSource source, int offset, JsonProcessingException cause) {
        // Jackson's messages go on to name its own classes and settings.
        String reason = cause.getOriginalMessage()
                .replaceAll("(?s) ?(\\((start marker|for \\w+ starting)|: enable `|, from `).*", "")
                .replaceAll(" \\(code [^)]*\\)", "");
        String before = source.text()
                .substring(
                        Math.max(0, offset - 2),
                        Math.min(offset + 1, source.text().length()));
        Text hint = null;
        if (before.matches("\\d,\\d")) {
            hint = say("json.commaNeedsQuotes");
        } else if (before.matches("(?s).*[„“”'].*")) {
            hint = say("json.straightQuotes");
        }
        return source.fault(offset, 1, say("json.invalid", reworded(reason))).withHint(hint);
    }

    /** Jackson speaks English only, so a German reader gets our own words for the kind of fault. */
    private static Text reworded(String reason) {
        Text kind = say("json.unexpected");
        if (reason.contains("end-of-input")) {
            kind = say("json.endsEarly");
        } else if (reason.contains("expecting comma")) {
            kind = say("json.commaMissing");
        } else if (reason.contains("expecting a colon")) {
            kind = say("json.colonMissing");
        } else if (reason.contains("double-quote") || reason.contains("Unrecognized token")) {
            kind = say("json.quotesMissing");
        } else if (reason.contains("close marker")) {
            kind = say("json.wrongBracket");
        }
        Text ours = kind;
        return voice -> voice.isPlain() ? reason : ours.in(voice);
    }

    private JsonValue value(String key, int keyStart, int depth) throws IOException {
        int start = tokenStart();
        if (depth > MAX_DEPTH) {
            throw source.fault(start, 1, say("json.tooDeep", MAX_DEPTH)).refusal();
        }
        JsonToken token = parser.currentToken();
        String text = Backslashes.restore(parser.getText());
        List<JsonValue> children = new ArrayList<>();
        if (token == JsonToken.START_OBJECT) {
            readMembers(children, depth);
        } else if (token == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                children.add(value(key, tokenStart(), depth + 1));
            }
        }
        int end = token.isStructStart()
                ? tokenStart() + 1
                : token == JsonToken.VALUE_STRING
                        ? (int) parser.currentLocation().getCharOffset()
                        : start + text.length();
        return new JsonValue(source, key, keyStart, start, end, token, text, List.copyOf(children));
    }

    private void readMembers(List<JsonValue> members, int depth) throws IOException {
        Map<String, JsonValue> seen = new HashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = Backslashes.restore(parser.currentName());
            int keyStart = tokenStart();
            parser.nextToken();
            JsonValue member = value(key, keyStart, depth + 1);
            JsonValue first = seen.putIfAbsent(key, member);
            if (first == null) {
                members.add(member);
            } else {
                faults.add(member.keyFault(say(
                        "json.duplicateKey",
                        Diagnostic.quote(key),
                        first.location().line())));
            }
        }
    }

    private int tokenStart() {
        return (int) parser.currentTokenLocation().getCharOffset();
    }
}
