package org.talik.model.section;

import java.util.List;
import org.talik.model.well.WellRef;

/**
 * The layers of a project that are chosen to constrain an inversion.
 *
 * @param boundaries the ids of horizons, surfaces and velocity sections
 * @param refractorVelocity in m/s: a velocity section gives the boundary where it first reaches
 *     this
 * @param logError how far a cell may differ from a log, as a fraction
 * @param reach how far from the line a pick or a log may lie, in metres
 */
public record Guides(
    List<String> boundaries,
    List<Curve> logs,
    double refractorVelocity,
    double logError,
    double reach) {
  public static final Guides NONE = new Guides(List.of(), List.of(), 2000, 0.1, 10);

  /** A curve of a well, by name. */
  public record Curve(WellRef well, String name) {}

  public Guides {
    boundaries = List.copyOf(boundaries);
    logs = List.copyOf(logs);
    if (!(refractorVelocity > 0 && logError > 0 && reach > 0)) {
      throw new IllegalArgumentException(
          "The velocity, the log's error and the reach must be above zero.");
    }
  }

  public Guides withBoundaries(List<String> changed) {
    return new Guides(changed, logs, refractorVelocity, logError, reach);
  }

  public Guides withLogs(List<Curve> changed) {
    return new Guides(boundaries, changed, refractorVelocity, logError, reach);
  }

  public Guides withRefractorVelocity(double changed) {
    return new Guides(boundaries, logs, changed, logError, reach);
  }

  public Guides withLogError(double changed) {
    return new Guides(boundaries, logs, refractorVelocity, changed, reach);
  }

  public Guides withReach(double changed) {
    return new Guides(boundaries, logs, refractorVelocity, logError, changed);
  }
}
