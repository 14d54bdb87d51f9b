package gleitwerk.layout;

import gleitwerk.series.Observation;
import gleitwerk.series.SeriesId;
import java.util.List;

/** A picked series, read. */
record Taken(Picker.Pick pick, SeriesId id, List<Observation> values) {}
