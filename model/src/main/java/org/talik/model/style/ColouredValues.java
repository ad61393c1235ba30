package org.talik.model.style;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.CellModel;
import org.talik.model.data.CellProperty;
import org.talik.model.data.Dataset;
import org.talik.model.data.Horizon;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Quantity;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;

/** The values that a layer's colours stand for: all of them, or a fair sample. */
public record ColouredValues(Quantity quantity, float[] values) {
  private static final int SAMPLE_SIZE = 60_000;

  /** What is coloured, where a style colours by value. It may read the disk. */
  public static Optional<ColouredValues> of(Dataset data, LayerStyle style) {
    if (data instanceof Volume volume) {
      return Optional.of(new ColouredValues(volume.quantity(), volume.samples().typicalValues()));
    }
    if (data instanceof Traces traces) {
      return Optional.of(new ColouredValues(traces.quantity(), traces.samples().typicalValues()));
    }
    if (data instanceof CellModel model && style instanceof CellStyle cells) {
      CellProperty property = model.property(cells.property());
      return Optional.of(
          sampled(property.quantity(), property.values().length, i -> property.values()[i]));
    }
    if (data instanceof Surface surface && style instanceof TerrainStyle terrain) {
      return ofTerrain(surface, terrain.colouring());
    }
    if (data instanceof PointCloud cloud && style instanceof CloudStyle points) {
      return ofCloud(cloud, points.colouring());
    }
    if (data instanceof WellSet set && style instanceof WellStyle wells) {
      return ofIntervals(set, wells.intervalLog()).or(() -> ofCurve(set, wells.curve()));
    }
    if (data instanceof Horizon horizon && style instanceof HorizonStyle look) {
      return ofHorizon(horizon, look.property());
    }
    return Optional.empty();
  }

  /** The values of one log curve over all wells that have it. */
  public static Optional<ColouredValues> ofCurve(WellSet set, @Nullable String name) {
    List<LogCurve> curves =
        set.wells().stream()
            .flatMap(well -> well.curves().stream())
            .filter(curve -> curve.name().equals(name))
            .toList();
    double[] values =
        curves.stream()
            .flatMapToDouble(
                curve ->
                    IntStream.range(0, curve.values().length).mapToDouble(i -> curve.values()[i]))
            .toArray();
    return curves.stream()
        .findFirst()
        .map(
            first ->
                sampled(new Quantity(first.name(), first.unit()), values.length, i -> values[i]));
  }

  private static Optional<ColouredValues> ofIntervals(WellSet set, @Nullable String name) {
    List<IntervalLog> logs =
        set.wells().stream()
            .flatMap(well -> well.intervalLogs().stream())
            .filter(log -> log.numeric() && log.name().equals(name))
            .toList();
    double[] values =
        logs.stream()
            .flatMap(log -> log.intervals().stream())
            .mapToDouble(Interval::value)
            .toArray();
    return logs.stream()
        .findFirst()
        .map(
            first ->
                sampled(new Quantity(first.name(), first.unit()), values.length, i -> values[i]));
  }

  private static Optional<ColouredValues> ofHorizon(Horizon horizon, String property) {
    List<HorizonValues> sets =
        horizon.pickSets().stream()
            .map(picks -> HorizonValues.of(horizon, picks, property))
            .toList();
    double[] values =
        sets.stream()
            .flatMapToDouble(
                set -> IntStream.range(0, set.values().length).mapToDouble(i -> set.values()[i]))
            .filter(Double::isFinite)
            .toArray();
    return sets.stream()
        .max(Comparator.comparing(set -> !set.quantity().unit().isEmpty()))
        .map(set -> sampled(set.quantity(), values.length, i -> values[i]));
  }

  private static Optional<ColouredValues> ofTerrain(Surface surface, TerrainColouring colouring) {
    float[] elevations = surface.elevations();
    return switch (colouring) {
      case ELEVATION ->
          Optional.of(sampled(Quantity.ELEVATION, elevations.length, i -> elevations[i]));
      case SLOPE ->
          Optional.of(
              sampled(
                  new Quantity("Slope", "°"),
                  elevations.length,
                  i -> surface.slopeAt(i % surface.columns(), i / surface.columns())));
      case PLAIN, IMAGE -> Optional.empty();
    };
  }

  private static Optional<ColouredValues> ofCloud(PointCloud cloud, CloudColouring colouring) {
    short[] intensities = cloud.intensities();
    if (colouring == CloudColouring.INTENSITY && intensities != null) {
      return Optional.of(
          sampled(
              new Quantity("Intensity", ""),
              cloud.size(),
              i -> Short.toUnsignedInt(intensities[i])));
    }
    return colouring == CloudColouring.ELEVATION
        ? Optional.of(sampled(Quantity.ELEVATION, cloud.size(), i -> cloud.pointAt(i).z()))
        : Optional.empty();
  }

  private static ColouredValues sampled(Quantity quantity, int count, IntToDoubleFunction value) {
    // A regular stride could fall on one column of a grid.
    SplittableRandom random = new SplittableRandom(1);
    float[] values = new float[Math.min(count, SAMPLE_SIZE)];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) value.applyAsDouble(count > SAMPLE_SIZE ? random.nextInt(count) : i);
    }
    return new ColouredValues(quantity, values);
  }

  /** The values that are not missing, in ascending order. */
  public double[] sorted() {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[i])
        .filter(Double::isFinite)
        .sorted()
        .toArray();
  }

  /** A scale that suits these values, with outliers clipped. */
  public ColourScale suggestedScale() {
    double[] sorted = sorted();
    if (sorted.length == 0) {
      return new ColourScale("viridis", 0, 1, false, false);
    }
    int clipped = quantity.equals(Quantity.ELEVATION) ? 0 : sorted.length / 100;
    double low = sorted[clipped];
    double high = sorted[sorted.length - 1 - clipped];
    if (low == high) {
      low = sorted[0];
      high = sorted[sorted.length - 1];
    }
    if (low == high) {
      double margin = low == 0 ? 1 : Math.abs(low) / 10;
      low -= margin;
      high += margin;
    }
    if (quantity.equals(Quantity.AMPLITUDE) && low < 0 && high > 0) {
      double clip = Math.max(-low, high);
      return new ColourScale("seismic", -clip, clip, false, false);
    }
    String unit = quantity.unit().toLowerCase(Locale.ROOT);
    boolean resistivity = unit.contains("ohm") || unit.contains("ω");
    String map =
        quantity.equals(Quantity.ELEVATION) ? "terrain" : resistivity ? "resistivity" : "viridis";
    return new ColourScale(map, low, high, resistivity && low > 0, false);
  }
}
