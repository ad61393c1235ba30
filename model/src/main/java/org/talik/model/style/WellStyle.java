package org.talik.model.style;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How wells are drawn.
 *
 * @param scale colours the interval log if that is numeric, and otherwise the curve
 * @param curve the log drawn beside each hole
 * @param intervalLog the log drawn as cylinders
 * @param width a multiple of the width that suits the scene
 * @param hiddenWells by name
 */
public record WellStyle(
    ColourScale scale,
    @Nullable String curve,
    @Nullable String intervalLog,
    boolean names,
    boolean tops,
    double width,
    List<String> hiddenWells)
    implements ScaledStyle {

  @Override
  public WellStyle withScale(ColourScale changed) {
    return new WellStyle(changed, curve, intervalLog, names, tops, width, hiddenWells);
  }

  public WellStyle withCurve(@Nullable String changed) {
    return new WellStyle(scale, changed, intervalLog, names, tops, width, hiddenWells);
  }

  public WellStyle withIntervalLog(@Nullable String changed) {
    return new WellStyle(scale, curve, changed, names, tops, width, hiddenWells);
  }

  public WellStyle withNames(boolean changed) {
    return new WellStyle(scale, curve, intervalLog, changed, tops, width, hiddenWells);
  }

  public WellStyle withTops(boolean changed) {
    return new WellStyle(scale, curve, intervalLog, names, changed, width, hiddenWells);
  }

  public WellStyle withWidth(double changed) {
    return new WellStyle(scale, curve, intervalLog, names, tops, changed, hiddenWells);
  }

  public WellStyle withHiddenWells(List<String> changed) {
    return new WellStyle(scale, curve, intervalLog, names, tops, width, changed);
  }
}
