package org.talik.app.hodogram;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;
import org.talik.processing.polarization.Sensor;

/** The polarization at the receiver, for the scene and the map. */
final class Scenery {
  private static final int MOTION = 0xFFFFB224;
  private static final int CONE = 0x70FFB224;
  private static final int RAY = 0x70F0524F;

  private Scenery() {}

  static List<Symbol> of(Spread spread, Reading reading) {
    Sensor sensor = reading.station().recorded();
    if (sensor.receiver().isEmpty()) {
      return List.of();
    }
    Point3 at = sensor.receiver().get();
    double size =
        Math.max(
            1,
            0.6
                * spread.stations().stream()
                    .flatMap(station -> station.recorded().receiver().stream())
                    .mapToDouble(at::distanceTo)
                    .max()
                    .orElse(0));
    double length = Math.max(size, 0.3 * sensor.ray().map(Vector3D::getNorm).orElse(0.0));
    Function<Vector3D, Point3> tip = direction -> Point3.of(at.vector().add(length, direction));
    List<Symbol> symbols = new ArrayList<>();
    sensor
        .source()
        .ifPresent(
            source -> {
              symbols.add(new Symbol.Track(List.of(source, at), 1, RAY, false));
              symbols.add(new Symbol.Markers(List.of(source), Symbol.Glyph.STAR, 11, 0xFFF0524F));
            });
    reading
        .line()
        .ifPresent(
            line ->
                reading
                    .travel()
                    .map(List::of)
                    .orElse(List.of(line, line.negate()))
                    .forEach(
                        direction ->
                            symbols.add(
                                new Symbol.Track(
                                    List.of(at, tip.apply(direction)), 2.5, MOTION, true))));
    if (reading.line().isEmpty() && sensor.isUnrotated()) {
      reading.motion().ifPresent(motion -> symbols.addAll(cones(sensor, motion.axis(), at, tip)));
    }
    symbols.add(new Symbol.Markers(List.of(at), Symbol.Glyph.DOT, 7, MOTION));
    if (reading.motion().isPresent()) {
      symbols.add(
          new Symbol.Tag(
              reading.travel().or(reading::line).map(tip).orElse(at),
              reading.travel().isPresent()
                  ? "Direction of travel"
                  : reading.line().isPresent()
                      ? "Motion (either way)"
                      : "Motion (tool not oriented)"));
    }
    return symbols;
  }

  /** Of a tool that may be turned any way, only the angle of the motion from the hole is known. */
  private static List<Symbol> cones(
      Sensor sensor, Vector3D axis, Point3 at, Function<Vector3D, Point3> tip) {
    List<Symbol> cones = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      List<Point3> rim =
          IntStream.rangeClosed(0, 36)
              .mapToObj(k -> sensor.withH1(10 * k, 0).onMap(axis).scalarMultiply(sign))
              .map(tip)
              .toList();
      cones.add(new Symbol.Hull(Stream.concat(Stream.of(at), rim.stream()).toList(), CONE));
      cones.add(new Symbol.Track(rim, 1.5, MOTION, false));
    }
    return cones;
  }
}
