package gleitwerk.period;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Location;
import gleitwerk.number.Amount;
import gleitwerk.number.DecimalSign;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one weight for each month, January to December. */
public final class MonthlyShares {
    private MonthlyShares() {}

    /** Each is a number or a fraction such as {@code 40/3}, and none is negative. */
    public static List<Amount> parse(List<String> written, @Nullable Location location) {
        List<Amount> shares =
                written.stream().flatMap(text -> share(text).stream()).toList();
        if (written.size() != 12
                || shares.size() != 12
                || shares.stream().allMatch(share -> share.value().signum() == 0)) {
            throw Diagnostic.at(location, say("period.notTwelveWeights")).refusal();
        }
        return shares;
    }

    private static Optional<Amount> share(String text) {
        int slash = text.indexOf('/');
        Optional<Amount> share = slash < 0
                ? DecimalSign.parseTyped(text)
                : DecimalSign.parseTyped(text.substring(slash + 1))
                        .filter(bottom -> bottom.value().signum() > 0)
                        .flatMap(bottom -> DecimalSign.parseTyped(text.substring(0, slash))
                                .map(top -> Amount.unrounded(top.value().dividedBy(bottom.value()))));
        return share.filter(amount -> amount.value().signum() >= 0);
    }
}
