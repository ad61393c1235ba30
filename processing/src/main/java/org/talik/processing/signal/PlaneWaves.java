package org.talik.processing.signal;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.talik.model.space.Sampling;

/**
 * Takes traces at any positions apart into plane waves, and puts them together again. Wavenumber is
 * positive for an event that gets later as position grows, and over frequency it is that event's
 * slowness.
 *
 * <p>Traces on an even grid, gaps allowed, go through an FFT, which is undone exactly. Uneven ones
 * are fitted by damped least squares, which gives back all that is not spatially aliased to 1 %.
 */
public final class PlaneWaves {
  /** The fit's cost grows with the square of this. More traces are moved to an even grid. */
  public static final int MOST_UNEVEN = 800;

  private static final double OFF_GRID = 0.05;
  private static final int MOST_SLOTS_PER_TRACE = 4;
  private static final double DAMPING = 1e-3;
  private static final int ROUNDS = 6;

  /** What is kept of each wave. */
  @FunctionalInterface
  public interface Response {
    /** The wavenumber is in cycles per unit of position, and the frequency in cycles per sample. */
    double at(double wavenumber, double frequency);
  }

  private final double[] places;
  private final int[] slots;
  private final int[] shares;
  private final double spacing;
  private final boolean fitted;
  private final boolean moved;
  private final Fft across;
  private final Fft down;

  /** For traces of this length, which are padded against wrap-around, at these finite positions. */
  public PlaneWaves(double[] positions, int traceLength) {
    double[] sorted = Arrays.stream(positions).sorted().toArray();
    double span = sorted[sorted.length - 1] - sorted[0];
    double[] gaps =
        IntStream.range(1, sorted.length)
            .mapToDouble(k -> sorted[k] - sorted[k - 1])
            .filter(gap -> gap > 1e-6 * span)
            .sorted()
            .toArray();
    double steps =
        gaps.length == 0
            ? 1
            : Math.min(
                Math.rint(span / gaps[(gaps.length - 1) / 2]),
                (double) MOST_SLOTS_PER_TRACE * sorted.length);
    spacing = span == 0 ? 1 : span / steps;
    places = Arrays.stream(positions).map(x -> (x - sorted[0]) / spacing).toArray();
    boolean even =
        Arrays.stream(places).allMatch(place -> Math.abs(place - Math.rint(place)) < OFF_GRID);
    fitted = !even && places.length <= MOST_UNEVEN;
    moved = !even && !fitted;
    across = Fft.atLeast((int) (1.5 * (steps + 1)));
    slots = Arrays.stream(places).mapToInt(place -> (int) Math.rint(place)).toArray();
    shares = new int[across.length()];
    for (int slot : slots) {
      shares[slot]++;
    }
    down = Fft.atLeast(traceLength + traceLength / 3);
  }

  /** The typical distance between traces. Wavenumbers repeat at one over it. */
  public double spacing() {
    return spacing;
  }

  /** Whether uneven traces were too many to fit, and stand at the nearest point of a grid. */
  public boolean movesTraces() {
    return moved;
  }

  /** In rising order. */
  public Sampling wavenumbers() {
    return new Sampling(across.length(), -0.5 / spacing, 1 / (across.length() * spacing));
  }

  /** In cycles per sample. */
  public Sampling frequencies() {
    return new Sampling(down.bins(), 0, 1.0 / down.length());
  }

  /** The f-k amplitude spectrum, by wavenumber and then frequency. */
  public float[][] amplitudes(float[][] traces) {
    return Arrays.stream(analysed(Arrays.stream(traces).map(down::forward).toArray(float[][]::new)))
        .map(Fft::amplitudes)
        .toArray(float[][]::new);
  }

  /**
   * The traces with each wave scaled.
   *
   * @param delays in samples, taken off each trace before the transform and put back after it
   */
  public float[][] filtered(float[][] traces, double[] delays, Response response) {
    return filtered(traces, delays, response, 1);
  }

  /**
   * As {@link #filtered}, for waves that are to be subtracted. On an even grid they are carried on
   * through gaps and past the ends, which catches more of them there but also more of other waves.
   */
  public float[][] modelled(float[][] traces, double[] delays, Response response) {
    return filtered(traces, delays, response, ROUNDS);
  }

  private float[][] filtered(float[][] traces, double[] delays, Response response, int rounds) {
    float[][] spectra = new float[traces.length][];
    Arrays.parallelSetAll(spectra, i -> delayed(down.forward(traces[i]), -delays[i]));
    float[][] back =
        fitted ? filteredUneven(spectra, response) : filteredEven(spectra, response, rounds);
    Arrays.parallelSetAll(back, i -> down.inverse(delayed(back[i], delays[i]), traces[i].length));
    return back;
  }

  private float[][] filteredUneven(float[][] spectra, Response response) {
    float[][] waves = analysed(spectra);
    Sampling wavenumbers = wavenumbers();
    Arrays.parallelSetAll(
        waves,
        k -> {
          float[] gains = new float[down.bins()];
          for (int bin = 0; bin < gains.length; bin++) {
            gains[bin] = (float) response.at(wavenumbers.valueAt(k + 0.5), down.frequency(bin));
          }
          return Fft.scaled(waves[k], gains);
        });
    return summed(waves, places.length, (i, k) -> -angle(k, i), 1.0 / across.length());
  }

  /**
   * Where the grid has no trace, in a gap or past an end, it is filled again and again with what
   * the filter made there (Papoulis and Gerchberg's extrapolation). A wave then does not stop dead
   * at the last trace, which would hide part of it from the filter. The result stays linear in the
   * data.
   */
  private float[][] filteredEven(float[][] spectra, Response response, int rounds) {
    float[][] out = new float[spectra.length][2 * down.bins()];
    Sampling wavenumbers = wavenumbers();
    IntStream.range(0, down.bins())
        .parallel()
        .forEach(
            bin -> {
              float[] gains = new float[across.length()];
              float most = 0;
              for (int k = 0; k < gains.length; k++) {
                gains[k] = (float) response.at(wavenumbers.valueAt(k), down.frequency(bin));
                most = Math.max(most, gains[k]);
              }
              float[] column = new float[2 * gains.length];
              for (int round = 0; most > 0 && round < rounds; round++) {
                place(spectra, bin, column);
                across.inverseComplex(column);
                column = Fft.scaled(column, gains);
                across.forwardComplex(column);
              }
              for (int i = 0; i < slots.length; i++) {
                out[i][2 * bin] = sign(slots[i]) * column[2 * slots[i]];
                out[i][2 * bin + 1] = sign(slots[i]) * column[2 * slots[i] + 1];
              }
            });
    return out;
  }

  /** Puts one frequency of the traces on the grid, as their mean where several share a point. */
  private void place(float[][] spectra, int bin, float[] column) {
    for (int slot : slots) {
      column[2 * slot] = 0;
      column[2 * slot + 1] = 0;
    }
    for (int i = 0; i < slots.length; i++) {
      float weight = sign(slots[i]) / shares[slots[i]];
      column[2 * slots[i]] += weight * spectra[i][2 * bin];
      column[2 * slots[i] + 1] += weight * spectra[i][2 * bin + 1];
    }
  }

  /** Alternating signs put zero wavenumber in the middle. */
  private static float sign(int slot) {
    return slot % 2 == 0 ? 1 : -1;
  }

  private float[][] analysed(float[][] spectra) {
    if (fitted) {
      double[][] inverse = gramInverse();
      float[][] weighted = new float[spectra.length][];
      Arrays.parallelSetAll(weighted, i -> sum(spectra, inverse[i]));
      return summed(weighted, across.length(), (k, i) -> angle(k, i), 1);
    }
    float[][] waves = new float[across.length()][2 * down.bins()];
    IntStream.range(0, down.bins())
        .parallel()
        .forEach(
            bin -> {
              float[] column = new float[2 * waves.length];
              place(spectra, bin, column);
              across.inverseComplex(column);
              for (int k = 0; k < waves.length; k++) {
                waves[k][2 * bin] = waves.length * column[2 * k];
                waves[k][2 * bin + 1] = waves.length * column[2 * k + 1];
              }
            });
    return waves;
  }

  /** The fit's wavenumbers sit half a step up, where they are symmetric and its matrix is real. */
  private double angle(int wavenumber, int trace) {
    return 2 * Math.PI * ((wavenumber + 0.5) / across.length() - 0.5) * places[trace];
  }

  private double[][] gramInverse() {
    int count = places.length;
    DMatrixRMaj gram = new DMatrixRMaj(count, count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        double apart = Math.PI * (places[i] - places[j]);
        double overlap =
            apart == 0
                ? 1
                : Math.sin(apart) / (across.length() * Math.sin(apart / across.length()));
        gram.set(i, j, overlap + (i == j ? DAMPING : 0));
      }
    }
    CommonOps_DDRM.invertSPD(gram, gram);
    return IntStream.range(0, count)
        .mapToObj(i -> Arrays.copyOfRange(gram.data, i * count, (i + 1) * count))
        .toArray(double[][]::new);
  }

  /** For each output, the sum of the rows, each turned by its own angle. */
  private static float[][] summed(
      float[][] rows, int outputs, ToDoubleBiFunction<Integer, Integer> angle, double scale) {
    float[][] out = new float[outputs][];
    Arrays.parallelSetAll(
        out,
        o -> {
          double[] angles =
              IntStream.range(0, rows.length).mapToDouble(r -> angle.applyAsDouble(o, r)).toArray();
          float[] real = sum(rows, Arrays.stream(angles).map(a -> scale * Math.cos(a)).toArray());
          float[] turned = sum(rows, Arrays.stream(angles).map(a -> scale * Math.sin(a)).toArray());
          for (int k = 0; k < real.length; k += 2) {
            real[k] -= turned[k + 1];
            real[k + 1] += turned[k];
          }
          return real;
        });
    return out;
  }

  private static float[] sum(float[][] rows, double[] weights) {
    float[] total = new float[rows[0].length];
    for (int r = 0; r < rows.length; r++) {
      add(total, rows[r], (float) weights[r]);
    }
    return total;
  }

  private static void add(float[] total, float[] row, float weight) {
    for (int k = 0; k < total.length; k++) {
      total[k] += weight * row[k];
    }
  }

  private float[] delayed(float[] spectrum, double samples) {
    for (int bin = 0; samples != 0 && bin < down.bins(); bin++) {
      double angle = -2 * Math.PI * down.frequency(bin) * samples;
      double cosine = Math.cos(angle);
      double sine = Math.sin(angle);
      float real = spectrum[2 * bin];
      spectrum[2 * bin] = (float) (real * cosine - spectrum[2 * bin + 1] * sine);
      spectrum[2 * bin + 1] = (float) (real * sine + spectrum[2 * bin + 1] * cosine);
    }
    return spectrum;
  }
}
