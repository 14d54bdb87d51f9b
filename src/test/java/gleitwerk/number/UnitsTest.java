package gleitwerk.number;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ct./kWh               | ct/kwh
            Euro pro Jahr und kW  | eur/kw/a
            €/kW & Jahr           | eur/kw/a
            €/(kW·a)              | eur/kw/a
            €/kW*a                | eur/kw/a
            €/kWa                 | eur/kw/a
            EUR/kW p.a.           | eur/kw/a
            € monatlich           | eur/month
            €/m³                  | eur/m3
            Fr./MWh               | chf/mwh
            Rappen je kWh         | rp/kwh
            """)
    void eachSpellingIsFoundWholeAndMadePlain(String written, String plain) {
        assertThat(written).matches(Units.OF_A_PRICE);
        assertThat(Units.plain(written)).isEqualTo(plain);
    }
}
