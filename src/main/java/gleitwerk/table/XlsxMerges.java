package gleitwerk.table;

import static gleitwerk.message.Message.say;

import gleitwerk.file.FileFault;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Finds the merged ranges of a worksheet, which fastexcel does not report. */
final class XlsxMerges {
    private static final Pattern ROWS = Pattern.compile("[A-Z]+(\\d{1,7}):[A-Z]+(\\d{1,7})");

    private XlsxMerges() {}

    /** {@code id} is that of the workbook's relationship to the sheet. */
    static List<Integer> firstRows(Path file, String id) throws IOException, XMLStreamException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            String target = attributes(
                            zip,
                            "xl/_rels/workbook.xml.rels",
                            "Relationship",
                            xml -> xml.attribute("Id").equals(id) ? xml.attribute("Target") : "")
                    .stream()
                    .findFirst()
                    .orElseThrow(() -> new FileFault(say("table.sheetMissing")));
            return attributes(
                            zip,
                            target.startsWith("/") ? target.substring(1) : "xl/" + target,
                            "mergeCell",
                            xml -> xml.attribute("ref"))
                    .stream()
                    .map(ROWS::matcher)
                    .filter(rows -> rows.matches() && !rows.group(1).equals(rows.group(2)))
                    .map(rows -> Integer.valueOf(rows.group(1)))
                    .toList();
        }
    }

    private static List<String> attributes(
            ZipFile zip, String part, String element, Function<WorkbookXml, String> attribute)
            throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new FileFault(say("table.partMissing", part));
        }
        List<String> found = new ArrayList<>();
        try (WorkbookXml xml = new WorkbookXml(zip.getInputStream(entry))) {
            while (xml.nextElement("")) {
                if (xml.isAt(element)) {
                    found.add(attribute.apply(xml));
                }
            }
        }
        found.removeIf(String::isEmpty);
        return found;
    }
}
