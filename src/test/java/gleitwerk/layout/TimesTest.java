package gleitwerk.layout;

import static gleitwerk.layout.Found.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each made-up value gets its own period and status, or the table is refused. ~ ends a line. */
class TimesTest {
    private static Found read(String table) {
        return Found.in(table.replace('~', '\n'), named("none"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Jahr;Quartal;Gas~2024;1;1,5~2024;2;2,5                            | 2024-Q1 1.5, 2024-Q2 2.5
            Zeit;Gas~2023;9,5~Dez;1,5~2024;~Jan;2,5~Feb;3,5                   | 2023 9.5, 2023-12 1.5, 2024-01 2.5, 2024-02 3.5
            2022;2023;2024~1,5;2,5;3,5                                        | 2022 1.5, 2023 2.5, 2024 3.5
            2022;2023~2023;2024                                               | 2022 2023, 2023 2024
            Erhoben;Monat;Gas~15.02.2024;2024-01;1,5~14.03.2024;2024-02;2,5   | 2024-01 1.5, 2024-02 2.5
            bis;von;Gas~31.01.2024;01.01.2024;1,5~29.02.2024;01.02.2024;2,5   | 2024-01 1.5, 2024-02 2.5
            Tag;Gas~01.01.2024;1,5~01.04.2024;2,5~01.07.2024;3,5              | 2024-Q1 1.5, 2024-Q2 2.5, 2024-Q3 3.5
            Monat;Gas~2024-01;1,5~~Monat;Gas~2024-02;2,5                      | 2024-01 1.5, 2024-02 2.5
            Monat;2023;2024~Jan;1,5;2,5~Feb;3,5                               | 2023-01 1.5, 2024-01 2.5, 2023-02 3.5
            Jahr;Monat;Gas~2024;Feb;1,5~;Jan;2,5~;Dez;3,5                     | 2024-02 1.5, 2024-01 2.5, 2023-12 3.5
            Jahr;Monat;Gas~2023;Jan;1,5~;Jul;2,5~;Jan;3,5                     | 2023-01 1.5, 2023-07 2.5, 2024-01 3.5
            Monat;Gas;Einheit;Status~2024-01;1,5;Euro;e~2024-02;2,5;Euro;p    | 2024-01 1.5 e, 2024-02 2.5 p
            Monat;Gas;Gas_FLAGS~2024-01;1,5;Geschätzter Wert~2024-02;2,5;revised | 2024-01 1.5 s, 2024-02 2.5 r
            geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG~DE,2023,1.5,u~DE,2024,2.5,r~DE,2025,NaN, | 2023 1.5 (), 2024 2.5 r
            """)
    void reads(String table, String values) {
        Found found = read(table);
        assertThat(String.join(", ", found.values()).replace("X null ", "")).isEqualTo(values);
        assertThat(found.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Jahr;Quartal;Gas~2024;4;1,5~2024;5;2,5                 | "5" in cell B3 is no month or quarter
            Reihe;2024-01;2024-02~Gas;1,5;2,5;3,5                  | "3,5" in cell D2 has no month or year above it
            Tag;Gas~01.01.2024;1,5~01.04.2024;2,5~01.10.2024;3,5   | the date 2024-01-01 is ambiguous
            Monat;2023;2024~Jan;1,5;2,5~Feb;3,5~Mär;4,5;5,5        | in:3: this row has 2 cells
            Quartal;M+1;M+2~2024-Q1;1,5;2,5                        | a rolling product changes within 2024-Q1
            geo,TIME_PERIOD,OBS_VALUE~DE,2024-S1,1.5               | "2024-S1" in cell B2 is not a day
            geo,TIME_PERIOD,OBS_VALUE~DE,2023,1.5~DE,2024,2,5      | in:3: this row has 4 cells
            freq,geo\\TIME_PERIOD;2023;2024~A,DE;1.5;2.5~A;3.5;4.5 | "A" in cell A3 does not have the 2 parts
            Monat;2024;2023~Jan;1,5;2,5~Feb;3,5                    | in:3: this row has 2 cells
            Jahr;Monat;Gas~2024;Jan;1,5~;Mär;2,5~;Feb;3,5          | "3,5" in cell C4 is ambiguous
            Jahr;Monat;Gas~2024;Jan;1,5~;Dez;2,5~;Nov;3,5          | "3,5" in cell C4 is ambiguous
            Jahr;Monat;Gas~2023;Nov;1,5~;Jan;2,5~;Feb;3,5          | "3,5" in cell C4 is ambiguous
            ;2024;;~;Jan;Mär;Feb~Gas;1,5;2,5;3,5                   | "3,5" in cell D3 is ambiguous
            """)
    void refuses(String table, String message) {
        assertThatThrownBy(() -> read(table)).hasMessageContaining(message);
    }
}
