package gleitwerk.documents;

import gleitwerk.number.Amount;
import gleitwerk.presentation.Marks;
import gleitwerk.presentation.Wording;
import gleitwerk.presentation.Workings;
import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.PriceInForce;
import gleitwerk.series.Catalog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The calculation as a workbook: the prices on the first sheet, linked to the live formulas on the second. */
final class AuditWorkbook {
    static final String ACCENT = "1F4E66";

    private static final int FIRST_PRICE = 5;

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
        try {
            StoredResults results;
            try (Workbook book = new Workbook(bytes, "Gleitwerk", "1.0")) {
                results = fill(book);
            }
            return results.addTo(bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private StoredResults fill(Workbook book) {
        Worksheet prices = sheet(book, wording.say("pricesHeading"), 40, 16, 12, 12, 24, 24, 18);
        Worksheet working = sheet(book, wording.say("xlsxSteps"), 24, 16, 12, RowWriter.REMARK_WIDTH);
        StoredResults results = new StoredResults(List.of(prices, working));
        RowWriter rows = new RowWriter(working, results, wording);
        String title = wording.say("sheetTitle") + ": " + calculation.contract().displayTitle();
        book.properties().setTitle(title);
        prices.value(0, 0, title);
        prices.style(0, 0).bold().fontSize(14).fontColor(ACCENT).set();
        prices.value(1, 0, introduction());
        prices.value(2, 0, calculation.contract().source());
        List<String> notes = new ArrayList<>();
        if (calculation.isAssumed()) {
            ForecastNotice notice = new ForecastNotice(calculation.byTier().prices(), catalog, wording);
            book.properties().setSubject(notice.heading());
            warn(prices, FIRST_PRICE - 2, 6);
            warn(working, 0, 3);
            working.freezePane(0, 1);
            rows.skipTo(1);
            notes.addAll(notice.assumptions());
        }
        if (Marks.isProvisional(calculation)) {
            notes.add(wording.say("provisionalNote"));
        }

        StepRows steps = new StepRows(rows, calculation.byTier(), catalog, wording);
        headings(
                prices,
                FIRST_PRICE - 1,
                Stream.of("price", "unit", "net", "gross", "xlsxStatedNet", "xlsxStatedGross", "xlsxAgrees")
                        .map(wording::say)
                        .toList());
        int row = FIRST_PRICE;
        for (PriceInForce price : calculation.byTier().prices()) {
            priceRow(prices, row++, price, steps, results);
        }
        for (String note : notes) {
            prices.value(++row, 0, note);
        }
        return results;
    }

    private String introduction() {
        String vat = wording.formats().percent(calculation.vat().percent());
        return Stream.concat(
                        Stream.of(wording.say("xlsxIntro", calculation.day(), vat)),
                        Workings.ownVat(calculation, wording))
                .collect(Collectors.joining(" "));
    }

    /** On the screen, and on every printed page. */
    private void warn(Worksheet sheet, int row, int lastColumn) {
        String warning = wording.say("forecastPage", Marks.ASSUMED);
        sheet.value(row, 0, warning);
        sheet.range(row, 0, row, lastColumn)
                .style()
                .bold()
                .fontColor("8A3B00")
                .fillColor(RowWriter.ASSUMED_FILL)
                .set();
        sheet.header(warning, Position.CENTER);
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

    private void priceRow(Worksheet sheet, int row, PriceInForce price, StepRows steps, StoredResults results) {
        String title = Workings.title(price.name(), Workings.label(price.definition(), wording));
        Amount net = price.step().amount();
        sheet.value(
                row,
                0,
                (price.isAssumed() ? wording.say("assumedLabel", title) : title)
                        + (Marks.isProvisional(price) ? " *" : ""));
        sheet.value(row, 1, wording.unit(price.unit()));
        results.put(sheet, row, 2, steps.fromOtherSheet(steps.cellOf(price.step())), net.value());
        results.put(
                sheet,
                row,
                3,
                steps.fromOtherSheet(steps.gross(price)),
                price.grossAmount().value());
        sheet.value(row, 4, price.net());
        sheet.value(row, 5, price.gross());
        for (int column = 2; column <= 5; column++) {
            RowWriter.styled(sheet.style(row, column), column % 2 == 0 ? net : price.grossAmount(), price.isAssumed())
                    .set();
        }
        results.putText(
                sheet,
                row,
                6,
                String.format(Locale.ROOT, "IF(ABS(C%1$d-E%1$d)+ABS(D%1$d-F%1$d)<0.000000001,\"✓\",\"≠\")", row + 1),
                "✓");
        sheet.style(row, 6).horizontalAlignment("right").set();
    }
}
