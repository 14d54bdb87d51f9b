package gleitwerk.diff;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Schedule;
import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import gleitwerk.rules.Change;
import gleitwerk.rules.Rebasing;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** A contract's settings in words. The plain voice has them as the file does. */
final class Settings {
    private Settings() {}

    static Text yesOrNo(boolean yes) {
        return yes ? say("grounds.yes") : say("grounds.no");
    }

    static Text list(List<?> items) {
        return say("grounds.list", items);
    }

    static Text days(Schedule schedule) {
        return list(schedule.days().stream()
                .<Text>map(day -> voice -> day(day, voice))
                .toList());
    }

    private static String day(MonthDay day, Voice voice) {
        return voice.language().format(voice.say("grounds.dayPattern"), day);
    }

    static Text delay(java.time.Period delay) {
        List<Text> parts = new ArrayList<>();
        if (delay.toTotalMonths() != 0) {
            parts.add(say("grounds.months", delay.toTotalMonths()));
        }
        long days = delay.get(ChronoUnit.DAYS);
        if (days != 0 || parts.isEmpty()) {
            parts.add(say("grounds.days", days));
        }
        return voice -> voice.isPlain() ? delay.toString() : Text.all(parts).in(voice);
    }

    /** A workspace's rules can bring methods of their own, which keep their names. */
    static Text rebasing(String name) {
        return switch (name) {
            case "" -> Ground.Line.NONE;
            case "link" -> say("grounds.byLinking");
            case "restate" -> say("grounds.byRestating");
            case "neutral" -> say("grounds.byKeepingThePrice");
            default -> Text.of(name);
        };
    }

    /** What a change does to the base value. */
    static Text method(Change change) {
        Text base = change.linkPeriod()
                .<Text>map(months -> say("grounds.linkedAt", months))
                .orElseGet(() -> unlinked(change.rebasing()));
        return change.neutral() ? Text.join(", ", List.of(base, say("grounds.neutral"))) : base;
    }

    private static Text unlinked(Rebasing rebasing) {
        if (rebasing instanceof Rebasing.Factor by) {
            return say("grounds.linkedBy", by.factor());
        }
        if (rebasing instanceof Rebasing.SetTo set) {
            return say("grounds.baseSetTo", set.value());
        }
        return rebasing instanceof Rebasing.Restate ? say("grounds.restated") : say("grounds.baseKept");
    }
}
