package gleitwerk.documents;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import gleitwerk.diagnostic.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.Document;

/** Prints a document's HTML as PDF, with its font embedded. */
final class Pdf {
    private static final String FONT = "DejaVu Sans Condensed";
    private static final String FONT_FILES = "/net/sf/jasperreports/fonts/dejavu/DejaVuSansCondensed";

    private Pdf() {}

    static byte[] of(String html) {
        XRLog.setLoggingEnabled(false);
        Document document = Jsoup.parse(html);
        // The chart's bars have a background as well, which is all that the PDF needs.
        document.select("svg").remove();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PdfRendererBuilder builder =
                new PdfRendererBuilder().withProducer("Gleitwerk").toStream(bytes);
        builder.withW3cDocument(new W3CDom().fromJsoup(document), "about:blank");
        // A document never reads a file or an address; pictures come as data.
        builder.useExternalResourceAccessControl(
                (address, type) -> address.startsWith("data:"),
                ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        builder.useFont(() -> Pdf.class.getResourceAsStream(FONT_FILES + ".ttf"), FONT, 400, FontStyle.NORMAL, true);
        builder.useFont(
                () -> Pdf.class.getResourceAsStream(FONT_FILES + "-Bold.ttf"), FONT, 700, FontStyle.NORMAL, true);
        try {
            builder.run();
        } catch (IOException e) {
            throw Refusal.of("the PDF", "lay out the pages", e);
        }
        return bytes.toByteArray();
    }
}
