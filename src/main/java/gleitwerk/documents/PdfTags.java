package gleitwerk.documents;

import com.openhtmltopdf.pdfboxout.PdfBoxAccessibilityHelper;
import com.openhtmltopdf.render.Box;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDObjectReference;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureNode;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureTreeRoot;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.w3c.dom.Element;

/** Refines the renderer's tags, which know nothing of ARIA: a formula or chart is one thing, read by its label. */
final class PdfTags {
    private static final Map<String, String> BY_ROLE = Map.of("math", "Formula", "img", "Figure");

    /** The renderer gives every table all three parts, and leaves a tag for a box that holds only a background. */
    private static final Set<String> NEEDLESS_IF_EMPTY = Set.of("THead", "TFoot", "Div", "Span", "P");

    private PdfTags() {}

    static void refine(PDDocument pdf, Box root) {
        applyRoles(root);
        PDStructureTreeRoot tree = pdf.getDocumentCatalog().getStructureTreeRoot();
        // All tags in use are standard ones, and the renderer's map would redefine some.
        tree.getCOSObject().removeItem(COSName.ROLE_MAP);
        tidy(tree);
    }

    private static void applyRoles(Box box) {
        Element element = box.getElement();
        PDStructureElement tag = PdfBoxAccessibilityHelper.getStructualElementForBox(box);
        String type = element == null ? null : BY_ROLE.get(element.getAttribute("role"));
        if (tag != null && type != null && element != null && element.hasAttribute("aria-label")) {
            tag.setStructureType(type);
            tag.setAlternateDescription(element.getAttribute("aria-label"));
            flatten(tag);
        } else {
            box.getChildren().forEach(PdfTags::applyRoles);
        }
    }

    /** What lays out a chart is no table to a reader. */
    private static void flatten(PDStructureElement tag) {
        for (PDStructureElement child : children(tag)) {
            child.setStructureType("Span");
            child.getCOSObject().removeItem(COSName.A);
            flatten(child);
        }
    }

    private static void tidy(PDStructureNode parent) {
        for (PDStructureElement child : children(parent)) {
            tidy(child);
            describeLinks(child);
            if (child.getKids().isEmpty() && NEEDLESS_IF_EMPTY.contains(child.getStructureType())) {
                parent.removeKid(child);
            }
        }
    }

    /** PDF/UA wants a link's text on its annotation as well. */
    private static void describeLinks(PDStructureElement tag) {
        for (Object kid : tag.getKids()) {
            if (kid instanceof PDObjectReference reference
                    && reference.getReferencedObject() instanceof PDAnnotation link) {
                link.setContents(tag.getAlternateDescription());
            }
        }
    }

    private static List<PDStructureElement> children(PDStructureNode parent) {
        return parent.getKids().stream()
                .filter(PDStructureElement.class::isInstance)
                .map(PDStructureElement.class::cast)
                .toList();
    }
}
