package org.talik.processing.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;
import org.talik.processing.signal.Correlation;

/**
 * Surface-consistent statics that maximise the power of the stack (Ronen and Claerbout 1985). Each
 * station in turn is taken out of the stack, matched against the rest, and put back at its best
 * shift.
 */
final class StackPower {
  private static final int MOST_SWEEPS = 6;
  private static final int ENVELOPE_SWEEPS = 2;

  /**
   * How the traces are laid out.
   *
   * @param members the traces of each station: first the sources, then the receivers
   * @param pilots for each bin, the bins whose stacks its traces are matched against
   */
  record Layout(
      List<int[]> members, int[] sourceOf, int[] receiverOf, int[] binOf, int[][] pilots) {}

  private final Layout layout;
  private final Spectra spectra;
  private final double[] already;
  private final double largest;
  private final double[] statics;
  private final float[][] stacks;

  /** The spectra are of traces that have the statics {@code already}. Times are seconds. */
  StackPower(Layout layout, Spectra spectra, double[] already, double largest) {
    this.layout = layout;
    this.spectra = spectra;
    this.already = already;
    this.largest = largest;
    statics = new double[already.length];
    stacks = new float[layout.pilots().length][spectra.length()];
    IntStream.range(0, layout.binOf().length)
        .forEach(trace -> add(stacks[layout.binOf()[trace]], shifted(trace), 1));
  }

  /** Starting on envelopes finds shifts of more than half a period, but is swayed more by noise. */
  void solve(boolean fromEnvelopes, Progress progress) {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      boolean envelope = fromEnvelopes && sweep < ENVELOPE_SWEEPS;
      double moved = 0;
      for (int station = 0; station < statics.length; station++) {
        progress.report((sweep + (double) station / statics.length) / MOST_SWEEPS);
        moved += Math.pow(adjust(station, envelope), 2) / statics.length;
      }
      if (!envelope && Math.sqrt(moved) < spectra.shortestPeriod() / 200) {
        return;
      }
    }
  }

  /** With those that the traces had already. */
  double[] statics() {
    return IntStream.range(0, statics.length).mapToDouble(k -> already[k] + statics[k]).toArray();
  }

  /** How much later each trace would best be as x, and how sharp that match is as y. */
  List<Point2> lags() {
    double step = spectra.shortestPeriod() / 8;
    List<Point2> lags = new ArrayList<>();
    for (int trace = 0; trace < layout.binOf().length; trace++) {
      float[] own = shifted(trace);
      float[] pilot = pilotOf(trace);
      add(pilot, own, -1);
      float[] cross = Correlation.product(pilot, own);
      double before = match(cross, -step, false);
      double after = match(cross, step, false);
      double bend = 2 * match(cross, 0, false) - before - after;
      double lag = (after - before) / (2 * bend);
      lags.add(bend > 0 && Math.abs(lag) < 8 ? new Point2(lag * step, bend) : new Point2(0, 0));
    }
    return lags;
  }

  private float[] pilotOf(int trace) {
    float[] pilot = new float[spectra.length()];
    for (int bin : layout.pilots()[layout.binOf()[trace]]) {
      add(pilot, stacks[bin], 1);
    }
    return pilot;
  }

  double power() {
    return Arrays.stream(stacks).mapToDouble(stack -> Correlation.dot(stack, stack, 0)).sum();
  }

  private float[] shifted(int trace) {
    return spectra.of(
        trace, statics[layout.sourceOf()[trace]] + statics[layout.receiverOf()[trace]]);
  }

  private double adjust(int station, boolean envelope) {
    int[] members = layout.members().get(station);
    float[][] own = Arrays.stream(members).mapToObj(this::shifted).toArray(float[][]::new);
    for (int k = 0; k < own.length; k++) {
      add(stacks[layout.binOf()[members[k]]], own[k], -1);
    }
    float[] cross = new float[spectra.length()];
    for (int k = 0; k < own.length; k++) {
      add(cross, Correlation.product(pilotOf(members[k]), own[k]), 1);
    }
    double change = bestDelay(cross, already[station] + statics[station], envelope);
    statics[station] += change;
    for (int k = 0; k < own.length; k++) {
      add(stacks[layout.binOf()[members[k]]], spectra.delayed(own[k], change), 1);
    }
    return change;
  }

  private double bestDelay(float[] cross, double now, boolean envelope) {
    double step = Math.min(largest, spectra.shortestPeriod() / 6);
    double best = 0;
    // What rounding leaves of a station that is alone in its bins must not move it.
    double most = Math.max(1e-2, match(cross, 0, envelope));
    for (double k = Math.ceil((-largest - now) / step); k * step <= largest - now; k++) {
      double value = match(cross, k * step, envelope);
      best = value > most ? k * step : best;
      most = Math.max(most, value);
    }
    double before = match(cross, best - step, envelope);
    double after = match(cross, best + step, envelope);
    double bend = before + after - 2 * most;
    double peak =
        best + (bend < 0 ? step * Math.max(-0.5, Math.min(0.5, (before - after) / (2 * bend))) : 0);
    return Math.max(-largest - now, Math.min(largest - now, peak));
  }

  private double match(float[] cross, double delay, boolean envelope) {
    float[] turned = spectra.delayed(cross, delay);
    double real = 0;
    double imaginary = 0;
    for (int j = 2; j < turned.length; j += 2) {
      real += turned[j];
      imaginary += turned[j + 1];
    }
    return envelope ? Math.hypot(real, imaginary) : real;
  }

  private static void add(float[] sum, float[] values, float factor) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += factor * values[j];
    }
  }
}
