package gleitwerk.documents;

import static gleitwerk.message.Message.say;
import static java.util.Objects.requireNonNull;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxFontResolver.FontGroup;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.presentation.LibraryFault;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Prints a document's HTML as tagged PDF/UA-1, with its font embedded. */
final class Pdf {
    private static final String FONT = "DejaVu Sans Condensed";
    private static final String FONT_FILES = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed";

    /** The renderer tags in the order in which it paints, which is last for what is positioned, and tags each line of an inline. */
    private static final String FOR_TAGGING = """
            sub, sup { position: static; }
            sub { vertical-align: -0.25em; }
            sup { vertical-align: 0.55em; }
            header, main, section, footer, [role="math"] { display: block; }""";

    private Pdf() {}

    static byte[] of(Document page) {
        XRLog.setLoggingEnabled(false);
        prepare(page);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TrueTypeFont regular = font(".ttf");
                TrueTypeFont bold = font("-Bold.ttf");
                PdfBoxRenderer renderer = builder(page).buildPdfRenderer();
                PDDocument pdf = renderer.getPdfDocument()) {
            embed(renderer, regular, 400);
            embed(renderer, bold, 700);
            renderer.layout();
            renderer.createPDFWithoutClosing();
            PdfTags.refine(pdf, renderer.getRootBox());
            PdfMetadata.write(pdf, page);
            pdf.save(bytes);
        } catch (IOException e) {
            Diagnostic fault =
                    Refusal.of("PDF", Refusal.Access.WRITE, e).diagnostics().get(0);
            throw fault.saying(new LibraryFault(fault.message(), say("documents.pdfFailed")))
                    .refusal();
        }
        return bytes.toByteArray();
    }

    private static void prepare(Document page) {
        // The chart's bars have a background as well, which is all that the PDF needs.
        page.select("svg").remove();
        page.head().appendElement("style").html(FOR_TAGGING);
        page.select("a[href]:not([title])").forEach(link -> link.attr("title", link.text()));
        Element bookmarks = page.head().appendElement("bookmarks");
        for (Element heading : page.select("h1, h2")) {
            if (heading.id().isEmpty()) {
                heading.id("bookmark-" + bookmarks.childrenSize());
            }
            bookmarks.appendElement("bookmark").attr("name", heading.text()).attr("href", "#" + heading.id());
        }
    }

    private static PdfRendererBuilder builder(Document page) {
        PdfRendererBuilder builder = new PdfRendererBuilder()
                .withProducer("Gleitwerk")
                .usePdfUaAccessibility(true)
                .usePdfVersion(1.7f);
        builder.withW3cDocument(new W3CDom().fromJsoup(page), "about:blank");
        // A document never reads a file or an address; pictures come as data.
        builder.useExternalResourceAccessControl(
                (address, type) -> address.startsWith("data:"),
                ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        return builder;
    }

    /** Without ligatures, which a search for "Brennstoff" would not find. */
    private static TrueTypeFont font(String ending) throws IOException {
        try (InputStream file = requireNonNull(Pdf.class.getResourceAsStream(FONT_FILES + ending))) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file));
            font.setEnableGsub(false);
            return font;
        }
    }

    /** Also in place of any other font that a style names, since PDF/UA allows none that is not embedded. */
    private static void embed(PdfBoxRenderer renderer, TrueTypeFont font, int weight) throws IOException {
        PDFontSupplier embedded = new PDFontSupplier(PDType0Font.load(renderer.getPdfDocument(), font, true));
        for (FontGroup group : List.of(FontGroup.MAIN, FontGroup.FINAL_FALLBACK)) {
            renderer.getFontResolver().addFont(embedded, FONT, weight, IdentValue.NORMAL, true, group);
        }
    }
}
