package org.talik.processing.depth;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.Stations;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Sampling;
import org.talik.processing.surface.AmplitudeMap;
import org.talik.processing.surface.Sinc;

/** Views of time volumes and lines in depth, which convert each trace as it is asked for. */
public final class DepthTraces {
  private static final int PROBES = 400;
  private static final int MOST_SAMPLES = 32_000;

  private final Layer source;
  private final VelocityField field;
  private final Carrier carrier;
  private final Stations stations;
  private final Sampling times;

  /** The source is a volume or traces in time. */
  public DepthTraces(Layer source, VelocityField field) {
    this.source = source;
    this.field = field;
    carrier = Carriers.of(source).orElseThrow();
    stations = Carriers.stationsOf(source.data()).orElseThrow();
    times = AmplitudeMap.axisOf(source).sampling();
  }

  /**
   * Depths that span the data, judged at a few hundred traces.
   *
   * @param step in metres; NaN for a round one that keeps the detail of all but the slowest tenth
   */
  public Sampling depths(double step) {
    DoubleSummaryStatistics span = new DoubleSummaryStatistics();
    DoubleStream.Builder intervals = DoubleStream.builder();
    for (int station : probes(stations.count())) {
      double[] depths = depthsAt(station);
      Arrays.stream(depths).forEach(span);
      IntStream.range(1, depths.length).forEach(k -> intervals.add(depths[k] - depths[k - 1]));
    }
    double[] sorted = intervals.build().sorted().toArray();
    if (sorted.length == 0) {
      throw new IllegalArgumentException(
          "The velocity model does not reach " + source.name() + ".");
    }
    double chosen = Double.isNaN(step) ? roundedDown(sorted[sorted.length / 10]) : step;
    if (!(chosen > 0 && (span.getMax() - span.getMin()) / chosen < MOST_SAMPLES)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s would reach %.0f m, which is too many samples at a step of %s m. Check the model, or give a larger step.",
              source.name(),
              span.getMax(),
              chosen));
    }
    double first = Math.floor(span.getMin() / chosen + 1e-6) * chosen;
    return new Sampling(
        Math.max(2, (int) Math.ceil((span.getMax() - first) / chosen - 1e-6) + 1), first, chosen);
  }

  /** The share of the traces, judged at a few hundred, that the model does not convert whole. */
  public double uncoveredShare() {
    return Arrays.stream(probes(stations.count()))
        .map(station -> depthsAt(station).length < times.count() ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** The volume or the traces on these depths. */
  public Dataset on(Sampling depths) {
    VerticalAxis axis = new VerticalAxis(Domain.DEPTH, depths);
    if (source.data() instanceof Volume volume) {
      return new Volume(
          volume.grid(), axis, volume.quantity(), new ConvertedVolume(volume, depths));
    }
    Traces traces = (Traces) source.data();
    return new Traces(
        traces.geometry(),
        axis,
        traces.quantity(),
        new TraceSamples() {
          @Override
          public float[] trace(int index) {
            return converted(traces.samples().trace(index), index, depths, traces.quantity());
          }

          @Override
          public float[] typicalValues() {
            return traces.samples().typicalValues();
          }
        });
  }

  /** Both ends, and others at random, since a regular stride could follow one line of a grid. */
  private static int[] probes(int count) {
    return count <= PROBES
        ? IntStream.range(0, count).toArray()
        : IntStream.concat(IntStream.of(0, count - 1), new Random(1).ints(PROBES, 0, count))
            .toArray();
  }

  private static double roundedDown(double step) {
    double decade = Math.pow(10, Math.floor(Math.log10(step * (1 + 1e-9))));
    return DoubleStream.of(5, 4, 2.5, 2)
        .map(factor -> factor * decade)
        .filter(round -> round <= step * (1 + 1e-9))
        .findFirst()
        .orElse(decade);
  }

  /** The depth of each sample, as far down as the model is known. */
  private double[] depthsAt(int station) {
    DoubleUnaryOperator curve = field.curveAt(carrier, station, stations.positionOf(station));
    return IntStream.range(0, times.count())
        .mapToDouble(k -> curve.applyAsDouble(times.valueAt(k)))
        .takeWhile(Double::isFinite)
        .toArray();
  }

  /** Converts samples on the source's axis as if they were its trace at a station. */
  public float[] converted(float[] trace, int station, Sampling depths) {
    return converted(trace, station, depths, Quantity.AMPLITUDE);
  }

  /** Beyond a live trace's ends, amplitudes are zero and anything else is missing. */
  private float[] converted(float[] trace, int station, Sampling depths, Quantity quantity) {
    double[] known = depthsAt(station);
    float[] result = new float[depths.count()];
    boolean live =
        known.length > 1 && IntStream.range(0, trace.length).anyMatch(k -> !Float.isNaN(trace[k]));
    Arrays.fill(result, live && quantity.equals(Quantity.AMPLITUDE) ? 0 : Float.NaN);
    int above = 0;
    for (int row = 0; live && row < result.length; row++) {
      double depth = depths.valueAt(row);
      while (above + 2 < known.length && known[above + 1] <= depth) {
        above++;
      }
      double interval = known[above + 1] - known[above];
      double index = above + (depth - known[above]) / interval;
      if (index >= -1e-6 && index <= known.length - 1 + 1e-6) {
        result[row] = Sinc.valueAt(trace, index, depths.step() / interval);
      }
    }
    return result;
  }

  private final class ConvertedVolume implements VolumeSamples {
    private final Volume volume;
    private final GridStations bins;
    private final Sampling depths;

    ConvertedVolume(Volume volume, Sampling depths) {
      this.volume = volume;
      this.depths = depths;
      bins = new GridStations(volume.grid());
    }

    @Override
    public Panel slice(SliceDirection direction, int index) {
      if (direction == SliceDirection.HORIZONTAL) {
        float[] values = new float[bins.count()];
        IntStream.range(0, values.length)
            .parallel()
            .forEach(bin -> values[bin] = trace(bins.inlineOf(bin), bins.crosslineOf(bin))[index]);
        return new Panel(
            volume.grid().inlines().count(), volume.grid().crosslines().count(), values);
      }
      Panel panel = volume.samples().slice(direction, index);
      float[] values = new float[panel.columns() * depths.count()];
      IntStream.range(0, panel.columns())
          .parallel()
          .forEach(
              column -> {
                float[] trace =
                    Arrays.copyOfRange(
                        panel.values(), column * panel.rows(), (column + 1) * panel.rows());
                int bin =
                    direction == SliceDirection.INLINE
                        ? bins.stationAt(index, column)
                        : bins.stationAt(column, index);
                System.arraycopy(
                    converted(trace, bin, depths, volume.quantity()),
                    0,
                    values,
                    column * depths.count(),
                    depths.count());
              });
      return new Panel(panel.columns(), depths.count(), values);
    }

    @Override
    public float[] trace(int inline, int crossline) {
      return converted(
          volume.samples().trace(inline, crossline),
          bins.stationAt(inline, crossline),
          depths,
          volume.quantity());
    }

    @Override
    public float[] typicalValues() {
      return volume.samples().typicalValues();
    }
  }
}
