import gleitwerk.Gleitwerk;
import gleitwerk.pricing.Calculation;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

/** Prices a sample, and fails if the library has brought along what only the command line and workbench need. */
public final class Consumer {
    private static final List<String> UNWANTED = List.of(
            "picocli/CommandLine.class",
            "io/javalin/Javalin.class",
            "org/eclipse/jetty/server/Server.class",
            "org/apache/pdfbox/pdmodel/PDDocument.class",
            "org/dhatim/fastexcel/Workbook.class");

    public static void main(String[] args) {
        for (String name : UNWANTED) {
            if (Consumer.class.getClassLoader().getResource(name) != null) {
                throw new IllegalStateException(name + " is on the class path");
            }
        }
        Gleitwerk gleitwerk = Gleitwerk.open(Path.of(args[0]));
        if (!gleitwerk.check().passed()) {
            throw new IllegalStateException("the samples' checks fail");
        }
        Calculation prices = gleitwerk.price("niesky", LocalDate.of(2020, 1, 1));
        System.out.println("GP " + prices.price("GP").net() + "\n" + Gleitwerk.toJson(prices));
    }
}
