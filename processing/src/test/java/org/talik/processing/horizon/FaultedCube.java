package org.talik.processing.horizon;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Lattice;
import org.talik.model.space.Sampling;

/**
 * A synthetic cube of folded layers cut by a fault, with noise in the wavelet's band. Its horizon
 * is the peak of a 30 Hz Ricker wavelet, with no other reflection within 40 ms.
 */
final class FaultedCube implements VolumeSamples {
  static final int CROSSLINES = 60;
  static final double BIN = 25;
  private static final int SAMPLES = 160;
  private static final double INTERVAL = 0.004;

  private final float[][] traces;
  private final double throwSeconds;
  private final double slope;
  final Layer layer;

  FaultedCube(int inlines, long seed, double noise, double throwSeconds) {
    this(inlines, seed, noise, throwSeconds, 0);
  }

  /** The fault slopes east by {@code slope} traces in each 100 ms. */
  FaultedCube(int inlines, long seed, double noise, double throwSeconds, double slope) {
    this.slope = slope;
    this.throwSeconds = throwSeconds;
    Random random = new Random(seed);
    Map<Double, Double> reflections = new HashMap<>(Map.of(0.0, 1.0));
    for (double time = 0.04; time < 0.4; time += 0.025 * random.nextDouble()) {
      reflections.put(time, 0.4 * random.nextGaussian());
      reflections.put(-time - 0.01 * random.nextDouble(), 0.4 * random.nextGaussian());
    }
    double[] column = new double[8001];
    Arrays.setAll(
        column,
        i ->
            reflections.entrySet().stream()
                .mapToDouble(one -> one.getValue() * ricker(i * 1e-4 - 0.4 - one.getKey()))
                .sum());
    double rms = Math.sqrt(Arrays.stream(column).map(v -> v * v).average().orElseThrow());
    double[] wavelet =
        IntStream.rangeClosed(-10, 10).mapToDouble(k -> ricker(k * INTERVAL)).toArray();
    double gain = noise * rms / Math.sqrt(Arrays.stream(wavelet).map(v -> v * v).sum());
    traces = new float[inlines * CROSSLINES][SAMPLES];
    for (int station = 0; station < traces.length; station++) {
      double[] white = DoubleStream.generate(random::nextGaussian).limit(SAMPLES + 20).toArray();
      for (int k = 0; k < SAMPLES; k++) {
        long at =
            Math.round(
                (k * INTERVAL
                        - unfaultedAt(station)
                        - (pastTheFault(station, k * INTERVAL) > 0 ? throwSeconds : 0)
                        + 0.4)
                    / 1e-4);
        double value = at >= 0 && at < column.length ? column[(int) at] : 0;
        for (int w = 0; w < wavelet.length; w++) {
          value += gain * wavelet[w] * white[k + w];
        }
        traces[station][k] = (float) value;
      }
    }
    BinGrid grid =
        new BinGrid(
            new LineRange(1, 1, inlines),
            new LineRange(1, 1, CROSSLINES),
            new Lattice(0, 0, 0, BIN, BIN, 0));
    VerticalAxis axis = new VerticalAxis(Domain.TIME, new Sampling(SAMPLES, 0, INTERVAL));
    layer =
        Layer.of(
            "cube", new Volume(grid, axis, Quantity.AMPLITUDE, this), Origin.stored(List.of()));
  }

  static double ricker(double seconds) {
    double a = Math.pow(Math.PI * 30 * seconds, 2);
    return a > 30 ? 0 : (1 - 2 * a) * Math.exp(-a);
  }

  static boolean isThrown(int station) {
    int inline = station / CROSSLINES;
    return station % CROSSLINES > 24 + inline / 4.0;
  }

  /** How many traces east of the fault a point lies. */
  double pastTheFault(int station, double time) {
    int inline = station / CROSSLINES;
    return station % CROSSLINES - (24 + inline / 4.0 + slope * (time - 0.3) / 0.1);
  }

  double truthAt(int station) {
    return unfaultedAt(station) + (isThrown(station) ? throwSeconds : 0);
  }

  /** Whether a pick is on the horizon of its own side of the fault, give or take two traces. */
  boolean isOnTheHorizon(int station, double time) {
    double past = pastTheFault(station, time);
    return (past < 2 && Math.abs(time - unfaultedAt(station)) < 0.008)
        || (past > -2 && Math.abs(time - unfaultedAt(station) - throwSeconds) < 0.008);
  }

  private double unfaultedAt(int station) {
    int inline = station / CROSSLINES;
    int crossline = station % CROSSLINES;
    return 0.3 + 0.03 * Math.sin(crossline / 20.0) * Math.cos(inline / 25.0);
  }

  int count() {
    return traces.length;
  }

  void kill(int station) {
    Arrays.fill(traces[station], 0);
  }

  Project project() {
    return Project.empty("test").adding(layer);
  }

  PickSet noPicks() {
    return PickSet.empty(
        Carriers.of(layer).orElseThrow(), Carriers.stationsOf(layer.data()).orElseThrow());
  }

  @Override
  public Panel slice(SliceDirection direction, int index) {
    throw new UnsupportedOperationException("The tracker reads single traces");
  }

  @Override
  public float[] trace(int inline, int crossline) {
    return traces[inline * CROSSLINES + crossline];
  }

  @Override
  public float[] typicalValues() {
    return traces[0];
  }
}
