package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Faults;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives a picked series its identity. A code does not prove a base, so an index without a stated one needs {@code --base}. */
final class Naming {

    /** Not a path, a comment or a spreadsheet formula. */
    private static final Pattern CODE = Pattern.compile("[\\p{L}\\p{N}][^\\p{Cc}\"\\\\]{0,99}");

    private Naming() {}

    /** {@code values} are asked for only if the file states two bases. */
    static SeriesId of(
            Picker.Pick pick,
            ImportOptions options,
            Supplier<Stream<SeriesId>> known,
            Supplier<List<Observation>> values) {
        Faults faults = new Faults();
        Location file = Location.of(pick.contents().sheet.name());
        String code = Objects.toString(pick.code(), "");
        if (code.isEmpty()) {
            faults.add(Diagnostic.at(file, say("layout.noCode", pick.offer().quoted())));
        } else if (!CODE.matcher(code).matches()) {
            faults.add(Diagnostic.at(file, say("layout.badCode", Diagnostic.quote(code))));
        }
        List<Integer> bases = pick.offer().bases();
        String told = options.base();
        List<Integer> stated = bases.size() > 1 && told == null
                ? bases.stream()
                        .filter(year -> Plausibility.provesBase(values.get(), year))
                        .toList()
                : bases.stream()
                        .filter(year -> told == null || told.equals(year.toString()))
                        .toList();
        if (!bases.isEmpty() && stated.size() != 1) {
            faults.add(Diagnostic.at(
                    file,
                    told != null
                            ? say(
                                    "layout.otherBase",
                                    Text.any(bases),
                                    told.equals(ImportOptions.NO_BASE) ? say("layout.none") : told)
                            : say("layout.whichBase", Text.any(bases), Diagnostic.quote(code))));
        } else if (bases.isEmpty() && told == null && isIndex(pick.offer(), code, known)) {
            faults.add(Diagnostic.at(file, say("layout.noBase", pick.offer().quoted())));
        }
        faults.refuseIfAny();
        if (!stated.isEmpty()) {
            return new SeriesId(code, stated.get(0));
        }
        return new SeriesId(code, told == null || told.equals(ImportOptions.NO_BASE) ? null : Integer.valueOf(told));
    }

    private static boolean isIndex(Offer offer, String code, Supplier<Stream<SeriesId>> known) {
        if (offer.literal()) {
            return false;
        }
        List<SeriesId> same = known.get().filter(id -> id.code().equals(code)).toList();
        if (!same.isEmpty()) {
            return same.stream().anyMatch(id -> id.baseYear() != null);
        }
        String text = offer.title() + " " + String.join(" ", offer.labels());
        return !Captions.namesMoney(text)
                && (Captions.namesIndex(text)
                        || Captions.namesBase(text)
                        || code.matches("(CC13|GP|GP\\d\\d|WZ08)-.*"));
    }
}
