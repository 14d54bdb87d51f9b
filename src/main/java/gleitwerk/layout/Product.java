package gleitwerk.layout;

import static gleitwerk.message.Message.say;

import gleitwerk.diagnostic.Diagnostic;
import gleitwerk.period.Delivery;
import gleitwerk.period.Period;

/** The futures contract that a column of an exchange's table holds. */
sealed interface Product {
    /** What a price of that trading day, or month, is for. */
    Delivery tradedIn(Period period);

    /** Such as Q1/25: the same in every row. */
    record Named(Delivery delivery) implements Product {
        @Override
        public Delivery tradedIn(Period period) {
            return delivery;
        }
    }

    /** Such as Q+1: counted by the calendar from each row's date. */
    record Rolling(Delivery.Length length, int ahead) implements Product {
        @Override
        public Delivery tradedIn(Period period) {
            Delivery delivery = length.after(period.start(), ahead);
            if (!delivery.equals(length.after(period.end(), ahead))) {
                throw Diagnostic.of(say("layout.rollsWithin", period)).refusal();
            }
            return delivery;
        }
    }
}
