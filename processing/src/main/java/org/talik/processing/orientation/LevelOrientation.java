package org.talik.processing.orientation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;

/**
 * How the tool at one level was turned, from all shots together.
 *
 * @param azimuth of H1, in degrees
 * @param error its standard deviation, in degrees
 * @param senseKnown false if it may as well be half a turn out
 * @param weights the share that each estimate has in the azimuth
 */
public record LevelOrientation(
    ToolPlace place,
    double azimuth,
    double error,
    boolean senseKnown,
    List<ShotEstimate> estimates,
    double[] weights) {
  /** An estimate this many of its errors from the others has half its weight. */
  private static final double ASTRAY = 2.5;

  private static final double SURE_SENSE = 0.4;

  /** One for each place that has an estimate, in the order in which they are first met. */
  public static List<LevelOrientation> of(List<ShotEstimate> estimates) {
    return estimates.stream()
        .collect(
            Collectors.groupingBy(ShotEstimate::place, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(LevelOrientation::combined)
        .toList();
  }

  /**
   * The headers with these azimuths and their errors, the latter 180 where the sense is unknown. An
   * azimuth that was set by hand stays.
   */
  public static TraceTable applied(List<LevelOrientation> levels, TraceTable headers) {
    Map<ToolPlace, LevelOrientation> byPlace =
        levels.stream().collect(Collectors.toMap(LevelOrientation::place, level -> level));
    double[] azimuths = headers.column(TraceField.H1_AZIMUTH);
    double[] errors = headers.column(TraceField.H1_AZIMUTH_ERROR);
    for (int trace = 0; trace < azimuths.length; trace++) {
      Optional<LevelOrientation> level = ToolPlace.of(headers, trace).map(byPlace::get);
      if (level.isPresent() && errors[trace] != 0) {
        azimuths[trace] = level.get().azimuth;
        errors[trace] = level.get().senseKnown ? level.get().error : 180;
      }
    }
    return headers.with(TraceField.H1_AZIMUTH, azimuths).with(TraceField.H1_AZIMUTH_ERROR, errors);
  }

  /** The line of H1 is settled first, as a robust mean of doubled angles, and then its sense. */
  private static LevelOrientation combined(List<ShotEstimate> shots) {
    double line =
        shots.stream()
            .map(ShotEstimate::azimuth)
            .min(
                Comparator.comparingDouble(
                    tried ->
                        shots.stream()
                            .mapToDouble(shot -> -Math.log(agreement(shot, tried)))
                            .sum()))
            .orElseThrow();
    double[] weights = new double[shots.size()];
    double total = 0;
    for (int round = 0; round < 10; round++) {
      double pull = 0;
      total = 0;
      for (int k = 0; k < weights.length; k++) {
        weights[k] = agreement(shots.get(k), line) / Math.pow(shots.get(k).error(), 2);
        pull += weights[k] * offLine(shots.get(k), line);
        total += weights[k];
      }
      line += pull / total;
    }
    double vote = 0;
    double scatter = 0;
    for (int k = 0; k < weights.length; k++) {
      ShotEstimate shot = shots.get(k);
      vote +=
          shot.sense()
              * agreement(shot, line)
              * Math.cos(Math.toRadians(shot.azimuth() - line))
              * Math.min(1, 20 / shot.error());
      scatter += weights[k] * Math.pow(offLine(shot, line), 2) / Math.max(1, weights.length - 1);
      weights[k] /= total;
    }
    return new LevelOrientation(
        shots.get(0).place(),
        (line + (vote < 0 ? 540 : 360)) % 360,
        Math.sqrt(Math.max(1, scatter) / total),
        Math.abs(vote) >= SURE_SENSE,
        shots,
        weights);
  }

  private static double offLine(ShotEstimate shot, double line) {
    return Math.IEEEremainder(shot.azimuth() - line, 180);
  }

  private static double agreement(ShotEstimate shot, double line) {
    return 1 / (1 + Math.pow(offLine(shot, line) / (ASTRAY * shot.error()), 2));
  }
}
