package org.talik.model.velocity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;

/**
 * Stacking velocity against two-way time at one place. It is taken for the RMS velocity of layers
 * that end at the picks, and is held above the first pick and below the last.
 *
 * @param datum the elevation of time zero; NaN if that is not known
 * @param automatic false once a person has changed it
 */
public record VelocityFunction(
    Point2 place, double datum, List<VelocityPick> picks, boolean automatic) {
  private static final double SAME_TIME = 1e-12;

  public VelocityFunction {
    picks = picks.stream().sorted(Comparator.comparingDouble(VelocityPick::time)).toList();
    if (picks.isEmpty()) {
      throw new IllegalArgumentException("a velocity function needs a pick");
    }
    for (int k = 1; k < picks.size(); k++) {
      if (picks.get(k).time() == picks.get(k - 1).time()) {
        throw new IllegalArgumentException("two velocities are given for one time");
      }
    }
  }

  /** A function that belongs to no place. */
  public static VelocityFunction of(List<VelocityPick> picks) {
    return new VelocityFunction(new Point2(0, 0), Double.NaN, picks, false);
  }

  /** The RMS velocity in m/s at a time in seconds. */
  public double at(double time) {
    VelocityPick above = picks.get(0);
    if (time <= above.time()) {
      return above.velocity();
    }
    for (VelocityPick below : picks) {
      if (time <= below.time()) {
        double part = (time - above.time()) / (below.time() - above.time());
        // A pick at time zero has no moment, and so would count for nothing.
        return above.time() == 0
            ? above.velocity() + part * (below.velocity() - above.velocity())
            : Math.sqrt((above.moment() + part * (below.moment() - above.moment())) / time);
      }
      above = below;
    }
    return above.velocity();
  }

  /** The RMS velocity at each sample. */
  public double[] on(Sampling time) {
    return IntStream.range(0, time.count()).mapToDouble(k -> at(time.valueAt(k))).toArray();
  }

  /** The Dix velocity of the layer above each pick; NaN where the picks allow no real one. */
  public double[] intervals() {
    return IntStream.range(0, picks.size())
        .mapToDouble(
            k -> k == 0 ? picks.get(0).velocity() : picks.get(k - 1).intervalTo(picks.get(k)))
        .toArray();
  }

  /** Whether every layer has a real interval velocity. */
  public boolean isPhysical() {
    return Arrays.stream(intervals()).allMatch(Double::isFinite);
  }

  /** The interval velocity at a time. Where Dix gives none, the RMS velocity stands in. */
  public double intervalAt(double time) {
    for (int k = 0; k < picks.size(); k++) {
      if (time <= picks.get(k).time()) {
        double dix = k == 0 ? Double.NaN : picks.get(k - 1).intervalTo(picks.get(k));
        return Double.isNaN(dix) ? picks.get(k).velocity() : dix;
      }
    }
    return at(time);
  }

  /** Depth below the datum against time, by {@link #intervalAt}. */
  public VelocityModel model(String name) {
    double end = 2 * picks.get(picks.size() - 1).time();
    double[] times =
        DoubleStream.concat(
                DoubleStream.of(0, end > 0 ? end : 1),
                picks.stream().mapToDouble(VelocityPick::time))
            .sorted()
            .distinct()
            .toArray();
    double[] depths = new double[times.length];
    for (int k = 1; k < times.length; k++) {
      depths[k] = depths[k - 1] + intervalAt(times[k]) * (times[k] - times[k - 1]) / 2;
    }
    return new VelocityModel(name, times, depths);
  }

  /**
   * The function as seen from another datum, with the gap filled at a replacement velocity. Picks
   * that come to lie above it are dropped. Without a datum of its own it stays as it is.
   */
  public VelocityFunction fromDatum(double elevation, double replacement) {
    double shift = 2 * (elevation - datum) / replacement;
    if (!(Math.abs(shift) > SAME_TIME)) {
      return this;
    }
    List<VelocityPick> moved = new ArrayList<>();
    if (shift > 0) {
      moved.add(new VelocityPick(shift, replacement));
    }
    for (VelocityPick pick : picks) {
      double moment = pick.moment() + replacement * replacement * shift;
      if (pick.time() > 0 && pick.time() + shift > 0 && moment > 0) {
        moved.add(new VelocityPick(pick.time() + shift, Math.sqrt(moment / (pick.time() + shift))));
      }
    }
    // Keeps the velocity that is held below the last pick from turning into the replacement's.
    VelocityPick last = picks.get(picks.size() - 1);
    double deep = 2 * (last.time() + Math.abs(shift));
    double deepMoment =
        last.velocity() * last.velocity() * deep + replacement * replacement * shift;
    moved.add(
        new VelocityPick(
            deep + shift,
            deepMoment > 0 ? Math.sqrt(deepMoment / (deep + shift)) : last.velocity()));
    return new VelocityFunction(place, elevation, moved, automatic);
  }

  /** The weighted mean of some functions, in squared velocity, which keeps Dix intervals real. */
  static VelocityFunction blend(Point2 place, List<VelocityFunction> functions, double[] weights) {
    double total = Arrays.stream(weights).sum();
    ToDoubleFunction<ToDoubleFunction<VelocityFunction>> mean =
        value ->
            IntStream.range(0, weights.length)
                    .mapToDouble(k -> weights[k] * value.applyAsDouble(functions.get(k)))
                    .sum()
                / total;
    List<VelocityPick> picks = new ArrayList<>();
    double[] times =
        functions.stream()
            .flatMap(function -> function.picks.stream())
            .mapToDouble(VelocityPick::time)
            .sorted()
            .toArray();
    for (int k = 0; k < times.length; k++) {
      double time = times[k];
      if (k == 0 || time - times[k - 1] > SAME_TIME) {
        picks.add(
            new VelocityPick(
                time, Math.sqrt(mean.applyAsDouble(function -> Math.pow(function.at(time), 2)))));
      }
    }
    return new VelocityFunction(place, mean.applyAsDouble(VelocityFunction::datum), picks, true);
  }
}
