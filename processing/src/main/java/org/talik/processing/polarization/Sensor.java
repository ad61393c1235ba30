package org.talik.processing.polarization;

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
import org.talik.model.space.Point3;
import org.talik.processing.operation.Gathers;

/**
 * The three traces that one sensor recorded of one shot, on right-handed axes like north, east and
 * down.
 *
 * @param traces their indices in the gather
 * @param headers one row for each of the three
 * @param axes the unit vectors (east, north, up) of the three; empty while they are not known
 * @param live whether all three recorded something
 */
public record Sensor(
    int[] traces,
    TraceTable headers,
    List<Component> components,
    float[][] samples,
    List<Vector3D> axes,
    boolean live) {
  /** An error of this many degrees marks an azimuth that may be half a turn out. */
  private static final double NO_SENSE = 180;

  /**
   * The sensors of a gather, dead ones too. A missing sample reads as zero.
   *
   * @throws IllegalArgumentException naming a component that is missing
   */
  public static List<Sensor> allOf(Gather gather) {
    List<Sensor> sensors =
        SensorGroups.of(gather.headers()).stream()
            .map(triple -> of(gather, triple.traces()))
            .toList();
    if (sensors.isEmpty()) {
      throw new IllegalArgumentException(
          "three components are needed at one position, and no position has all three. Give the traces of each sensor the same receiver position and depth");
    }
    return sensors;
  }

  static Sensor of(Gather gather, int[] traces) {
    Gather own = gather.select(traces);
    TraceTable headers = own.headers();
    List<Vector3D> axes =
        IntStream.range(0, 3).boxed().flatMap(part -> headers.axis(part).stream()).toList();
    boolean known = axes.size() == 3 && headers.get(TraceField.H1_AZIMUTH_ERROR, 0, 0) < NO_SENSE;
    return new Sensor(
        traces,
        headers,
        IntStream.range(0, 3).mapToObj(headers::component).toList(),
        Gathers.finite(own).traces(),
        known ? axes : List.of(),
        IntStream.range(0, 3).allMatch(own::isLive));
  }

  public boolean isOriented() {
    return !axes.isEmpty();
  }

  /** Whether its traces are still a tool's H1, H2 and Z. */
  public boolean isUnrotated() {
    return headers.component(0) == Component.H1;
  }

  public Optional<Point3> source() {
    return headers.source(2);
  }

  public Optional<Point3> receiver() {
    return headers.receiver(2);
  }

  /** The vector from its source to it; empty without positions. */
  public Optional<Vector3D> ray() {
    return source()
        .flatMap(from -> receiver().map(to -> to.vector().subtract(from.vector())))
        .filter(ray -> ray.getNorm() > 0);
  }

  /** An unrotated sensor whose H1 has been found to have this azimuth and error, in degrees. */
  public Sensor withH1(double azimuth, double error) {
    ToolFrame tool = headers.frame(0, azimuth);
    return new Sensor(
        traces,
        headers
            .with(TraceField.H1_AZIMUTH, row -> azimuth)
            .with(TraceField.H1_AZIMUTH_ERROR, row -> error),
        components,
        samples,
        List.of(tool.h1(), tool.h2(), tool.axial()),
        live);
  }

  /** An oriented sensor on two level axes, the first at this azimuth in degrees, and down. */
  public Sensor levelled(double azimuth, Component first, Component second) {
    List<Vector3D> wanted =
        List.of(ToolFrame.level(azimuth), ToolFrame.level(azimuth + 90), Vector3D.MINUS_K);
    return new Sensor(
        traces,
        headers,
        List.of(first, second, Component.DOWN),
        wanted.stream().map(axis -> along(onOwnAxes(axis))).toArray(float[][]::new),
        wanted,
        live);
  }

  /** The motion along a unit vector that is given on its own axes. */
  public float[] along(Vector3D direction) {
    float[] sum = new float[samples[0].length];
    for (int k = 0; k < sum.length; k++) {
      sum[k] =
          (float)
              (direction.getX() * samples[0][k]
                  + direction.getY() * samples[1][k]
                  + direction.getZ() * samples[2][k]);
    }
    return sum;
  }

  /** A vector (east, north, up) on the axes of an oriented sensor. */
  public Vector3D onOwnAxes(Vector3D onMap) {
    return new Vector3D(axes.stream().mapToDouble(onMap::dotProduct).toArray());
  }

  /** A vector on the axes of an oriented sensor as east, north and up. */
  public Vector3D onMap(Vector3D own) {
    return new Vector3D(own.getX(), axes.get(0), own.getY(), axes.get(1), own.getZ(), axes.get(2));
  }
}
