package gleitwerk.layout;

import static gleitwerk.layout.Found.named;
import static gleitwerk.layout.Found.picking;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What was read is checked, and what was not read is accounted for. ~ ends a line. */
class DoubtsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Quartal;Gas~2021-Q1;120~2021-Q2;121~2021-Q3;122~2021-Q4;123 | averages 121.5 in its base year, not 100
            Jahr;Gas~2020;100,0~2021;110,5                      | It averages 100 in 2020
            Monat;Gas~2024-01;150,1~2024-02;2,4                 | leaps from 150.1 in 2024-01 to 2.4 in 2024-02
            Monat;Gas~2024-01;2,1~2024-02;2,4                   | is at most 2.4 in 2024-02
            Monat;Gas~2024-01;150,1~2024-02;0                   | is 0 in 2024-02
            Reihe;2024-01;2024-02;Mrach 24~Gas;150,1;150,2;150,3 | "150,3" in cell D2 is in line with X (base 2021), but has no period
            Monat;Gas~2024-01;150,1~Achtung;neu~2024-02;150,2   | "150,2" in cell B4 may continue X (base 2021)
            Monat;Gas~2024-01;150,1~Änderung der Erhebung~2024-02;150,2 | "150,2" in cell B4 may continue X (base 2021)
            """)
    void warnsWithTheFigures(String table, String warning) {
        assertThat(Found.in(table.replace('~', '\n'), named("2021", "Gas")).warnings())
                .contains(warning);
    }

    @Test
    void aZeroIsNoIndexButMayBeAPrice() {
        String table = "Monat;Wert\n2024-01;150,1\n2024-02;0";
        assertThat(Found.in(table, named("2021")).values()).containsExactly("X 2021 2024-01 150.1");
        assertThat(Found.in(table, named("none")).values()).contains("X null 2024-02 0");
    }

    @Test
    void theValuesOrTheUserSettleTwoBases() {
        String table = "Jahr;2015=100\n;Gas 2021=100\n2015;100,0\n2021;104,3";
        Found found = Found.in(table, named(null));
        assertThat(found.values()).contains("X 2015 2021 104.3");
        assertThat(found.warnings()).isEmpty();
        assertThat(Found.in(table, named("2021")).warnings()).contains("averages 104.3");
    }

    @Test
    void oneCodeOnTwoSheetsIsOneSeriesOnlyIfTheValuesAgree() throws IOException {
        String sheet = "Monat;AB-1 Einfuhr 2021=100;AB-2 2021=100\n2024-01;150,1;99,5";
        byte[] book = Found.workbook(
                "A", sheet, "B", sheet.replace("Einfuhr", "Ausfuhr").replace("150,1", "160,1"));
        assertThatThrownBy(() -> Found.in(book, picking("AB-1")))
                .hasMessageContainingAll("150.1 and 160.1", "\"AB-1 Ausfuhr (base 2021)\"");
        Found all = Found.in(book, new ImportOptions(List.of(), true, null, null, null, null, null, null, true));
        assertThat(all.values()).containsOnly("AB-2 2021 2024-01 99.5");
        assertThat(all.warnings()).contains("were not taken: AB-1");
    }

    @Test
    void sheetsWithoutCodesAreJoinedOnlyIfEachIsAYear() throws IOException {
        String first = "Monat;Wert\n2023-12;1,5";
        String second = "Monat;Wert\n2024-01;2,5";
        assertThat(Found.in(Found.workbook("Gas 2023", first, "Gas 2024", second), named("none"))
                        .values())
                .hasSize(2);
        byte[] book = Found.workbook("Gas", first, "Öl", second);
        assertThatThrownBy(() -> Found.in(book, named("none"))).hasMessageContainingAll("Wert [Gas]", "Wert [Öl]");
        assertThat(Found.in(book, named("none").within(new Part("öl", null))).values())
                .containsExactly("X null 2024-01 2.5");
        assertThatThrownBy(() -> Found.in(book, named("none").within(new Part("Holz", null))))
                .hasMessageContaining("Its sheets are \"Gas\", \"Öl\".");
    }

    @Test
    void aFaultElsewhereIsOneLineAndTheTitlePageDatesTheFile() throws IOException {
        byte[] book = Found.workbook(
                "Titel", "Bericht\nErschienen am 28. Mai 2025",
                "Wärme", "Monat;AB-1 2021=100\n2025-04;150,1",
                "Anhang", "Monat;AB-2 2021=100\n2025-03;1;2\n2025-04;1;2");
        Found found = Found.in(book, picking());
        assertThat(found.values()).containsExactly("AB-1 2021 2025-04 150.1");
        assertThat(found.published()).isEqualTo("2025-05-28");
        assertThat(found.notes().lines().filter(line -> line.contains("has no column heading")))
                .hasSize(1);
    }

    @Test
    void aRangeNamesCellsAsTheWholeSheetDoes() {
        assertThatThrownBy(() -> Found.in(
                        "x;;\n;Monat;Wert\n;2024-01;1\n;2024-02;n/a",
                        named("none").within(new Part(null, "B2:C9"))))
                .hasMessageContaining("\"n/a\" in cell C4");
        assertThatThrownBy(() -> new Part(null, "C9:A1")).hasMessageContaining("such as A1:C99");
    }

    @Test
    void aListingFitsAScreenAndEachLinePicksItsSeries() {
        List<String> headings = IntStream.range(0, 40)
                .mapToObj(i -> "$Preis` " + "lang ".repeat(i % 2 * 15) + i + " ab Lager".repeat(i % 2 * 7))
                .toList();
        String table = "Monat;" + String.join(";", headings) + "\n2024-01"
                + IntStream.range(0, 40).mapToObj(i -> ";" + i).collect(Collectors.joining());
        String message = catchThrowable(() -> Found.in(table, picking())).getMessage();
        assertThat(message.lines()).hasSizeLessThan(24);
        List<String> lines = message.lines()
                .filter(line -> line.startsWith("    "))
                .map(String::strip)
                .toList();
        assertThat(lines).hasSize(18).noneMatch(line -> line.contains("$") || line.contains("`"));
        for (int i = 0; i < lines.size(); i++) {
            assertThat(Found.in(table, named("none", lines.get(i))).values()).containsExactly("X null 2024-01 " + i);
        }
    }
}
