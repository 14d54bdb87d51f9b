package gleitwerk.message;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.diagnostic.Refusal;
import gleitwerk.number.Rounding;
import gleitwerk.period.Dates;
import gleitwerk.period.Period;
import gleitwerk.period.Runs;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VoiceTest {
    private static final Voice GERMAN = new Voice(Language.DE, Voice.Place.COMMAND_LINE);

    @Test
    void datesAndNumbersTakeTheLanguagesForm() {
        Text text =
                Text.sentences(LocalDate.of(2024, 3, 1), List.of(new BigDecimal("1234.50"), new BigDecimal("2")), 2021);

        assertThat(text.in(Voice.PLAIN)).isEqualTo("2024-03-01 1234.50, 2 2021");
        assertThat(text.in(GERMAN)).isEqualTo("01.03.2024 1234,50; 2 2021");
        assertThat(text.in(new Voice(Language.EN, Voice.Place.WORKBENCH))).startsWith("1 March 2024");
    }

    @Test
    void aCountPicksItsWord() {
        assertThat(Rounding.to(1).in(GERMAN)).isEqualTo("1 Nachkommastelle");
        assertThat(Rounding.to(2).in(GERMAN)).isEqualTo("2 Nachkommastellen");
    }

    @Test
    void aUsersTextIsNeverTakenForAGap() {
        assertThatThrownBy(() -> Dates.require("{1} $0 \\", null))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.in(GERMAN))
                                .startsWith(
                                        "\"{1} $0 \\\" ist kein Datum\nSchreiben Sie einen Tag zwischen 1900 und 2199"));
    }

    @Test
    void periodsAreRunsForPeopleAndSingleForPrograms() {
        Runs runs = new Runs(Stream.of("2024-01", "2024-02", "2024-03", "2024-06")
                .map(text -> Period.parse(text).orElseThrow())
                .toList());

        assertThat(runs.in(GERMAN)).isEqualTo("Jan. 2024 bis März 2024, Juni 2024");
        assertThat(runs.in(Voice.PLAIN)).isEqualTo("2024-01, 2024-02, 2024-03, 2024-06");
    }
}
