package org.talik.model.format.section;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.ert.ErtReadings;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Interpolation;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point3;
import org.talik.model.traveltime.SensorLine;
import org.talik.model.traveltime.TravelTimes;

/** Places a spread's geophones as electrodes are placed, and carries its shot points along. */
final class TimesPlacer {
  private TimesPlacer() {}

  static Imported place(
      Project project, Layer layer, TravelTimes times, SectionPlacement placement) {
    double[] stations = times.isLine() ? stations(times) : new double[0];
    SensorLine line = times.isLine() ? times.line() : null;
    List<Point3> points =
        line == null
            ? times.sensors()
            : Arrays.stream(stations)
                .mapToObj(at -> line.path().pointAt(at).at(line.groundAt(at)))
                .toList();
    Imported placed;
    try {
      placed =
          new ReadingsPlacer(
                  project, layer, new ErtReadings(points, stations, List.of(), List.of()))
              .apply(placement);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(reworded(String.valueOf(e.getMessage())), e);
    }
    Layer result = placed.project().layer(layer.id()).orElseThrow();
    ErtReadings moved = (ErtReadings) result.data();
    TravelTimes carried =
        moved.electrodes().equals(points)
            ? times
            : line == null
                ? new TravelTimes(
                    moved.electrodes(), times.distance(), times.picks(), times.unusable())
                : carried(times, line, stations, moved);
    return new Imported(
        placed
            .project()
            .changing(
                layer.id(),
                old ->
                    result
                        .withData(carried.withSettings(times.settings()))
                        .withAssumptions(
                            result.assumptions().stream().map(TimesPlacer::reworded).toList())),
        layer.id(),
        placed.warnings().stream().map(TimesPlacer::reworded).toList());
  }

  private static double[] stations(TravelTimes times) {
    double[] geophones =
        Arrays.stream(times.receivers()).mapToDouble(times::along).distinct().toArray();
    return geophones.length >= 2 ? geophones : times.line().distance();
  }

  private static TravelTimes carried(
      TravelTimes times, SensorLine before, double[] stations, ErtReadings moved) {
    double[] rises = new double[stations.length];
    Arrays.setAll(rises, i -> moved.electrodes().get(i).z() - before.groundAt(stations[i]));
    double[] distance =
        Arrays.stream(times.distance())
            .map(at -> Interpolation.extended(stations, moved.distance(), at))
            .toArray();
    MapPath path = moved.line().path();
    return new TravelTimes(
        IntStream.range(0, distance.length)
            .mapToObj(
                i ->
                    path.pointAt(distance[i])
                        .at(
                            times.sensors().get(i).z()
                                + Interpolation.clamped(stations, rises, times.along(i))))
            .toList(),
        distance,
        times.picks(),
        times.unusable());
  }

  private static String reworded(String text) {
    return text.replace("an electrode", "a geophone")
        .replace("electrode", "geophone")
        .replace("Electrode", "Geophone")
        .replace("Readings", "Travel times");
  }
}
