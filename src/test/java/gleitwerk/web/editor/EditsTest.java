package gleitwerk.web.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import gleitwerk.Gleitwerk;
import gleitwerk.Sandbox;
import gleitwerk.contract.Contract;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.file.InputFile;
import gleitwerk.json.JsonOutput;
import gleitwerk.message.Language;
import gleitwerk.number.Amount;
import gleitwerk.series.SeriesStore;
import gleitwerk.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What fields and buttons write into a contract. */
class EditsTest {
    private static final String TOWN = """
            { "format": 1, "start": "2020-01-01",
              "indices": { "L": { "series": "WAGE", "window": "12-3-12", "base": 100 } },
              "prices": { "GP": { "formula": "GP0 L/L0", "unit": "EUR/kW/a", "round": 2, "by": "kW",
                                  "bands": [{ "upTo": 15, "base": 40 }, /* large */ { "base": 30 }] } } }""";

    private final Edits edits = new Edits(
            new Spelling(Language.DE), new Windows(List.of("year")), new SeriesChoices(SeriesStore.read(List.of())));
    private Workspace workspace;
    private DraftText draft;

    @BeforeEach
    void open(@TempDir Path folder) {
        new Sandbox(folder).write("contracts/town.json", TOWN);
        workspace = Gleitwerk.open(folder).workspace();
        draft = new DraftText("contracts/c.json", TOWN, workspace);
    }

    private String edit(String op, String path, String value) {
        draft = edits.apply(
                draft,
                JsonOutput.object()
                        .put("op", op)
                        .put("path", path)
                        .put("value", value)
                        .put("warning", "weights"));
        return draft.json();
    }

    private Contract load() {
        return workspace.read(InputFile.of("contracts/c.json", draft.json().getBytes(UTF_8)));
    }

    @Test
    void anAmbiguousNumberCannotBeSaved() {
        assertThat(edit("set", "indices/L/base", "1,500")).contains("\"base\": \"1,500\"");
        assertThat(edit("set", "indices/L/base", "1.500,25")).contains("\"base\": 1500.25");
        edit("set", "indices/L/base", "1.500");
        assertThatThrownBy(this::load).isInstanceOf(Refusal.class);
    }

    @Test
    void rareFieldsAreTypedInWords() {
        edit("set", "vat", "7,5");
        edit("set", "calculatedAfter", "12");
        edit("accept", "", "So vereinbart");
        edit("ownSeries", "indices/L", "Lohn Süd");
        assertThat(edit("set", "indices/L/basePeriod", "10/2014 bis 9/2015"))
                .contains("\"vat\": 0.075", "\"P12M\"", "\"2014-10/2015-09\"", "\"LOHN-SUED\"");
        assertThat(load().accepted()).containsEntry("weights", "So vereinbart");
    }

    @Test
    void aWindowFollowsTheAdjustments() {
        assertThat(edit("set", "adjusts", "01-01 07-01")).contains("12-3-6");
        edit("set", "indices/L/window", Windows.OTHER);
        edit("set", "indices/L/windowMonths", "9");
        assertThat(edit("set", "indices/L/windowGap", "2")).contains("\"9-2-6\"");
    }

    @Test
    void aVariantChangesOneInheritedTier() {
        draft = new DraftText("contracts/c.json", "{ \"format\": 1, \"basedOn\": \"town\" }", workspace);
        assertThat(edit("set", "prices/GP/bands/1/base", "25"))
                .contains("\"base\": 40", "/* large */ { \"base\": 25 }");
        assertThat(edit("set", "prices/GP/tiers", "rows")).contains("\"rows\"").doesNotContain("bands");
        edit("removeTier", "prices/GP/rows/0", "");
        assertThat(load().clauseOn(LocalDate.of(2020, 1, 1)).prices().get(0).base())
                .isEqualTo(Amount.of(25));
    }
}
