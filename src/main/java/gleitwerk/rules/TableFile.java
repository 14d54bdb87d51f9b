package gleitwerk.rules;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import gleitwerk.file.Scratch;
import gleitwerk.table.CsvSheet;
import gleitwerk.table.Sheet;
import gleitwerk.table.Sheets;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Hands a file among the rules to the table reader. */
public final class TableFile {
    private static final List<String> EXTENSIONS = List.of(".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods");

    private TableFile() {}

    public static boolean isOne(InputFile file) {
        return EXTENSIONS.stream().anyMatch(extension -> Folders.hasExtension(file.name(), extension));
    }

    /** The rows for reading, each with its number. */
    public static String text(InputFile file) {
        List<String> lines = new ArrayList<>();
        forEachSheet(file, sheet -> {
            lines.add(sheet.name());
            sheet.firstRows(DecisionTable.MOST_ROWS)
                    .forEach(row -> lines.add(row.line() + ": " + String.join(" | ", row.cells())));
        });
        return String.join("\n", lines);
    }

    /** The sheets can be read only during the action. */
    static void forEachSheet(InputFile file, Consumer<Sheet> action) {
        if (Stream.of(".csv", ".tsv", ".txt").anyMatch(extension -> Folders.hasExtension(file.name(), extension))) {
            action.accept(CsvSheet.of(file));
            return;
        }
        // A workbook's parts are read in any order, which takes a file on disk.
        try (Scratch scratch = new Scratch();
                InputStream in = file.opener().open()) {
            Sheets.open(file.name(), scratch.hold(in)).forEach(action);
        } catch (IOException e) {
            throw Refusal.of(file.name(), Refusal.Access.READ, e);
        }
    }
}
