package org.talik.devices.demo;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;

/** The site's description in the assets. Distances run east and offsets north from the origin. */
record LandslideFigures(
    String source,
    int epsg,
    Point2 origin,
    long seed,
    Area terrain,
    Profile ground,
    Profile shaleTop,
    Band lakeClay,
    Slide slide,
    List<Gully> gullies,
    Map<Lithology, Rock> rocks,
    Thickness thickness,
    List<Hole> holes,
    List<Spread> spreads,
    SpreadEnds spreadEnds,
    Seismic seismic) {

  enum Lithology {
    GRAVEL,
    TILL,
    LAKE_CLAY,
    SAND,
    SHALE,
    SANDSTONE
  }

  record Area(double west, double east, double south, double north, double cell) {}

  record Profile(double[] distance, double[] elevation) {
    UnivariateFunction curve() {
      return new AkimaSplineInterpolator().interpolate(distance, elevation);
    }
  }

  record Band(double top, double base) {}

  /**
   * The axis is an offset. The velocities are those of the upper blocks and of the rest of the
   * slide.
   */
  record Slide(
      double axis,
      double head,
      double toe,
      double headDrop,
      double blockDrop,
      double[] blockBoundaries,
      double[] velocities) {}

  record Gully(double offset, double from, double depth) {}

  /** In m/s, g/cm3, ohm m and API units. */
  record Rock(String name, double velocity, double density, double resistivity, double gamma) {}

  record Thickness(double sand, double shale, double sandstone) {}

  record Hole(String name, double distance, double ground, double depth, boolean logged) {}

  record Spread(
      String name, int electrodes, double spacing, double start, double offset, int cells) {
    double end() {
      return start + (electrodes - 1) * spacing;
    }
  }

  /** The ground at the two ends of the first spread. */
  record SpreadEnds(double west, double east) {}

  record Seismic(
      double datum, double frequency, Sampling distances, Sampling offsets, Sampling depths) {}

  static LandslideFigures load() throws IOException {
    try (InputStream in =
        LandslideFigures.class.getResourceAsStream("/org/talik/assets/demo/landslide.json")) {
      return new ObjectMapper().readValue(in, LandslideFigures.class);
    }
  }

  Rock rock(Lithology lithology) {
    return Objects.requireNonNull(rocks.get(lithology));
  }

  Point2 onMap(double distance, double offset) {
    return new Point2(origin.x() + distance, origin.y() + offset);
  }

  /** The first spread where it was published, on the seismic line. */
  Spread spreadOnTheLine() {
    Spread first = spreads.get(0);
    return new Spread(
        first.name(), first.electrodes(), first.spacing(), first.start(), 0, first.cells());
  }
}
