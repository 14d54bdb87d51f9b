package gleitwerk.audit;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.Gleitwerk;
import gleitwerk.engine.PriceRecord;
import gleitwerk.engine.SettledCheck;
import gleitwerk.engine.Tariff;
import gleitwerk.facts.Aspect;
import gleitwerk.facts.Facts;
import gleitwerk.message.Voice;
import gleitwerk.pricing.Query;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The checks that release 0.1.0 settled are read into the same facts that the same prices have today. */
class FirstSettledFormTest {
    private static final Path FROZEN = Path.of("src/test/resources/released-2/workspace");

    @Test
    void nothingThatTheyStoreSeemsToHaveMovedAndEachKindOfInputIsRecognised() {
        Gleitwerk gleitwerk = Gleitwerk.open(FROZEN);
        Set<Aspect> recognised = EnumSet.noneOf(Aspect.class);
        for (String id : gleitwerk.contracts()) {
            Tariff tariff = gleitwerk.workspace().tariff(id);
            tariff.contract().checks().stream()
                    .filter(check -> check.settled() != null)
                    .forEach(check -> {
                        SettledCheck held = new SettledCheck(check, tariff, Query.of(check));
                        assertThat(Stream.concat(held.moves().stream(), held.causes().stream())
                                        .map(Voice.PLAIN::show))
                                .as(id + " " + check.name())
                                .isEmpty();

                        Facts today = new PriceRecord(tariff, Query.of(check))
                                .inputs(check.settled().inputs()::has);
                        check.settled()
                                .inputs()
                                .only(today::has)
                                .all()
                                .forEach(fact -> recognised.add(fact.key().aspect()));
                    });
        }
        assertThat(recognised)
                .containsExactlyInAnyOrder(
                        Aspect.FORMULA,
                        Aspect.ROUND,
                        Aspect.GROSS_ROUND,
                        Aspect.VALUE,
                        Aspect.BASE_PRICE,
                        Aspect.BASE_VALUE,
                        Aspect.CHARGED,
                        Aspect.CONVERSION,
                        Aspect.VAT,
                        Aspect.FIGURE,
                        Aspect.SERIES_READ,
                        Aspect.WINDOW_READ,
                        Aspect.WEIGHTS,
                        Aspect.INDEX_VALUE);
    }
}
