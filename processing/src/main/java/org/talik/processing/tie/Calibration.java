package org.talik.processing.tie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Interpolation;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Well;
import org.talik.processing.elastic.ElasticLogs;

/**
 * A sonic's times, brought to the checkshots. Drift is checkshot time less sonic time, counted from
 * the first checkshot on the log. It is fitted in least squares by straight pieces that meet at
 * knees, so that the error of a single checkshot does not go into the velocities.
 *
 * @param sonic two-way seconds at each depth of the logs, by the sonic alone
 * @param times the same after calibration
 * @param shotDepths the measured depths of the checkshots that lie on the log
 * @param drift at those, in two-way seconds
 */
public record Calibration(
    double[] sonic, double[] times, double[] shotDepths, double[] drift, List<String> notes) {
  private static final int MOST_KNEES = 200;
  private static final double SUSPECT_CHANGE = 0.25;

  /**
   * Calibrates the logs of a well.
   *
   * @param hanging gives the time of the log's top in a well without checkshots
   */
  public static Calibration of(Well well, ElasticLogs logs, double kneeSpacing, Hanging hanging) {
    double[] depths = logs.depths();
    double[] sonic = integrated(well, logs);
    TimeDepth shots = well.checkshotTimes().orElse(new TimeDepth(new double[0], new double[0]));
    double[] on =
        Arrays.stream(shots.measuredDepth())
            .filter(depth -> depth >= depths[0] && depth <= depths[depths.length - 1])
            .toArray();
    if (on.length == 0) {
      double start = shots.timeAt(depths[0]);
      String how = "between checkshots";
      if (Double.isNaN(start)) {
        VelocityModel velocity =
            well.withTimeDepth(null)
                .velocityBelow(hanging.datumElevation())
                .orElse(hanging.velocity());
        start = velocity.twoWayTimeAt(hanging.datumElevation() - well.pointAt(depths[0]).z());
        how = "by " + velocity.name();
      }
      double[] hung = plus(sonic, start);
      return new Calibration(
          hung,
          hung,
          on,
          on,
          List.of(
              "No checkshot lies on the sonic, so it is not calibrated; its top is hung "
                  + how
                  + "."));
    }
    double[] hung = plus(sonic, shots.timeAt(on[0]) - Interpolation.extended(depths, sonic, on[0]));
    double[] at =
        Arrays.stream(on).map(depth -> Interpolation.extended(depths, hung, depth)).toArray();
    double[] drift =
        IntStream.range(0, on.length).mapToDouble(k -> shots.timeAt(on[k]) - at[k]).toArray();
    double[] knees = knees(on, at, kneeSpacing);
    double[] fitted = fit(knees, at, drift);
    List<String> notes = new ArrayList<>();
    for (int k = 1; k < knees.length; k++) {
      double stretch = 1 + (fitted[k] - fitted[k - 1]) / (knees[k] - knees[k - 1]);
      String where =
          String.format(
              Locale.ROOT,
              "%.0f–%.0f m",
              Interpolation.extended(hung, depths, knees[k - 1]),
              Interpolation.extended(hung, depths, knees[k]));
      if (!(stretch > 0.05)) {
        throw new IllegalArgumentException(
            "The checkshots leave the sonic almost no time at "
                + where
                + ". Check them, or space the knees wider.");
      }
      if (Math.abs(1 / stretch - 1) > SUSPECT_CHANGE && notes.isEmpty()) {
        notes.add(
            String.format(
                Locale.ROOT,
                "The checkshots change the sonic's velocity by %+.0f %% at %s. Check both, and whether the times are one-way.",
                100 * (1 / stretch - 1),
                where));
      }
    }
    return new Calibration(
        hung,
        Arrays.stream(hung)
            .map(time -> time + Interpolation.clamped(knees, fitted, time))
            .toArray(),
        on,
        drift,
        List.copyOf(notes));
  }

  /** Time is vertical, so the sonic is summed over vertical depth. */
  private static double[] integrated(Well well, ElasticLogs logs) {
    double[] depths = logs.depths();
    float[] velocity = logs.velocity().values();
    double[] times = new double[depths.length];
    for (int i = 1; i < depths.length; i++) {
      // A level or rising stretch adds next to no time, which keeps the times in order.
      double drop = Math.max(1e-6, well.pointAt(depths[i - 1]).z() - well.pointAt(depths[i]).z());
      times[i] = times[i - 1] + drop * (1.0 / velocity[i - 1] + 1.0 / velocity[i]);
    }
    return times;
  }

  private static double[] plus(double[] times, double seconds) {
    return Arrays.stream(times).map(time -> time + seconds).toArray();
  }

  /**
   * The sonic times of the first and last checkshot, and of those between that are far enough
   * apart.
   */
  private static double[] knees(double[] depths, double[] times, double asked) {
    int last = depths.length - 1;
    double spacing = Math.max(asked, (depths[last] - depths[0]) / MOST_KNEES);
    DoubleStream.Builder knees = DoubleStream.builder().add(times[0]);
    double previous = depths[0];
    for (int k = 1; k < last; k++) {
      if (depths[k] - previous >= spacing && depths[last] - depths[k] >= spacing) {
        knees.add(times[k]);
        previous = depths[k];
      }
    }
    return knees.add(times[last]).build().distinct().toArray();
  }

  private static double[] fit(double[] knees, double[] times, double[] drift) {
    double[][] hats = new double[times.length][knees.length];
    for (int knee = 0; knee < knees.length; knee++) {
      double[] unit = new double[knees.length];
      unit[knee] = 1;
      for (int k = 0; k < times.length; k++) {
        hats[k][knee] = Interpolation.clamped(knees, unit, times[k]);
      }
    }
    return new QRDecomposition(new Array2DRowRealMatrix(hats, false))
        .getSolver()
        .solve(new ArrayRealVector(drift))
        .toArray();
  }
}
