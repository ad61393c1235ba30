package org.talik.model.format.section;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.CellProperty;
import org.talik.model.importing.FileSummary;

/** A cell model's size, and the range of its resistivity or else of its first property. */
record CellSummary(
    String kind,
    int cells,
    @Nullable Double min,
    @Nullable Double max,
    String property,
    List<String> properties,
    List<String> warnings)
    implements FileSummary {

  static CellSummary of(
      int cells, String property, double[] values, List<String> properties, List<String> warnings) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    boolean any = range.getCount() > 0;
    return new CellSummary(
        "ert-model",
        cells,
        any ? range.getMin() : null,
        any ? range.getMax() : null,
        property,
        properties,
        warnings);
  }

  static CellSummary of(List<CellProperty> properties, List<String> warnings) {
    CellProperty main = properties.get(0);
    return of(
        main.values().length,
        main.quantity().name(),
        main.values(),
        properties.stream().map(property -> property.quantity().name()).toList(),
        warnings);
  }
}
