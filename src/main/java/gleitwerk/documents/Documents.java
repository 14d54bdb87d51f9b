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

    private final Stationery stationery;

    public Documents(Workspace workspace, Language language) {
        this.stationery = new Stationery(workspace, language);
    }

    public byte[] sheet(Tariff tariff, Query query, Format format) {
        Calculation calculation = tariff.calculate(query);
        return format == Format.XLSX
                ? new AuditWorkbook(calculation, tariff.store().catalog(), stationery.wording()).toBytes()
                : finish(
                        stationery.render(
                                "sheet.html", new PriceSheet(tariff, calculation, stationery.wording()).model()),
                        format);
    }

    /** The letter for the index changes of the adjustment in force; with {@code compare}, an annex for the expert follows. */
    public byte[] changeover(Tariff tariff, Query query, Format format, boolean compare) {
        if (format == Format.XLSX) {
            throw Refusal.of("a letter is written as .html or .pdf");
        }
        Model letter = new Changeover(tariff, query, stationery.wording()).model();
        return finish(
                stationery.render(
                        "changeover.html",
                        letter.with(
                                "comparison",
                                compare ? new MethodComparison(tariff, query).model(stationery.wording()) : false)),
                format);
    }

    private static byte[] finish(String html, Format format) {
        return format == Format.PDF ? Pdf.of(html) : html.getBytes(UTF_8);
    }
}
