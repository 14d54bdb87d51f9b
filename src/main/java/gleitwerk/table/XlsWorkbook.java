package gleitwerk.table;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.SheetVisibility;

/** A workbook of Excel 97 to 2003. POI holds it in memory, so its size is limited. */
final class XlsWorkbook {
    private static final int MAX_BYTES = 16 << 20;

    private record XlsSheet(String name, XlsWorkbook workbook, int index) implements Sheet {
        @Override
        public Stream<Row> rows() {
            Iterator<Row> rows = StreamSupport.stream(
                            workbook.book.getSheetAt(index).spliterator(), false)
                    .map(stored -> workbook.row(name, stored))
                    .filter(row -> row.width() > 0)
                    .iterator();
            return RowStreams.of(rows, () -> {}, (line, problem) -> Book.damaged(name, problem));
        }

        @Override
        public List<Integer> mergedDown() {
            return workbook.book.getSheetAt(index).getMergedRegions().stream()
                    .filter(range -> range.getLastRow() > range.getFirstRow())
                    .map(range -> range.getFirstRow() + 1)
                    .toList();
        }
    }

    private final HSSFWorkbook book;
    private final DataFormatter formatter = new DataFormatter(Locale.US);

    /** The file stores binary fractions. In this style, POI writes one with the 15 digits that were typed. */
    private final CellStyle allDigits;

    private XlsWorkbook(HSSFWorkbook book) {
        this.book = book;
        this.allDigits = book.createCellStyle();
        allDigits.setDataFormat(book.createDataFormat().getFormat("0.00000000000000E+00"));
        formatter.setUseCachedValuesForFormulaCells(true);
    }

    static Book book(String name, Path file) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw Diagnostic.at(Location.of(name), say("table.xlsTooLarge")).refusal();
        }
        try (POIFSFileSystem parts = new POIFSFileSystem(file.toFile(), true)) {
            XlsWorkbook workbook = new XlsWorkbook(new HSSFWorkbook(parts, false));
            return Book.ofTabs(
                    name,
                    IntStream.range(0, workbook.book.getNumberOfSheets())
                            .mapToObj(workbook::tab)
                            .toList());
        } catch (IOException | RuntimeException e) {
            throw Book.damaged(name, e);
        }
    }

    private Book.Tab tab(int index) {
        return new Book.Tab(
                book.getSheetName(index),
                book.getSheetVisibility(index) == SheetVisibility.VISIBLE,
                name -> new XlsSheet(name, this, index));
    }

    /** One thread at a time, since reading a number changes its cell's style for a moment. */
    private synchronized Row row(String sheet, org.apache.poi.ss.usermodel.Row stored) {
        RowBuilder row = new RowBuilder();
        for (int column = 0; column < stored.getLastCellNum(); column++) {
            Cell cell = stored.getCell(column);
            if (cell != null && isNumber(cell)) {
                addNumber(row, cell);
            } else {
                row.text(formatter.formatCellValue(cell));
            }
        }
        return row.build(sheet, stored.getRowNum() + 1);
    }

    private static boolean isNumber(Cell cell) {
        CellType type = cell.getCellType();
        return (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) == CellType.NUMERIC;
    }

    private void addNumber(RowBuilder row, Cell cell) {
        CellStyle own = cell.getCellStyle();
        CellFormat format = CellFormat.of(own.getDataFormat(), Objects.toString(own.getDataFormatString(), ""));
        LocalDateTime moment = format.isDate() ? cell.getLocalDateTimeCellValue() : null;
        if (moment != null) {
            row.date(moment.toLocalDate());
            return;
        }
        cell.setCellStyle(allDigits);
        row.number(new BigDecimal(formatter.formatCellValue(cell)).stripTrailingZeros(), format);
        cell.setCellStyle(own);
    }
}
