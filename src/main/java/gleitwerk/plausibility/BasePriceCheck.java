package gleitwerk.plausibility;

import static gleitwerk.message.Message.say;

import gleitwerk.contract.Clause;
import gleitwerk.contract.ClauseNames;
import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.contract.Term;
import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.diagnostic.Doubt;
import gleitwerk.diagnostic.Refusal;
import gleitwerk.formula.Builtin;
import gleitwerk.formula.Expr;
import gleitwerk.formula.Span;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.plausibility.BaseShares.Share;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * With every index at its base value, a price should come out at its base price, apart from added terms. This needs no
 * index data. The warning travels with the price, so whatever cannot be told from the clause alone passes.
 */
public final class BasePriceCheck {

    /** An index in points stands near 100. No plausible base value explains a price this many times too high. */
    private static final Rational FAR_TOO_HIGH = Rational.of(5);

    /** In levels of formula trees. No real clause comes near it, and beyond it the check could overflow the stack. */
    private static final int DEEPEST = 200;

    private final Clause clause;
    private final Price price;
    private final BaseValues values;
    private final List<Share> shares;
    private final Share written;
    private final boolean baseKnown;
    private final boolean factorKnown;
    private final boolean restKnown;

    private BasePriceCheck(Clause clause, Price price) {
        this.clause = clause;
        this.price = price;
        this.values = new BaseValues(clause, price, BaseValues.STAND_IN);
        this.shares = BaseShares.of(price.formula(), values);
        this.written = shares.get(0);
        BaseValues others = new BaseValues(clause, price, BaseValues.OTHER_STAND_IN);
        Share otherwise = BaseShares.of(price.formula(), others).get(0);
        this.baseKnown = values.basePrice().equals(others.basePrice());
        this.factorKnown = written.factor().equals(otherwise.factor());
        this.restKnown = written.rest().equals(otherwise.rest());
    }

    public static Optional<Diagnostic> of(Clause clause, Price price) {
        Clause.Uses uses = clause.uses(price);
        boolean indexed = uses.indices().stream().anyMatch(index -> uses.chained() || clause.hasBase(index));
        if (!indexed || !clause.hasBase(price) || uses.depth() > DEEPEST) {
            return Optional.empty();
        }
        try {
            BasePriceCheck check = new BasePriceCheck(clause, price);
            return check.isOff() ? Optional.of(check.warning().as(Doubt.OFF_BASE_PRICE)) : Optional.empty();
        } catch (ArithmeticException | Refusal cannotTell) {
            return Optional.empty();
        }
    }

    private boolean isOff() {
        if (written.factor().signum() == 0
                || isBasePrice(values.of(price.formula().root()))) {
            return false;
        }
        if (!factorKnown) {
            return !hasSoundShare() && isFarTooHigh();
        }
        if (hasLostBrackets()) {
            return true;
        }
        // In "0,5 AP0 × F + 0,5 OtherPrice", the unknown rest may well make up the other half.
        boolean mayBeMadeUp = !restKnown && written.factor().compareTo(Rational.ONE) < 0;
        return !hasSoundShare() && (!mayBeMadeUp || weighting().isPresent());
    }

    private boolean hasSoundShare() {
        return shares.stream().anyMatch(share -> isBasePrice(indexedPart(share)) || isBasePrice(whole(share)));
    }

    private boolean isFarTooHigh() {
        return shares.stream()
                        .map(Share::factor)
                        .allMatch(factor -> factor.signum() == 0 || factor.compareTo(FAR_TOO_HIGH) >= 0)
                && undivided()
                        .filter(index -> index.series().baseYear() != null)
                        .isPresent()
                && values.unknown().stream()
                        .allMatch(unknown -> unknown instanceof Index index
                                && (index.series().baseYear() != null || isDivided(index)));
    }

    /** The weights do sum to 1, but the base price multiplies only some of them. */
    private boolean hasLostBrackets() {
        return written.factor().compareTo(Rational.ONE) < 0
                && weighting().isEmpty()
                && shares.contains(new Share(written.factor(), Rational.ONE.minus(written.factor())));
    }

    private boolean isBasePrice(Rational figure) {
        return rounded(figure).equals(rounded(values.basePrice()));
    }

    private Rational indexedPart(Share share) {
        return share.factor().times(values.basePrice());
    }

    private Rational whole(Share share) {
        return indexedPart(share).plus(share.rest());
    }

    private Amount rounded(Rational figure) {
        return price.rounding().apply(figure);
    }

    /** The first sum of weighted indices that multiplies the base price and is not 1. */
    private Optional<Expr> weighting() {
        return weightingIn(price.formula().root(), new HashSet<>());
    }

    private Optional<Expr> weightingIn(Expr expr, Set<String> seenTerms) {
        Term term = values.term(expr).orElse(null);
        if (term != null) {
            return seenTerms.add(term.name()) ? weightingIn(term.formula().root(), seenTerms) : Optional.empty();
        }
        boolean sum = BaseShares.isSum(expr);
        if (sum && !values.holdsBasePrice(expr)) {
            return Optional.of(expr)
                    .filter(weights ->
                            !values.isConstant(weights) && !values.of(weights).equals(Rational.ONE));
        }
        boolean conditional = expr instanceof Expr.Call call && call.function() == Builtin.IF;
        Optional<Expr> found = Optional.empty();
        for (Expr operand :
                expr.operands().subList(conditional ? 1 : 0, expr.operands().size())) {
            if (found.isEmpty() && (!sum || values.holdsBasePrice(operand))) {
                found = weightingIn(operand, seenTerms);
            }
        }
        return found;
    }

    /** An index that stands in the formula without its base value or previous reading. */
    private Optional<Index> undivided() {
        return clause.uses(price).indices().stream()
                .filter(index -> (clause.hasBase(index) || index.series().baseYear() != null) && !isDivided(index))
                .findFirst();
    }

    private boolean isDivided(Index index) {
        Set<String> keys = clause.uses(price).keys();
        return keys.contains(ClauseNames.baseName(index.name()))
                || keys.contains(Expr.Reference.previousKey(index.name()));
    }

    private Diagnostic warning() {
        Span formula = price.formula().root().span();
        if (hasLostBrackets()) {
            return formula.fault(say("plausibility.lostBrackets", finding()));
        }
        Optional<Expr> weighting = weighting();
        Optional<Index> undivided = undivided();
        if (undivided.isPresent() && written.factor().compareTo(FAR_TOO_HIGH) >= 0) {
            String name = undivided.get().name();
            String base = clause.uses(price).chained() ? Expr.Reference.previousKey(name) : ClauseNames.baseName(name);
            return weighting
                    .map(Expr::span)
                    .orElse(formula)
                    .fault(say("plausibility.undivided", finding(), name, base));
        }
        return weighting
                .map(this::wrongWeights)
                .orElseGet(() ->
                        formula.fault(say("plausibility.wrongFactor", finding(), Amount.unrounded(written.factor()))));
    }

    private Diagnostic wrongWeights(Expr weighting) {
        Rational sum = values.of(weighting);
        return weighting
                .span()
                .fault(say("plausibility.wrongWeights", finding(), Amount.unrounded(sum)))
                .withHint(
                        sum.compareTo(FAR_TOO_HIGH) >= 0
                                ? say("plausibility.lostPercent")
                                : say("plausibility.compareWeights"));
    }

    private Text finding() {
        return baseKnown
                ? say("plausibility.offBase", price.name(), outcome(), rounded(values.basePrice()))
                : say("plausibility.multipleOfBase", price.name(), Amount.unrounded(written.factor()));
    }

    private Text outcome() {
        Amount amount = rounded(restKnown ? whole(written) : indexedPart(written));
        Text figure = factorKnown ? amount : say("plausibility.roughly", amount);
        if (!restKnown) {
            return say("plausibility.plusAdded", figure);
        }
        return written.rest().signum() == 0
                ? figure
                : say("plausibility.withoutAdded", figure, rounded(indexedPart(written)));
    }
}
