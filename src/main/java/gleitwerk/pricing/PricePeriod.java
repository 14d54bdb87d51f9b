package gleitwerk.pricing;

import java.time.LocalDate;

/** Days on which no price and no VAT changes; both ends are included. */
public record PricePeriod(LocalDate from, LocalDate to, Calculation calculation) {}
