package org.talik.processing.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;

/**
 * A refraction line in closed form: a direct and a head wave as Ricker wavelets, with noise, on
 * stations 100 m apart.
 */
final class MixedRecorders {
  static final double FIRST_SHOT = 647_762_400;
  static final int SHOTS = 4;

  private MixedRecorders() {}

  static double sourceAt(int shot) {
    return -9000 - 1500.0 * shot;
  }

  static double headWave(double offset) {
    return 0.3 + offset / 6000;
  }

  static double ricker(double time) {
    double a = Math.pow(Math.PI * 12 * time, 2);
    return (1 - 2 * a) * Math.exp(-a);
  }

  /** Shots six hours apart. {@code late} gives a station's clock error in a shot, in seconds. */
  static Traces record(
      int[] stations,
      Sampling sampling,
      double gain,
      double noise,
      ToDoubleBiFunction<Integer, Integer> late) {
    Random random = new Random(stations[0] + 31L * sampling.count());
    List<Gather> gathers = new ArrayList<>();
    for (int k = 0; k < SHOTS; k++) {
      int shot = k;
      TraceTable headers =
          TraceTable.empty(stations.length)
              .withSources(trace -> new Point3(sourceAt(shot), 0, 0))
              .withReceivers(trace -> new Point3(100.0 * stations[trace], 0, 0))
              .with(TraceField.SHOT, trace -> shot + 1)
              .with(TraceField.SHOT_TIME, trace -> FIRST_SHOT + 21_600 * shot)
              .with(TraceField.RECEIVER_STATION, trace -> stations[trace]);
      float[][] traces = new float[stations.length][sampling.count()];
      for (int trace = 0; trace < traces.length; trace++) {
        double offset = headers.offset(trace);
        double error = late.applyAsDouble(stations[trace], shot);
        for (int i = 0; i < sampling.count(); i++) {
          double time = sampling.valueAt(i) - error;
          traces[trace][i] =
              (float)
                  (gain
                      * (ricker(time - headWave(offset))
                          + 0.6 * ricker(time - offset / 4200)
                          + noise * random.nextGaussian()));
        }
      }
      gathers.add(new Gather("Record " + shot, sampling, headers, traces));
    }
    return Traces.of(gathers);
  }
}
