package gleitwerk.pricing;

import gleitwerk.contract.Index;
import gleitwerk.contract.Price;
import gleitwerk.rules.Change;
import gleitwerk.series.SeriesId;
import java.time.LocalDate;
import java.util.List;

/** What an adjustment of a price changes about one of its indices. */
public record IndexChange(
        Price price, Index index, LocalDate adjustment, SeriesId from, SeriesId to, List<Change> changes) {}
