package gleitwerk.documents;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Entities;

/** Gives a PDF its title and subject, and declares it as PDF/UA-1. */
final class PdfMetadata {
    /** Written out, as XMPBox loses the prefix of xml:lang with some XML libraries. */
    private static final String XMP = """
            <?xpacket begin="" id="W5M0MpCehiHzreSzNTczkc9d"?>
            <x:xmpmeta xmlns:x="adobe:ns:meta/">
              <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
                <rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
                    xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">
                  <dc:title><rdf:Alt><rdf:li xml:lang="x-default">%s</rdf:li></rdf:Alt></dc:title>
                  <dc:description><rdf:Alt><rdf:li xml:lang="x-default">%s</rdf:li></rdf:Alt></dc:description>
                  <pdfuaid:part>1</pdfuaid:part>
                </rdf:Description>
              </rdf:RDF>
            </x:xmpmeta>
            <?xpacket end="w"?>""";

    private PdfMetadata() {}

    static void write(PDDocument pdf, Document page) throws IOException {
        String subject = page.select("meta[name=subject]").attr("content");
        PDMetadata metadata = new PDMetadata(pdf);
        metadata.importXMPMetadata(
                XMP.formatted(escape(page.title()), escape(subject)).getBytes(UTF_8));
        pdf.getDocumentCatalog().setMetadata(metadata);
    }

    private static String escape(String text) {
        return Entities.escape(text, new Document.OutputSettings().syntax(Document.OutputSettings.Syntax.xml));
    }
}
