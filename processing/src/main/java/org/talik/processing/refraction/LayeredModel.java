package org.talik.processing.refraction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.space.Interpolation;
import org.talik.model.task.Progress;
import org.talik.model.traveltime.SensorLine;
import org.talik.model.traveltime.TravelTimes;

/**
 * Layers of constant velocity under a refraction line, and how they fit its picks.
 *
 * @param distance of each station along the line, ascending
 * @param velocities in m/s, from the top down
 * @param thickness of each layer but the last, at each station
 * @param seen whether head waves from the base of that layer were recorded near each station
 * @param predicted the time of each pick; NaN if the method did not use it
 * @param layerOfPick from 1; 0 if the method did not use it
 * @param notes how it was made
 * @param warnings what makes it doubtful
 */
public record LayeredModel(
    SensorLine line,
    double[] distance,
    double[] velocities,
    double[][] thickness,
    boolean[][] seen,
    double[] predicted,
    int[] layerOfPick,
    List<String> notes,
    List<String> warnings) {
  /** A refractor is at least this many times as fast as the layer above it. */
  static final double LEAST_CONTRAST = 1.05;

  private static final double UNSEEN_CONFIDENCE = 0.1;

  /**
   * Interprets the picks by the method in their settings.
   *
   * @throws IllegalArgumentException with what to do, if the picks do not allow it
   */
  public static LayeredModel of(TravelTimes times, Progress progress) {
    return switch (times.settings().method()) {
      case TIME_TERM -> TimeTerm.invert(times, progress);
      case SLOPE_INTERCEPT -> SlopeIntercept.model(times, SlopeIntercept.branches(times));
      case PLUS_MINUS, GRM -> ReversedPair.of(times, progress).model();
    };
  }

  /** Of each layer but the last, over the stations where its base was seen. */
  public double[] meanThicknesses() {
    return IntStream.range(0, thickness.length)
        .mapToDouble(
            k ->
                IntStream.range(0, distance.length)
                    .filter(i -> seen[k][i])
                    .mapToDouble(i -> thickness[k][i])
                    .average()
                    .orElse(Double.NaN))
        .toArray();
  }

  public int picksUsed() {
    return (int) Arrays.stream(predicted).filter(Double::isFinite).count();
  }

  /** The unweighted misfit to the picks that it was made from, in seconds. */
  public double rms(TravelTimes times) {
    return Math.sqrt(
        IntStream.range(0, predicted.length)
            .mapToDouble(i -> predicted[i] - times.picks().get(i).time())
            .filter(Double::isFinite)
            .map(miss -> miss * miss)
            .average()
            .orElse(Double.NaN));
  }

  /** Of a layer, counted from zero; it is held beyond the last stations. */
  public double thicknessAt(int layer, double along) {
    return Interpolation.clamped(distance, thickness[layer], along);
  }

  /** The elevation of the top of a layer, counted from zero. */
  public double topAt(int layer, double along) {
    return line.groundAt(along)
        - IntStream.range(0, layer).mapToDouble(k -> thicknessAt(k, along)).sum();
  }

  /**
   * The refraction static of a shot or geophone on the ground: the seconds to add to its traces so
   * that it stands on a datum, with every layer but the last replaced.
   */
  public double staticAt(double along, double datum, double replacementVelocity) {
    return (datum - topAt(thickness.length, along)) / replacementVelocity
        - IntStream.range(0, thickness.length)
            .mapToDouble(k -> thicknessAt(k, along) / velocities[k])
            .sum();
  }

  /** Whether the top of a layer, counted from zero, was seen at the station nearest a place. */
  public boolean topSeenAt(int layer, double along) {
    int after = Math.min(distance.length - 1, Math.abs(Arrays.binarySearch(distance, along) + 1));
    int before = Math.max(0, after - 1);
    return layer == 0
        || seen[layer - 1][along - distance[before] < distance[after] - along ? before : after];
  }

  /** Cells of velocity, with low confidence under a refractor that was not seen. */
  public CellSection section() {
    double first = distance[0];
    double last = distance[distance.length - 1];
    double[] at =
        DoubleStream.concat(
                Arrays.stream(distance),
                Arrays.stream(line.distance()).filter(x -> x > first && x < last))
            .sorted()
            .distinct()
            .toArray();
    int layers = velocities.length;
    double below =
        Math.max(
            0.02 * (last - first),
            0.4
                * Arrays.stream(at)
                    .map(x -> line.groundAt(x) - topAt(layers - 1, x))
                    .average()
                    .orElseThrow());
    double floor = Arrays.stream(at).map(x -> topAt(layers - 1, x)).min().orElseThrow() - below;
    int count = at.length;
    double[] along = new double[(layers + 1) * count];
    double[] elevation = new double[along.length];
    Arrays.setAll(along, i -> at[i % count]);
    Arrays.setAll(elevation, i -> i / count == layers ? floor : topAt(i / count, along[i]));
    int[] corners =
        IntStream.range(0, layers * count)
            .filter(
                i ->
                    i % count < count - 1
                        && elevation[i] + elevation[i + 1]
                            > elevation[i + count] + elevation[i + count + 1])
            .toArray();
    return new CellSection(
        line.path(),
        along,
        elevation,
        Arrays.stream(corners)
            .mapToObj(i -> new int[] {i, i + count, i + count + 1, i + 1})
            .toArray(int[][]::new),
        List.of(
            new CellProperty(
                Quantity.VELOCITY,
                Arrays.stream(corners).mapToDouble(i -> velocities[i / count]).toArray()),
            new CellProperty(
                Quantity.CONFIDENCE,
                Arrays.stream(corners)
                    .mapToDouble(
                        i ->
                            topSeenAt(i / count, (along[i] + along[i + 1]) / 2)
                                ? 1
                                : UNSEEN_CONFIDENCE)
                    .toArray())));
  }
}
