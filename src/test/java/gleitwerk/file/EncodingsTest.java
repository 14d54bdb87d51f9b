package gleitwerk.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    /** The earlier file is an ä and a line end: in Windows-1252, which has € but no ₀, or in UTF-16. */
    @ParameterizedTest
    @CsvSource({"e40d0a, €, 800d0a", "e40d0a, ä₀, c3a4e282800d0a", "feff00e4000d, ₀, feff2080000d"})
    void aFileKeepsItsEncodingUnlessThatWouldLoseACharacter(String earlier, String line, String saved) {
        assertThat(Encodings.savedLike(HexFormat.of().parseHex(earlier), line + "\n"))
                .isEqualTo(HexFormat.of().parseHex(saved));
    }
}
