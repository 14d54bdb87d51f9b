package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.memo.Memo;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import gleitwerk.number.Units;
import gleitwerk.table.NumberCells;
import gleitwerk.table.Row;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the figures of one column. A cell's own unit counts before the heading's; kW and kWh are converted exactly. */
final class FigureColumn {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.{0,80}\\d)\\h*(" + Units.OF_A_PRICE + "|" + Units.OF_A_QUANTITY + ")");

    /** A cell, as a row that has only its number there, and the unit that stood after it. */
    private record Written(Row number, String unit) {}

    final Column column;
    final Location location;

    private final int position;
    private final ListNumbers numbers;
    private final RowWarnings warnings;
    private final Memo<String, Optional<Measure>> measures = new Memo<>(100);

    /** Absent unless the column holds kW or kWh. */
    private final @Nullable Measure measure;

    /** Lists give consumption in MWh as often as in kWh. */
    private final boolean lacksUnit;

    FigureColumn(Column column, Columns columns, ListNumbers numbers, RowWarnings warnings) {
        this.column = column;
        this.location = columns.location(column);
        this.position = column.position();
        this.numbers = numbers;
        this.warnings = warnings;
        this.measure = Measure.measures(column.name())
                ? measure(column.unit().isEmpty() ? column.name() : column.unit(), columns.headings())
                : null;
        this.lacksUnit = holdsConsumption() && column.unit().isEmpty();
    }

    boolean holdsConsumption() {
        return column.name().equals(ListWords.CONSUMPTION);
    }

    boolean isEmptyIn(Row row) {
        return row.cell(position).isEmpty();
    }

    Optional<DecimalSign> signShownBy(Row row) {
        return NumberCells.signShownBy(written(row).number, position);
    }

    /** The cell, if its number is another one with each decimal sign. */
    Optional<String> withTwoReadings(Row row) {
        return Optional.of(written(row).number.cell(position))
                .filter(number ->
                        DecimalSign.isOneGroup(number) && !row.numeric().get(position));
    }

    /** The figure of a column of kW or kWh. */
    Amount read(Row row) {
        return read(row, "");
    }

    /** {@code priceUnit} is the unit of the price that the column stands for in this row's contract, or empty. */
    Amount read(Row row, String priceUnit) {
        Written cell = written(row);
        if (measure == null) {
            requireUnit(cell.unit.isEmpty() ? column.unit() : cell.unit, priceUnit, row);
            return numbers.read(cell.number, position);
        }
        String unit =
                cell.unit.isEmpty() && !row.units().isEmpty() ? row.units().getOrDefault(position, "") : cell.unit;
        if (unit.isEmpty() && lacksUnit) {
            warnings.add(row, "no unit", this::takenAsKwh);
        }
        Measure own = unit.isEmpty() ? measure : measure(unit, row);
        return own.convert(numbers.quantity(cell.number, position, own, !cell.unit.isEmpty()));
    }

    private Written written(Row row) {
        String text = row.cell(position);
        char last = text.isEmpty() ? '0' : text.charAt(text.length() - 1);
        Matcher parts = last >= '0' && last <= '9' ? null : WITH_UNIT.matcher(text);
        return parts != null && parts.matches()
                ? new Written(Row.ofOneCell(row.file(), row.line(), position, parts.group(1), false), parts.group(2))
                : new Written(row, "");
    }

    private Measure measure(String unit, Row row) {
        return measures.get(unit, () -> Measure.of(unit))
                .filter(found -> found.name().equals(column.name()))
                .orElseThrow(() -> row.fault(
                                position,
                                say("batch.otherMeasure", unit, column.name(), new Measure(column.name(), 3).unit()))
                        .refusal());
    }

    /** Prices are not converted, since the contract rounds in its own unit. "2,40 €" fits a price in EUR/kW/month. */
    private void requireUnit(String stated, String priceUnit, Row row) {
        if (stated.isEmpty()) {
            return;
        }
        if (priceUnit.isEmpty()) {
            warnings.add(
                    row,
                    "unchecked" + position,
                    () -> Diagnostic.at(location, say("batch.unitUnchecked", stated, column.name())));
        } else if (!(Units.plain(priceUnit) + "/").startsWith(Units.plain(stated) + "/")) {
            throw row.fault(position, say("batch.otherUnit", stated, column.name(), priceUnit))
                    .refusal();
        }
    }

    private Diagnostic takenAsKwh() {
        String heading = column.heading().text();
        return Diagnostic.at(location, say("batch.takenAsKwh", Diagnostic.quote(heading), heading));
    }
}
