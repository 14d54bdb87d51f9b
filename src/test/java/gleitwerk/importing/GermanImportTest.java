package gleitwerk.importing;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.layout.Finder;
import gleitwerk.layout.ImportOptions;
import gleitwerk.layout.Part;
import gleitwerk.message.Language;
import gleitwerk.message.Voice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an import says to a German reader in the workbench. */
class GermanImportTest {

    private static final Voice GERMAN = new Voice(Language.DE, Voice.Place.WORKBENCH);

    @TempDir
    Path folder;

    private List<Finder.Download> file(String content) throws IOException {
        return List.of(new Finder.Download("in", Files.writeString(folder.resolve("in"), content)));
    }

    private Importer importer(Part part) {
        ImportOptions options = new ImportOptions(List.of(), false, "X", null, null, null, null, null, true, part);
        return new Importer(Gleitwerk.open(folder).workspace(), options, LocalDate.of(2024, 1, 1));
    }

    private String refusal(String content, Part part) throws IOException {
        List<Finder.Download> file = file(content);
        return org.junit.jupiter.api.Assertions.assertThrows(
                        Refusal.class, () -> importer(part).run(file))
                .in(GERMAN);
    }

    @Test
    void reportsWhatItWouldStore() throws IOException {
        ImportReport report = importer(Part.WHOLE).run(file("Jahr;Preis\n2020;1,5\n2021;1,6\n"));
        assertThat(report.text().in(GERMAN)).isEqualTo("""
                X: 2 neu (2020 bis 2021), 0 unverändert, 0 revidiert  indices/X.csv
                Kein Preis ändert sich.
                Probelauf: Es wurde nichts gespeichert.
                """);
    }

    @Test
    void namesACellOfARangeAsTheSheetDoesAndPointsToAField() throws IOException {
        assertThat(refusal("a;b;Jahr;Preis\na;b;2020;27.000\na;b;2021;28.000\n", new Part(null, "C:D")))
                .startsWith("""
                in:2: "27.000" in Zelle D2 ist mehrdeutig: gemeint sein kann 27,000 oder 27000
                Wählen Sie im Feld "Zahlen" Dezimalkomma oder Dezimalpunkt.
                """);
    }

    @Test
    void hasItsOwnWordsForALibrarysFault() throws IOException {
        assertThat(refusal("PK\3\4 and no more", Part.WHOLE))
                .isEqualTo(
                        "in: die gepackte Datei oder Arbeitsmappe ist beschädigt oder unvollständig: sie lässt sich nicht entpacken");
    }

    @Test
    void describesSeriesInGermanButPicksThemAsBefore() throws IOException {
        List<Finder.Choice> choices = importer(Part.WHOLE)
                .choices(
                        file("Index 2020=100\n2020;100,0;100,0\n2021;101,5;102,5\n")
                                .get(0),
                        List.of());
        assertThat(choices.get(0).description().in(GERMAN)).isEqualTo("Spalte B  (Basis 2020)");
        assertThat(choices.get(0).selector()).isEqualTo("column B (base 2020)");
    }
}
