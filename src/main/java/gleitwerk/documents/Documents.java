package gleitwerk.documents;

import static gleitwerk.message.Message.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.compare.MethodComparison;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.file.Folders;
import gleitwerk.message.Language;
import gleitwerk.presentation.Wording;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.pricing.Query;
import gleitwerk.workspace.Workspace;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes a workspace's documents in one language. The PDF and xlsx libraries are loaded only when such a file is asked for. */
public final class Documents {
    /** The kinds of file. */
    public enum Format {
        HTML,
        PDF,
        XLSX;

        public static Format ofFile(String name) {
            return Arrays.stream(values())
                    .filter(format ->
                            Folders.hasExtension(name, "." + format.name().toLowerCase(Locale.ROOT)))
                    .findFirst()
                    .orElseThrow(() -> Refusal.of(say("documents.unknownFormat", Diagnostic.quote(name))));
        }
    }

    /** A file's content, and whatever casts doubt on its figures. That is for the expert, so it is not printed in the file. */
    @SuppressWarnings("ArrayRecordComponent") // It is only handed on.
    public record Document(byte[] content, List<Diagnostic> warnings) {}

    private final Stationery stationery;

    public Documents(Workspace workspace, Language language) {
        this.stationery = new Stationery(workspace, language);
    }

    /** If any of its figures rests on an assumed value, it is marked as a forecast throughout. */
    public Document sheet(Tariff tariff, Query query, Format format) {
        Calculation calculation = tariff.calculate(query);
        if (format == Format.XLSX) {
            AuditWorkbook workbook =
                    new AuditWorkbook(calculation, tariff.store().catalog(), wording(calculation.isAssumed()));
            return new Document(workbook.toBytes(), calculation.warnings());
        }
        PriceSheet sheet = new PriceSheet(tariff, calculation);
        // Other doubts about earlier prices had their day, but one that is printed must be the one that was settled.
        Stream<Diagnostic> moved =
                sheet.pricesShown().flatMap(price -> price.warnings().stream()).filter(Doubt.SETTLED_MOVED::names);
        return new Document(
                render(sheet, tariff, format),
                Diagnostic.onePerKindAndPlace(
                        Stream.concat(calculation.warnings().stream(), moved).toList()));
    }

    private byte[] render(PriceSheet sheet, Tariff tariff, Format format) {
        List<PriceInForce> assumed =
                sheet.pricesShown().filter(PriceInForce::isAssumed).toList();
        Wording wording = wording(!assumed.isEmpty());
        var page = stationery.render("sheet.html", wording, sheet.page(wording));
        if (!assumed.isEmpty()) {
            new ForecastNotice(assumed, tariff.store().catalog(), wording).stamp(page);
        }
        return finish(page, format);
    }

    private Wording wording(boolean forecast) {
        return forecast ? stationery.wording().forForecast() : stationery.wording();
    }

    /** The letter for the index changes of the adjustment in force; a comparison of methods follows as an annex for the expert. */
    public Document changeover(Tariff tariff, Query query, Format format, Optional<MethodComparison> methods) {
        if (format == Format.XLSX) {
            throw Refusal.of(say("documents.letterFormat"));
        }
        Wording wording = stationery.wording();
        Changeover changeover = new Changeover(tariff, query);
        if (changeover.calculation().isAssumed()) {
            throw Refusal.of(say("documents.letterOnForecast"));
        }
        Optional<MethodAnnex> annex = methods.map(comparison -> MethodAnnex.of(comparison, wording));
        var page = stationery.render("changeover.html", wording, Letter.of(changeover, annex, wording));
        return new Document(finish(page, format), changeover.warnings());
    }

    private static byte[] finish(org.jsoup.nodes.Document page, Format format) {
        return format == Format.PDF ? Pdf.of(page) : page.outerHtml().getBytes(UTF_8);
    }
}
