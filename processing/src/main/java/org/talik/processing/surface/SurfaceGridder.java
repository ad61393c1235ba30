package org.talik.processing.surface;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Horizon;
import org.talik.model.data.MapLine;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.GridValues;
import org.talik.model.horizon.PickAttribute;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.LineRange;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.model.well.Well;

/** Grids a surface from a horizon's picks and from well tops. */
public final class SurfaceGridder {
  /** The attribute that says how far each node is from a pick or a top. */
  public static final String DISTANCE = "Distance to data";

  private static final int MOST_NODES = 1_500_000;
  private static final int USUAL_CELLS_ACROSS = 200;

  private final Project project;
  private final @Nullable Layer source;
  private final GridSettings settings;
  private final List<WellTop> tops;
  private final Carrier carrier;
  private final List<PickSet> sets;
  private final List<String> assumptions = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private SurfaceGridder(Project project, @Nullable Layer source, GridSettings settings) {
    this.project = project;
    this.source = source;
    this.settings = settings;
    tops = WellTop.named(project, settings.top());
    List<PickSet> picked = setsOf(source);
    carrier = commonCarrier(picked);
    sets = picked.stream().map(this::inCommonTerms).toList();
    if (carrier.domain() == Domain.DEPTH
        && picked.stream().anyMatch(set -> set.carrier().domain() == Domain.TIME)) {
      warnings.add(
          "The picks do not share one time axis, so the surface is in depth, by the velocity that each hangs by.");
    }
  }

  /**
   * Makes the surface as a new layer, without adding it to the project.
   *
   * @param source a horizon; null to grid well tops alone
   * @throws IllegalArgumentException saying why the data or the settings give no surface
   */
  public static GriddedSurface grid(
      Project project, @Nullable Layer source, GridSettings settings, Progress progress) {
    return new SurfaceGridder(project, source, settings).run(progress);
  }

  /** The bin size of gridded picks, or else one that gives a couple of hundred cells across. */
  public static double proposedCellSize(@Nullable Layer source, Extent data) {
    double span = Math.max(data.maxX() - data.minX(), data.maxY() - data.minY());
    return setsOf(source).stream()
        .flatMap(
            set ->
                set.stations() instanceof GridStations bins
                    ? Stream.of(bins.grid().lattice())
                    : Stream.empty())
        .mapToDouble(lattice -> Math.max(span / 700, Math.min(lattice.stepI(), lattice.stepJ())))
        .min()
        .orElse(span / USUAL_CELLS_ACROSS);
  }

  private GriddedSurface run(Progress progress) {
    List<Mistie> misties = Misties.among(sets);
    boolean levelled = settings.levelLines() && !misties.isEmpty();
    double[] shifts = levelled ? Misties.shifts(sets, misties) : new double[sets.size()];
    if (levelled) {
      assumptions.add("Each line was shifted by a constant to minimise the misties.");
    }
    List<Point3> picks = shiftedPicks(shifts);
    List<Point3> topLevels =
        tops.stream().map(top -> top.point().onMap().at(top.levelIn(carrier))).toList();
    boolean topsAreData = picks.isEmpty() || settings.topUse() == GridSettings.TopUse.AS_DATA;
    List<Point3> data =
        topsAreData ? Stream.concat(picks.stream(), topLevels.stream()).toList() : picks;
    if (data.size() < 3) {
      throw new IllegalArgumentException("A surface needs at least three picks or well tops.");
    }
    GridStations stations = gridAround(data);
    GridValues surface = ThinPlate.through(data, stations, progress.stage(0, 0.6));
    GridValues before =
        data.size() == picks.size()
            ? surface
            : withoutTops(picks, stations, progress.stage(0.6, 1));
    float[] distance = DataDistance.to(data, stations);
    if (settings.topUse() == GridSettings.TopUse.TIE && !topsAreData) {
      surface = tied(surface, topLevels);
    }
    PickSet result = trimmed(surface, distance);
    GridValues after = new GridValues(stations, result.levels());
    List<GriddedSurface.Residual> residuals =
        IntStream.range(0, tops.size())
            .mapToObj(
                i -> {
                  Point3 top = topLevels.get(i);
                  return new GriddedSurface.Residual(
                      tops.get(i).well().name(),
                      top.z(),
                      before.at(top.onMap()),
                      after.at(top.onMap()));
                })
            .toList();
    List<String> lines =
        IntStream.range(0, sets.size())
            .mapToObj(
                i ->
                    project
                        .layer(sets.get(i).carrier().layerId())
                        .map(Layer::name)
                        .orElse("Line " + (i + 1)))
            .toList();
    return new GriddedSurface(
        layerOf(result, topsAreData || settings.topUse() == GridSettings.TopUse.TIE),
        carrier,
        lines,
        misties,
        shifts,
        residuals,
        warnings);
  }

  private static List<PickSet> setsOf(@Nullable Layer source) {
    return source != null && source.data() instanceof Horizon horizon
        ? horizon.pickSets().stream().filter(set -> set.pickCount() > 0).toList()
        : List.of();
  }

  /** Times can be gridded together only if they count from one datum. */
  private static Carrier commonCarrier(List<PickSet> sets) {
    return sets.stream()
                .map(
                    set ->
                        List.<Object>of(
                            set.carrier().domain(), set.carrier().hanging().datumElevation()))
                .distinct()
                .count()
            == 1
        ? new Carrier("", sets.get(0).carrier().domain(), sets.get(0).carrier().hanging())
        : new Carrier("", Domain.DEPTH, Hanging.DEFAULT);
  }

  private PickSet inCommonTerms(PickSet picks) {
    PickSet common =
        PickSet.empty(
            new Carrier(picks.carrier().layerId(), carrier.domain(), carrier.hanging()),
            picks.stations());
    for (int station = 0; station < picks.levels().length; station++) {
      common.levels()[station] =
          (float) Boundary.restated(picks.levels()[station], picks.carrier(), carrier);
      common.flags()[station] = picks.flags()[station];
    }
    return common;
  }

  private List<Point3> shiftedPicks(double[] shifts) {
    List<Point3> picks = new ArrayList<>();
    for (int i = 0; i < sets.size(); i++) {
      PickSet set = sets.get(i);
      for (int station = 0; station < set.levels().length; station++) {
        if (set.isPicked(station)) {
          picks.add(set.stations().positionOf(station).at(set.levels()[station] + shifts[i]));
        }
      }
    }
    return picks;
  }

  private GridStations gridAround(List<Point3> data) {
    MapLine polygon = settings.polygon();
    Extent box =
        data.stream()
            .reduce(
                polygon == null ? Extent.EMPTY : polygon.extent(Hanging.DEFAULT),
                Extent::including,
                Extent::union);
    double cell = settings.cellSize();
    double west = Math.floor(box.minX() / cell) * cell;
    double south = Math.floor(box.minY() / cell) * cell;
    double columns = Math.max(3, Math.ceil((box.maxX() - west) / cell) + 1);
    double rows = Math.max(3, Math.ceil((box.maxY() - south) / cell) + 1);
    if (columns * rows > MOST_NODES) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "That cell size gives %.0f by %.0f nodes. Use %.3g m or more.",
              columns,
              rows,
              1.02 * cell * Math.sqrt(columns * rows / MOST_NODES)));
    }
    return new GridStations(
        new BinGrid(
            new LineRange(1, 1, (int) rows),
            new LineRange(1, 1, (int) columns),
            new Lattice(west, south, 0, cell, cell, 0)));
  }

  /** Picks that give no surface by themselves leave the tops nothing to be compared with. */
  private GridValues withoutTops(List<Point3> picks, GridStations stations, Progress progress) {
    return ThinPlate.spansAnArea(picks, stations)
        ? ThinPlate.through(picks, stations, progress)
        : new GridValues(stations, PickSet.empty(carrier, stations).levels());
  }

  private GridValues tied(GridValues surface, List<Point3> topLevels) {
    List<Point3> residuals =
        topLevels.stream()
            .map(top -> top.onMap().at(top.z() - surface.at(top.onMap())))
            .filter(residual -> Double.isFinite(residual.z()))
            .toList();
    if (residuals.isEmpty()) {
      throw new IllegalArgumentException(
          "No well with that top lies on the surface, so there is nothing to tie to.");
    }
    List<Point2> wells = residuals.stream().map(Point3::onMap).toList();
    float[] levels = surface.values().clone();
    for (int station = 0; station < levels.length; station++) {
      double[] shares = InverseDistance.shares(wells, surface.stations().positionOf(station));
      levels[station] +=
          (float)
              IntStream.range(0, shares.length)
                  .mapToDouble(i -> shares[i] * residuals.get(i).z())
                  .sum();
    }
    return new GridValues(surface.stations(), levels);
  }

  private PickSet trimmed(GridValues surface, float[] distance) {
    MapLine polygon = settings.polygon();
    PickSet picks = PickSet.empty(carrier, surface.stations());
    double reach = Math.max(settings.reach(), settings.cellSize());
    for (int station = 0; station < distance.length; station++) {
      if (distance[station] <= reach
          && (polygon == null || polygon.encloses(surface.stations().positionOf(station)))) {
        boolean filled = distance[station] > 0.75 * settings.cellSize();
        picks.levels()[station] = surface.values()[station];
        picks.confidence()[station] = filled ? 0 : 1;
        picks.flags()[station] = filled ? PickSet.FILLED : 0;
      }
    }
    if (picks.pickCount() == 0) {
      throw new IllegalArgumentException(
          "No part of the polygon is within the distance limit of the data.");
    }
    return picks.withAttributes(List.of(new PickAttribute(DISTANCE, "m", distance)));
  }

  private Layer layerOf(PickSet picks, boolean topsUsed) {
    List<Layer> from = new ArrayList<>(Stream.ofNullable(source).toList());
    if (topsUsed && !tops.isEmpty()) {
      tops.forEach(top -> from.add(top.layer()));
      assumptions.add(
          "It is "
              + (settings.topUse() == GridSettings.TopUse.TIE ? "tied to" : "gridded with")
              + " the well tops "
              + settings.top()
              + ".");
    }
    List<String> untimed =
        tops.stream()
            .map(WellTop::well)
            .filter(well -> well.timeDepth() == null)
            .map(Well::name)
            .toList();
    if (carrier.domain() == Domain.TIME && !untimed.isEmpty()) {
      warnings.add(
          "Without checkshots, the tops of "
              + String.join(", ", untimed)
              + " are put in time by the velocity that the picks hang by: "
              + carrier.hanging().velocity().name()
              + ".");
    }
    String name = source == null ? settings.top() : source.name();
    assumptions.add(
        0,
        String.format(
            Locale.ROOT,
            "Gridded from %s by minimum curvature on cells of %s m.",
            name,
            BigDecimal.valueOf(settings.cellSize()).stripTrailingZeros().toPlainString()));
    assumptions.addAll(warnings);
    return DerivedHorizon.of(name + " surface", List.of(picks), from, assumptions);
  }
}
