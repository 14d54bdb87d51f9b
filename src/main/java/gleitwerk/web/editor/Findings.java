package gleitwerk.web.editor;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.json.JsonValue;
import gleitwerk.message.Message;
import gleitwerk.web.site.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A draft's faults and warnings, handed out to the fields and cards that they are about, each once. */
final class Findings {
    /**
     * A warning, or values that a series lacks, which is no fault of the contract.
     *
     * @param warning the name by which it is accepted; absent if it cannot be
     */
    record Notice(Problem problem, @Nullable String warning, boolean lacksData) {}

    private final DraftText text;
    private final List<Diagnostic> faults = new ArrayList<>();
    private final List<Diagnostic> notices;

    Findings(DraftText text, Draft draft) {
        this.text = text;
        this.notices = new ArrayList<>(draft.warnings());
        draft.faults().forEach(fault -> (fault.gap() == null ? faults : notices).add(fault));
    }

    List<Diagnostic> faultsAt(Place place) {
        return take(faults, place);
    }

    List<Notice> noticesAt(Place place) {
        return notices(take(notices, place));
    }

    List<Diagnostic> otherFaults() {
        return List.copyOf(faults);
    }

    /** One about the file as a whole, such as that it has no checks, would nag from the first key on. */
    List<Notice> otherNotices() {
        return notices(notices.stream()
                .filter(one -> one.gap() != null
                        || one.location() == null
                        || one.location().line() > 0)
                .toList());
    }

    private static List<Notice> notices(List<Diagnostic> found) {
        return found.stream()
                .distinct()
                .map(one -> new Notice(plain(one), one.name(), one.gap() != null))
                .toList();
    }

    private List<Diagnostic> take(List<Diagnostic> from, Place place) {
        JsonValue value = text.find(place).orElse(null);
        List<Diagnostic> taken = from.stream()
                .filter(one -> value != null && one.location() != null && value.spans(one.location()))
                .toList();
        from.removeAll(taken);
        return taken;
    }

    /** Without the line of JSON. */
    static Problem plain(Diagnostic fault) {
        Problem problem = Problem.of(fault);
        return new Problem(problem.message(), problem.hint(), null, null);
    }

    /** Without the key too, for which the field's label stands. */
    static Problem atField(Diagnostic fault) {
        return fault.text() instanceof Message message && message.key().equals("json.mustBe")
                ? plain(fault.saying(say("editor.mustBe", message.arguments().get(1))))
                : plain(fault);
    }

    /** The form asks for a key that is missing as it does for one that is empty. */
    static boolean isMissingKey(Diagnostic fault) {
        return fault.text() instanceof Message message && message.key().equals("json.lacksKey");
    }
}
