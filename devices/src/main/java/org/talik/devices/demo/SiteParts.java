package org.talik.devices.demo;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.devices.earth.Earth;
import org.talik.devices.layout.PublishedSurveys;
import org.talik.model.crs.Crs;
import org.talik.model.data.Dataset;
import org.talik.model.data.Surface;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.ViewTab;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;
import org.talik.model.style.CutAway;
import org.talik.model.style.TerrainStyle;
import org.talik.model.survey.Survey;

/** The layers that the sites of the published surveys have in common. */
final class SiteParts {
  private static final int MOST_STATIONS = 300;

  private final String name;
  private final List<Survey> surveys;

  /** For a site by the name that {@link PublishedSurveys} knows it by. */
  SiteParts(String name) {
    this.name = name;
    surveys =
        PublishedSurveys.namesAt(name).stream()
            .map(survey -> PublishedSurveys.named(survey).orElseThrow())
            .toList();
  }

  List<Survey> surveys() {
    return surveys;
  }

  Earth earth() {
    return Earth.of(surveys.get(0));
  }

  Project start(String title) {
    String crs = surveys.get(0).crs();
    return Project.empty(title + " (synthetic)").withCrs(crs.isEmpty() ? null : Crs.parse(crs));
  }

  /** A layer that says where the site comes from, and then its own notes. */
  Layer layer(String title, Dataset data, String... notes) {
    return Layer.stored(title, data)
        .withSynthetic(true)
        .withAssumptions(
            Stream.concat(Stream.of(surveys.get(0).notes().get(0)), Stream.of(notes)).toList());
  }

  /** Adds every survey, with a replay of the first in a tab behind the views. */
  Project withSurveys(Project project, Predicate<Survey> inSight) {
    List<Layer> layers =
        surveys.stream()
            .map(
                survey ->
                    Layer.stored(survey.name(), survey)
                        .withSynthetic(true)
                        .withAssumptions(survey.notes())
                        .withVisible(inSight.test(survey)))
            .toList();
    Project added = project;
    for (Layer layer : layers) {
      added = added.adding(layer);
    }
    return added.withLayout(
        added.layout().withTab(new ViewTab("replay", layers.get(0).id(), true)));
  }

  /**
   * The surveys' ground, with scenery that dies away towards their stations.
   *
   * @param clear metres around a station within which the ground is exactly the surveys'
   * @param scenery metres above that ground at x and y
   */
  Layer terrain(
      Point2 southWest, Point2 northEast, double cell, double clear, DoubleBinaryOperator scenery) {
    DoubleBinaryOperator ground = surveys.get(0).ground().function();
    List<Point3> all =
        surveys.stream()
            .flatMap(survey -> survey.symbols().stream())
            .flatMap(symbol -> symbol.points().stream())
            .filter(point -> ground.applyAsDouble(point.x(), point.y()) - point.z() < clear)
            .distinct()
            .toList();
    int every = 1 + all.size() / MOST_STATIONS;
    Point3[] stations =
        IntStream.range(0, all.size())
            .filter(i -> i % every == 0 || i >= all.size() - MOST_STATIONS / 3)
            .mapToObj(all::get)
            .toArray(Point3[]::new);
    int columns = (int) Math.round((northEast.x() - southWest.x()) / cell) + 1;
    int rows = (int) Math.round((northEast.y() - southWest.y()) / cell) + 1;
    Lattice lattice = new Lattice(southWest.x(), northEast.y(), cell, 0, 0, -cell);
    float[] elevations = new float[columns * rows];
    IntStream.range(0, elevations.length)
        .parallel()
        .forEach(
            i -> {
              Point2 at = lattice.toMap(i % columns, Math.floorDiv(i, columns));
              double nearest = Double.POSITIVE_INFINITY;
              for (Point3 station : stations) {
                double east = station.x() - at.x();
                double north = station.y() - at.y();
                nearest = Math.min(nearest, east * east + north * north);
              }
              elevations[i] =
                  (float)
                      (ground.applyAsDouble(at.x(), at.y())
                          + Noise.step(Math.sqrt(nearest), clear, 5 * clear)
                              * scenery.applyAsDouble(at.x(), at.y()));
            });
    return layer(
        "Terrain",
        new Surface(columns, rows, lattice, elevations),
        "At the stations it is the ground of the "
            + name
            + " surveys. The relief away from them is invented, and no record depends on it.");
  }

  /** Leaves a rectangle out of a terrain, and sets its colours. */
  static Layer opened(Layer terrain, double low, double high, @Nullable CutAway cut) {
    return terrain.withStyle(
        ((TerrainStyle) terrain.style())
            .withScale(new ColourScale("terrain", low, high, false, false))
            .withCutAway(cut));
  }

  /** A layer of cells on a colour scale. */
  static Layer coloured(Layer cells, ColourScale scale) {
    return cells.withStyle(((CellStyle) cells.style()).withScale(scale));
  }

  /** Sets the camera that a site opens on. */
  static Project seen(Project project, double exaggeration, Viewpoint from) {
    return project.withScene(
        SceneSettings.DEFAULT.withExaggeration(exaggeration).withViewpoint(from));
  }
}
