package gleitwerk.rules;

import gleitwerk.diagnostic.Faults;
import gleitwerk.file.InputFile;
import gleitwerk.message.Language;
import gleitwerk.message.Voice;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Puts the lines of rules into either language. A line that it does not know stays as it is. */
public final class Phrasebook {
    /** What a line says: a sentence, with its gaps filled and checked. */
    record Meaning(Definition definition, Map<String, String> arguments, Language language) {}

    private final Vocabulary vocabulary;

    /** With the vocabularies among the files, as far as they can be read. */
    public Phrasebook(Collection<InputFile> sources) {
        this.vocabulary = Vocabulary.read(sources, new Faults());
    }

    /** The line for a reader, who also gets the names and warnings of the program's own rules translated. */
    String show(String line, Language language) {
        // Days in a warning keep a form that can be read back.
        Voice voice = new Voice(language, Voice.Place.COMMAND_LINE);
        return translate(
                line,
                language,
                name -> ShippedWords.name(name).in(voice),
                text -> ShippedWords.warning(text).in(voice));
    }

    /** The line for a file: it means exactly what it meant. */
    String translate(String line, Language language) {
        return translate(line, language, name -> name, text -> text);
    }

    private String translate(
            String line, Language language, UnaryOperator<String> names, UnaryOperator<String> warnings) {
        Matcher heading = Part.HEADING.matcher(line);
        if (heading.matches()) {
            return Part.heading(names.apply(heading.group(2)), language);
        }
        return Stream.of(Part.values())
                .filter(part -> part.endsWith(line))
                .map(part -> part.closer(language))
                .findFirst()
                .or(() -> Attributes.read(line).map(attribute -> Attributes.write(attribute, language)))
                .or(() -> meaningOf(line).flatMap(meaning -> write(meaning, language, warnings)))
                .orElse(line);
    }

    /** Nothing if a workspace's own sentence lacks that language, or has taken those words for something else. */
    private Optional<String> write(Meaning meaning, Language language, UnaryOperator<String> warnings) {
        UnaryOperator<String> byGap = gap -> {
            String value = meaning.arguments.getOrDefault(gap, "");
            return gap.equals("warning") ? warnings.apply(value) : Gaps.write(gap, value, language);
        };
        return vocabulary.phrases().stream()
                .filter(phrase -> phrase.definition().equals(meaning.definition)
                        && phrase.wording().language() == language)
                .map(phrase -> phrase.wording().inflected(byGap))
                .filter(line -> meaningOf(line).map(Meaning::definition).equals(Optional.of(meaning.definition)))
                .findFirst();
    }

    Optional<Meaning> meaningOf(String line) {
        if (line.length() > SentenceReader.LONGEST_LINE) {
            return Optional.empty();
        }
        return vocabulary.phrases().stream()
                .flatMap(phrase -> phrase
                        .wording()
                        .match(line)
                        .flatMap(written ->
                                new Faults().get(() -> phrase.definition().expand(line, written)))
                        .map(expansion -> new Meaning(
                                phrase.definition(),
                                expansion.sentence().arguments(),
                                phrase.wording().language()))
                        .stream())
                .findFirst();
    }

    /** The built-in sentences that can stand in that part of a rule. */
    static List<Wording> wordings(Part part) {
        return Vocabulary.builtIn().phrases().stream()
                .filter(phrase -> part == (phrase.definition().condition() ? Part.CONDITIONS : Part.DECISIONS))
                .map(Vocabulary.Phrase::wording)
                .toList();
    }
}
