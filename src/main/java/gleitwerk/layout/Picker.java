package gleitwerk.layout;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.diagnostic.Suggestions;
import gleitwerk.series.Catalog;
import gleitwerk.series.SeriesId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which of the files' series to take, and under which code. */
final class Picker {
    /** One series of one sheet, and the code that it gets if it has one. */
    record Pick(Contents contents, Offer offer, @Nullable String code) {}

    private final ImportOptions options;
    private final Catalog catalog;
    private final List<String> wanted;

    Picker(ImportOptions options, Catalog catalog, Supplier<Set<SeriesId>> used) {
        this.options = options;
        this.catalog = catalog;
        boolean told = !options.series().isEmpty() || options.all() || options.as() != null;
        this.wanted = told
                ? options.series()
                : used.get().stream().map(SeriesId::code).distinct().toList();
    }

    boolean mayWant(Offer offer) {
        return options.all()
                || (options.as() != null && offer.isNamed(options.as()))
                || wanted.stream()
                        .anyMatch(text ->
                                isMeant(text, offer) || (!options.series().isEmpty() && offer.fits(text)));
    }

    /** A catalog can give a code another key in the file, and words that pick one of the key's measures. */
    private boolean isMeant(String code, Offer offer) {
        return offer.isNamed(code) || offer.isNamed(catalog.entry(code).key());
    }

    boolean isMeantWithMeasure(String code, Offer offer) {
        String measure = catalog.entry(code).measure();
        return isMeant(code, offer) && (measure.isEmpty() || offer.labels().size() <= 1 || offer.fits(measure));
    }

    List<Pick> pick(List<Contents> sheets, Consumer<String> notes) {
        Faults faults = new Faults();
        List<Pick> picks = new ArrayList<>();
        List<String> absent = new ArrayList<>();
        for (String text : wanted) {
            List<Pick> found = sheets.stream()
                    .flatMap(contents -> faults.get(() -> find(text, contents)).orElse(List.of()).stream())
                    .toList();
            picks.addAll(found);
            if (found.isEmpty()) {
                absent.add(text);
            }
        }
        faults.refuseIfAny();
        if (!options.series().isEmpty() && !absent.isEmpty()) {
            throw new Refusal(
                    absent.stream().map(text -> notFound(text, sheets)).toList());
        }
        for (Contents contents : sheets) {
            if (options.series().isEmpty() && picks.stream().noneMatch(pick -> pick.contents == contents)) {
                picks.addAll(unasked(contents));
            }
            if (picks.stream().noneMatch(pick -> pick.contents == contents)) {
                notes.accept("Nothing was taken from " + contents.sheet.name() + ".");
            }
        }
        if (picks.isEmpty()) {
            throw nothingPicked(sheets);
        }
        return picks;
    }

    private List<Pick> find(String text, Contents contents) {
        List<Offer> named = contents.figures.keySet().stream()
                .filter(offer -> isMeant(text, offer))
                .toList();
        String measure = catalog.entry(text).measure();
        boolean measured = !measure.isEmpty()
                && (named.size() > 1
                        || named.stream().anyMatch(offer -> offer.labels().size() > 1));
        List<Offer> found =
                named.stream().filter(offer -> !measured || offer.fits(measure)).toList();
        if (named.isEmpty() && !options.series().isEmpty()) {
            found = contents.figures.keySet().stream()
                    .filter(offer -> offer.fits(text))
                    .toList();
        }
        // One code on two bases is two series; two on one base need a choice. A repeat under another title is none.
        long variants = found.stream()
                .map(offer -> List.of(offer.codes(), offer.labels(), Optional.ofNullable(offer.baseYear())))
                .distinct()
                .count();
        if (variants > found.stream().map(Offer::baseYear).distinct().count()
                || (found.isEmpty() && !named.isEmpty() && !options.series().isEmpty())) {
            throw Diagnostic.at(
                            Location.of(contents.sheet.name()),
                            Contents.listing(
                                    found.isEmpty() ? named : found,
                                    Diagnostic.quote(text) + " does not single out one series:"))
                    .withHint("Add words from the heading that you mean: --series \"" + text + " WORD\"")
                    .refusal();
        }
        return found.stream()
                .map(offer -> new Pick(contents, offer, codeFor(text, offer, !named.isEmpty())))
                .toList();
    }

    private @Nullable String codeFor(String text, Offer offer, boolean named) {
        if (options.as() != null) {
            return options.as();
        }
        if (options.series().isEmpty() || (named && !offer.isNamed(text))) {
            return text;
        }
        return offer.codes().stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .or(offer::code)
                .orElse(named && !text.contains(" ") ? text : null);
    }

    private List<Pick> unasked(Contents contents) {
        String as = options.as();
        boolean single = contents.offers.size() == 1;
        return contents.figures.keySet().stream()
                .filter(offer ->
                        single || (options.all() && offer.code().isPresent()) || (as != null && offer.isNamed(as)))
                .map(offer ->
                        new Pick(contents, offer, as != null ? as : offer.code().orElse(null)))
                .toList();
    }

    private Diagnostic notFound(String text, List<Contents> sheets) {
        List<String> near = Suggestions.nearest(
                text,
                sheets.stream()
                        .flatMap(contents -> contents.offers.stream())
                        .flatMap(offer -> Stream.concat(offer.codes().stream(), offer.labels().stream()))
                        .toList());
        List<String> hints = new ArrayList<>();
        if (!near.isEmpty()) {
            hints.add(Suggestions.didYouMean(near));
        }
        hints.add(
                catalog.entry(text).table().isEmpty()
                        ? sheets.stream().map(Contents::listing).collect(Collectors.joining("\n"))
                        : downloadAdvice(List.of(text)));
        return Diagnostic.of("no index series " + Diagnostic.quote(text) + " in "
                        + sheets.stream().map(contents -> contents.sheet.name()).collect(Collectors.joining(", ")))
                .withHint(String.join("\n", hints));
    }

    private Refusal nothingPicked(List<Contents> sheets) {
        String advice = wanted.isEmpty()
                ? ""
                : "\nThe workspace uses none of them; it uses " + String.join(", ", wanted) + ".\n"
                        + downloadAdvice(wanted);
        return Diagnostic.of(sheets.stream().map(Contents::listing).collect(Collectors.joining("\n")))
                .withHint(
                        ("Nothing was imported. Pick a series with --series CODE; one without a code with --series HEADING --as CODE."
                                        + advice)
                                .strip())
                .refusal();
    }

    private String downloadAdvice(List<String> codes) {
        List<String> lines = codes.stream()
                .filter(code -> !catalog.entry(code).table().isEmpty())
                .map(catalog::howToGet)
                .distinct()
                .toList();
        return lines.isEmpty() ? "" : "A default download holds only the 2-digit codes.\n" + String.join("\n", lines);
    }
}
