package org.talik.processing.signal;

import java.util.Arrays;
import java.util.function.Consumer;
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

  /** What is kept of each wave. */
  @FunctionalInterface
  public interface Response {
    /** The wavenumber is in cycles per unit of position, and the frequency in cycles per sample. */
    double at(double wavenumber, double frequency);
  }

  private final double[] places;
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
    double slots =
        gaps.length == 0
            ? 1
            : Math.min(
                Math.rint(span / gaps[(gaps.length - 1) / 2]),
                (double) MOST_SLOTS_PER_TRACE * sorted.length);
    spacing = span == 0 ? 1 : span / slots;
    places = Arrays.stream(positions).map(x -> (x - sorted[0]) / spacing).toArray();
    boolean even =
        Arrays.stream(places).allMatch(place -> Math.abs(place - Math.rint(place)) < OFF_GRID);
    fitted = !even && places.length <= MOST_UNEVEN;
    moved = !even && !fitted;
    across = Fft.atLeast((int) (1.5 * (slots + 1)));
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
    float[][] spectra = new float[traces.length][];
    Arrays.parallelSetAll(spectra, i -> delayed(down.forward(traces[i]), -delays[i]));
    float[][] waves = analysed(spectra);
    Sampling wavenumbers = wavenumbers();
    Arrays.parallelSetAll(
        waves,
        k -> {
          float[] gains = new float[down.bins()];
          for (int bin = 0; bin < gains.length; bin++) {
            gains[bin] = (float) response.at(wavenumbers.valueAt(k), down.frequency(bin));
          }
          return Fft.scaled(waves[k], gains);
        });
    float[][] back = synthesised(waves);
    Arrays.parallelSetAll(back, i -> down.inverse(delayed(back[i], delays[i]), traces[i].length));
    return back;
  }

  private float[][] analysed(float[][] spectra) {
    if (fitted) {
      double[][] inverse = gramInverse();
      float[][] weighted = new float[spectra.length][];
      Arrays.parallelSetAll(weighted, i -> sum(spectra, inverse[i]));
      return summed(weighted, across.length(), (k, i) -> angle(k, i), 1);
    }
    float[][] grid = new float[across.length()][2 * down.bins()];
    int[] shares = new int[grid.length];
    Arrays.stream(places).forEach(place -> shares[(int) Math.rint(place)]++);
    for (int i = 0; i < spectra.length; i++) {
      int slot = (int) Math.rint(places[i]);
      // Alternating signs put zero wavenumber in the middle.
      add(grid[slot], spectra[i], (slot % 2 == 0 ? 1f : -1f) * grid.length / shares[slot]);
    }
    transform(grid, across::inverseComplex);
    return grid;
  }

  private float[][] synthesised(float[][] waves) {
    if (fitted) {
      return summed(waves, places.length, (i, k) -> -angle(k, i), 1.0 / across.length());
    }
    transform(waves, across::forwardComplex);
    float[][] spectra = new float[places.length][2 * down.bins()];
    for (int i = 0; i < spectra.length; i++) {
      int slot = (int) Math.rint(places[i]);
      add(spectra[i], waves[slot], (slot % 2 == 0 ? 1f : -1f) / waves.length);
    }
    return spectra;
  }

  private void transform(float[][] rows, Consumer<float[]> fft) {
    IntStream.range(0, down.bins())
        .parallel()
        .forEach(
            bin -> {
              float[] column = new float[2 * rows.length];
              for (int row = 0; row < rows.length; row++) {
                column[2 * row] = rows[row][2 * bin];
                column[2 * row + 1] = rows[row][2 * bin + 1];
              }
              fft.accept(column);
              for (int row = 0; row < rows.length; row++) {
                rows[row][2 * bin] = column[2 * row];
                rows[row][2 * bin + 1] = column[2 * row + 1];
              }
            });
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
