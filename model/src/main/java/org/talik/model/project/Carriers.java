package org.talik.model.project;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.data.CellSection;
import org.talik.model.data.Dataset;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.LineStations;
import org.talik.model.horizon.Stations;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TimeScale;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;

/** The layers that can be picked on, and the tie that keeps picks on them. */
public final class Carriers {
  private static final int STATIONS_ALONG_A_SECTION = 501;

  private Carriers() {}

  /**
   * A volume, a set of traces or a cell section as a carrier. A section's levels are depths below
   * zero elevation.
   */
  public static Optional<Carrier> of(Layer layer) {
    if (layer.data() instanceof Volume volume) {
      return Optional.of(new Carrier(layer.id(), volume.axis().domain(), layer.hanging()));
    }
    if (layer.data() instanceof Traces traces) {
      return Optional.of(new Carrier(layer.id(), traces.axis().domain(), layer.hanging()));
    }
    return layer.data() instanceof CellSection
        ? Optional.of(new Carrier(layer.id(), Domain.DEPTH, Hanging.DEFAULT))
        : Optional.empty();
  }

  /** A volume's bins, a line's traces, or the points of {@link #distancesAlong} a section. */
  public static Optional<Stations> stationsOf(Dataset data) {
    if (data instanceof Volume volume) {
      return Optional.of(new GridStations(volume.grid()));
    }
    if (data instanceof Traces traces) {
      return Optional.of(new LineStations(traces.geometry().x(), traces.geometry().y()));
    }
    if (data instanceof CellSection section) {
      Sampling along = distancesAlong(section);
      List<Point2> points =
          IntStream.range(0, along.count())
              .mapToObj(station -> section.path().pointAt(along.valueAt(station)))
              .toList();
      return Optional.of(
          new LineStations(
              points.stream().mapToDouble(Point2::x).toArray(),
              points.stream().mapToDouble(Point2::y).toArray()));
    }
    return Optional.empty();
  }

  /** The distance along a section of each of its stations. */
  public static Sampling distancesAlong(CellSection section) {
    DoubleSummaryStatistics span = Arrays.stream(section.distance()).summaryStatistics();
    return new Sampling(
        STATIONS_ALONG_A_SECTION,
        span.getMin(),
        (span.getMax() - span.getMin()) / (STATIONS_ALONG_A_SECTION - 1));
  }

  /** Rehangs picks whose layer has a new datum or velocity, so that they stay on their events. */
  public static Project rehung(Project project) {
    return project.withLayers(
        project.layers().stream().map(layer -> rehung(layer, project)).toList());
  }

  private static Layer rehung(Layer layer, Project project) {
    Dataset data = layer.data();
    if (data instanceof Horizon horizon) {
      data =
          new Horizon(
              horizon.event(),
              horizon.pickSets().stream()
                  .map(picks -> picks.withCarrier(current(picks.carrier(), project)))
                  .toList());
    } else if (data instanceof Fault fault) {
      data =
          new Fault(
              fault.sticks().stream()
                  .map(stick -> stick.withCarrier(current(stick.carrier(), project)))
                  .toList());
    }
    return data.equals(layer.data()) ? layer : layer.withData(data);
  }

  private static Carrier current(Carrier carrier, Project project) {
    if (!carrier.layerId().isEmpty() || carrier.domain() != Domain.TIME) {
      return project.layer(carrier.layerId()).flatMap(Carriers::of).orElse(carrier);
    }
    // Time picks that lie on no layer hang as the project's time data does.
    List<Hanging> inUse =
        project.layers().stream()
            .flatMap(layer -> of(layer).stream())
            .filter(other -> other.domain() == Domain.TIME)
            .map(Carrier::hanging)
            .toList();
    return inUse.isEmpty() || inUse.stream().anyMatch(carrier.hanging()::isSameAs)
        ? carrier
        : carrier.withHanging(inUse.get(0));
  }

  /** How a layer's times hang; a horizon's hang as what it was picked on. */
  public static Hanging hangingOf(Layer layer) {
    return layer.data() instanceof Horizon horizon && !horizon.pickSets().isEmpty()
        ? horizon.pickSets().get(0).carrier().hanging()
        : layer.hanging();
  }

  /** The units that a layer's times are read in. */
  public static TimeScale timeScaleOf(Layer layer) {
    return TimeScale.of(hangingOf(layer));
  }
}
