package org.talik.processing.surface;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.task.Progress;

/**
 * A measure of the traces at a horizon, or in a window around it.
 *
 * @param from the window's start below the horizon, in ms or in metres by the traces' axis; above
 *     it is negative
 */
public record AmplitudeMap(Statistic statistic, double from, double to) {
  private static final int STEPS_PER_SAMPLE = 4;

  /** What is taken from the window. */
  public enum Statistic {
    /** The value at the window's start. */
    VALUE("Value"),
    RMS("RMS"),
    MAXIMUM("Maximum"),
    MINIMUM("Minimum"),
    MEAN("Mean");

    private final String label;

    Statistic(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  public AmplitudeMap {
    if (statistic != Statistic.VALUE && !(to > from)) {
      throw new IllegalArgumentException("The window must end below its start.");
    }
  }

  /**
   * The horizon with this measure as an attribute that it is coloured by. A pick gets none where
   * its window leaves the data. A volume gives its nearest trace to any pick on it; a line serves
   * only the picks that were made on it.
   *
   * @param data volumes and lines that share a domain; each set of picks takes the first that fits
   */
  public Layer addTo(Layer horizon, List<Layer> data, Progress progress) {
    if (data.stream().map(layer -> axisOf(layer).domain()).distinct().count() != 1) {
      throw new IllegalArgumentException(
          "Choose one volume or line, or several that are all in time or all in depth.");
    }
    String unit = axisOf(data.get(0)).displayUnit();
    String window =
        statistic != Statistic.VALUE
            ? " " + signed(from) + " to " + signed(to) + " " + unit
            : from == 0 ? "" : " at " + signed(from) + " " + unit;
    Quantity measured =
        data.get(0).data() instanceof Volume volume
            ? volume.quantity()
            : ((Traces) data.get(0).data()).quantity();
    String name =
        (statistic == Statistic.VALUE
                ? measured.name()
                : statistic.label() + " " + measured.name().toLowerCase(Locale.ROOT))
            + window;
    Layer mapped =
        DerivedHorizon.mapping(
            horizon,
            new Quantity(name, measured.unit()),
            picks -> valuesOn(picks, data, progress),
            "from "
                + data.stream().map(Layer::name).collect(Collectors.joining(", "))
                + ", at the picks as they were when it was made.",
            data);
    if (DerivedHorizon.statistics((Horizon) mapped.data(), name).getCount() == 0) {
      throw new IllegalArgumentException(
          "No pick of " + horizon.name() + " has its whole window inside that data.");
    }
    return mapped;
  }

  private float[] valuesOn(PickSet picks, List<Layer> data, Progress progress) {
    float[] values = new float[picks.levels().length];
    Arrays.fill(values, Float.NaN);
    Optional<Layer> layer =
        data.stream()
            .filter(
                candidate ->
                    candidate.data() instanceof Volume
                        || candidate.id().equals(picks.carrier().layerId()))
            .findFirst();
    if (layer.isEmpty()) {
      return values;
    }
    Carrier carrier = Carriers.of(layer.get()).orElseThrow();
    VerticalAxis axis = axisOf(layer.get());
    for (int station = 0; station < values.length; station++) {
      if (picks.isPicked(station)) {
        progress.report((double) station / values.length);
        double level = Boundary.restated(picks.levels()[station], picks.carrier(), carrier);
        values[station] = measure(traceAt(layer.get().data(), picks, station), axis, level);
      }
    }
    return values;
  }

  private static float[] traceAt(Dataset data, PickSet picks, int station) {
    if (data instanceof Volume volume) {
      GridStations bins = new GridStations(volume.grid());
      int bin = bins.nearest(picks.stations().positionOf(station)).orElse(-1);
      return bin < 0
          ? new float[0]
          : volume.samples().trace(bins.inlineOf(bin), bins.crosslineOf(bin));
    }
    return ((Traces) data).samples().trace(station);
  }

  private float measure(float[] trace, VerticalAxis axis, double level) {
    double perUnit = 1 / axis.displayPerUnit();
    double first = axis.sampling().indexOf(level + from * perUnit);
    double last =
        statistic == Statistic.VALUE ? first : axis.sampling().indexOf(level + to * perUnit);
    if (first < -1 || last > trace.length) {
      return Float.NaN;
    }
    int steps = Math.max(1, (int) Math.ceil((last - first) * STEPS_PER_SAMPLE));
    double[] values =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(step -> Sinc.valueAt(trace, first + (last - first) * step / steps, 1))
            .toArray();
    return (float)
        switch (statistic) {
          case VALUE -> values[0];
          case RMS ->
              Math.sqrt(trapezoidMean(Arrays.stream(values).map(value -> value * value).toArray()));
          case MAXIMUM -> Arrays.stream(values).max().orElseThrow();
          case MINIMUM -> Arrays.stream(values).min().orElseThrow();
          case MEAN -> trapezoidMean(values);
        };
  }

  private static double trapezoidMean(double[] values) {
    return (Arrays.stream(values).sum() - (values[0] + values[values.length - 1]) / 2)
        / (values.length - 1);
  }

  /** The axis of a volume or of traces. */
  public static VerticalAxis axisOf(Layer layer) {
    return layer.data() instanceof Volume volume ? volume.axis() : ((Traces) layer.data()).axis();
  }

  private static String signed(double value) {
    return (value > 0 ? "+" : "") + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
