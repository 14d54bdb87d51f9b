package gleitwerk.importing;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Sandbox;
import gleitwerk.Tools;
import gleitwerk.genesis.FakeGenesis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real files from Destatis, which are not part of the repository. */
@Tag("outside")
class RealDownloadsTest {
    private Sandbox sandbox;

    @BeforeEach
    void makeSandbox(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            61111-0002_en_datencsv_2021_cp1252.csv    | --as X | X;2015;2020-12;105.5;;2021-07-21 | 2021-07;
            61111-0002_de_table_2024.zip              | --as X | X;2020;1991-01;60.5;e;2024-11-22  | 2024-11;
            61111-0002_de_table_2024.zip              | --as X | X;2020;2024-10;120.2;e;           | ;2024;
            61111-0002_de_newflat.zip                 | --as X | X;2020;2024-10;120.2;e;           | ;2.0;
            61111-0002_user_resaved_comma.csv         | --as X --base 2020 | X;2020;2020-01;99.8;; | ;2.1;
            61111-0001_de_oldflat_q.csv               | --as X | X;2020;2023;116.7;e;              | ;5.9;
            61111-0001_en_oldflat_2023.csv            | --as X | X;2020;2022;110.2;;               | ;6.9;
            61111-0003_de_oldflat_q.csv               | --series CC13-0455 | CC13-0455;2020;2022;125.8;e; | CC13-04550
            61111-0004_de_oldflat_2023_cp1252_CUT.csv | --series CC13-0455 | CC13-0455;2020;2022-12;87.3;; | 2023-02;
            61111-0004_en_wide_2026.zip               | --series CC13-04521 | CC13-04521;2020;2026-03;180.1;e;2026-04-30 | 2026-04;
            61111-0004_de_transposed_CUT.csv          | --series CC13-01 | CC13-01;2020;2024-01;132.3;e;2025-02-02 | ;133.3;
            61111-0004_de_transposed_CUT.csv          | --series CC13-011 | CC13-011;2020;2024-01;133.3;e; | ;131.7;
            61111-0006_en_newflat_CUT.csv             | --series CC13-04 | CC13-04;2020;2022-05;108.4;e; | 2026-08;
            61241-0004_de_newflat_2025_CUT.csv        | --series GP19-35 | GP19-35;2021;2025-02;164.6;; | GP19-28
            61241-0004_en_wide_base2015.xlsx          | --series GP09-35 | GP09-35;2015;2022-01;184.5;;2023-07-28 | 2023-12;
            62361-0010_de_quarterly.xlsx              | --series Nominallohnindex --as X | X;2022;2007-Q1;67.9;;2024-03-25 | 2007-Q1;89.3;
            destatis_opendata_ppi_total.csv           | --series Originalwert --as X | X;2021;1997-03;68.3;; | 1997-01;
            energiepreisentwicklung_2025-04.xlsx      | --series GP19-352222 | GP19-352222;2021;2025-04;186.1;;2025-05-28 | 2025-05;
            energiepreisentwicklung_2025-04.xlsx      | --all | GP19-162915;2021;2025-04;149.6;;2025-05-28 | 274
            """)
    void readsAsDestatisPublishedIt(String file, String options, String row, String absent) {
        sandbox.run(("import " + Tools.shared("destatis/exports/" + file) + " " + options).split(" "))
                .succeeded();
        String[] cells = row.split(";");
        assertThat(sandbox.read("indices/" + cells[0] + "_" + cells[1] + ".csv"))
                .contains("\n" + row)
                .doesNotContain(absent);
    }

    @ParameterizedTest
    @CsvSource({
        "GP09-352222, 94.7 91.2 91.0 95.1",
        "GP09-162914908, 95.1 97.6 100.1 101.1",
        "GP09-192031, 80.8 107.8 122.3 103.0"
    })
    void theMonthsGiveEnsosYearlyValues(String code, String printed) {
        sandbox.write(
                "contracts/c.json",
                Sandbox.json("'indices': { 'G': { 'series': '" + code
                                + "', 'baseYear': 2015, 'window': 'year', 'round': 1 } },"
                                + "'prices': { 'P': { 'formula': 'G', 'unit': 'x', 'round': 1 } }")
                        .replace("2020", "2016"));
        sandbox.run("import", Tools.shared("destatis/monthly/base-2015.csv").toString())
                .succeeded();
        assertThat(IntStream.rangeClosed(2016, 2019)
                        .mapToObj(year -> sandbox.price(year + "-01-01").at("/indices/G/value")))
                .containsExactly(printed.split(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "EGIX Germany in, Average, --as X, X, 2019-08;11.107",
        "GP2009 (Sonderpositionen), (C)opyright, --series GP-X002 --base 2015, GP-X002_2015, 2019-08;104.8"
    })
    void theTablesOfNieskysSheetReadAsPrinted(String first, String last, String options, String file, String row) {
        String sheet = sandbox.read(
                Tools.shared("price-sheets/niesky.txt").toAbsolutePath().toString());
        int start = sheet.indexOf(first);
        sandbox.write("table.txt", sheet.substring(start, sheet.indexOf('\n', sheet.indexOf(last, start))));
        sandbox.run(("import " + sandbox.path("table.txt") + " " + options).split(" "))
                .succeeded();
        assertThat(sandbox.read("indices/" + file + ".csv")).contains(row);
    }

    @ParameterizedTest
    @CsvSource({
        "status_-1_http200.json, kein Datenquader",
        "status_104_http200.json, found nothing",
        "tablefile_12211-0001_signs_x_slash.zip, no index series"
    })
    void recordedAnswersAreUnderstood(String file, String message) throws IOException {
        byte[] recorded = Files.readAllBytes(Tools.shared("destatis/api/" + file));
        try (FakeGenesis server = new FakeGenesis(form -> new FakeGenesis.Reply(200, recorded, null))) {
            assertThat(server.fetch(sandbox, "CC13-77").refusal()).contains(message);
        }
    }
}
