package org.talik.processing.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.model.well.LogCurve;

/**
 * P velocity from the delay between a probe's two receivers.
 *
 * <p>The near waveform is correlated with the far one over a window that takes in the quiet before
 * its onset, so a match that is a cycle out scores lower than the true one. Every peak is kept as a
 * candidate, and dynamic programming chooses one at each depth, trading correlation against jumps.
 * A jump has a fixed greatest price, so real contacts stay sharp. Where two choices cost nearly the
 * same, neither is taken.
 */
public final class SonicVelocity {
  private static final double QUIET_PERIODS = 2;
  private static final double SIGNAL_PERIODS = 1.5;
  private static final double PRICE_OF_A_JUMP = 0.15;
  private static final double LEAST_MARGIN = 0.06;
  private static final double WEAK_ONSET_IN_MEDIAN_TONES = 3.6;
  private static final int NOISE_FIRINGS = 400;

  /**
   * What counts as a measurement.
   *
   * @param slowest the least velocity in m/s
   * @param leastLikeness a firing whose waveforms correlate less gives no velocity
   */
  public record Limits(double slowest, double fastest, double leastLikeness) {
    public static final Limits DEFAULT = new Limits(1400, 8000, 0.7);

    public Limits {
      if (!(slowest > 0 && fastest > slowest)) {
        throw new IllegalArgumentException(
            "The velocities must be above zero, with the lower one first.");
      }
    }
  }

  /**
   * One firing. Times are in seconds, and all but the station is NaN where nothing was found.
   *
   * @param velocity in m/s; NaN too if the likeness is below the limit
   */
  public record Pick(
      SonicLayout.Station station, double onset, double delay, double likeness, double velocity) {}

  private record Peak(double lag, double likeness) {}

  private SonicVelocity() {}

  /** A pick for each station of the layout. */
  public static List<Pick> pick(
      Traces traces, SonicLayout layout, Limits limits, Progress progress) {
    Sampling time = traces.axis().sampling();
    double spacing = layout.farOffset() - layout.nearOffset();
    double shortest = spacing / limits.fastest() / time.step();
    double longest = Math.min(time.count(), spacing / limits.slowest() / time.step());
    if (traces.axis().domain() != Domain.TIME || longest < 4) {
      throw new IllegalArgumentException(
          "These traces are not sampled finely enough in time to be sonic waveforms; check the sample interval they were imported with.");
    }
    int earliest = (int) time.indexOf(layout.nearOffset() / limits.fastest());
    List<SonicLayout.Station> stations = layout.stations();
    int[] onsets = new int[stations.size()];
    double[] periods = new double[onsets.length];
    for (int k = 0; k < onsets.length; k++) {
      progress.report(0.4 * k / onsets.length);
      SonicWave near = wave(traces, stations.get(k).near());
      onsets[k] = near.onset(earliest);
      periods[k] = onsets[k] < 0 ? Double.NaN : near.periodAfter(onsets[k]);
    }
    double period = LogFilters.median(Arrays.stream(periods).filter(Double::isFinite).toArray());
    double noise =
        Double.isNaN(period)
            ? Double.NaN
            : LogFilters.median(
                IntStream.range(0, Math.min(onsets.length, NOISE_FIRINGS))
                    .map(
                        k ->
                            (int)
                                ((long) k * onsets.length / Math.min(onsets.length, NOISE_FIRINGS)))
                    .mapToDouble(
                        k -> wave(traces, stations.get(k).near()).quietTone(earliest, period))
                    .filter(Double::isFinite)
                    .toArray());
    List<List<Peak>> peaks = new ArrayList<>();
    for (int k = 0; k < onsets.length; k++) {
      progress.report(0.4 + 0.6 * k / onsets.length);
      if (onsets[k] < 0 || Double.isNaN(period)) {
        peaks.add(List.of());
      } else {
        SonicWave near = wave(traces, stations.get(k).near());
        onsets[k] =
            near.weakOnsetBefore(onsets[k], earliest, period, WEAK_ONSET_IN_MEDIAN_TONES * noise);
        peaks.add(
            peaksOf(
                near, wave(traces, stations.get(k).far()), onsets[k], period, shortest, longest));
      }
    }
    Peak[] chosen = choose(peaks, period);
    return IntStream.range(0, onsets.length)
        .mapToObj(
            k -> {
              double delay = chosen[k].lag() * time.step();
              return new Pick(
                  stations.get(k),
                  onsets[k] < 0 ? Double.NaN : time.valueAt(onsets[k]),
                  delay,
                  chosen[k].likeness(),
                  chosen[k].likeness() >= limits.leastLikeness() ? spacing / delay : Double.NaN);
            })
        .toList();
  }

  /** The picks' velocities in m/s, with a gap wherever one is missing. */
  public static LogCurve curveOf(List<Pick> picks, String name) {
    float[] values = new float[picks.size()];
    for (int k = 0; k < values.length; k++) {
      values[k] = (float) picks.get(k).velocity();
    }
    return new LogCurve(
        name, "m/s", picks.stream().mapToDouble(pick -> pick.station().depth()).toArray(), values);
  }

  private static SonicWave wave(Traces traces, int trace) {
    return new SonicWave(
        traces.headers().isDead(trace) ? new float[0] : traces.samples().trace(trace));
  }

  private static List<Peak> peaksOf(
      SonicWave near, SonicWave far, int onset, double period, double shortest, double longest) {
    int from = onset - (int) Math.round(QUIET_PERIODS * period);
    int to = onset + (int) Math.round(SIGNAL_PERIODS * period);
    int first = (int) shortest - 1;
    double[] likeness =
        IntStream.rangeClosed(first, (int) longest + 2)
            .mapToDouble(lag -> near.likeness(far, from, to, lag))
            .toArray();
    List<Peak> peaks = new ArrayList<>();
    for (int i = 1; i + 1 < likeness.length; i++) {
      if (likeness[i] > 0 && likeness[i] > likeness[i - 1] && likeness[i] >= likeness[i + 1]) {
        // A cosine through three points; a parabola is biased with so few samples to a cycle.
        double turn =
            Math.acos(Math.max(-0.99, (likeness[i - 1] + likeness[i + 1]) / (2 * likeness[i])));
        double phase =
            Math.atan((likeness[i + 1] - likeness[i - 1]) / (2 * likeness[i] * Math.sin(turn)));
        double lag = first + i + phase / turn;
        if (lag >= shortest && lag <= longest) {
          peaks.add(new Peak(lag, Math.min(1, likeness[i] / Math.cos(phase))));
        }
      }
    }
    return peaks;
  }

  /**
   * The peak on the cheapest path at each firing, unless a path through another is nearly as cheap.
   */
  private static Peak[] choose(List<List<Peak>> peaks, double period) {
    int[] live = IntStream.range(0, peaks.size()).filter(k -> !peaks.get(k).isEmpty()).toArray();
    List<List<Peak>> order = new ArrayList<>(Arrays.stream(live).mapToObj(peaks::get).toList());
    double[][] down = costsOfReaching(order, period);
    Collections.reverse(order);
    double[][] up = costsOfReaching(order, period);
    Peak[] chosen = new Peak[peaks.size()];
    Arrays.fill(chosen, new Peak(Double.NaN, Double.NaN));
    for (int n = 0; n < live.length; n++) {
      List<Peak> here = peaks.get(live[n]);
      double[] above = down[n];
      double[] below = up[live.length - 1 - n];
      double[] costs =
          IntStream.range(0, here.size())
              .mapToDouble(i -> above[i] + below[i] - here.get(i).likeness())
              .toArray();
      int best = new ArrayRealVector(costs, false).getMinIndex();
      if (Arrays.stream(costs).filter(cost -> cost < costs[best] + LEAST_MARGIN).count() == 1) {
        chosen[live[n]] = here.get(best);
      }
    }
    return chosen;
  }

  /** For each peak, the cost of the cheapest path to it from the first firing, without its own. */
  private static double[][] costsOfReaching(List<List<Peak>> peaks, double period) {
    double[][] costs = new double[peaks.size()][];
    for (int n = 0; n < costs.length; n++) {
      List<Peak> before = n == 0 ? List.of() : peaks.get(n - 1);
      double[] sofar = n == 0 ? new double[0] : costs[n - 1];
      costs[n] =
          peaks.get(n).stream()
              .mapToDouble(
                  peak ->
                      IntStream.range(0, before.size())
                          .mapToDouble(
                              j ->
                                  sofar[j]
                                      - before.get(j).likeness()
                                      + PRICE_OF_A_JUMP
                                          * Math.min(
                                              1,
                                              Math.abs(peak.lag() - before.get(j).lag()) / period))
                          .min()
                          .orElse(0))
              .toArray();
    }
    return costs;
  }
}
