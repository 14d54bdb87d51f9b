package gleitwerk.batch;

import static gleitwerk.message.Message.say;

import gleitwerk.billing.Bill;
import gleitwerk.diagnostic.Location;
import gleitwerk.message.Text;
import gleitwerk.number.Amount;
import gleitwerk.number.Rational;
import gleitwerk.pricing.PricePair;
import gleitwerk.series.Footing;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One customer's bill under two contracts.
 *
 * @param place the customer's row; absent for a standard case
 * @param footing that of the weakest index value behind either bill
 */
public record BillPair(String customer, @Nullable Location place, Amount kWh, Sum old, Sum proposed, Footing footing) {
    /** Of one bill or of many. */
    public record Sum(BigDecimal net, BigDecimal gross) {
        public static final Sum ZERO = new Sum(new BigDecimal("0.00"), new BigDecimal("0.00"));

        static Sum of(Bill bill) {
            BigDecimal net = bill.net();
            return new Sum(net, net.add(bill.vat()));
        }

        public Sum plus(Sum other) {
            return new Sum(net.add(other.net), gross.add(other.gross));
        }

        public Sum minus(Sum other) {
            return new Sum(net.subtract(other.net), gross.subtract(other.gross));
        }

        /** The change of the gross sum. */
        public Optional<BigDecimal> percentTo(Sum other) {
            return PricePair.percentChange(Rational.of(gross), Rational.of(other.gross))
                    .map(PricePair::toHundredths);
        }
    }

    public static BillPair of(String customer, @Nullable Location place, Bill old, Bill proposed) {
        return new BillPair(
                customer,
                place,
                old.consumption().kWh(),
                Sum.of(old),
                Sum.of(proposed),
                old.footing().and(proposed.footing()));
    }

    /** The word for a figure that is not firm. */
    public static Text status(Footing footing) {
        return switch (footing) {
            case FIRM -> Text.NONE;
            case PROVISIONAL -> say("batch.provisional");
            case ASSUMED -> say("batch.assumed");
        };
    }

    /** Gross, since that is what a customer pays. */
    public BigDecimal change() {
        return proposed.gross.subtract(old.gross);
    }

    public Optional<BigDecimal> percent() {
        return old.percentTo(proposed);
    }
}
