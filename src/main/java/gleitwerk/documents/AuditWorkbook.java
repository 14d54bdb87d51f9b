package gleitwerk.documents;

import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.series.Catalog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The calculation as a workbook: the prices on the first sheet, linked to the live formulas on the second. */
final class AuditWorkbook {
    static final String ACCENT = "1F4E66";

    private final Calculation calculation;
    private final Catalog catalog;
    private final Wording wording;

    AuditWorkbook(Calculation calculation, Catalog catalog, Wording wording) {
        this.calculation = calculation;
        this.catalog = catalog;
        this.wording = wording;
    }

    byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Gleitwerk", "1.0")) {
            Worksheet prices = sheet(book, wording.say("pricesHeading"), 40, 16, 12, 12, 24, 24, 18);
            StepRows steps = new StepRows(
                    sheet(book, wording.say("xlsxSteps"), 20, 16, 12, StepRows.REMARK_WIDTH),
                    calculation.byTier(),
                    catalog,
                    wording);
            prices.value(
                    0,
                    0,
                    wording.say("sheetTitle") + ": " + calculation.contract().displayTitle());
            prices.style(0, 0).bold().fontSize(14).fontColor(ACCENT).set();
            prices.value(
                    1,
                    0,
                    wording.say(
                                    "xlsxIntro",
                                    calculation.day(),
                                    wording.language().percent(calculation.vat().percent()))
                            + Workings.ownVat(calculation, wording)
                                    .map(note -> " " + note)
                                    .collect(Collectors.joining()));
            prices.value(2, 0, calculation.contract().source());
            headings(
                    prices,
                    4,
                    Stream.of("price", "unit", "net", "gross", "xlsxStatedNet", "xlsxStatedGross", "xlsxAgrees")
                            .map(wording::say)
                            .toList());
            int row = 5;
            for (PriceInForce price : calculation.byTier().prices()) {
                priceRow(prices, row++, price, steps);
            }
            if (calculation.isProvisional()) {
                prices.value(row + 1, 0, wording.say("provisionalNote"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Worksheet sheet(Workbook book, String name, int... widths) {
        Worksheet sheet = book.newWorksheet(name);
        IntStream.range(0, widths.length).forEach(column -> sheet.width(column, widths[column]));
        sheet.hideGridLines();
        sheet.paperSize(PaperSize.A4_PAPER);
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        return sheet;
    }

    private static void headings(Worksheet sheet, int row, List<String> texts) {
        for (int column = 0; column < texts.size(); column++) {
            sheet.value(row, column, texts.get(column));
            sheet.style(row, column)
                    .bold()
                    .fontColor("FFFFFF")
                    .fillColor(ACCENT)
                    .horizontalAlignment(column < 2 ? "left" : "right")
                    .set();
        }
    }

    private void priceRow(Worksheet sheet, int row, PriceInForce price, StepRows steps) {
        sheet.value(
                row,
                0,
                Workings.title(price.name(), Workings.label(price.definition(), wording))
                        + (price.isProvisional() ? " *" : ""));
        sheet.value(row, 1, wording.unit(price.unit()));
        CellFormula.put(sheet, row, 2, steps.fromOtherSheet(steps.cellOf(price.step())));
        CellFormula.put(sheet, row, 3, steps.fromOtherSheet(steps.gross(price)));
        sheet.value(row, 4, price.net());
        sheet.value(row, 5, price.gross());
        for (int column = 2; column <= 5; column++) {
            sheet.style(row, column)
                    .format(StepRows.format(column % 2 == 0 ? price.step().amount() : price.grossAmount()))
                    .set();
        }
        CellFormula.put(
                sheet,
                row,
                6,
                String.format(Locale.ROOT, "IF(ABS(C%1$d-E%1$d)+ABS(D%1$d-F%1$d)<0.000000001,\"✓\",\"≠\")", row + 1));
        sheet.style(row, 6).horizontalAlignment("right").set();
    }
}
