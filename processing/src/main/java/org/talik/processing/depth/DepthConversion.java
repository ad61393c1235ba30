package org.talik.processing.depth;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.data.Dataset;
import org.talik.model.data.Horizon;
import org.talik.model.format.seismic.ComputedLayer;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.GridValues;
import org.talik.model.horizon.PickAttribute;
import org.talik.model.horizon.PickSet;
import org.talik.model.horizon.Stations;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;
import org.talik.processing.surface.DerivedHorizon;
import org.talik.processing.surface.WellTop;

/** Converts volumes, lines and horizons from two-way time to depth below their datum. */
public record DepthConversion(VelocityField field) {
  /** The attribute that shows the model along a converted horizon. */
  public static final String AVERAGE_VELOCITY = "Average velocity";

  /** The converted layers, with volumes and lines before horizons. */
  public record Outcome(List<Layer> made, List<String> warnings) {}

  /** A well top against a converted horizon, as depths in metres; NaN where that does not reach. */
  public record Residual(String well, double top, double horizon) {}

  /** Whether a layer is a volume, traces or a horizon with something in time. */
  public static boolean fits(Layer layer) {
    return layer.data() instanceof Horizon horizon
        ? horizon.pickSets().stream()
            .anyMatch(picks -> picks.carrier().domain() == Domain.TIME && picks.pickCount() > 0)
        : Carriers.of(layer).filter(carrier -> carrier.domain() == Domain.TIME).isPresent();
  }

  /**
   * Makes a depth version of each layer. Picks move onto the depth version of the layer that they
   * were made on, if that is among them.
   *
   * @param step of converted traces in metres; NaN to have it chosen
   * @param folder where converted traces are written
   */
  public Outcome convert(
      List<Layer> layers, double step, @Nullable Crs crs, Path folder, Progress progress)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    // Whatever can be refused is, before any file is written.
    Map<Layer, Dataset> views = new LinkedHashMap<>();
    List<Layer> horizons = new ArrayList<>();
    for (Layer layer : layers) {
      if (layer.data() instanceof Horizon) {
        horizons.add(horizon(layer, warnings));
      } else {
        DepthTraces traces = new DepthTraces(layer, field);
        views.put(layer, traces.on(traces.depths(step)));
        warnOfGaps(layer, traces.uncoveredShare(), warnings);
      }
    }
    Map<String, Layer> written = new LinkedHashMap<>();
    for (Map.Entry<Layer, Dataset> view : views.entrySet()) {
      Layer source = view.getKey();
      Progress stage =
          progress.stage(
              (double) written.size() / views.size(), (written.size() + 1.0) / views.size());
      Layer made =
          new ComputedLayer(source, List.of("converted to depth by " + field.description()), crs)
              .write(folder, source.name() + " depth", view.getValue(), stage);
      written.put(source.id(), DerivedHorizon.inheriting(made, field.layers()));
    }
    List<Layer> made =
        Stream.concat(
                written.values().stream(),
                horizons.stream().map(layer -> carriedBy(layer, written)))
            .toList();
    return new Outcome(made, warnings);
  }

  /** The tops of a name against a time horizon as this would convert it. */
  public List<Residual> residuals(Project project, Layer horizon, String top) {
    List<PickSet> sets =
        ((Horizon) horizon.data())
            .pickSets().stream().filter(picks -> picks.carrier().domain() == Domain.TIME).toList();
    List<Residual> residuals = new ArrayList<>();
    for (WellTop found : WellTop.named(project, top)) {
      Point2 at = found.point().onMap();
      double elevation =
          sets.stream()
              .mapToDouble(picks -> elevationNear(picks, at))
              .filter(Double::isFinite)
              .findFirst()
              .orElse(Double.NaN);
      double datum = sets.get(0).carrier().hanging().datumElevation();
      residuals.add(
          new Residual(found.well().name(), datum - found.point().z(), datum - elevation));
    }
    return residuals;
  }

  /** A line counts as passing through a well that is within two of its trace spacings. */
  private double elevationNear(PickSet picks, Point2 at) {
    Stations stations = picks.stations();
    int station = stations.nearest(at).orElse(-1);
    if (station < 0) {
      return Double.NaN;
    }
    Carrier free = new Carrier("", Domain.TIME, picks.carrier().hanging());
    double datum = free.hanging().datumElevation();
    if (stations instanceof GridStations bins) {
      return datum
          - field
              .curveAt(free, station, at)
              .applyAsDouble(new GridValues(bins, picks.levels()).at(at));
    }
    Point2 trace = stations.positionOf(station);
    double spacing =
        trace.distanceTo(
            stations.positionOf(station > 0 ? station - 1 : Math.min(1, stations.count() - 1)));
    return trace.distanceTo(at) > 2 * spacing
        ? Double.NaN
        : datum
            - field.curveAt(picks.carrier(), station, trace).applyAsDouble(picks.levels()[station]);
  }

  private Layer horizon(Layer source, List<String> warnings) {
    List<PickSet> before = ((Horizon) source.data()).pickSets();
    List<PickSet> after =
        before.stream()
            .map(picks -> picks.carrier().domain() == Domain.TIME ? converted(picks) : picks)
            .toList();
    double kept = after.stream().mapToDouble(PickSet::pickCount).sum();
    if (kept == 0) {
      throw new IllegalArgumentException(
          "The velocity model does not reach " + source.name() + ".");
    }
    warnOfGaps(source, 1 - kept / before.stream().mapToDouble(PickSet::pickCount).sum(), warnings);
    return DerivedHorizon.of(
        source.name() + " depth",
        after,
        Stream.concat(Stream.of(source), field.layers().stream()).toList(),
        List.of(note(source)));
  }

  private PickSet converted(PickSet picks) {
    float[] depths = picks.levels().clone();
    float[] velocities = picks.levels().clone();
    for (int station = 0; station < depths.length; station++) {
      if (picks.isPicked(station)) {
        double time = picks.levels()[station];
        depths[station] =
            (float)
                field
                    .curveAt(picks.carrier(), station, picks.stations().positionOf(station))
                    .applyAsDouble(time);
        velocities[station] = (float) (2 * depths[station] / time);
      }
    }
    return new PickSet(
        new Carrier(picks.carrier().layerId(), Domain.DEPTH, picks.carrier().hanging()),
        picks.stations(),
        depths,
        picks.confidence(),
        picks.parents(),
        picks.flags(),
        Stream.concat(
                picks.attributes().stream(),
                Stream.of(new PickAttribute(AVERAGE_VELOCITY, "m/s", velocities)))
            .toList());
  }

  private static Layer carriedBy(Layer layer, Map<String, Layer> written) {
    Horizon horizon = (Horizon) layer.data();
    return layer.withData(
        new Horizon(
            horizon.event(),
            horizon.pickSets().stream()
                .map(
                    picks ->
                        picks.withCarrier(
                            Optional.ofNullable(written.get(picks.carrier().layerId()))
                                .flatMap(Carriers::of)
                                .orElse(new Carrier("", Domain.DEPTH, picks.carrier().hanging()))))
                .toList()));
  }

  private String note(Layer source) {
    return "Converted to depth from " + source.name() + " by " + field.description() + ".";
  }

  private static void warnOfGaps(Layer layer, double share, List<String> warnings) {
    if (share > 0) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The velocity model does not cover about %.0f %% of %s, which is left out of its depth version.",
              Math.max(1, 100 * share),
              layer.name()));
    }
  }
}
