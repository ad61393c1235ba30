package org.talik.app.hodogram;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.space.Sampling;
import org.talik.processing.polarization.DirectArrival;
import org.talik.processing.polarization.Hodogram;

/**
 * A window at one level, and what was measured in it.
 *
 * @param start in seconds; NaN where the window's guide has no time
 * @param to the sample after its last
 */
record Reading(
    Station station, TimeWindow window, double start, int from, int to, Optional<Hodogram> motion) {
  /** A P wave that moves further than this from its ray is not the wave that was meant. */
  private static final double ALONG_RAY = Math.cos(Math.toRadians(35));

  static Reading of(Station station, TimeWindow window) {
    double start = window.startAt(station);
    if (!station.live() || Double.isNaN(start)) {
      return new Reading(station, window, start, 0, 0, Optional.empty());
    }
    Sampling time = station.time();
    double first = Math.round(time.indexOf(start));
    int from = (int) Math.max(0, Math.min(time.count(), first));
    int to =
        (int)
            Math.max(0, Math.min(time.count(), first + Math.round(window.length() / time.step())));
    return new Reading(
        station,
        window,
        start,
        from,
        to,
        Hodogram.of(station.shown().samples(), from, to)
            .map(found -> found.withAzimuthDoubt(station.azimuthDoubt())));
  }

  double end() {
    return start + window.length();
  }

  /** Why nothing was measured. */
  String lack() {
    return !station.live()
        ? "This level has a dead trace, so it is skipped."
        : Double.isNaN(start)
            ? "What the window follows has no time at this level."
            : "Nothing moves in this window, or it lies outside the record.";
  }

  /** The path of the particle about its mean, on the shown axes, scaled to reach 1. */
  List<Vector3D> path() {
    float[][] samples = station.shown().samples();
    List<Vector3D> points =
        IntStream.range(from, to)
            .mapToObj(k -> new Vector3D(samples[0][k], samples[1][k], samples[2][k]))
            .toList();
    Vector3D sum = points.stream().reduce(Vector3D.ZERO, Vector3D::add);
    List<Vector3D> centred =
        points.stream().map(point -> point.subtract(1.0 / points.size(), sum)).toList();
    double reach = centred.stream().mapToDouble(Vector3D::getNorm).max().orElse(1);
    return centred.stream().map(point -> point.scalarMultiply(1 / reach)).toList();
  }

  /** The line of motion as east, north and up; empty while the tool's orientation is unknown. */
  Optional<Vector3D> line() {
    return motion
        .filter(found -> station.shown().isOriented())
        .map(found -> station.shown().onMap(found.axis()));
  }

  /**
   * The end of the line that the wave travels to, where the window is on a P wave of known origin.
   */
  Optional<Vector3D> travel() {
    double slack = station.direct().map(DirectArrival::period).orElse(0.0);
    boolean onEvent = window.lead() <= slack / 2 && window.lead() + window.length() > 0;
    return line()
        .filter(axis -> onEvent)
        .flatMap(
            axis ->
                window
                    .guide()
                    .travelAt(station)
                    .map(axis::dotProduct)
                    .filter(cosine -> Math.abs(cosine) > ALONG_RAY)
                    .map(cosine -> cosine < 0 ? axis.negate() : axis));
  }
}
