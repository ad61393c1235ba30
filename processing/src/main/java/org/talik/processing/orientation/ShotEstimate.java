package org.talik.processing.orientation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.SensorGroups;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.processing.polarization.DirectArrival;

/**
 * What the direct P wave of one shot says about how a tool was turned.
 *
 * @param azimuth of H1, in degrees; see {@link ToolFrame}
 * @param error its standard deviation in degrees, but for the chance of being half a turn out
 * @param sense from 0 to 1: how surely the motion along the hole rules out that half turn
 */
public record ShotEstimate(
    String gather, Point3 source, ToolPlace place, double azimuth, double error, double sense) {
  /** Rock turns a ray by about this many degrees from the straight line. */
  private static final double RAY_ERROR = 1.5;

  /** A ray this close to square to the hole may in truth arrive from its other side. */
  private static final double GRAZING = 0.25;

  private static final double STEEPEST_GROUND = Math.toRadians(35);

  /**
   * The estimates of each live three-component level of a gather. The window follows the first
   * breaks where it has them.
   *
   * @throws IllegalArgumentException naming the component or the geometry that it lacks
   */
  public static List<ShotEstimate> of(Gather gather) {
    require(gather.headers());
    boolean onSurface = isSurfaceSpread(gather.headers());
    return SensorGroups.of(gather.headers()).parallelStream()
        .filter(sensor -> Arrays.stream(sensor.traces()).allMatch(gather::isLive))
        .flatMap(sensor -> of(gather, sensor, onSurface).stream())
        .toList();
  }

  /** Refuses headers from which no tool can be oriented, saying what is needed. */
  public static void require(TraceTable headers) {
    if (SensorGroups.of(headers).stream()
        .noneMatch(sensor -> headers.component(sensor.first()) == Component.H1)) {
      throw new IllegalArgumentException(
          "no level has unrotated Z, H1 and H2 traces at one position, so there is no tool to orient");
    }
    if (!headers.has(TraceField.SOURCE_X)
        || !headers.has(TraceField.RECEIVER_X)
        || !headers.has(TraceField.RECEIVER_Z)) {
      throw new IllegalArgumentException(
          "the positions of the source and of the receivers, with their elevations, are needed. Assign the geometry first");
    }
  }

  /** Whether the receivers have no depths and lie further apart on the map than in height. */
  private static boolean isSurfaceSpread(TraceTable headers) {
    Extent box =
        IntStream.range(0, headers.count())
            .filter(trace -> headers.component(trace) == Component.H1)
            .boxed()
            .flatMap(trace -> headers.receiver(trace).stream())
            .reduce(Extent.EMPTY, Extent::including, Extent::union);
    return !headers.has(TraceField.MEASURED_DEPTH)
        && Math.hypot(box.maxX() - box.minX(), box.maxY() - box.minY()) > box.maxZ() - box.minZ();
  }

  private static Optional<ShotEstimate> of(
      Gather gather, SensorGroups.Triple sensor, boolean onSurface) {
    TraceTable headers = gather.headers();
    Optional<Point3> source = headers.source(sensor.third());
    Optional<ToolPlace> place = ToolPlace.of(headers, sensor.third());
    if (source.isEmpty()
        || place.isEmpty()
        || source.get().distanceTo(place.get().position()) == 0) {
      return Optional.empty();
    }
    float[][] traces = gather.select(sensor.traces()).traces();
    Vector3D straight = place.get().position().vector().subtract(source.get().vector()).normalize();
    // The first wave reaches a surface sensor from below, even downhill of the shot.
    Vector3D ray =
        onSurface && Math.abs(straight.getDelta()) < STEEPEST_GROUND
            ? new Vector3D(straight.getAlpha(), Math.PI / 4)
            : straight;
    ToolFrame unturned = headers.frame(sensor.third(), 0);
    double along = ray.dotProduct(unturned.axial());
    return DirectArrival.of(
            traces, gather.sampling(), headers.get(TraceField.FIRST_BREAK, sensor.third()))
        .flatMap(arrival -> arrival.polarization(traces, gather.sampling()))
        .map(
            motion -> {
              Vector3D axis =
                  motion.axis().scalarMultiply(motion.axis().getZ() * along < 0 ? -1 : 1);
              double turn =
                  Math.atan2(ray.dotProduct(unturned.h2()), ray.dotProduct(unturned.h1()))
                      - axis.getAlpha();
              double across =
                  Math.min(Math.cos(axis.getDelta()), Math.sqrt(Math.max(0, 1 - along * along)));
              double doubt = Math.hypot(motion.error(), RAY_ERROR);
              return new ShotEstimate(
                  gather.name(),
                  source.get(),
                  place.get(),
                  (Math.toDegrees(turn) + 720) % 360,
                  Math.min(180, doubt / across),
                  Math.min(1, Math.abs(along) / GRAZING)
                      * Math.tanh(Math.abs(Math.toDegrees(axis.getDelta())) / (2 * doubt)));
            });
  }
}
