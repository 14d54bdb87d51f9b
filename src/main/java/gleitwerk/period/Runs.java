package gleitwerk.period;

import static gleitwerk.message.Message.say;

import gleitwerk.message.Text;
import gleitwerk.message.Voice;
import java.util.ArrayList;
import java.util.List;

/** Periods in order of time, said as runs: "Jan 2024 to Mar 2024, Jun 2024". The plain voice names each, for programs to find. */
public record Runs(List<Period> periods) implements Text {
    @Override
    public String in(Voice voice) {
        if (voice.isPlain()) {
            return voice.show(periods);
        }
        List<Object> runs = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < periods.size(); i++) {
            if (i + 1 == periods.size() || !periods.get(i).next().equals(periods.get(i + 1))) {
                runs.add(first == i ? periods.get(i) : say("common.span", periods.get(first), periods.get(i)));
                first = i + 1;
            }
        }
        return voice.show(runs);
    }

    @Override
    public String toString() {
        return in(Voice.PLAIN);
    }
}
