package gleitwerk.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.message.Language;
import gleitwerk.message.Voice;
import gleitwerk.web.site.TypedNumber;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumberTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DE | 41,61    | 41.61
            DE | 41.61    | 41.61
            DE | 1,500    | 1.500
            DE | 0.289    | 0.289
            DE | 1.500,00 | 1500.00
            EN | 1.500    | 1.500
            """)
    void readsWhatCanMeanOnlyOneThing(Language language, String typed, String meant) {
        assertThat(new TypedNumber(language).require(typed).plain()).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DE | 1.500   | 1.500 ist mehrdeutig: Meinen Sie 1500 oder 1,500?
            EN | 1,500   | 1,500 ist mehrdeutig: Meinen Sie 1500 oder 1.500?
            DE | 44 Euro | "44 Euro" ist keine Zahl
            """)
    void guessesNothing(Language language, String typed, String message) {
        assertThatThrownBy(() -> new TypedNumber(language).require(typed))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.in(new Voice(Language.DE, Voice.Place.WORKBENCH)))
                                .startsWith(message));
    }
}
