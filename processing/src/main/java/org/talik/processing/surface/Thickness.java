package org.talik.processing.surface;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.data.Surface;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridValues;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.style.HorizonStyle;

/** Maps the vertical thickness between two boundaries. It is negative where they have crossed. */
public final class Thickness {
  private Thickness() {}

  /**
   * The upper horizon, or else the lower one, with the thickness as an attribute that it is
   * coloured by. Between two terrains it is a new horizon along the upper one.
   *
   * @param domain time gives milliseconds of two-way time, and depth gives metres
   */
  public static Layer between(Layer top, Layer base, Domain domain) {
    if (top.id().equals(base.id())) {
      throw new IllegalArgumentException("Choose two different surfaces.");
    }
    Layer onTop = mapped(top, base, 1, domain);
    Layer onBase = mapped(base, top, -1, domain);
    // Picks on lines can be compared with a grid, but a grid cannot be compared with them.
    return Stream.of(onTop, onBase)
        .filter(layer -> statistics(layer).getCount() > 0)
        .min(
            Comparator.comparing(
                layer -> !layer.id().equals(top.id()) && !layer.id().equals(base.id())))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    domain == Domain.TIME
                            && Boundary.of(top).velocity().or(Boundary.of(base)::velocity).isEmpty()
                        ? "Neither surface is in time. Measure the thickness in metres."
                        : top.name()
                            + " and "
                            + base.name()
                            + " have no place in common. Grid them into surfaces first."));
  }

  /** Of a layer that {@link #between} gave. */
  public static DoubleSummaryStatistics statistics(Layer mapped) {
    return DerivedHorizon.statistics(
        (Horizon) mapped.data(), ((HorizonStyle) mapped.style()).property());
  }

  private static Layer mapped(Layer layer, Layer other, int sign, Domain domain) {
    Boundary boundary = Boundary.of(other);
    Layer host = layer.data() instanceof Surface terrain ? asHorizon(layer, terrain, other) : layer;
    Optional<String> velocity =
        Boundary.of(layer).velocity().or(boundary::velocity).filter(name -> domain == Domain.DEPTH);
    return DerivedHorizon.mapping(
        host,
        new Quantity(
            (domain == Domain.TIME ? "Time thickness " : "Thickness ")
                + (sign > 0 ? "to " : "from ")
                + other.name(),
            domain == Domain.TIME ? Carriers.timeScaleOf(host).timeUnit() : "m"),
        picks -> valuesOn(picks, boundary, sign, domain),
        "vertical, as both surfaces lay when it was made"
            + velocity.map(name -> ", with times hung by " + name).orElse("")
            + ".",
        List.of(other));
  }

  private static float[] valuesOn(PickSet picks, Boundary other, int sign, Domain domain) {
    Carrier carrier = picks.carrier();
    Carrier measure = new Carrier(carrier.layerId(), domain, carrier.hanging());
    float[] values = new float[picks.levels().length];
    Arrays.fill(values, Float.NaN);
    for (int station = 0; station < values.length; station++) {
      if (picks.isPicked(station) && (domain == Domain.DEPTH || carrier.domain() == Domain.TIME)) {
        double here = Boundary.restated(picks.levels()[station], carrier, measure);
        double there = other.levelAt(measure, station, picks.stations().positionOf(station));
        values[station] =
            sign
                * (float)
                    ((there - here)
                        * (domain == Domain.TIME ? picks.carrier().timeScale().perSecond() : 1));
      }
    }
    return values;
  }

  /** A terrain carries the map only if the other boundary is no horizon. */
  private static Layer asHorizon(Layer layer, Surface terrain, Layer other) {
    if (other.data() instanceof Horizon) {
      return DerivedHorizon.of(layer.name(), List.of(), List.of(layer), List.of());
    }
    GridValues heights =
        GridValues.ofRows(
            terrain.columns(), terrain.rows(), terrain.lattice(), terrain.elevations());
    PickSet picks =
        PickSet.empty(new Carrier("", Domain.DEPTH, Hanging.DEFAULT), heights.stations());
    for (int station = 0; station < picks.levels().length; station++) {
      picks.levels()[station] = -heights.values()[station];
    }
    Arrays.fill(picks.confidence(), 1);
    return DerivedHorizon.of(
        layer.name() + " to " + other.name(), List.of(picks), List.of(layer), List.of());
  }
}
