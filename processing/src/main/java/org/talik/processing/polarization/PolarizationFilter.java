package org.talik.processing.polarization;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.seismic.SensorGroups;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.ZeroPhaseFilter;

/**
 * Weights three-component samples by the shape and direction of the motion around them, after
 * Montalbetti and Kanasewich (1970), but with one weight for all three components.
 */
public final class PolarizationFilter {
  public static final Operation<?> OPERATION =
      Operation.onGathers(
          "polarization-filter",
          "Polarization filter",
          "Keeps motion along a line, as of body waves, and weakens elliptical motion and noise. It can also keep or reject one direction. All three components get the same weight, so their ratios stay.",
          Parameters.class,
          PolarizationFilter::work);

  enum Keep {
    ANY,
    ALONG,
    OTHERS
  }

  enum Direction {
    RAY,
    MAP,
    SENSOR
  }

  record Parameters(
      @Param(
              about = "The length of the sliding window: one or two periods.",
              usual = "20",
              unit = Unit.VERTICAL,
              min = 0)
          double window,
      @Param(
              about = "The power of the rectilinearity in the weight; 0 leaves it out.",
              usual = "2",
              min = 0,
              max = 16)
          double power,
      @Param(
              about =
                  "Motion in any direction, only that along the direction below, or all other motion.",
              usual = "any")
          Keep keep,
      @Param(
              about =
                  "The straight ray from the source; or the angles below, on the map (from north and from down) or on the sensor's own axes (from H1 and from Z).",
              usual = "ray")
          Direction direction,
      @Param(
              about = "Clockwise, seen from above.",
              usual = "0",
              unit = Unit.DEGREES,
              min = 0,
              max = 360)
          double azimuth,
      @Param(
              about = "0 is down and 90 is level.",
              usual = "0",
              unit = Unit.DEGREES,
              min = 0,
              max = 180)
          double inclination,
      @Param(
              about = "The angle from the direction at which half the amplitude passes.",
              usual = "30",
              unit = Unit.DEGREES,
              min = 1,
              max = 60)
          double width) {}

  private PolarizationFilter() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    List<SensorGroups.Triple> sensors = SensorGroups.of(in.headers());
    in.require(!sensors.isEmpty(), "three components at one position");
    in.require(in.samples(given.window()) >= 4, "a window of at least four samples");
    if (given.keep() != Keep.ANY && given.direction() != Direction.SENSOR) {
      if (given.direction() == Direction.RAY) {
        in.requireCoordinates();
      }
      in.require(
          sensors.stream().anyMatch(sensor -> in.headers().axis(sensor.first()).isPresent()),
          "the direction of each sensor's H1; add the step 'orient' before this one, or give the direction on the sensor's own axes");
    }
    int half = (int) Math.min(in.sampling().count(), Math.round(in.samples(given.window()) / 2));
    return GatherWork.eachSensor(
        true,
        gather -> {
          Optional<Sensor> sensor =
              gather.count() == 3
                  ? Optional.of(Sensor.of(gather, new int[] {0, 1, 2})).filter(Sensor::live)
                  : Optional.empty();
          Optional<Vector3D> direction = sensor.flatMap(one -> directionAt(one, given));
          if (direction.isEmpty()) {
            in.warn(
                "sensors that lack a live component, or a known direction where one is needed, are not filtered");
            return gather.traces();
          }
          return filtered(gather.traces(), half, direction.get(), given);
        });
  }

  private static Optional<Vector3D> directionAt(Sensor sensor, Parameters given) {
    Vector3D angled =
        new Vector3D(Math.toRadians(given.azimuth()), Math.toRadians(90 - given.inclination()));
    if (given.keep() == Keep.ANY || given.direction() == Direction.SENSOR) {
      return Optional.of(angled);
    }
    return (given.direction() == Direction.RAY
            ? sensor.ray()
            : Optional.of(new Vector3D(angled.getY(), angled.getX(), -angled.getZ())))
        .filter(vector -> sensor.isOriented())
        .map(vector -> sensor.onOwnAxes(vector.normalize()));
  }

  private static float[][] filtered(
      float[][] traces, int half, Vector3D direction, Parameters given) {
    RunningEllipsoid motion = new RunningEllipsoid(traces, half);
    double[] weights = new double[traces[0].length];
    for (int k = 0; k < weights.length; k++) {
      RunningEllipsoid.Shape shape = motion.at(k);
      weights[k] = Math.pow(shape.rectilinearity(), given.power());
      if (given.keep() != Keep.ANY) {
        double off =
            Math.toDegrees(Math.acos(Math.min(1, Math.abs(shape.axis().dotProduct(direction)))));
        double outside = ZeroPhaseFilter.ramp(off, given.width() / 2, 1.5 * given.width());
        weights[k] *= given.keep() == Keep.ALONG ? 1 - outside : outside;
      }
    }
    // A weight that jumps would add frequencies that the ground never made.
    double[] smooth = RunningEllipsoid.means(weights, half / 2);
    float[][] out = new float[3][weights.length];
    for (int part = 0; part < 3; part++) {
      for (int k = 0; k < smooth.length; k++) {
        out[part][k] = (float) (traces[part][k] * smooth[k]);
      }
    }
    return out;
  }
}
