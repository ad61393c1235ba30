package org.talik.processing.horizon;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.talik.model.horizon.EventType;

/** Finds on one trace the event that is picked on its neighbour. All lengths are in samples. */
final class EventMatcher {
  /** Half the length of the pattern of reflections that gives a fault away. */
  private static final double PATTERN_CYCLES = 5;

  private static final double THROW_CYCLES = 3;
  private static final double SNAP_CYCLES = 0.1;
  private static final double LEAST_REACH = 0.75;
  private static final double COST_PER_CYCLE_OFF_DIP = 0.3;
  private static final double COST_OFF_EVENT = 0.15;
  private static final double CLEAR_MATCH = 0.75;
  private static final double CLEAR_LEAD = 0.05;

  /**
   * Where the event goes on.
   *
   * @param confidence the correlation, less what is lost by straying from the dip
   * @param onEvent false where the event is too faint to snap to, and the waveform alone places it
   */
  record Match(double index, double confidence, boolean onEvent) {}

  private record Crest(double lag, double correlation) {}

  private final EventType event;
  private final double leastCorrelation;
  private final double period;
  private final double step;
  private final int pattern;
  private final int throwReach;
  private final float[] taper;
  private final float[] patternTaper;

  EventMatcher(EventType event, TrackingSettings settings, double period) {
    this.event = event;
    this.period = period;
    leastCorrelation = settings.leastCorrelation();
    step = Math.max(LEAST_REACH, settings.stepCycles() * period);
    int window = (int) Math.max(2, Math.round(settings.windowCycles() * period / 2));
    pattern = Math.max(window, (int) Math.round(PATTERN_CYCLES * period));
    throwReach = (int) Math.ceil(THROW_CYCLES * period);
    taper = taper(window);
    patternTaper = taper(pattern);
  }

  /** How much of a trace is looked at, to either side of the expected index. */
  int reach() {
    return pattern + throwReach + 1;
  }

  double period() {
    return period;
  }

  Pilot pilotAt(Waveform trace, double index) {
    return Pilot.startingAt(trace, index, pattern, taper.length / 2);
  }

  /** The match near an expected index; none if it is poor, or if a fault lies between. */
  @Nullable Match match(Waveform from, double index, Pilot pilot, Waveform to, double expected) {
    int centre = (int) Math.round(index);
    int shift = (int) Math.round(expected - index);
    float[] known = from.centredOn(centre, pattern);
    float[] next = to.centredOn(centre + shift, reach());
    double ahead = expected - index - shift;
    int lags = (int) Math.ceil(step) + 3;
    double[] near = correlations(known, next, taper, lags);
    Crest best = highest(near, ahead - step, ahead + step);
    if (best.correlation < leastCorrelation || isThrown(known, next, best.lag)) {
      return null;
    }
    double lag = index - centre + best.lag;
    Crest piloted =
        highest(correlations(pilot.recent(), next, taper, lags), lag - step, lag + step);
    if (slip(pilot, next, lag).isPresent()) {
      return null;
    }
    double carried = centre + shift + (piloted.correlation > 0 ? piloted.lag : lag);
    double snapped =
        event == EventType.NONE
            ? carried
            : to.nearest(event, carried, Math.max(LEAST_REACH, SNAP_CYCLES * period), false);
    boolean onEvent = !Double.isNaN(snapped);
    // Noise moves a crest more than it moves a whole waveform, but only the crest cannot drift.
    double found = onEvent ? (snapped + carried) / 2 : carried;
    if (Float.isNaN(to.at((int) Math.floor(found)) + to.at((int) Math.ceil(found)))) {
      return null;
    }
    double stray = Math.abs(found - expected) / period;
    double confidence =
        (best.correlation + Math.max(0, piloted.correlation)) / 2
            - COST_PER_CYCLE_OFF_DIP * stray
            - (onEvent ? 0 : COST_OFF_EVENT);
    return new Match(found, Math.max(0, confidence), onEvent);
  }

  /**
   * One cycle looks much like the next, so a short window can match across a fault. The longer
   * pattern of reflections gives that away by matching better at the fault's throw.
   */
  private boolean isThrown(float[] known, float[] next, double lag) {
    double[] far = correlations(known, next, patternTaper, throwReach);
    Crest best = highest(far, -throwReach, throwReach);
    return Math.abs(best.lag - lag) > period / 2;
  }

  /**
   * A sloping fault changes the pattern too gradually for neighbours to show it. Beyond it, the
   * seed's own pattern turns up at another level, and matches there better than the weakest step on
   * the way did.
   */
  private OptionalDouble slip(Pilot pilot, float[] next, double lag) {
    double[] far = correlations(pilot.seed(), next, patternTaper, throwReach);
    Crest best = highest(far, -throwReach, throwReach);
    boolean slipped =
        Math.abs(best.lag - lag) > period / 2
            && best.correlation > Math.max(CLEAR_MATCH, pilot.weakestStep())
            && best.correlation
                > highest(far, lag - period / 2, lag + period / 2).correlation + CLEAR_LEAD;
    return slipped ? OptionalDouble.of(best.lag - lag) : OptionalDouble.empty();
  }

  /** How far from an index the seed's pattern has clearly slipped, if it has. */
  OptionalDouble slipAt(Pilot pilot, Waveform trace, double index) {
    int centre = (int) Math.round(index);
    return slip(pilot, trace.centredOn(centre, reach()), index - centre);
  }

  /** Whether a seed's pattern matches a trace better at a known slip from an index than at it. */
  boolean fitsBetterSlipped(float[] seed, Waveform trace, double index, double slip) {
    int centre = (int) Math.round(index);
    double lag = index - centre;
    double[] far = correlations(seed, trace.centredOn(centre, reach()), patternTaper, throwReach);
    return highest(far, lag + slip - step, lag + slip + step).correlation
        > highest(far, lag - step, lag + step).correlation;
  }

  /** Tapered, normalised correlations at lags from {@code -lags} to {@code lags}. */
  private static double[] correlations(float[] known, float[] next, float[] weights, int lags) {
    int start = (known.length - weights.length) / 2;
    double[] weighted = new double[weights.length];
    double energy = 0;
    for (int i = 0; i < weights.length; i++) {
      weighted[i] = weights[i] * (double) known[start + i];
      energy += weighted[i] * known[start + i];
    }
    double[] result = new double[2 * lags + 1];
    for (int lag = 0; lag < result.length; lag++) {
      int offset = (next.length - weights.length) / 2 - lags + lag;
      double product = 0;
      double other = 0;
      for (int i = 0; i < weights.length; i++) {
        double value = next[offset + i];
        product += weighted[i] * value;
        other += weights[i] * value * value;
      }
      result[lag] = product / Math.sqrt(energy * other);
    }
    return result;
  }

  /** The highest crest between two lags, placed by a parabola; below -1 if there is none. */
  private static Crest highest(double[] values, double least, double most) {
    Crest best = new Crest(0, -2);
    for (int i = 1; i < values.length - 1; i++) {
      if (values[i] > values[i - 1] && values[i] >= values[i + 1]) {
        double slope = (values[i + 1] - values[i - 1]) / 2;
        double offset = slope / (2 * values[i] - values[i - 1] - values[i + 1]);
        double lag = i - (values.length - 1) / 2.0 + offset;
        double height = Math.min(1, values[i] + slope * offset / 2);
        if (lag >= least && lag <= most && height > best.correlation) {
          best = new Crest(lag, height);
        }
      }
    }
    return best;
  }

  private static float[] taper(int half) {
    float[] weights = new float[2 * half + 1];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = (float) (1 - Math.pow((i - half) / (half + 1.0), 2));
    }
    return weights;
  }
}
