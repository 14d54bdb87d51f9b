package gleitwerk.table;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.file.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** A sheet of an OpenDocument workbook, streamed. */
record OdsSheet(String name, InputFile content, int index) implements Sheet {
    private static final int MAX_ROWS = 1 << 24;

    static Book book(String name, InputFile content) {
        Set<String> hidingStyles = new HashSet<>();
        List<Book.Tab> tabs = new ArrayList<>();
        try (WorkbookXml xml = new WorkbookXml(content.opener().open())) {
            String style = "";
            while (xml.nextElement("document-content")) {
                if (xml.isAt("style")) {
                    style = xml.attribute("name");
                } else if (xml.isAt("table-properties")
                        && xml.attribute("display").equals("false")) {
                    hidingStyles.add(style);
                } else if (xml.isAt("table")) {
                    int index = tabs.size();
                    tabs.add(new Book.Tab(
                            xml.attribute("name"),
                            !hidingStyles.contains(xml.attribute("style-name")),
                            sheet -> new OdsSheet(sheet, content, index)));
                    xml.skipElement();
                }
            }
        } catch (IOException | XMLStreamException e) {
            throw Book.damaged(name, e);
        }
        if (tabs.isEmpty()) {
            throw Diagnostic.at(Location.of(name), say("table.noTable")).refusal();
        }
        return Book.ofTabs(name, tabs);
    }

    @Override
    public Stream<Row> rows() {
        try {
            WorkbookXml xml = new WorkbookXml(content.opener().open());
            Iterator<Row> rows = Stream.generate(new Cursor(xml)::next)
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .iterator();
            return RowStreams.of(rows, xml, (line, problem) -> Book.damaged(name, problem));
        } catch (IOException | XMLStreamException e) {
            throw Book.damaged(name, e);
        }
    }

    @Override
    public List<Integer> mergedDown() {
        try (WorkbookXml xml = new WorkbookXml(content.opener().open())) {
            Cursor cursor = new Cursor(xml);
            Optional<Row> row = cursor.next();
            while (row.isPresent()) {
                row = cursor.next();
            }
            return cursor.merged;
        } catch (IOException | XMLStreamException e) {
            throw Book.damaged(name, e);
        }
    }

    /** Equal rows and equal cells are stored once, with their number. The empty ones fill the sheet to its edges. */
    private final class Cursor {
        private final WorkbookXml xml;
        private final List<Integer> merged = new ArrayList<>();
        private int tablesSeen;
        private RowBuilder row = new RowBuilder();
        private int line;
        private int repeatsLeft;

        Cursor(WorkbookXml xml) {
            this.xml = xml;
        }

        Optional<Row> next() {
            try {
                findTable();
                while (repeatsLeft == 0 && xml.nextElement("table")) {
                    if (xml.isAt("table-row")) {
                        readRow();
                    } else if (xml.isAt("shapes")) {
                        xml.skipElement();
                    }
                }
            } catch (XMLStreamException e) {
                throw new IllegalStateException(e.getMessage(), e);
            }
            return repeatsLeft == 0 ? Optional.empty() : Optional.of(row.build(name, line - --repeatsLeft));
        }

        private void findTable() throws XMLStreamException {
            while (tablesSeen <= index && xml.nextElement("document-content")) {
                if (xml.isAt("table") && tablesSeen++ < index) {
                    xml.skipElement();
                }
            }
        }

        private void readRow() throws XMLStreamException {
            int repeats = xml.count("number-rows-repeated", MAX_ROWS - line);
            row = new RowBuilder();
            int column = 0;
            while (xml.nextElement("table-row")) {
                int times = xml.count("number-columns-repeated", MAX_COLUMNS - column);
                if (xml.count("number-rows-spanned", MAX_ROWS) > 1) {
                    merged.add(line + 1);
                }
                OdsCell cell = OdsCell.read(xml);
                for (int i = 0; i < times && !cell.isEmpty(); i++) {
                    row.skipTo(column + i);
                    cell.addTo(row);
                }
                column += times;
            }
            line += repeats;
            repeatsLeft = row.build(name, line).width() > 0 ? repeats : 0;
        }
    }
}
