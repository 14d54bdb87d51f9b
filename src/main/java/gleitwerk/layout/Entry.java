package gleitwerk.layout;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One series of one sheet. */
record Entry(Contents contents, Offer offer) {
    private static final int WIDTH = 100;

    /** Spaces, and what a shell would act on even between double quotes. */
    private static final Pattern BLANK = Pattern.compile("[\\s\\p{Cc}\\p{Z}\"$`\\\\!]+");

    /** The lines that stand for it in a listing and after {@code --series}, from the shortest to the most telling. */
    static List<String> lines(Offer offer, String tab) {
        String whole = plain(offer.toString());
        String brief = whole.length() <= WIDTH
                ? whole
                : whole.substring(0, WIDTH / 2) + "…" + whole.substring(whole.length() - WIDTH / 2);
        String inSheet = tab.isEmpty() ? "" : plain("[" + tab + "]");
        return Stream.of(
                        brief,
                        brief + " " + inSheet,
                        whole + " " + inSheet,
                        whole + " " + offer.title() + " " + inSheet)
                .map(Entry::plain)
                .distinct()
                .toList();
    }

    static String plain(String text) {
        return BLANK.matcher(text).replaceAll(" ").strip();
    }

    List<String> lines() {
        return lines(offer, contents.tab);
    }

    /** Whether it may be wanted, so that its figures were kept. */
    boolean isKept() {
        return contents.figures.containsKey(offer);
    }

    List<Figure> figures() {
        return contents.figures.getOrDefault(offer, List.of());
    }
}
