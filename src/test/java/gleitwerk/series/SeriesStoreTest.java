package gleitwerk.series;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.file.InputFile;
import gleitwerk.message.Text;
import gleitwerk.period.Months;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesStoreTest {
    private static final String HEADER = "series;base;period;value;status;published\n";

    private static SeriesStore store(String text) {
        return SeriesStore.read(List.of(InputFile.of("indices/x.csv", text.getBytes(UTF_8))));
    }

    private static String mean(String rows, String window, String asOf) {
        return store(HEADER + rows.replaceAll("(?m)^", "G;2015;"))
                .read(
                        new SeriesId("G", 2015),
                        Window.Average.of(Months.require(window, null)),
                        LocalDate.parse(asOf),
                        null,
                        Text.of("G"))
                .value()
                .plain();
    }

    @ParameterizedTest
    @CsvSource({"0", "-0.05", "7.0000", "9999999999999999", "-1234567890.123456", "12345678901234567.891"})
    void aValueKeepsEveryDigit(String value) {
        assertThat(mean("2019;" + value, "2019", "2020-01-01")).isEqualTo(value);
    }

    @Test
    void aLongFileIsSettledByItsLastRowAndKeepsTheFaultsOfUnusedSeries() {
        String others =
                IntStream.range(0, 12_000).mapToObj(i -> "S" + i + ";;2019;1\n").collect(Collectors.joining());
        String text = HEADER + "G;;2019;1.250\n" + others + "H;;2019;1,5\n";
        assertThat(store(text)
                        .find(new SeriesId("G", null))
                        .orElseThrow()
                        .latest()
                        .get(0)
                        .amount())
                .hasToString("1250");
        assertThatThrownBy(() -> store(text + "S7;;2019;2")).hasMessageContaining("x.csv:12004: S7 has two values");
        assertThatThrownBy(() -> store(text + "S7;;2020;two")).hasMessageContaining("D12004 is not a number");
    }

    @Test
    void theFinestCompleteCoverCounts() {
        String coarse = "2019;50\n2019-Q1;10\n2019-Q2;20\n2019-01;1\n2019-02;2";
        assertThat(mean(coarse + "\n2019-03;6", "2019-Q1", "2020-01-01")).isEqualTo("3");
        assertThat(mean(coarse, "2019-01/2019-06", "2020-01-01")).isEqualTo("15");
        assertThat(mean(coarse, "2019", "2020-01-01")).isEqualTo("50");
        assertThatThrownBy(() -> mean(coarse + "\n2019-04;...", "2019-02/2019-05", "2020-01-01"))
                .hasMessageContaining("no value for 2019-03, 2019-04, 2019-05,");
    }

    @ParameterizedTest
    @CsvSource({"2019-01-01,2", "2019-05-01,10", "2020-01-01,2"})
    void monthsThatAppearLaterDoNotDisplaceAQuarterAlreadyUsed(String asOf, String expected) {
        assertThat(mean(
                        "2019-Q1;10;;2019-04-01\n2019-01;1;;2020-01-01\n2019-02;2;;2020-01-01\n2019-03;3;;2020-01-01",
                        "2019-Q1",
                        asOf))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"2019-01-01,100", "2019-02-10,100", "2019-06-01,101", "2030-01-01,102"})
    void theVersionKnownOnTheCalculationDateCounts(String asOf, String expected) {
        assertThat(mean(
                        "2019-01;102;r;2020-01-01\n2019-01;100;p;2019-02-10\n2019-01;101;e;2019-06-01\n2019-01;...",
                        "2019-01",
                        asOf))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "series;base;period;value\nG;2015;2019-03;104.3\nG;2015;2019-04;104.4",
                "Title\n\nValue,Period,SERIES,base\r\n104.3,2019-03,G,2015\r\n104.4,2019-04,G,2015\r\nSource: here",
                "sep=;\nseries;base;period;value;;\nG;2015;01.03.2019;104,3;;\n;;;\nG;2015;01.04.2019;104,4",
                "series\tbase\tperiod\tvalue\n G \t2015=100\tMrz 19\t\"104,3\"\nG\t2015\tApr 19\t104,4"
            })
    void aResavedFileReadsLikeACleanOne(String text) {
        assertThat(store(text).find(new SeriesId("G", 2015)).orElseThrow().latest())
                .extracting(value -> value.period() + " " + value.amount())
                .containsExactly("2019-03 104.3", "2019-04 104.4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            G;2015;2019-13;1                | x.csv:2: "2019-13" in cell C2 is not a period
            G;2015;2019;1O4                 | "1O4" in cell D2 is not a number
            G;15;2019;1                     | is not a base year
            G;2015;2019;1;maybe             | is not a status
            G;2015;2019;1;;;7               | "7" in cell G2 has no column heading
            G,2015,2019,1                   | x.csv:2
            G;2015;2019;1~G;2015;2019;2     | has two values for 2019: 2 here and 1 at indices/x.csv:2
            G;;2017;1.5~G;;2018;1,5~G;;2019;27.000 | is ambiguous: it can be 27.000 or 27000
            """)
    void aFaultNamesItsCell(String rows, String message) {
        assertThatThrownBy(() -> store(HEADER + rows.replace('~', '\n'))).hasMessageContaining(message);
    }
}
