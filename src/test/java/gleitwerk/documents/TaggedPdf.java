package gleitwerk.documents;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDMarkedContentReference;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.jsoup.nodes.Element;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.PDFAValidator;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;

/** Reads a PDF as a validator does, and as a screen reader does. */
final class TaggedPdf {
    private final Map<List<Object>, String> textByPageAndId = new HashMap<>();

    private TaggedPdf() {}

    /** The rules of PDF/UA-1 that veraPDF finds broken. */
    static List<String> faults(Path file) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        try (InputStream in = Files.newInputStream(file);
                PDFAParser parser = Foundries.defaultInstance().createParser(in, PDFAFlavour.PDFUA_1);
                PDFAValidator validator = Foundries.defaultInstance().createValidator(PDFAFlavour.PDFUA_1, false)) {
            return validator.validate(parser).getTestAssertions().stream()
                    .filter(assertion -> assertion.getStatus() == TestAssertion.Status.FAILED)
                    .map(assertion -> assertion.getRuleId().getClause() + ": " + assertion.getMessage())
                    .distinct()
                    .toList();
        }
    }

    /** The tags as elements of the same names, with their text and {@code alt}. Artifacts are not among them. */
    static Element tags(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            TaggedPdf reader = new TaggedPdf();
            reader.new MarkedText().getText(pdf);
            return reader.element((PDStructureElement)
                    pdf.getDocumentCatalog().getStructureTreeRoot().getKids().get(0));
        }
    }

    private Element element(PDStructureElement tag) {
        Element element = new Element(tag.getStructureType().toLowerCase(Locale.ROOT));
        if (tag.getAlternateDescription() != null) {
            element.attr("alt", tag.getAlternateDescription());
        }
        if (tag.getLanguage() != null) {
            element.attr("lang", tag.getLanguage());
        }
        for (Object kid : tag.getKids()) {
            if (kid instanceof PDStructureElement child) {
                element.appendChild(element(child));
            } else if (kid instanceof PDMarkedContentReference elsewhere) {
                element.appendText(text(elsewhere.getPage(), elsewhere.getMCID()));
            } else if (kid instanceof Integer id) {
                element.appendText(text(tag.getPage(), id));
            }
        }
        return element;
    }

    private String text(PDPage page, int id) {
        return textByPageAndId.getOrDefault(List.of(page.getCOSObject(), id), "");
    }

    private final class MarkedText extends PDFTextStripper {
        private int id = -1;

        @Override
        protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
            if (operator.getName().equals("BDC")) {
                COSDictionary properties = operands.get(1) instanceof COSName name
                        ? getResources().getProperties(name).getCOSObject()
                        : (COSDictionary) operands.get(1);
                id = properties.getInt(COSName.MCID);
            } else if (operator.getName().equals("EMC")) {
                id = -1;
            }
            super.processOperator(operator, operands);
        }

        @Override
        protected void processTextPosition(TextPosition glyph) {
            textByPageAndId.merge(List.of(getCurrentPage().getCOSObject(), id), glyph.getUnicode(), String::concat);
        }
    }
}
