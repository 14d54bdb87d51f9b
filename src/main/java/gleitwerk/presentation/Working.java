package gleitwerk.presentation;

import java.util.List;

/**
 * How one term or price is worked out, as {@code working.html} shows it. A part that does not apply is empty.
 *
 * @param formula typeset, as HTML
 * @param numbers the formula with its numbers put in
 * @param tiers in place of the formula, if it is looked up in a table
 * @param how the rounding, or why nothing was calculated
 * @param gross the multiplication that adds VAT
 * @param description the contract's own words, in paragraphs
 */
public record Working(
        String title,
        String name,
        String formula,
        String numbers,
        List<TableLine> tiers,
        String exact,
        String result,
        String how,
        String gross,
        String grossResult,
        String grossHow,
        List<String> description) {
    record Heading(String title, String name, String formula, List<String> description) {}

    record Net(String numbers, List<TableLine> tiers, String exact, String result, String how) {}

    record Gross(String multiplication, String result, String how) {
        static final Gross NONE = new Gross("", "", "");
    }

    /** Flat, since that is how stored templates name the parts. */
    static Working of(Heading heading, Net net, Gross gross) {
        return new Working(
                heading.title,
                heading.name,
                heading.formula,
                net.numbers,
                net.tiers,
                net.exact,
                net.result,
                net.how,
                gross.multiplication,
                gross.result,
                gross.how,
                heading.description);
    }
}
