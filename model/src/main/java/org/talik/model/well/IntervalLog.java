package org.talik.model.well;

import java.util.List;

/** One property logged by intervals: classes such as lithology, or numbers such as an assay. */
public record IntervalLog(String name, String unit, boolean numeric, List<Interval> intervals) {}
