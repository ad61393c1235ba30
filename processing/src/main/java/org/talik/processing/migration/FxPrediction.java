package org.talik.processing.migration;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.talik.model.seismic.Component;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherJob;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.Fft;

/** Keeps what neighbouring traces predict at each frequency (Canales 1984; Gulunay 1986). */
final class FxPrediction {
  static final Operation<?> OPERATION =
      Operation.onGathers(
          "fx-prediction",
          "F-x prediction",
          "Weakens random noise by keeping what the traces on either side predict. Events that are straight within a window pass, whatever their dip. A volume is filtered along its inlines.",
          Settings.class,
          FxPrediction::prepare);

  record Settings(
      @Param(
              about = "The length of the filter, and so the most dips that a window can hold.",
              usual = "4",
              unit = Unit.TRACES,
              min = 1,
              max = 20)
          int length,
      @Param(
              about =
                  "The width of a window. A wider one removes more noise, and more of what is curved.",
              usual = "40",
              unit = Unit.TRACES,
              min = 4,
              max = 1000)
          int width,
      @Param(
              about = "The height of a window; auto is 100 samples.",
              usual = "auto",
              unit = Unit.VERTICAL,
              min = 0)
          OptionalDouble window,
      @Param(
              about = "White noise added in the design, which steadies the filter.",
              usual = "1",
              unit = Unit.PERCENT,
              min = 0.001,
              max = 100)
          double prewhitening,
      @Param(
              about = "How much of the input is mixed back, for a less smooth look.",
              usual = "0",
              unit = Unit.PERCENT,
              min = 0,
              max = 100)
          double addBack) {
    Settings {
      if (width < 3 * length) {
        throw new IllegalArgumentException(
            "it needs a window at least three times as wide as the filter is long");
      }
    }
  }

  private FxPrediction() {}

  private static GatherWork prepare(GatherInput in, Settings given) {
    double samples = given.window().isPresent() ? in.samples(given.window().getAsDouble()) : 100;
    in.require(samples >= 8, "a window of at least eight samples");
    int half = (int) Math.max(1, Math.min(samples, 2.0 * in.sampling().count()) / 2);
    return GatherWork.eachGather(
        (gather, job) -> {
          float[][] out = gather.traces().clone();
          for (Component component : gather.components()) {
            int[] panel = gather.tracesOf(component);
            if (!component.isAuxiliary() && panel.length < 3 * given.length()) {
              in.warn("gathers with fewer traces than three filter lengths are not filtered");
            } else if (!component.isAuxiliary()) {
              float[][] raw =
                  Arrays.stream(panel)
                      .mapToObj(
                          i ->
                              gather.isLive(i)
                                  ? gather.traces()[i]
                                  : new float[gather.sampling().count()])
                      .toArray(float[][]::new);
              float[][] kept = filtered(raw, half, given, job);
              for (int n = 0; n < panel.length; n++) {
                for (int k = 0; k < kept[n].length; k++) {
                  kept[n][k] =
                      raw[n][k] == 0
                          ? 0
                          : (float) (kept[n][k] + given.addBack() / 100 * (raw[n][k] - kept[n][k]));
                }
                out[panel[n]] = kept[n];
              }
            }
          }
          return out;
        });
  }

  /** Windows overlap by half, and are tapered going in and coming out so that they sum to one. */
  private static float[][] filtered(float[][] traces, int half, Settings given, GatherJob job) {
    int count = traces[0].length;
    float[][] out = new float[traces.length][count];
    Fft fft = Fft.atLeast(2 * half);
    float[] taper = new float[2 * half];
    for (int k = 0; k < taper.length; k++) {
      taper[k] = (float) Math.sin(Math.PI * (k + 0.5) / taper.length);
    }
    for (int start = -half; start < count; start += half) {
      int from = Math.max(0, -start);
      int end = Math.min(taper.length, count - start);
      float[][] spectra = new float[traces.length][];
      for (int i = 0; i < traces.length; i++) {
        float[] piece = new float[taper.length];
        for (int k = from; k < end; k++) {
          piece[k] = taper[k] * traces[i][start + k];
        }
        spectra[i] = fft.forward(piece);
      }
      job.inParallel(fft.bins(), bin -> predictAlong(spectra, 2 * bin, given));
      for (int i = 0; i < traces.length; i++) {
        float[] piece = fft.inverse(spectra[i], taper.length);
        for (int k = from; k < end; k++) {
          out[i][start + k] += taper[k] * piece[k];
        }
      }
    }
    return out;
  }

  /** Replaces one frequency of every trace by its prediction from both sides. */
  private static void predictAlong(float[][] spectra, int at, Settings given) {
    int count = spectra.length;
    int width = Math.min(given.width(), count);
    double[] re = Arrays.stream(spectra).mapToDouble(spectrum -> spectrum[at]).toArray();
    double[] im = Arrays.stream(spectra).mapToDouble(spectrum -> spectrum[at + 1]).toArray();
    double[] sumRe = new double[count];
    double[] sumIm = new double[count];
    double[] total = new double[count];
    for (int next = 0; next - width / 2 + width < count || next == 0; next += width / 2) {
      int first = Math.min(next, count - width);
      double[] filter = design(re, im, first, first + width, given);
      for (int i = first; i < first + width; i++) {
        double weight = Math.min(i - first + 1, first + width - i);
        for (int way = -1; way <= 1; way += 2) {
          int farthest = i + way * given.length();
          if (farthest >= 0 && farthest < count) {
            // Backwards, the filter is its own conjugate.
            for (int lag = 0; lag < given.length(); lag++) {
              int j = i + way * (lag + 1);
              sumRe[i] += weight * (filter[2 * lag] * re[j] + way * filter[2 * lag + 1] * im[j]);
              sumIm[i] += weight * (filter[2 * lag] * im[j] - way * filter[2 * lag + 1] * re[j]);
            }
            total[i] += weight;
          }
        }
      }
    }
    for (int i = 0; i < count; i++) {
      spectra[i][at] = (float) (sumRe[i] / total[i]);
      spectra[i][at + 1] = (float) (sumIm[i] / total[i]);
    }
  }

  /**
   * The complex filter that best predicts a window forwards and backwards, using nothing outside
   * it.
   */
  private static double[] design(double[] re, double[] im, int first, int end, Settings given) {
    int length = given.length();
    // Each complex number is a real block of two by two.
    DMatrixRMaj normal = new DMatrixRMaj(2 * length, 2 * length);
    DMatrixRMaj right = new DMatrixRMaj(2 * length, 1);
    double power = 0;
    for (int row = 1; row <= length; row++) {
      for (int column = 0; column <= row; column++) {
        double real = 0;
        double imaginary = 0;
        for (int i = first + length; i < end; i++) {
          int a = i - row;
          int b = i - column;
          int c = i - length + column;
          int d = i - length + row;
          real += re[a] * re[b] + im[a] * im[b] + re[c] * re[d] + im[c] * im[d];
          imaginary += re[a] * im[b] - im[a] * re[b] + re[c] * im[d] - im[c] * re[d];
        }
        if (column == 0) {
          right.set(2 * row - 2, real);
          right.set(2 * row - 1, imaginary);
        } else {
          set(normal, row - 1, column - 1, real, imaginary);
          set(normal, column - 1, row - 1, real, -imaginary);
        }
        power += row == column ? real / length : 0;
      }
    }
    for (int row = 0; row < 2 * length; row++) {
      normal.add(row, row, power * given.prewhitening() / 100);
    }
    DMatrixRMaj filter = new DMatrixRMaj(2 * length, 1);
    return power > 0 && CommonOps_DDRM.solve(normal, right, filter)
        ? filter.data
        : new double[2 * length];
  }

  private static void set(DMatrixRMaj matrix, int row, int column, double real, double imaginary) {
    matrix.set(2 * row, 2 * column, real);
    matrix.set(2 * row + 1, 2 * column + 1, real);
    matrix.set(2 * row + 1, 2 * column, imaginary);
    matrix.set(2 * row, 2 * column + 1, -imaginary);
  }
}
