package gleitwerk.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import gleitwerk.Sandbox;
import gleitwerk.file.Folders;
import gleitwerk.file.InputFile;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractReaderTest {
    private static final String PRICE = "'prices': { 'AP': { 'formula': '1', 'unit': 'ct/kWh', 'round': 2 } }";
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(com.fasterxml.jackson.core.JsonParser.Feature.ALLOW_COMMENTS);
    private static final String SCHEMA_TEXT = Sandbox.CHECKOUT.read("schema/contract.schema.json");
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(SCHEMA_TEXT);

    private static Contract read(String keys) {
        return ContractReader.read("contracts/c.json", Sandbox.json(keys));
    }

    @Test
    void anUnknownNameIsUnderlinedAndGetsItsNearMiss() {
        assertThatThrownBy(() -> read("""
                'indices': { 'WPI': { 'series': 'W', 'window': 'year', 'base': 1 } },
                'prices': { 'AP': { 'formula': '2 \\u00d7 WPI/WP10', 'unit': 'ct/kWh', 'round': 2 } }""")).hasMessage("""
                        contracts/c.json:3:46: unknown name "WP10" in the formula of AP
                            2 × WPI/WP10
                                    ^^^^
                        Did you mean "WPI0"?""");
    }

    @Test
    void reportsEveryFaultAtOnce() {
        assertThatThrownBy(
                        () -> read(
                                "'titel': 'x', 'values': { 'a': 1, 'a': 2 }, 'prices': { 'AP': { 'formula': 'b + c', 'round': 99 } }"))
                .hasMessageContainingAll(
                        "unknown key \"titel\"",
                        "Did you mean \"title\"?",
                        "duplicate key \"a\"",
                        "unknown name \"b\"",
                        "unknown name \"c\"",
                        "the price AP lacks the key \"unit\"",
                        "\"round\" must be a whole number from 0 to 20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'adjusts': ['01-01', '01-01']                              | this day is listed twice
            'adjusts': []                                              | a list of at least one day
            'vat': 19                                                  | a fraction such as 0.19
            'calculatedAfter': '12 months'                             | such as "P12M"
            'proRata': 'month'                                         | Did you mean "months"?
            'values': { 'w': 'much' }                                  | "w" must be a number
            'values': { 'w': { 'soon': 1 } }                           | "soon" is not a date
            'indices': { 'G': { 'series': 'G' } }                      | the index G lacks the key "window"
            'indices': { 'G': { 'series': 'G', 'window': 'y', 'role': 'fule' } } | Did you mean "fuel"?
            'terms': { 'F': { 'formula': '1', 'round': { 'mode': 'up' } } } | lacks the key "digits"
            'tables': { 'T': { 'by': '1' } }                           | needs either "rows" or "bands"
            'tables': { 'T': { 'by': '1', 'bands': [{ 'upTo': 1 }] } } | needs either "flat" or "each"
            'checks': [{ 'on': '2020-01-01' }]                         | needs either "expect" or "expectError"
            'checks': [{ 'on': '2020-01-01', 'expect': {} }]           | at least one figure
            'amendments': { '2021-01-01': { 'vat': 0 } }               | unknown key "vat" in the amendment
            """)
    void theLoaderAndTheSchemaBothRefuse(String keys, String message) throws IOException {
        assertThatThrownBy(() -> read(keys + ", " + PRICE))
                .hasMessageContaining("contracts/c.json:2:")
                .hasMessageContaining(message);
        assertThat(SCHEMA.validate(JSON.readTree(Sandbox.json(keys + ", " + PRICE))))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'terms': { 'A': { 'formula': 'B' }, 'B': { 'formula': '2 A' } } | the cycle A → B → A
            'terms': { 'A': { 'formula': 'prev(A)' } }                 | the chain A → A has no first value
            'terms': { 'A': { 'formula': 'AP0' } }                     | AP has no base
            'values': { 'AP': 1 }                                      | the name "AP" is already declared
            'values': { 'a/b': 1 }                                     | "a/b" cannot be a name
            'values': { 'w': 1,7 }                                     | needs quotes
            'values': { 'w': 1e400 }                                   | at most 40 digits
            'adjusts': ['02-29']                                       | days that every year has
            'charged': { '2021-01-01': { 'GP': 1 } }                   | unknown name "GP"
            'checks': [{ 'on': '2020-01-01', 'expect': { 'AP.gros': 1 } }] | Did you mean "gross"?
            'tables': { 'T': { 'by': '1', 'rows': [{ 'upTo': 2, 'value': 1 }, { 'upTo': 2, 'value': 1 }] } } | "upTo" must rise
            'amendments': { '2019-01-01': {} }                         | later than the start
            """)
    void theLoaderRefusesWhatNoSchemaCanSee(String keys, String message) {
        assertThatThrownBy(() -> read(keys + ", " + PRICE))
                .hasMessageContaining("contracts/c.json:2:")
                .hasMessageContaining(message);
    }

    @Test
    void refusesANewerFormatAndOversizedInput() {
        assertThatThrownBy(() -> ContractReader.read("c.json", "{\"format\": 2, \"new\": 1}"))
                .hasMessageContaining("reads format 1, not 2")
                .hasMessageNotContaining("unknown key");
        assertThatThrownBy(() -> ContractReader.read("c.json", "[".repeat(5000)))
                .hasMessageContaining("nested more than 20");
        assertThatThrownBy(() -> ContractReader.read(InputFile.of("c.json", new byte[2 << 20])))
                .hasMessageContaining("limit of 1 MB");
    }

    @Test
    void everySampleFitsTheSchema() throws IOException {
        Collection<InputFile> samples =
                Folders.list(Sandbox.CHECKOUT.root(), "contracts").values();
        assertThat(samples).isNotEmpty();
        for (InputFile sample : samples) {
            assertThat(SCHEMA.validate(JSON.readTree(sample.text())))
                    .as(sample.name())
                    .isEmpty();
        }
    }

    @Test
    void theSchemaDescribesExactlyTheLoadersKeys() throws IOException {
        JsonNode schema = JSON.readTree(SCHEMA_TEXT);
        Map.ofEntries(
                        Map.entry("", ContractKeys.CONTRACT),
                        Map.entry("index", ContractKeys.INDEX),
                        Map.entry("term", ContractKeys.TERM),
                        Map.entry("table", ContractKeys.TABLE),
                        Map.entry("row", ContractKeys.ROW),
                        Map.entry("band", ContractKeys.BAND),
                        Map.entry("tier", ContractKeys.TIER),
                        Map.entry("price", ContractKeys.PRICE),
                        Map.entry("rounding", ContractKeys.ROUNDING),
                        Map.entry("check", ContractKeys.CHECK),
                        Map.entry("amendment", ContractKeys.AMENDMENT))
                .forEach((name, keys) -> {
                    JsonNode properties = schema.at((name.isEmpty() ? "" : "/definitions/" + name) + "/properties");
                    assertThat(properties.fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(keys);
                    assertThat(properties).allMatch(property -> property.has("description"));
                    keys.forEach(key -> assertThat(Sandbox.CHECKOUT.read("docs/contracts.md"))
                            .contains("`" + key + "`"));
                });
    }
}
