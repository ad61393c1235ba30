package org.talik.processing.surface;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.talik.model.data.Horizon;
import org.talik.model.data.Surface;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.GridValues;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Point2;

/** A horizon, a terrain or a flat level, that can be asked where it lies. */
public final class Boundary {
  private static final Carrier SEA_LEVEL = new Carrier("", Domain.DEPTH, Hanging.DEFAULT);

  private final String name;
  private final List<Layer> layers;
  private final List<PickSet> sets;
  private final ToDoubleFunction<Point2> elevation;

  private Boundary(
      String name, List<Layer> layers, List<PickSet> sets, ToDoubleFunction<Point2> elevation) {
    this.name = name;
    this.layers = layers;
    this.sets = sets;
    this.elevation = elevation;
  }

  /** Whether a layer is a horizon or a terrain. */
  public static boolean fits(Layer layer) {
    return layer.data() instanceof Horizon || layer.data() instanceof Surface;
  }

  public static Boundary of(Layer layer) {
    return layer.data() instanceof Surface terrain
        ? new Boundary(
            layer.name(), List.of(layer), List.of(), at -> terrain.elevationAt(at.x(), at.y()))
        : new Boundary(
            layer.name(), List.of(layer), ((Horizon) layer.data()).pickSets(), at -> Double.NaN);
  }

  public static Boundary atElevation(double metres) {
    return new Boundary(
        String.format(Locale.ROOT, "elevation %.1f m", metres), List.of(), List.of(), at -> metres);
  }

  public String name() {
    return name;
  }

  /** The layer that it is, if any. */
  public List<Layer> layers() {
    return layers;
  }

  /** The velocity that its elevations rest on, if it has picks in time. */
  public Optional<String> velocity() {
    return sets.stream()
        .map(PickSet::carrier)
        .filter(carrier -> carrier.domain() == Domain.TIME)
        .map(carrier -> carrier.hanging().velocity().name())
        .findFirst();
  }

  /** NaN where it has no grid of picks. */
  public double elevationAt(Point2 position) {
    return -levelAt(SEA_LEVEL, 0, position);
  }

  /**
   * Its level at a station of a carrier, in that carrier's terms: its own pick on the same layer,
   * or else what its grids give at the position. NaN where it has neither.
   */
  public double levelAt(Carrier carrier, int station, Point2 position) {
    for (PickSet picks : sets) {
      if (!carrier.layerId().isEmpty()
          && carrier.layerId().equals(picks.carrier().layerId())
          && picks.isPicked(station)) {
        return restated(picks.levels()[station], picks.carrier(), carrier);
      }
    }
    for (PickSet picks : sets) {
      double level =
          picks.stations() instanceof GridStations bins
              ? new GridValues(bins, picks.levels()).at(position)
              : onLine(picks, station, position);
      if (!Double.isNaN(level)) {
        return restated(level, picks.carrier(), carrier);
      }
    }
    return carrier.levelOf(elevation.applyAsDouble(position));
  }

  /** Lines that lie on no layer still share their stations if they came from the same one. */
  private static double onLine(PickSet picks, int station, Point2 position) {
    return station < picks.levels().length && picks.stations().positionOf(station).equals(position)
        ? picks.levels()[station]
        : Double.NaN;
  }

  /** A level in another carrier's terms. Times from one datum need no velocity. */
  static double restated(double level, Carrier from, Carrier to) {
    return from.domain() == to.domain()
            && from.hanging().datumElevation() == to.hanging().datumElevation()
        ? level
        : to.levelOf(from.elevationOf(level));
  }
}
