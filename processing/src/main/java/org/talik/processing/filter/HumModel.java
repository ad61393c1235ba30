package org.talik.processing.filter;

import java.util.Arrays;

/**
 * Harmonics of a frequency that drifts. Each is mixed down at its nominal frequency and averaged
 * under triangles two periods wide, which every other harmonic cancels in. That leaves one complex
 * value a period, a node, and all fitting is done on those few.
 */
final class HumModel {
  static final int FEWEST_PERIODS = 6;

  private final int count;
  private final double cycles;
  private final double tolerance;
  private final int periods;
  private final int blockNodes;
  private final float[][] cosines;
  private final float[][] sines;

  /** How far each sample is through its period. */
  private final float[] fractions;

  /**
   * Prepares for traces of one length.
   *
   * @param cycles the nominal frequency, per sample
   * @param tolerance as a fraction of it
   * @param window in samples
   */
  HumModel(int count, double cycles, int harmonics, double tolerance, double window) {
    this.count = count;
    this.cycles = cycles;
    this.tolerance = tolerance;
    periods = (int) (count * cycles);
    blockNodes = (int) Math.min(periods - 1, window * cycles);
    int held = (int) Math.min(harmonics, 0.45 / cycles);
    cosines = new float[held][count];
    sines = new float[held][count];
    fractions = new float[count];
    for (int k = 0; k < count; k++) {
      fractions[k] = (float) Math.max(0, k * cycles - Math.floor(k * cycles + 1e-9));
      for (int h = 0; h < held; h++) {
        cosines[h][k] = (float) Math.cos(2 * Math.PI * (h + 1) * fractions[k]);
        sines[h][k] = (float) Math.sin(2 * Math.PI * (h + 1) * fractions[k]);
      }
    }
  }

  /** The hum on the traces of one sensor. */
  final class Fit {
    /** By component and harmonic: the complex amplitude at each node. */
    private final double[][][] envelopes;

    private double evidence;

    private Fit(int components) {
      envelopes = new double[components][cosines.length][2 * (periods + 2)];
    }

    /** Zero if no harmonic stands out, and larger the more clearly they do. */
    double evidence() {
      return evidence;
    }

    float[] subtractedFrom(float[] trace, int component) {
      float[] out = trace.clone();
      for (int h = 0; h < cosines.length; h++) {
        double[] at = envelopes[component][h];
        if (Arrays.stream(at).anyMatch(value -> value != 0)) {
          for (int p = 0; p <= periods; p++) {
            float real = (float) at[2 * p];
            float imaginary = (float) at[2 * p + 1];
            float realRise = (float) at[2 * p + 2] - real;
            float imaginaryRise = (float) at[2 * p + 3] - imaginary;
            for (int k = start(p), end = start(p + 1); k < end; k++) {
              out[k] -=
                  (real + fractions[k] * realRise) * cosines[h][k]
                      - (imaginary + fractions[k] * imaginaryRise) * sines[h][k];
            }
          }
        }
      }
      // What was muted holds no hum.
      for (int k = 0; k < count; k++) {
        out[k] =
            trace[k] == 0
                    && trace[Math.max(0, k - 1)] == 0
                    && trace[Math.min(count - 1, k + 1)] == 0
                ? 0
                : out[k];
      }
      return out;
    }
  }

  Fit fit(float[][] traces) {
    double[][][] nodes = new double[traces.length][cosines.length][];
    for (int c = 0; c < traces.length; c++) {
      for (int h = 0; h < cosines.length; h++) {
        nodes[c][h] = mixedDown(traces[c], h);
      }
    }
    Fit fit = new Fit(traces.length);
    int spare = periods - 1 - blockNodes;
    int steps = (int) Math.ceil(2.0 * spare / blockNodes);
    double hop = steps == 0 ? 0 : (double) spare / steps;
    for (int b = 0; b <= steps; b++) {
      HumBlock block = new HumBlock(nodes, 1 + (int) Math.round(b * hop), blockNodes);
      fit.evidence += block.fit(tolerance);
      for (int node = 0; node < periods + 2; node++) {
        double place =
            steps == 0 ? 0 : Math.max(0, Math.min(steps, (node - (blockNodes + 1) / 2.0) / hop));
        if (Math.abs(place - b) < 1) {
          block.addTo(fit.envelopes, node, 1 - Math.abs(place - b));
        }
      }
    }
    return fit;
  }

  private double[] mixedDown(float[] trace, int harmonic) {
    float[] cosine = cosines[harmonic];
    float[] sine = sines[harmonic];
    double[] nodes = new double[2 * (periods + 1)];
    for (int p = 0; p < periods; p++) {
      float real = 0;
      float imaginary = 0;
      float lateReal = 0;
      float lateImaginary = 0;
      for (int k = start(p), end = start(p + 1); k < end; k++) {
        float along = trace[k] * cosine[k];
        float across = trace[k] * sine[k];
        real += along;
        imaginary -= across;
        lateReal += along * fractions[k];
        lateImaginary -= across * fractions[k];
      }
      nodes[2 * p] += 2 * cycles * (real - lateReal);
      nodes[2 * p + 1] += 2 * cycles * (imaginary - lateImaginary);
      nodes[2 * p + 2] += 2 * cycles * lateReal;
      nodes[2 * p + 3] += 2 * cycles * lateImaginary;
    }
    return nodes;
  }

  private int start(int period) {
    return (int) Math.min(count, Math.ceil((period - 1e-9) / cycles));
  }
}
