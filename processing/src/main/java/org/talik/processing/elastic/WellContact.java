package org.talik.processing.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.tie.LogChoice;
import org.talik.model.well.DepthRange;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogUnits;
import org.talik.model.well.Well;

/**
 * The mean rock above and below a depth in a well, in SI units.
 *
 * @param notes what was not measured there
 */
public record WellContact(Medium upper, Medium lower, List<String> notes) {
  /**
   * Averages the well's usual logs.
   *
   * @param thickness of hole on each side, in metres
   * @param vpVs stands in where there is no shear log
   */
  public static WellContact at(Well well, double depth, double thickness, double vpVs) {
    ElasticLogs logs = ElasticLogs.of(well, LogChoice.suiting(well));
    double[] depths = logs.depths();
    int[] edges =
        DoubleStream.of(depth - thickness, depth, depth + thickness)
            .mapToInt(edge -> (int) Arrays.stream(depths).filter(sample -> sample < edge).count())
            .toArray();
    if (edges[0] >= edges[1] || edges[1] >= edges[2]) {
      throw new IllegalArgumentException(
          "There are no samples on both sides of that depth: %s covers %s."
              .formatted(
                  logs.velocity().derivation(),
                  Patchwork.wordsFor(new DepthRange(depths[0], depths[depths.length - 1]))));
    }
    String shear =
        LogUnits.find(well, LogUnits.Kind.SHEAR)
            .filter(
                curve ->
                    Double.isFinite(
                        curve.valueAt(depths[edges[0]]) + curve.valueAt(depths[edges[2] - 1])))
            .map(LogCurve::name)
            .orElse("");
    ShearRatio ratio = ShearRatio.of(well, logs, shear, vpVs);
    List<String> notes = new ArrayList<>(shear.isEmpty() ? ratio.notes() : List.of());
    for (LogCurve curve : List.of(logs.velocity(), logs.density())) {
      if (IntStream.range(edges[0], edges[2]).anyMatch(i -> curve.isEstimatedAt(depths[i]))) {
        notes.add("Not all measured here: " + curve.derivation() + ".");
      }
    }
    return new WellContact(
        Layering.mean(logs, ratio::at, edges[0], edges[1]),
        Layering.mean(logs, ratio::at, edges[1], edges[2]),
        notes);
  }
}
