package gleitwerk.importing;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import gleitwerk.Workbooks;
import gleitwerk.file.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small made-up tables in each layout; ~ ends a line. Each holds 104.3 for March and 104.4 for April 2019. */
public class LayoutsTest {
    public static final String NEW_FLAT =
            "statistics_code;time_code;time;1_variable_code;1_variable_label;1_variable_attribute_code;1_variable_attribute_label;"
                    + "2_variable_code;2_variable_label;2_variable_attribute_code;2_variable_attribute_label;value;value_unit;value_variable_code;value_variable_label;value_q";

    @TempDir
    Path folder;

    private Sandbox.Run importing(String table, String options) {
        Sandbox sandbox =
                new Sandbox(folder).write("in.csv", table.replace('~', '\n').replace("NEW_FLAT", NEW_FLAT));
        return sandbox.run(Stream.concat(
                        Stream.of("import", sandbox.path("in.csv")),
                        Arrays.stream(options.split(" ")).map(word -> word.replace('+', ' ')))
                .toArray(String[]::new));
    }

    private List<String> stored() {
        List<String> values = new ArrayList<>();
        new Sandbox(folder)
                .run("series", "AB-1", "--json")
                .json()
                .forEach(value ->
                        values.add(value.get("base") + " " + value.get("period").asText() + " "
                                + value.get("value").asText()));
        return values;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            NEW_FLAT~1;JAHR;2019;V;v;AB-1;Gas;MONAT;m;MONAT04;April;104,4;2015=100;P;Index;p~1;JAHR;2019;V;v;AB-1;Gas;MONAT;m;MONAT03;März;2,0;%;P;in;e~1;JAHR;2019;V;v;AB-1;Gas;MONAT;m;MONAT03;März;104,3;2015=100;P;Index;e | --series AB-1
            Zeit_Code;Zeit;1_Merkmal_Code;1_Merkmal_Label;1_Auspraegung_Code;1_Auspraegung_Label;Index__CH0004;P1__Index__2015=100;P1__Index__q~JAHR;2019;MONAT;m;MONAT03;März;1,0;104,3;e~JAHR;2019;MONAT;m;MONAT04;April;1,1;104,4;e | --as AB-1
            Index (inkl. Veränderungsraten)~;;Veränderung zum Vormonat;;Index;~;;in (%);;2015=100;~2019;März;0,1;e;104,3;e~;April;-;;104,4;p~;Mai;...;;...;~___~"Note:~two lines" | --as AB-1
            Index (2015=100)~;;2019;;;~;;March;;April;~AB-1;Milk, 3.5 % fat;104.3;e;104.4;e~AB-2;Other;1.5;e;x; | --series AB-1
            Index (2015=100)~;;2019;~;;March;April~AB-1;Gas;104.3;104.4~Change on previous month (in %)~AB-1;Gas;0.2;0.1 | --series AB-1
            Index (2015=100)~;;AB-0 All;~;;Total;AB-1 Gas~2019;März;99,0;104,3~;April;99,1;104,4 | --series ab-1
            Monat;Wert;Bemerkung~Mrz 19;104,3;~Apr 19;104,4;checked~Mittelwert;104,35; | --as AB-1 --base 2015
            Wert,Datum~104.3,01.03.2019~104.4,01.04.2019 | --as AB-1 --base 2015
            03/2019;104,3~04/2019;104,4 | --as AB-1 --base 2015
            Datum;Wert~43525;104,3~43556;104,4 | --as AB-1 --base 2015
            Date,Value~03/01/2019,104.3~04/01/2019,104.4 | --as AB-1 --base 2015 --dates month-first
            Jahr;Monat;Wert (2015=100)~2019;3;104,3~2019;4;104,4 | --as AB-1
            Monat;Lohn (2020=100);Gas für Handel (2015=100)~03.2019;7,5;104,3~04.2019;7,6;104,4 | --series gas+handel --as AB-1
            Reihe;Basis;Monat;Wert~AB-1;2015;2019-03;104,3~AB-2;2020;2019-03;5~AB-1;2015;2019-04;104,4 | --series AB-1
            AB-1 (2015=100)~Monat;2018;2019~Mar;;104,3~Apr;;104,4~Average;;104,35 | --series AB-1
            Basis;2015~Jahr;Feb;Mrz;Apr;Mittel~2018;-;-;-;~2019;;104,3;104,4;104,35 | --as AB-1
            Jahr;1;2;3;4;5;6;7;8;9;10;11;12~2019;;;104,3;104,4 | --as AB-1 --base 2015
            Monat;AB-2;;Monat;AB-1~2023-01;1,5;;2019-03;104,3~2023-02;1,6;;2019-04;104,4 | --series AB-1 --base 2015
            Monat;Wert~AB-2 (2020=100)~2019-01;1,5~AB-1 (2015=100)~2019-03;104,3~* checked~2019-04;104,4 | --all
            Code;Monat;Wert~AB-1;2019-03;104,3~AB-1;2019-04;104,4~AB-2;2019-05;1,5 | --as AB-1 --base 2015
            Jahr;Monat;Wert~2018;Nov;-~;Dez;-~;Mrz;104,3~;Apr;104,4 | --as AB-1 --base 2015
            ;2018~;Dez;Jan;Mrz;Apr~Wert;-;-;104,3;104,4 | --as AB-1 --base 2015
            Abgerufen am;Monat;Wert~15.04.2019;2019-03;104,3~15.05.2019;2019-04;104,4 | --as AB-1 --base 2015
            Reihe;2019-03;2019-04~Gas;104,3;104,4~Öl;1,0;2,0 | --series Gas --as AB-1 --base 2015
            series;base;period;value~AB-1;2015;2019-03;104.3~AB-1;2015;2019-04;104.4~B;;2019;1 | --all
            Reihe;Gas~Erster Wert;Jan-1990~Faktor;0~Basisjahr;2015~Mar-2019;104,3~Apr-2019;104,4 | --as AB-1
            Reihe;Gas;Öl~Erster Wert;Jan-1990;Jan-1991~Basis;2015;2020~2019-03;104,3;1~2019-04;104,4;2 | --series Gas --as AB-1
            Zeit;2020 = 100;2015 = 100~;Holz;AB-1 Pellets~;Wägung auf Basis 2020 = 100;~;600 ‰;400 ‰~Mrz 19;1;104,3~Apr 19;2;104,4 | --series AB-1
            Jahr;Feb;Mrz;Apr;Jahresdurchschnitt~;Index, 2015 = 100~;AB-2 Öl~2019 ...;1;2;3;2~;AB-1 Gas~;frei Haus~2019 ....;-;104,3;104,4;104,35 | --series AB-1
            2015 = 100~Jahr;Monate;;;;;;Jahresdurchschnitt~;Jan;Feb;Mrz;Apr;Mai;Jun;~;Lfd.-Nr. 1;GP = 35 21;Öl~2019 …;1;2;3;4;5;6;7~;Lfd.-Nr. 2;GP = 35 22;Gas~2019 …;-;-;104,3;104,4;-;-;104,35 | --series Gas --as AB-1
            Zeit;Wert~Mrz 19;104,3~01.04.2019;104,4 | --as AB-1 --base 2015
            Monat;AB-1;AB-2;~2019-03;104,3;1;p~2019-04;104,4;2;??~2019-05;;3;e | --series AB-1 --base 2015
            a;b;c;d~1;Monat;Wert;2~2;2019-03;104,3;3~3;2019-04;104,4;4~4;Ende;5;5 | --range b2:C4 --as AB-1 --base 2015
            NEW_FLAT~1;JAHR;2019;V;v;AB-1;;MONAT;m;MONAT04;April;104,4;2015=100;P;Index;p~1;JAHR;2019;V;v;AB-1;Gas;MONAT;m;MONAT03;März;104,3;2015=100;P;Index;e~1;JAHR;2019;V;v;AB-2;Öl;MONAT;m;MONAT03;März;1;2015=100;P;Index;e~1;JAHR;2019;V;v;AB-2;MONAT | --series AB-1
            """)
    void readsTheSameValues(String table, String options) {
        importing(table, options).succeeded();
        assertThat(stored()).containsExactly("2015 2019-03 104.3", "2015 2019-04 104.4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Quartal;Lohn~1. Quartal 2019;3.412,50~Q2/2019;3.420           | 2019-Q1 3412.50, 2019-Q2 3420
            Tag;EUR/MWh~28.03.2019;22,910~29.03.2019;22,150               | 2019-03-28 22.910, 2019-03-29 22.150
            Handelstag;Feb 23~02.01.2023;70,5 | 2023-01-02 70.5
            Heizöl EUR/hl inkl. 19 % MwSt~Monat;Preis~2023-01;110,4 | 2023-01 110.4
            Jahr;Lohn~2019;2010~2020;2050                                 | 2019 2010, 2020 2050
            Day,Price~03/01/2019,"1,200.5"~03/15/2019,7                   | 2019-03-01 1200.5, 2019-03-15 7
            """)
    void realPricesNeedNoBase(String table, String expected) {
        importing(table, "--as AB-1").succeeded();
        assertThat(String.join(", ", stored()).replace("null ", "")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Monat;Wert~2019-03;27.000                     | "27.000" in cell B2 is ambiguous: it can be 27.000 or 27000~Settle it with --decimal
            Tag;Wert~01/03/2019;1,5~02/03/2019;1,6        | "01/03/2019" in cell A2 is ambiguous: it can be 2019-03-01 or 2019-01-03~Settle it with --dates
            Tag;Wert~01.01.2019;1,5~01.07.2019;1,6        | Settle it with --period
            Monat;Preisindex~2019-03;104,3                | Give it with --base YEAR
            Monat;Wert~2019-03;104,3~Mrach 2019;104,4     | "Mrach 2019" in cell A3 is not a period
            Monat;Wert~2019-03;104,3~2019-04;n/a          | "n/a" in cell B3 is not a number
            Monat;Wert~2019-03;104,3~2019-03;104,4        | has two values for 2019-03
            Monat,Wert~2019-03,104,3                      | "3" in cell C2 has no column heading
            Monat;Wert~März;104,3                         | has no year
            Monat;Veränderung in %~2019-03;0,3            | Rates of change are never imported
            Index (2020=100): Veränderung zum Vorjahresmonat~Monat;Wert~2023-01;38,7 | Rates of change are never imported
            Monat;AB-1 zum Vj. in %~2023-01;38,7 | Rates of change are never imported
            Umbasiert von 2015=100 auf 2020=100~Monat;Wert~2023-01;101,1 | Give it with --base YEAR
            Monat;Wert;Basis~2022-12;142,1;2015=100~2023-01;121,1;2020=100 | holds 2 series:
            Heizjahr;Wert~2009/10;101,1~2010/11;102,2 | a span of two years
            Jahr;Halbjahr;Wert~2023;1. Halbjahr;101,1 | is a half-year
            Halbjahr;Jahr;Preis~1;2023;0,12~2;2023;0,13 | is a half-year
            Zeit;Preis~1. HJ 2023;0,12~2. HJ 2023;0,13 | is a half-year
            Zeit;Preis~01.01.2024 00:00;50,1~01.01.2024 01:00;48,2 | hourly values
            Monat;Wert;Veränderung~2019-03;104,3;2,1~2019-04;2,2 | this row has 2 cells, but its table has 3
            Jahr;Jan;Feb;Mrz~2018;101,1;101,3~2019;102,1;102,2;102,3 | this row has 3 cells, but its table has 4
            Monat;Wert~#####;104,3~2019-04;104,4 | is not a period
            Monat;Wert~Mrach 2019;104,3~2019-04;104,4 | is not a period
            Monat;Wert~2019-02;104,2~März;104,3~2019-04;104,4 | is not a period
            Monat;Wert~Jan 25;104,2~25.02.2026;104,3~Mrz 25;104,4 | stands among months
            Monat;2015=100~;Gas 2021=100~2019-03;104,3 | states base 2015 or 2021
            NEW_FLAT~1;JAHR;2019;V;v;AB-1;MONAT;m;MONAT03;März;104,3;2015=100;P;Index;e | this row has 15 cells, but the header has 16
            Jahr;Nov;Dez;Jan~2019;1,5;1,6;1,7 | the months run over New Year
            Jahr;Wert~2019;1,5~Stand: 01.01.2020~Jahr;Wert~2020;1,6~Stand: 01.01.2021 | is dated both
            Monat;Gas;Öl~2019-03;1,5;2,5                  | holds 2 series:~    Gas~    Öl
            NEW_FLAT~1;JAHR;2019;V                        | The download may be incomplete
            """)
    void whatIsUnclearIsRefusedAndNothingIsWritten(String table, String message) {
        assertThat(importing(table, "--as AB-1").refusal()).contains(message.replace('~', '\n'));
        assertThat(Folders.list(folder, "indices")).isEmpty();
    }

    @Test
    void oversizedAndDamagedFilesAreRefused() throws IOException {
        Sandbox sandbox = new Sandbox(folder)
                .write("big.zip", Workbooks.zip("a.csv", new byte[1 << 20], 501))
                .write("cut.zip", Arrays.copyOf(Workbooks.zip("a.csv", new byte[999], 1), 40))
                .write("wide.csv", "a;".repeat(20_000))
                .write("long.csv", "2019;1\n".repeat(200_001));
        assertThat(sandbox.run(
                                "import",
                                sandbox.path("big.zip"),
                                sandbox.path("cut.zip"),
                                sandbox.path("wide.csv"),
                                sandbox.path("long.csv"))
                        .refusal())
                .contains("limit of 500 MB", "damaged or incomplete", "16384 columns", "200,000 rows");
    }
}
