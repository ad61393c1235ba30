package org.talik.processing.radar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.radar.Curve;
import org.talik.model.radar.Setup;
import org.talik.model.seismic.Gather;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

/** Finds events on a profile or gather by summing along trial curves, and picks them. */
public final class EventSearch {
  private static final int VELOCITIES = 160;

  /** A diffraction is followed this many depths to each side, or some 50 degrees. */
  private static final double LIMBS = 1.25;

  private static final int MOST_TRACES = 200;

  /** How many traces to each side must agree on an event. */
  private static final int NEIGHBOURS = 4;

  /** Noise on nine traces has a semblance of 0.11. */
  private static final double LEAST_SEMBLANCE = 0.45;

  private final Profile profile;
  private final Setup setup;
  private final Sampling time;
  private final double[] positions;
  private final float[][] plain;
  private final Gather balanced;

  /**
   * How well each trial curve fits, from 0 to 1.
   *
   * @param times from time zero, in seconds
   * @param values by velocity and then by time
   */
  public record Spectrum(Curve.Kind kind, Sampling velocities, Sampling times, float[][] values) {}

  public EventSearch(Profile profile, Setup setup, boolean withoutBackground) {
    this.profile = profile;
    this.setup = setup;
    time = profile.gather().sampling();
    positions = profile.positions(setup);
    plain = withoutBackground ? profile.withoutBackground() : profile.gather().traces();
    balanced = profile.balanced(withoutBackground);
  }

  /** The traces as they are summed. */
  public Gather balanced() {
    return balanced;
  }

  /** The diffraction whose apex is near a point, with the time on the layer's axis. */
  public CurveFit diffractionNear(double position, double apex) {
    double best = 0;
    Curve found = null;
    double step = Math.max(time.step(), profile.period() / 10);
    for (int v = 0; v < VELOCITIES; v += 2) {
      double velocity = Math.min(trialVelocity(v), Pulse.LIGHT);
      double direct = setup.separation() / velocity;
      for (int aside = -4; aside <= 4; aside++) {
        for (double shift = -profile.period() / 2; shift <= profile.period() / 2; shift += step) {
          double slant = apex + shift - setup.timeZero();
          if (slant > direct) {
            Curve trial =
                new Curve(
                    Curve.Kind.DIFFRACTION,
                    profile.index(),
                    position + aside * velocity * profile.period() / 8,
                    Math.sqrt(slant * slant - direct * direct),
                    velocity,
                    List.of());
            double strength = Math.abs(stack(trial));
            if (strength > best) {
              best = strength;
              found = trial;
            }
          }
        }
      }
    }
    if (found == null) {
      throw new IllegalArgumentException(
          "There is no echo here. Click on the top of a hyperbola, below time zero.");
    }
    return follow(found);
  }

  /**
   * The air wave and the ground wave of a gather, in that order. Lossy ground may leave only the
   * first.
   */
  public List<CurveFit> directWaves() {
    Curve air = strongestLine(0.22e9, 0.4e9, 0, 1.5 * profile.period());
    Curve ground = strongestLine(profile.slowest(), 0.2e9, air.time(), 1.5 * profile.period());
    CurveFit first = follow(air);
    try {
      return List.of(first, follow(ground));
    } catch (IllegalArgumentException absorbed) {
      return List.of(first);
    }
  }

  private Curve strongestLine(double slowest, double fastest, double intercept, double reach) {
    Curve found = new Curve(Curve.Kind.DIRECT, profile.index(), 0, intercept, slowest, List.of());
    double best = 0;
    for (double velocity = slowest; velocity <= fastest; velocity *= 1.005) {
      for (double at = intercept - reach; at <= intercept + reach; at += time.step()) {
        Curve trial = found.moved(0, at, velocity);
        double strength = Math.abs(stack(trial));
        if (strength > best) {
          best = strength;
          found = trial;
        }
      }
    }
    return found;
  }

  /** Picks the peak or trough that a curve lies on, and fits it to them. */
  public CurveFit follow(Curve start) {
    Curve curve = start;
    double sign = stack(start) < 0 ? -1 : 1;
    for (int round = 0; ; round++) {
      Curve guide = curve;
      int[] traces = tracesOf(guide);
      List<Point2> picks =
          IntStream.range(0, traces.length)
              .filter(k -> isCoherent(guide, traces, k))
              .map(k -> traces[k])
              .mapToObj(k -> new Point2(positions[k], crest(plain[k], arrival(guide, k), sign)))
              .filter(pick -> !Double.isNaN(pick.y()))
              .toList();
      if (picks.size() < Math.max(CurveFit.FEWEST_PICKS, traces.length / 6)) {
        throw new IllegalArgumentException(
            "No event runs along this curve. Drag it onto one, or pick by hand.");
      }
      CurveFit fit = CurveFit.of(curve.withPicks(picks), setup, time.step());
      if (round == 2) {
        return fit;
      }
      curve = fit.curve();
    }
  }

  /** Semblance over half a period, along lines or hyperbolas on a gather. */
  public Spectrum spectrum(Curve.Kind kind, Progress progress) {
    double first = kind == Curve.Kind.DIRECT ? -2 * profile.period() : 0;
    double step = Math.max(time.step(), profile.period() / 8);
    Sampling times =
        new Sampling(
            (int) Math.max(2, (time.last() - setup.timeZero() - first) / step), first, step);
    Sampling velocities =
        new Sampling(
            VELOCITIES,
            profile.slowest(),
            (profile.fastest() - profile.slowest()) / (VELOCITIES - 1));
    float[][] values = new float[VELOCITIES][times.count()];
    int[] traces = thinned(IntStream.range(0, positions.length).toArray());
    for (int v = 0; v < VELOCITIES; v++) {
      progress.report((double) v / VELOCITIES);
      double[] sums = new double[times.count()];
      double[] squares = new double[times.count()];
      for (int k = 0; k < sums.length; k++) {
        Curve trial = new Curve(kind, 0, 0, times.valueAt(k), velocities.valueAt(v), List.of());
        for (int trace : traces) {
          double value = Pulse.at(balanced.traces()[trace], arrival(trial, trace));
          sums[k] += value;
          squares[k] += value * value;
        }
      }
      for (int k = 0; k < sums.length; k++) {
        int from = Math.max(0, k - 2);
        int to = Math.min(sums.length, k + 3);
        double energy = traces.length * Arrays.stream(squares, from, to).sum();
        values[v][k] =
            energy == 0
                ? 0
                : (float) (Arrays.stream(sums, from, to).map(sum -> sum * sum).sum() / energy);
      }
    }
    return new Spectrum(kind, velocities, times, values);
  }

  private double trialVelocity(int index) {
    return profile.slowest()
        * Math.pow(profile.fastest() / profile.slowest(), index / (VELOCITIES - 1.0));
  }

  private double arrival(Curve curve, int trace) {
    return time.indexOf(setup.timeZero() + curve.timeAt(positions[trace], setup.separation()));
  }

  /** How far to each side of its apex a diffraction is followed, in metres. */
  public double reachOf(Curve curve) {
    return LIMBS * Math.hypot(curve.depth(), setup.separation() / 2)
        + curve.velocity() * profile.period() / 2;
  }

  private int[] tracesOf(Curve curve) {
    double reach =
        curve.kind() == Curve.Kind.DIFFRACTION ? reachOf(curve) : Double.POSITIVE_INFINITY;
    return thinned(
        IntStream.range(0, positions.length)
            .filter(k -> Math.abs(positions[k] - curve.position()) <= reach)
            .toArray());
  }

  private static int[] thinned(int[] traces) {
    return traces.length <= MOST_TRACES
        ? traces
        : IntStream.range(0, MOST_TRACES)
            .map(k -> traces[k * traces.length / MOST_TRACES])
            .toArray();
  }

  /** Scaled so that noise sums alike over few traces and many. */
  private double stack(Curve curve) {
    int[] traces = tracesOf(curve);
    double sum = 0;
    for (int trace : traces) {
      sum += Pulse.at(balanced.traces()[trace], arrival(curve, trace));
    }
    return traces.length < CurveFit.FEWEST_PICKS ? 0 : sum / Math.sqrt(traces.length);
  }

  /** The time of the crest within a quarter period, or NaN. */
  private double crest(float[] trace, double near, double sign) {
    double reach = Math.max(1.5, profile.period() / time.step() / 4);
    int best = -1;
    for (int k = (int) Math.max(1, Math.ceil(near - reach));
        k <= Math.min(trace.length - 2, near + reach);
        k++) {
      if (sign * trace[k] > Math.max(0, sign * trace[k - 1])
          && sign * trace[k] >= sign * trace[k + 1]
          && (best < 0 || sign * trace[k] > sign * trace[best])) {
        best = k;
      }
    }
    return best < 0
        ? Double.NaN
        : time.valueAt(
            best
                + (trace[best - 1] - trace[best + 1])
                    / (2.0 * (trace[best - 1] - 2 * trace[best] + trace[best + 1])));
  }

  /**
   * Noise has a crest near any curve, and picks on those would confirm whatever curve was tried.
   */
  private boolean isCoherent(Curve curve, int[] traces, int at) {
    int from = Math.max(0, Math.min(at - NEIGHBOURS, traces.length - 2 * NEIGHBOURS - 1));
    int to = Math.min(traces.length, from + 2 * NEIGHBOURS + 1);
    double[] arrivals =
        Arrays.stream(traces, from, to).mapToDouble(trace -> arrival(curve, trace)).toArray();
    int half = (int) Math.ceil(profile.period() / time.step() / 2);
    double stacked = 0;
    double energy = 0;
    for (int shift = -half; shift <= half; shift++) {
      double sum = 0;
      for (int k = from; k < to; k++) {
        double value = Pulse.at(balanced.traces()[traces[k]], arrivals[k - from] + shift);
        sum += value;
        energy += value * value;
      }
      stacked += sum * sum;
    }
    return stacked > LEAST_SEMBLANCE * (to - from) * energy;
  }
}
