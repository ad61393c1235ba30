package org.talik.render.layer;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.style.IndexRange;

/**
 * The values in a box, evenly spaced in metres from face to face along each of its axes.
 *
 * @param values with the last axis running fastest
 */
record Voxels(int[] counts, float[] values) {
  private static final int MOST_ALONG_AN_AXIS = 1024;

  /**
   * Reads a box. Beyond a budget it averages traces, which differ far less than a trace's samples.
   */
  static Voxels read(BoxFrame frame, int budget) {
    IndexRange inlines = frame.ranges().get(0);
    IndexRange crosslines = frame.ranges().get(1);
    Tent[] down = evenInMetres(frame);
    double thinning =
        Math.max(
            1, Math.sqrt((double) inlines.count() * crosslines.count() * down.length / budget));
    int countI = reduced(inlines.count(), thinning);
    int countJ =
        reduced(
            crosslines.count(),
            Math.max(1, (double) countI * crosslines.count() * down.length / budget));
    return resampled(
        i -> traces(frame, inlines.first() + i),
        frame.ranges().get(2).count(),
        even(countI, inlines.count()),
        even(countJ, crosslines.count()),
        down);
  }

  int count(int axis) {
    return counts[axis];
  }

  /** How far apart neighbours along an axis are in the values. */
  int stride(int axis) {
    return axis == 2 ? 1 : axis == 1 ? counts[2] : counts[1] * counts[2];
  }

  Voxels resized(int countI, int countJ, int countK) {
    return resampled(
        i -> Arrays.copyOfRange(values, i * stride(0), (i + 1) * stride(0)),
        counts[2],
        even(countI, counts[0]),
        even(countJ, counts[1]),
        even(countK, counts[2]));
  }

  /**
   * With whole numbers of voxels put between its own, up to a count along each axis and a budget.
   */
  Voxels refined(int wanted, int budget) {
    int[] finer = counts.clone();
    for (int axis = BoxFrame.AXES - 1; axis >= 0; axis--) {
      long others = (long) finer[0] * finer[1] * finer[2] / finer[axis];
      int most = (int) Math.min(wanted, budget / others);
      finer[axis] = (counts[axis] - 1) * Math.max(1, (most - 1) / (counts[axis] - 1)) + 1;
    }
    return Arrays.equals(finer, counts) ? this : resized(finer[0], finer[1], finer[2]);
  }

  private static int reduced(int count, double factor) {
    return Math.max(2, Math.min(MOST_ALONG_AN_AXIS, (int) (count / factor)));
  }

  private static Tent[] even(int count, int samples) {
    return IntStream.range(0, count)
        .mapToObj(index -> Tent.at(index, count, samples))
        .toArray(Tent[]::new);
  }

  /** As close together as the samples are where the velocity is lowest. */
  private static Tent[] evenInMetres(BoxFrame frame) {
    IndexRange samples = frame.ranges().get(2);
    HungAxis hung = frame.hung();
    double closest =
        IntStream.range(samples.first(), samples.last())
            .mapToDouble(k -> hung.elevationAt(k) - hung.elevationAt(k + 1.0))
            .min()
            .orElseThrow();
    double height = hung.elevationAt(samples.first()) - hung.elevationAt(samples.last());
    int steps = (int) Math.min(MOST_ALONG_AN_AXIS - 1, Math.round(height / closest));
    DoubleUnaryOperator index =
        step -> frame.indexOf(frame.pointAt(0, 0, step / steps), 2) - samples.first();
    return IntStream.rangeClosed(0, steps)
        .mapToObj(
            step ->
                Tent.around(
                    Math.max(0, Math.min(samples.count() - 1, index.applyAsDouble(step))),
                    index.applyAsDouble(step + 0.5) - index.applyAsDouble(step - 0.5),
                    samples.count()))
        .toArray(Tent[]::new);
  }

  /** The box's part of one inline. */
  private static float[] traces(BoxFrame frame, int inline) {
    IndexRange crosslines = frame.ranges().get(1);
    IndexRange samples = frame.ranges().get(2);
    VolumeSamples source = frame.volume().samples();
    Panel whole =
        4 * crosslines.count() > frame.end(1) ? source.slice(SliceDirection.INLINE, inline) : null;
    float[] part = new float[crosslines.count() * samples.count()];
    for (int j = 0; j < crosslines.count(); j++) {
      int crossline = crosslines.first() + j;
      System.arraycopy(
          whole == null ? source.trace(inline, crossline) : whole.values(),
          samples.first() + (whole == null ? 0 : crossline * whole.rows()),
          part,
          j * samples.count(),
          samples.count());
    }
    return part;
  }

  /** Each plane is asked for once and kept only while it is needed. */
  private static Voxels resampled(
      IntFunction<float[]> planes, int rows, Tent[] alongI, Tent[] alongJ, Tent[] down) {
    int size = alongJ.length * down.length;
    float[] values = new float[alongI.length * size];
    NavigableMap<Integer, float[]> kept = new TreeMap<>();
    for (int i = 0; i < alongI.length; i++) {
      Tent tent = alongI[i];
      kept.headMap(tent.first()).clear();
      float[] window = new float[tent.weights().length * size];
      for (int k = 0; k < tent.weights().length; k++) {
        float[] plane =
            kept.computeIfAbsent(
                tent.first() + k, at -> resampled(planes.apply(at), rows, alongJ, down));
        System.arraycopy(plane, 0, window, k * size, size);
      }
      for (int place = 0; place < size; place++) {
        values[i * size + place] = tent.mean(window, place - tent.first() * size, size);
      }
    }
    return new Voxels(new int[] {alongI.length, alongJ.length, down.length}, values);
  }

  private static float[] resampled(float[] plane, int rows, Tent[] across, Tent[] down) {
    float[] narrow = new float[rows];
    float[] values = new float[across.length * down.length];
    for (int j = 0; j < across.length; j++) {
      for (int row = 0; row < rows; row++) {
        narrow[row] = across[j].mean(plane, row, rows);
      }
      for (int k = 0; k < down.length; k++) {
        values[j * down.length + k] = down[k].mean(narrow, 0, 1);
      }
    }
    return values;
  }
}
