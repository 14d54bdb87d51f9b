package gleitwerk.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/**
 * A cell of an OpenDocument workbook.
 *
 * @param number the decimal that is stored, or empty; likewise {@code date}
 */
record OdsCell(String number, String date, String shown) {
    private static final int DAY_LENGTH = "2020-01-31".length();

    static OdsCell read(WorkbookXml xml) throws XMLStreamException {
        String number = xml.attribute("value");
        String date = xml.attribute("date-value");
        boolean untypedFormula = !xml.attribute("formula").isEmpty()
                && xml.attribute("value-type").isEmpty();
        List<String> paragraphs = xml.paragraphs();
        boolean uncalculated = untypedFormula && paragraphs.isEmpty();
        return new OdsCell(number, date, uncalculated ? Row.UNCALCULATED : String.join("\n", paragraphs));
    }

    boolean isEmpty() {
        return number.isEmpty() && date.isEmpty() && shown.isEmpty();
    }

    void addTo(RowBuilder row) {
        if (!date.isEmpty()) {
            row.date(LocalDate.parse(date.substring(0, DAY_LENGTH)));
        } else if (number.isEmpty() || isError()) {
            row.text(shown);
        } else {
            row.number(new BigDecimal(number), CellFormat.showing(shown));
        }
    }

    /** Some programs store the number 0 for a formula that failed. */
    private boolean isError() {
        return shown.startsWith("#") || shown.startsWith("Err:");
    }
}
