package gleitwerk.layout;

import static gleitwerk.layout.Found.named;
import static gleitwerk.layout.Found.picking;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up figures in the shapes in which publishers offer theirs. */
class PublishersTest {
    @Test
    void bundesbank() {
        Found found = Found.in("""
                "";XY.M.DE.PREIS;XY.M.DE.PREIS_FLAGS
                "";Preisindex / Beispiel;
                Dezimalstellen;1;
                Einheit;2020=100;
                Hinweise zur Methodik;Veränderungen vor 2015=100 sind verkettet.;
                Stand vom;10.04.2024 08:00:00 Uhr;
                2024-01;110,1;
                2024-02;110,2;Vorläufiger Wert
                2024-03;.;Kein Wert vorhanden
                "";Bemerkung: erfunden
                """, named(null));
        assertThat(found.values()).containsExactly("X 2020 2024-01 110.1", "X 2020 2024-02 110.2 p");
        assertThat(found.published()).isEqualTo("2024-04-10");
        assertThat(found.warnings()).isEmpty();
    }

    @Test
    void sdmxWhereEMeansEstimated() {
        Found found = Found.in("""
                DATAFLOW,LAST UPDATE,freq,unit,coicop,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG
                X:SAMPLE(1.0),06/05/24 11:00:00,M,I15,CP0455,DE,2024-01,120.1,d
                X:SAMPLE(1.0),06/05/24 11:00:00,M,I15,CP0455,DE,2024-02,120.2,e
                X:SAMPLE(1.0),06/05/24 11:00:00,M,I15,CP0455,AT,2024-02,130.2,
                X:SAMPLE(1.0),06/05/24 11:00:00,M,I15,CP045,DE,2024-02,140.2,
                X:SAMPLE(1.0),06/05/24 11:00:00,M,RCH_A,CP0455,DE,2024-02,2.5,
                """, picking("CP0455 DE"));
        assertThat(found.values()).containsExactly("CP0455 2015 2024-01 120.1", "CP0455 2015 2024-02 120.2 s");
        assertThat(found.published()).isEqualTo("2024-05-06");
    }

    @Test
    void eurostatTsv() {
        Found found = Found.in("""
                freq,unit,coicop,geo\\TIME_PERIOD\t2024-01 \t2024-02 \t2024-03\s
                M,I15,CP0455,DE\t150.1 \t151.2 p\t: c
                M,I15,CP0451,DE\t1.1 \t1.2 \t1.3\s
                """, picking("CP0455"));
        assertThat(found.values()).containsExactly("CP0455 2015 2024-01 150.1", "CP0455 2015 2024-02 151.2 p");
    }

    @Test
    void eurostatWorkbook() throws IOException {
        byte[] book = Found.workbook("Summary", "Sample prices\nContents;Unit\nSheet 1;Index", "Sheet 1", """
                Data extracted on 09/05/2024 10:00:00 from [ESTAT]
                Dataset:;Sample prices - monthly data (index)
                Last updated:;06/05/2024 11:00

                Time frequency;;Monthly
                Unit of measure;;Index, 2015=100
                Classification;;Heat energy

                TIME;2024-01;;2024-02;;2024-03;
                GEO (Labels)
                Germany;150.1;d;151.2;e;:;
                Austria;160.1;;161.2;p;162.3;

                Special value
                :;not available
                Available flags:
                e;estimated
                """);
        Found found = Found.in(book, named(null, "Germany"));
        assertThat(found.values()).containsExactly("X 2015 2024-01 150.1", "X 2015 2024-02 151.2 s");
        assertThat(found.published()).isEqualTo("2024-05-06");
    }

    @Test
    void statistikAustriaStatesNoBase() {
        String file = """
                C-VPIZR-0;C-VPI5NEU-0;F-VPIMZBM;F-VPIPZVM
                VPIZR-202401;VPI-0;122,50000;0,10000
                VPIZR-2023;VPI-0;120,30000;0,00000
                VPIZR-202401;VPI-04;130,10000;0,20000
                """;
        assertThat(Found.in(file, named("2020", "VPI-0")).values())
                .containsExactly("X 2020 2024-01 122.50000", "X 2020 2023 120.30000");
        assertThatThrownBy(() -> Found.in(file, picking("VPI-0"))).hasMessageContaining("--base YEAR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GP19-3522 22 Gas, 2021=100       | GP19-352222
            GP19-35 11 15 300 Strom 2021=100 | GP19-351115300
            GP19-3511 14/15 Strom 2021=100   | GP19-351114/15
            GP19-353 2021=100                | GP19-353
            GP19-353 1) Wärme 2021=100       | GP19-353
            """)
    void destatisPrintsCodesWithSpaces(String heading, String code) {
        assertThat(Found.in("Monat;" + heading + "\n2024-01;180,1", picking()).values())
                .containsExactly(code + " 2021 2024-01 180.1");
    }
}
