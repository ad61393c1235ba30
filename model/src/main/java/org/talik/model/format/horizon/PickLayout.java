package org.talik.model.format.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.LineStations;
import org.talik.model.horizon.PickAttribute;
import org.talik.model.horizon.PickSet;
import org.talik.model.horizon.Stations;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Point2;
import org.talik.model.table.Column;

/**
 * Arranges one horizon's rows as sets of picks: on a layer of the project if they lie on its
 * traces, and otherwise on a grid of their own, along lines, or as lone points.
 */
final class PickLayout {
  private static final Carrier FREE = new Carrier("", Domain.DEPTH, Hanging.DEFAULT);

  /** A step this many times the usual one is a gap in a line, or the start of another. */
  private static final double JUMP = 5;

  private final List<Pick> picks;
  private final List<Column> extras;
  private final List<String> warnings;

  PickLayout(List<Pick> picks, List<Column> extras, List<String> warnings) {
    this.picks = picks;
    this.extras = extras;
    this.warnings = warnings;
  }

  List<PickSet> arrange(boolean numbered, List<Layer> carriers) {
    Optional<PickSet> gridded =
        carriers.stream().flatMap(layer -> onVolume(layer).stream()).findFirst();
    if (gridded.isEmpty() && numbered) {
      gridded = GridFinder.byNumbers(picks).map(grid -> onGrid(FREE, grid));
    }
    if (gridded.isEmpty() && picks.get(0).line().isEmpty()) {
      gridded = GridFinder.byPositions(picks).map(grid -> onGrid(FREE, grid));
    }
    if (gridded.isPresent()) {
      return List.of(gridded.get());
    }
    if (picks.get(0).line().isEmpty() && !runAlongLines()) {
      warnings.add(
          "Its picks lie on no grid or line, so they are kept as points. Surfaces > Grid a surface joins them.");
      return List.of(loose(picks, 0));
    }
    double longest = JUMP * usualStep();
    List<Layer> unused = new ArrayList<>(carriers);
    return lines(longest).stream()
        .map(line -> onTraces(line, unused).orElseGet(() -> loose(line, longest)))
        .toList();
  }

  /** Picks on only every so many lines keep their own grid, where they form a surface. */
  private Optional<PickSet> onVolume(Layer layer) {
    if (!(layer.data() instanceof Volume volume)) {
      return Optional.empty();
    }
    GridStations bins = new GridStations(volume.grid());
    double near =
        GridFinder.TOLERANCE
            * Math.min(volume.grid().lattice().stepI(), volume.grid().lattice().stepJ());
    return stationsOf(picks, bins, near)
        .filter(at -> GridFinder.rangeOf(Arrays.stream(at).mapToLong(bins::inlineOf)).step() == 1)
        .filter(
            at -> GridFinder.rangeOf(Arrays.stream(at).mapToLong(bins::crosslineOf)).step() == 1)
        .map(at -> setOf(Carriers.of(layer).orElseThrow(), bins, picks, at));
  }

  private Optional<PickSet> onTraces(List<Pick> line, List<Layer> unused) {
    for (Layer layer : unused) {
      if (layer.data() instanceof Traces traces) {
        LineStations stations = new LineStations(traces.geometry().x(), traces.geometry().y());
        Optional<int[]> at = stationsOf(line, stations, GridFinder.TOLERANCE * usualStep());
        if (at.isPresent()) {
          unused.remove(layer);
          return Optional.of(setOf(Carriers.of(layer).orElseThrow(), stations, line, at.get()));
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<int[]> stationsOf(List<Pick> some, Stations stations, double near) {
    int[] at = new int[some.size()];
    for (int i = 0; i < at.length; i++) {
      Point2 position = some.get(i).position();
      at[i] = stations.nearest(position).orElse(-1);
      if (at[i] < 0 || stations.positionOf(at[i]).distanceTo(position) > near) {
        return Optional.empty();
      }
    }
    return Optional.of(at);
  }

  private PickSet onGrid(Carrier carrier, BinGrid grid) {
    GridStations stations = new GridStations(grid);
    return setOf(
        carrier,
        stations,
        picks,
        picks.stream().mapToInt(pick -> stations.nearest(pick.position()).orElseThrow()).toArray());
  }

  /**
   * Stations at the picks themselves, with an unpicked one in each step that is too long to join.
   */
  private PickSet loose(List<Pick> some, double longest) {
    List<Point2> places = new ArrayList<>();
    int[] at = new int[some.size()];
    for (int i = 0; i < at.length; i++) {
      Point2 position = some.get(i).position();
      if (i > 0 && position.distanceTo(some.get(i - 1).position()) > longest) {
        places.add(position);
      }
      at[i] = places.size();
      places.add(position);
    }
    return setOf(
        FREE,
        new LineStations(
            places.stream().mapToDouble(Point2::x).toArray(),
            places.stream().mapToDouble(Point2::y).toArray()),
        some,
        at);
  }

  private List<List<Pick>> lines(double longest) {
    if (!picks.get(0).line().isEmpty()) {
      return List.copyOf(
          picks.stream()
              .collect(Collectors.groupingBy(Pick::line, LinkedHashMap::new, Collectors.toList()))
              .values());
    }
    List<List<Pick>> lines = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= picks.size(); i++) {
      if (i == picks.size() || (stepTo(i) > longest && i > 1 && cosineAt(i) < 0.95)) {
        lines.add(picks.subList(start, i));
        start = i;
      }
    }
    return lines;
  }

  private boolean runAlongLines() {
    return IntStream.range(2, picks.size()).filter(i -> cosineAt(i) > 0.8).count()
        >= Math.max(1, 0.7 * (picks.size() - 2));
  }

  /** The cosine of the turn that the rows take on their way to a pick. */
  private double cosineAt(int index) {
    Pick from = picks.get(index - 2);
    Pick by = picks.get(index - 1);
    Pick to = picks.get(index);
    return ((by.x() - from.x()) * (to.x() - by.x()) + (by.y() - from.y()) * (to.y() - by.y()))
        / (stepTo(index - 1) * stepTo(index));
  }

  private double stepTo(int index) {
    return picks.get(index).position().distanceTo(picks.get(index - 1).position());
  }

  private double usualStep() {
    return IntStream.range(1, picks.size())
        .mapToDouble(this::stepTo)
        .sorted()
        .skip((picks.size() - 1) / 2)
        .findFirst()
        .orElse(0);
  }

  private PickSet setOf(Carrier carrier, Stations stations, List<Pick> some, int[] at) {
    PickSet set = PickSet.empty(carrier, stations);
    List<PickAttribute> attributes =
        extras.stream()
            .map(column -> new PickAttribute(column.name(), column.unit(), set.levels().clone()))
            .toList();
    int clashes = 0;
    for (int i = 0; i < at.length; i++) {
      Pick pick = some.get(i);
      if (set.isPicked(at[i])) {
        clashes += set.levels()[at[i]] == (float) pick.value() ? 0 : 1;
        continue;
      }
      set.levels()[at[i]] = (float) pick.value();
      set.confidence()[at[i]] = pick.confidence();
      for (int k = 0; k < attributes.size(); k++) {
        attributes.get(k).values()[at[i]] = pick.extras()[k];
      }
    }
    if (clashes > 0) {
      warnings.add(
          "Rows that give another value at a place already picked are left out: "
              + clashes
              + ". If the file holds several horizons, choose the column that names them.");
    }
    return set.withAttributes(attributes);
  }
}
