package gleitwerk.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.engine.Tariff;
import gleitwerk.file.Folders;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import gleitwerk.workspace.Workspace;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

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
                    .orElseThrow(() -> Refusal.of(Diagnostic.quote(name) + " must end in .html, .pdf or .xlsx"));
        }
    }

    /** A file's content, and whatever casts doubt on its figures. That is for the expert, so it is not printed in the file. */
    @SuppressWarnings("ArrayRecordComponent") // It is only handed on.
    public record Document(byte[] content, List<Diagnostic> warnings) {}

    private final Stationery stationery;

    public Documents(Workspace workspace, Language language) {
        this.stationery = new Stationery(workspace, language);
    }

    public Document sheet(Tariff tariff, Query query, Format format) {
        Calculation calculation = tariff.calculate(query);
        byte[] content = format == Format.XLSX
                ? new AuditWorkbook(calculation, tariff.store().catalog(), stationery.wording()).toBytes()
                : finish(
                        stationery.render(
                                "sheet.html", new PriceSheet(tariff, calculation, stationery.wording()).model()),
                        format);
        return new Document(content, calculation.warnings());
    }

    /** The letter for the index changes of the adjustment in force; with {@code compare}, an annex for the expert follows. */
    public Document changeover(Tariff tariff, Query query, Format format, boolean compare) {
        if (format == Format.XLSX) {
            throw Refusal.of("a letter is written as .html or .pdf");
        }
        Changeover letter = new Changeover(tariff, query, stationery.wording());
        Object annex = compare ? new MethodComparison(tariff, query).model(stationery.wording()) : false;
        String html = stationery.render("changeover.html", letter.model().with("comparison", annex));
        return new Document(finish(html, format), letter.calculation().warnings());
    }

    private static byte[] finish(String html, Format format) {
        return format == Format.PDF ? Pdf.of(html) : html.getBytes(UTF_8);
    }
}
