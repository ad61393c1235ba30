package org.talik.processing.merge;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.talik.model.space.Interpolation;

/**
 * How late one clock is from shot to shot, in samples. A clock changes slowly, so a measurement
 * that is not sharp counts only through the trend of those around it in time.
 */
final class ClockHistory {
  private static final int AROUND = 9;
  private static final int LEAST = 3;

  private final double[] times;
  private final double[] errors;
  private final int measurements;

  ClockHistory(SortedMap<Double, Neighbourhood.Lateness> measured) {
    List<Double> when = List.copyOf(measured.keySet());
    List<Neighbourhood.Lateness> late = List.copyOf(measured.values());
    SortedMap<Double, Double> borneOut = new TreeMap<>();
    measurements = when.size();
    for (int i = 0; i < measurements; i++) {
      int from = Math.max(0, Math.min(i - AROUND / 2, measurements - AROUND));
      int to = Math.min(measurements, from + AROUND);
      double now = when.get(i);
      double tolerance = late.get(i).period() / 10;
      double rate =
          Neighbourhood.repeatedMedianSlope(
              when.subList(from, to).stream().mapToDouble(Double::doubleValue).toArray(),
              late.subList(from, to).stream()
                  .mapToDouble(Neighbourhood.Lateness::samples)
                  .toArray());
      double[] carried =
          IntStream.range(from, to)
              .mapToDouble(k -> late.get(k).samples() + rate * (now - when.get(k)))
              .toArray();
      double trend = Neighbourhood.median(Arrays.stream(carried));
      long agreeing =
          Arrays.stream(carried).filter(error -> Math.abs(error - trend) <= tolerance).count();
      if (late.get(i).sharp()) {
        borneOut.put(now, late.get(i).samples());
      } else if (agreeing >= LEAST
          && 3 * agreeing >= 2L * carried.length
          && Math.abs(late.get(i).samples() - trend) <= tolerance) {
        borneOut.put(now, trend);
      }
    }
    times = borneOut.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    errors = borneOut.values().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Whether most measurements are borne out, and a quarter of the shots are off by this much. */
  boolean isOff(double least, int shots) {
    long large = Arrays.stream(errors).filter(error -> Math.abs(error) >= least).count();
    return 2 * errors.length >= measurements && large >= Math.min(2, shots) && 4 * large >= shots;
  }

  /** A shot too weak to be measured takes the error of those around it. */
  double at(double time) {
    return times.length == 0 ? 0 : Interpolation.clamped(times, errors, time);
  }
}
