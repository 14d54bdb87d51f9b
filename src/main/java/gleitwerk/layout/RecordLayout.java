package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.table.Row;
import gleitwerk.table.Sheet;

/** A table made for machines: one header, and rows that each stand by themselves. It is streamed. */
record RecordLayout(Sheet sheet, boolean text, Row header, RecordLayout.Reader reader) implements Layout {

    /** One publisher's meaning of the cells. */
    interface Reader {
        void read(Row row, Sink sink);
    }

    @Override
    public void scan(Sink sink) {
        int width = header.width();
        int last = width - 1;
        sheet.forEachRow(row -> {
            if (row.line() > MAX_ROWS) {
                throw Layout.tooLarge(row, say("layout.tooManyRows"));
            }
            if (row.line() < header.line() || isNote(row)) {
                Stamps.in(row).ifPresent(day -> sink.stamp(day, row));
            } else if (row.width() > width || (text && row.cells().size() < width)) {
                sink.damaged(row, miscounted(row, width));
            } else if (!row.cell(last).equalsIgnoreCase(header.cell(last))) {
                reader.read(row, sink);
            }
        });
    }

    private static boolean isNote(Row row) {
        return row.width() == 1 || (row.width() == 2 && Stamps.in(row).isPresent());
    }

    private static Diagnostic miscounted(Row row, int width) {
        return Diagnostic.at(
                row.location(), say("layout.unlikeHeader", row.cells().size(), width));
    }
}
