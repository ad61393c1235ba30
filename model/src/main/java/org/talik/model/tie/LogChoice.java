package org.talik.model.tie;

import org.talik.model.well.LogCurve;
import org.talik.model.well.LogUnits;
import org.talik.model.well.Well;

/**
 * The curves that a synthetic is made from, by name, and what stands in where they are missing. An
 * empty name means that there is no such curve.
 *
 * @param fillCurve the velocity curve that {@link SonicFill#CURVE} takes, such as one from a VSP
 * @param gardner whether missing density is filled by Gardner's relation
 */
public record LogChoice(
    String sonic, String density, SonicFill sonicFill, String fillCurve, boolean gardner) {
  /** What stands in for a missing sonic. */
  public enum SonicFill {
    /** Gaps are bridged by a straight line, and the log is not extended. */
    NONE,
    /** Interval velocities between the well's checkshot or VSP levels. */
    CHECKSHOTS,
    CURVE,
    /** Gardner's relation, from density. */
    GARDNER
  }

  /** The well's usual curves, with the best stand-in for a sonic that it lacks. */
  public static LogChoice suiting(Well well) {
    String sonic = LogUnits.find(well, LogUnits.Kind.SONIC).map(LogCurve::name).orElse("");
    String density = LogUnits.find(well, LogUnits.Kind.DENSITY).map(LogCurve::name).orElse("");
    SonicFill fill =
        !sonic.isEmpty()
            ? SonicFill.NONE
            : well.checkshotTimes().isPresent()
                ? SonicFill.CHECKSHOTS
                : density.isEmpty() ? SonicFill.NONE : SonicFill.GARDNER;
    return new LogChoice(sonic, density, fill, "", true);
  }

  public LogChoice withFill(SonicFill fill, String curve) {
    return new LogChoice(sonic, density, fill, curve, gardner);
  }

  public LogChoice withSonic(String changed) {
    return new LogChoice(changed, density, sonicFill, fillCurve, gardner);
  }

  public LogChoice withDensity(String changed) {
    return new LogChoice(sonic, changed, sonicFill, fillCurve, gardner);
  }

  public LogChoice withGardner(boolean changed) {
    return new LogChoice(sonic, density, sonicFill, fillCurve, changed);
  }
}
