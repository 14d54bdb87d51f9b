package gleitwerk;

import static org.assertj.core.api.Assertions.assertThat;

import gleitwerk.pricing.Calculation;
import gleitwerk.pricing.Query;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EmbeddingTest {
    @Test
    void theExampleInTheDocsRuns() {
        // docs-begin
        Gleitwerk gleitwerk = Gleitwerk.open(Path.of("."));
        Calculation prices = gleitwerk.price("niesky", LocalDate.of(2020, 1, 1));
        BigDecimal net = prices.price("GP").net(); // 46.67
        String worksheet = Gleitwerk.explain(prices);

        Query customer = Query.on(LocalDate.of(2020, 1, 1)).set("GP0", "50,00");
        BigDecimal own = gleitwerk.price("niesky", customer).price("GP").net();
        // docs-end

        assertThat(net).isEqualTo("46.67");
        // 50 × (0.63 × 41.61/34.85 + 0.37 × 104.53/99.80) = 56.987
        assertThat(own).isEqualTo("56.99");
        assertThat(worksheet).contains("627.2 / 6");
        String source = Sandbox.CHECKOUT.read("src/test/java/gleitwerk/EmbeddingTest.java");
        String example =
                source.split("// docs-(begin|end)\n", -1)[1].stripTrailing().stripIndent();
        assertThat(Sandbox.CHECKOUT.read("docs/embedding.md")).contains(example);
    }

    @Test
    void manyThreadsShareOneInstance() throws Exception {
        Gleitwerk gleitwerk = Gleitwerk.open(Path.of("."));
        List<Callable<BigDecimal>> calls = IntStream.range(0, 400)
                .<Callable<BigDecimal>>mapToObj(i -> () -> gleitwerk
                        .price("enso-gas", Query.on(LocalDate.of(2017, 1, 1)).set("VP0", BigDecimal.valueOf(i * 10L)))
                        .price("VP")
                        .net())
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(8);
        List<Future<BigDecimal>> results = pool.invokeAll(calls);
        pool.shutdown();
        for (int i = 0; i < results.size(); i++) {
            assertThat(results.get(i).get())
                    .isEqualByComparingTo(new BigDecimal("9.410").multiply(BigDecimal.valueOf(i)));
        }
    }
}
