package gleitwerk.web.series;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.Scratch;
import gleitwerk.importing.ImportReport;
import gleitwerk.layout.Finder;
import gleitwerk.layout.Part;
import gleitwerk.message.Text;
import gleitwerk.web.site.Problem;
import gleitwerk.web.site.Requests;
import gleitwerk.web.site.Visit;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The import dialog's answer to a file or to typed values.
 *
 * @param offers absent unless a file has several series
 * @param typed each typed value as it was understood
 * @param asking absent if there is nothing to confirm
 */
record ImportDialog(
        Optional<Offers> offers,
        List<Text> typed,
        Optional<Asking> asking,
        Optional<Changes> changes,
        List<Problem> faults,
        boolean ready,
        boolean done) {
    private static final int OFFERS_SHOWN = 2000;

    record Offers(Text summary, boolean nonePicked, List<Offer> all) {}

    record Offer(String selector, Text text, boolean picked) {}

    record Asking(List<Text> questions, boolean confirmed) {}

    /** At first it ticks the series that the workspace uses, and those of the unsaved draft in {@code draft}. */
    static ImportDialog ofFile(Visit visit) throws IOException {
        Upload upload = new Upload(visit.context(), visit.snapshot());
        Optional<Offers> offers = Optional.empty();
        try (Scratch scratch = new Scratch()) {
            Finder.Download download = upload.receive(scratch);
            Part part = new Part(
                    Requests.text(visit.context(), "sheet").orElse(null),
                    Requests.text(visit.context(), "range").orElse(null));
            List<Finder.Choice> choices = upload.importer(List.of(), part)
                    .choices(download, visit.context().queryParams("draft"));
            List<String> picked = List.of();
            if (choices.size() > 1) {
                picked = upload.isSet("picked") ? visit.context().queryParams("series") : inUse(choices);
                offers = Optional.of(offers(choices, picked));
                if (picked.isEmpty()) {
                    return stopped(offers, List.of());
                }
            }
            ImportReport report = upload.importer(picked, part).run(List.of(download), upload.isSet("correct"));
            Changes changes = Changes.of(report, Problem.inFiles(report.doubts()), visit);
            boolean done = !report.dryRun();
            return new ImportDialog(offers, List.of(), Optional.empty(), Optional.of(changes), List.of(), !done, done);
        } catch (Refusal refusal) {
            return stopped(offers, Problem.inFiles(refusal.diagnostics()));
        }
    }

    /** Nothing is stored while a question is not answered. */
    static ImportDialog ofTyped(Visit visit) {
        try {
            TypedValues typed = TypedValues.of(visit);
            List<Text> questions = typed.questions(visit.snapshot().workspace().store());
            boolean agreed = questions.isEmpty() || visit.field("sure").isPresent();
            boolean done = agreed && visit.field("dryRun").equals(Optional.of("false"));
            ImportReport report =
                    typed.store(visit, !done, visit.field("correct").isPresent());
            return new ImportDialog(
                    Optional.empty(),
                    typed.readBack(),
                    Optional.of(new Asking(questions, agreed)).filter(asking -> !done && !questions.isEmpty()),
                    Optional.of(Changes.of(report, Problem.of(report.doubts()), visit)),
                    List.of(),
                    agreed && !done,
                    done);
        } catch (Refusal refusal) {
            return stopped(Optional.empty(), Problem.of(refusal.diagnostics()));
        }
    }

    private static ImportDialog stopped(Optional<Offers> offers, List<Problem> faults) {
        return new ImportDialog(offers, List.of(), Optional.empty(), Optional.empty(), faults, false, false);
    }

    private static List<String> inUse(List<Finder.Choice> choices) {
        return choices.stream()
                .filter(Finder.Choice::used)
                .map(Finder.Choice::selector)
                .distinct()
                .toList();
    }

    private static Offers offers(List<Finder.Choice> choices, List<String> picked) {
        List<Offer> all = choices.stream()
                .sorted(Comparator.comparing(choice -> !choice.used()))
                .limit(OFFERS_SHOWN)
                .map(choice ->
                        new Offer(choice.selector(), Text.of(choice.description()), picked.contains(choice.selector())))
                .toList();
        return new Offers(
                say("importDialog.offers", all.stream().filter(Offer::picked).count(), choices.size()),
                picked.isEmpty(),
                all);
    }
}
