package org.talik.model.format.linework;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.data.CellSection;
import org.talik.model.data.Dataset;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.data.MapLine;
import org.talik.model.data.Study;
import org.talik.model.data.Traces;
import org.talik.model.data.Unavailable;
import org.talik.model.data.WellSet;
import org.talik.model.diffractor.DiffractorStudy;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

/** A project's lines and picks, for a GIS or a CAD drawing, and what had to be left out. */
public record Linework(List<Feature> features, List<String> warnings) {
  private static final double WELL_STEP = 5;
  private static final int MOST_WELL_STEPS = 2000;

  /** What lies at a stand-in position is left out: another program would take that as true. */
  public static Linework of(Project project, Predicate<Layer> wanted) {
    Linework all = new Linework(new ArrayList<>(), new ArrayList<>());
    for (Layer layer : project.layers().stream().filter(wanted).toList()) {
      int before = all.features.size();
      all.addLayer(project, layer);
      if (!layer.positioned()
          && !(layer.data() instanceof WellSet)
          && all.features.size() > before) {
        all.features.subList(before, all.features.size()).clear();
        all.leaveOut(layer.name(), "its position is unknown");
      }
    }
    return all;
  }

  /** Writes a file of these features, whole or not at all, and returns the warnings. */
  public List<String> save(Path file, AtomicFile.Content content) throws BadFileException {
    if (features.isEmpty()) {
      throw new BadFileException(
          file,
          ("there are no lines or picks with a known position to write. "
                  + String.join(" ", warnings))
              .strip());
    }
    try {
      AtomicFile.write(file, content);
    } catch (IOException | IllegalArgumentException e) {
      throw BadFileException.explaining(file, e);
    }
    return List.copyOf(warnings);
  }

  private void addLayer(Project project, Layer layer) {
    Dataset data = layer.data();
    if (data instanceof Unavailable) {
      leaveOut(layer.name(), "its file cannot be read");
    } else if (data instanceof MapLine line) {
      Stream<Point2> points =
          Stream.concat(
              line.points().stream(), line.points().stream().limit(line.closed() ? 1 : 0));
      add(layer, "map line", layer.name(), true, points.map(point -> point.at(Double.NaN)));
    } else if (data instanceof Horizon horizon) {
      horizon.pickSets().forEach(picks -> addPicks(project, layer, picks));
    } else if (data instanceof Fault fault) {
      fault
          .sticks()
          .forEach(
              stick ->
                  add(
                      layer,
                      "fault stick",
                      layer.name(),
                      true,
                      IntStream.range(0, stick.size()).mapToObj(stick::pointAt)));
    } else if (data instanceof WellSet set) {
      set.wells().forEach(well -> addWell(layer, well));
    } else if (data instanceof CellSection section) {
      add(
          layer,
          "section line",
          layer.name(),
          true,
          course(section.path().x(), section.path().y(), 0, section.path().x().length));
    } else if (data instanceof Traces traces) {
      addTraces(layer, traces);
    } else if (data instanceof Annotations held) {
      Annotations.allIn(project).stream()
          .filter(held::holds)
          .forEach(
              mark ->
                  add(
                      layer,
                      "annotation",
                      mark.words(Annotation.Place.SCENE),
                      true,
                      mark.path().stream()));
    } else if (data instanceof DiffractorStudy study) {
      study
          .diffractors()
          .forEach(
              found -> add(layer, "diffractor", found.name(), false, Stream.of(found.position())));
    } else if (data instanceof Study study) {
      for (Symbol symbol : study.symbols()) {
        if (symbol instanceof Symbol.Track || symbol instanceof Symbol.Markers) {
          add(
              layer,
              study.kind(),
              layer.name(),
              symbol instanceof Symbol.Track,
              symbol.points().stream());
        }
      }
    }
  }

  private void addTraces(Layer layer, Traces traces) {
    TraceGeometry geometry = traces.geometry();
    if (traces.prestack()) {
      add(
          layer,
          "trace positions",
          layer.name(),
          false,
          course(geometry.x(), geometry.y(), 0, geometry.traceCount()).distinct());
      return;
    }
    for (int k = 0; k < geometry.gatherCount(); k++) {
      add(
          layer,
          "survey line",
          geometry.gatherCount() == 1 ? layer.name() : geometry.gatherNames().get(k),
          true,
          course(geometry.x(), geometry.y(), geometry.gatherStarts()[k], geometry.gatherEnd(k)));
    }
  }

  /** Along a line, picks are joined and a gap stays a gap. */
  private void addPicks(Project project, Layer layer, PickSet picks) {
    Optional<Layer> carrier = project.layer(picks.carrier().layerId());
    if (carrier.filter(on -> !on.positioned()).isPresent()) {
      leaveOut(layer.name() + " on " + carrier.get().name(), "its position is unknown");
      return;
    }
    String kind =
        picks.carrier().domain() == Domain.TIME ? "horizon, converted from time" : "horizon";
    int count = picks.stations().count();
    if (picks.stations() instanceof GridStations) {
      add(
          layer,
          kind,
          layer.name(),
          false,
          IntStream.range(0, count).filter(picks::isPicked).mapToObj(picks::pointAt));
      return;
    }
    Set<Integer> starts =
        carrier.map(Layer::data).orElse(null) instanceof Traces traces
            ? Arrays.stream(traces.geometry().gatherStarts()).boxed().collect(Collectors.toSet())
            : Set.of();
    int from = 0;
    for (int station = 0; station <= count; station++) {
      boolean gap = station == count || !picks.isPicked(station);
      if (gap || starts.contains(station)) {
        add(
            layer,
            kind,
            layer.name(),
            true,
            IntStream.range(from, station).mapToObj(picks::pointAt));
        from = gap ? station + 1 : station;
      }
    }
  }

  private void addWell(Layer layer, Well well) {
    if (!well.positioned()) {
      leaveOut(well.name(), "its position is unknown");
      return;
    }
    int steps =
        well.trajectory().equals(Trajectory.VERTICAL)
            ? 1
            : (int)
                Math.max(1, Math.min(MOST_WELL_STEPS, Math.ceil(well.totalDepth() / WELL_STEP)));
    add(layer, "well head", well.name(), false, Stream.of(well.head()));
    add(
        layer,
        "well",
        well.name(),
        true,
        IntStream.rangeClosed(0, steps).mapToObj(k -> well.pointAt(well.totalDepth() * k / steps)));
    well.tops()
        .forEach(
            top ->
                add(
                    layer,
                    "top",
                    well.name() + ": " + top.name(),
                    false,
                    Stream.of(well.pointAt(top.measuredDepth()))));
  }

  private static Stream<Point3> course(double[] x, double[] y, int from, int to) {
    return IntStream.range(from, to).mapToObj(k -> new Point3(x[k], y[k], Double.NaN));
  }

  private void add(Layer layer, String kind, String name, boolean joined, Stream<Point3> points) {
    List<Point3> known = points.filter(point -> Double.isFinite(point.x() + point.y())).toList();
    if (!known.isEmpty()) {
      features.add(new Feature(layer, kind, name, joined && known.size() > 1, known));
    }
  }

  private void leaveOut(String name, String why) {
    warnings.add("'" + name + "' was left out, as " + why + ".");
  }
}
