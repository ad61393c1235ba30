package org.talik.processing.filter;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.talik.processing.signal.WindowSums;

/**
 * Fits steady amplitudes and one quadratic phase to a run of a {@link HumModel}'s nodes, by
 * reweighted least squares.
 */
final class HumBlock {
  /** A harmonic's power over the variance of its estimate. Noise alone gives about 1. */
  private static final double SIGNIFICANT = 8;

  private static final int ROUNDS = 4;

  private final double[][][] nodes;
  private final int first;
  private final int count;
  private final int harmonics;
  private final double[][] weights;
  private final double[][][] amplitudes;

  /** The fundamental's phase is slope u + bend u^2 cycles, with u from -1 to 1 over the run. */
  private double slope;

  private double bend;

  HumBlock(double[][][] nodes, int first, int count) {
    this.nodes = nodes;
    this.first = first;
    this.count = count;
    harmonics = nodes[0].length;
    weights = new double[harmonics][count];
    amplitudes = new double[nodes.length][harmonics][2];
  }

  /** Returns how clearly there is hum; zero if no harmonic stands out. */
  double fit(double tolerance) {
    reweigh();
    double step = 0.25 / harmonics;
    double best = -1;
    int reach = (int) Math.ceil(tolerance * count / 2 / step);
    for (int k = -reach; k <= reach; k++) {
      double score = sum(project(k * step, 0));
      if (score > best) {
        best = score;
        slope = k * step;
      }
    }
    double[] powers = new double[harmonics];
    for (int round = 0; round < ROUNDS; round++) {
      double probe = step / (1 + round);
      slope += towardsPeak(by -> sum(project(slope + by, bend)), probe);
      bend += towardsPeak(by -> sum(project(slope, bend + by)), probe);
      powers = project(slope, bend);
      if (round + 1 < ROUNDS) {
        reweigh();
      }
    }
    double evidence = 0;
    for (int h = 0; h < harmonics; h++) {
      boolean standsOut = powers[h] > SIGNIFICANT;
      evidence += standsOut ? Math.log(powers[h]) : 0;
      // The triangles, once in averaging and once in interpolating, weaken a detuned harmonic.
      double detuning = Math.PI * (h + 1) * slope * 2 / count;
      double factor =
          !standsOut
              ? 0
              : detuning == 0 || Math.abs(detuning) > 1
                  ? 1
                  : Math.pow(detuning / Math.sin(detuning), 4);
      for (double[][] component : amplitudes) {
        component[h][0] *= factor;
        component[h][1] *= factor;
      }
    }
    return evidence;
  }

  /** Adds a share of the fit at any node, also one beyond the run. */
  void addTo(double[][][] envelopes, int node, double share) {
    for (int h = 0; h < harmonics; h++) {
      double angle = (h + 1) * phase(node - first, slope, bend);
      double cosine = share * Math.cos(angle);
      double sine = share * Math.sin(angle);
      for (int c = 0; c < nodes.length; c++) {
        double[] amplitude = amplitudes[c][h];
        envelopes[c][h][2 * node] += amplitude[0] * cosine - amplitude[1] * sine;
        envelopes[c][h][2 * node + 1] += amplitude[0] * sine + amplitude[1] * cosine;
      }
    }
  }

  /** Sets the amplitudes for a phase, and gives each harmonic's power over its variance. */
  private double[] project(double trySlope, double tryBend) {
    double[] totals = new double[harmonics];
    Arrays.stream(amplitudes)
        .flatMap(Arrays::stream)
        .forEach(amplitude -> Arrays.fill(amplitude, 0));
    for (int n = 0; n < count; n++) {
      double angle = phase(n, trySlope, tryBend);
      double turnCosine = Math.cos(angle);
      double turnSine = Math.sin(angle);
      double cosine = 1;
      double sine = 0;
      int at = 2 * (first + n);
      for (int h = 0; h < harmonics; h++) {
        double next = cosine * turnCosine - sine * turnSine;
        sine = sine * turnCosine + cosine * turnSine;
        cosine = next;
        double weight = weights[h][n];
        totals[h] += weight;
        for (int c = 0; c < nodes.length; c++) {
          double[] node = nodes[c][h];
          amplitudes[c][h][0] += weight * (node[at] * cosine + node[at + 1] * sine);
          amplitudes[c][h][1] += weight * (node[at + 1] * cosine - node[at] * sine);
        }
      }
    }
    double[] powers = new double[harmonics];
    for (int h = 0; h < harmonics; h++) {
      for (int c = 0; totals[h] > 0 && c < nodes.length; c++) {
        double[] amplitude = amplitudes[c][h];
        amplitude[0] /= totals[h];
        amplitude[1] /= totals[h];
        powers[h] += totals[h] * (amplitude[0] * amplitude[0] + amplitude[1] * amplitude[1]);
      }
    }
    return powers;
  }

  /** One over the misfit around each node, but no more than a typical node gets. Mutes get none. */
  private void reweigh() {
    for (int h = 0; h < harmonics; h++) {
      double[] misfits = new double[count];
      double[] sizes = new double[count];
      for (int n = 0; n < count; n++) {
        double angle = (h + 1) * phase(n, slope, bend);
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        int at = 2 * (first + n);
        for (int c = 0; c < nodes.length; c++) {
          double[] node = nodes[c][h];
          double[] amplitude = amplitudes[c][h];
          double real = node[at] - amplitude[0] * cosine + amplitude[1] * sine;
          double imaginary = node[at + 1] - amplitude[0] * sine - amplitude[1] * cosine;
          misfits[n] += real * real + imaginary * imaginary;
          sizes[n] += node[at] * node[at] + node[at + 1] * node[at + 1];
        }
      }
      double[] local = WindowSums.centred(misfits, 1);
      double[] sorted =
          IntStream.range(0, count)
              .filter(n -> sizes[n] > 0)
              .mapToDouble(n -> local[n])
              .sorted()
              .toArray();
      double typical =
          sorted.length == 0
              ? 0
              : Math.max(sorted[sorted.length / 2], 1e-10 * sorted[sorted.length - 1]);
      Arrays.setAll(
          weights[h], n -> sizes[n] > 0 && typical > 0 ? 3 / Math.max(typical, local[n]) : 0);
    }
  }

  private double phase(int node, double withSlope, double withBend) {
    double u = (2.0 * node - (count - 1)) / count;
    return 2 * Math.PI * u * (withSlope + withBend * u);
  }

  private static double towardsPeak(DoubleUnaryOperator score, double probe) {
    double before = score.applyAsDouble(-probe);
    double after = score.applyAsDouble(probe);
    double curve = before + after - 2 * score.applyAsDouble(0);
    double move = curve < 0 ? (before - after) / (2 * curve) : 2 * Math.signum(after - before);
    return probe * Math.max(-2, Math.min(2, move));
  }

  private static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }
}
