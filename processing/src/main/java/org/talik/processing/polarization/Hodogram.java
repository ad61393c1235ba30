package org.talik.processing.polarization;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The measures of particle motion in a window, with their uncertainty.
 *
 * <p>Stretches of the same traces from before the window are added to it one at a time, and the
 * error is the root mean square of the change that they make. So it follows the noise's own
 * spectrum and direction, and includes the bias that noise gives to the shape. Motion off the axis
 * that such noise cannot explain is taken for another wave, and widens the errors of the angles.
 *
 * @param axis the line of motion on the components' axes, by the end whose third part is positive
 * @param azimuth of that end, in degrees from the first component towards the second
 * @param inclination of that end, in degrees from the third component
 * @param overNoise the window's amplitude over that of the noise; NaN if there is none to measure
 */
public record Hodogram(
    Vector3D axis,
    Measure azimuth,
    Measure inclination,
    Measure rectilinearity,
    Measure planarity,
    double overNoise) {
  private static final int STRETCHES = 32;
  private static final int FEWEST_STRETCHES = 8;

  /** A stretch with this many times the median energy holds an arrival, not noise. */
  private static final double ARRIVAL = 6;

  /** In a short window, chance makes noise up to this many times as strong as usual. */
  private static final double CHANCE = 3;

  /** A value and its standard error, which is NaN if it cannot be told. */
  public record Measure(double value, double error) {}

  private record Stretch(int start, double power) {}

  /**
   * Of the samples from {@code from} up to but not including {@code to}; empty if nothing moves.
   */
  public static Optional<Hodogram> of(float[][] components, int from, int to) {
    int first = Math.max(0, from);
    int end = Math.min(components[0].length, to);
    return Polarization.of(components, first, end)
        .map(motion -> measured(components, first, end - first, motion));
  }

  /** With a doubt about the sensor's own orientation, in degrees, added to that of the azimuth. */
  public Hodogram withAzimuthDoubt(double degrees) {
    return new Hodogram(
        axis,
        new Measure(azimuth.value(), Math.hypot(azimuth.error(), degrees)),
        inclination,
        rectilinearity,
        planarity,
        overNoise);
  }

  private static Hodogram measured(
      float[][] components, int first, int count, Polarization motion) {
    Vector3D axis = motion.axis().getZ() < 0 ? motion.axis().negate() : motion.axis();
    List<Stretch> noise = noise(components, first, count);
    List<Polarization> disturbed =
        noise.stream()
            .flatMap(
                stretch ->
                    Polarization.of(sum(components, first, stretch.start(), count), 0, count)
                        .stream())
            .toList();
    double noisePower = noise.stream().mapToDouble(Stretch::power).average().orElse(Double.NaN);
    double explained = noise.isEmpty() ? 0 : CHANCE * noisePower / 3;
    // Another wave tips the axis only the way that it moves the ground itself.
    ToDoubleFunction<Vector3D> otherWave =
        towards ->
            motion.error()
                * Math.sqrt(
                    Math.max(0, powerAlong(towards, components, first, count) - explained)
                        / (motion.middle() + 1e-12 * motion.largest()));
    Vector3D sideways = new Vector3D(axis.getAlpha() + Math.PI / 2, 0);
    Function<Polarization, Vector3D> aligned =
        other -> other.axis().dotProduct(axis) < 0 ? other.axis().negate() : other.axis();
    double azimuthError =
        scatter(
            disturbed,
            other -> Math.IEEEremainder(azimuthOf(aligned.apply(other)) - azimuthOf(axis), 360),
            0);
    double inclinationError =
        scatter(disturbed, other -> inclinationOf(aligned.apply(other)) - inclinationOf(axis), 0);
    double level = Math.max(1e-9, Math.hypot(axis.getX(), axis.getY()));
    return new Hodogram(
        axis,
        new Measure(
            azimuthOf(axis),
            level < 1e-6
                ? 180
                : Math.min(
                    180, Math.hypot(azimuthError, otherWave.applyAsDouble(sideways) / level))),
        new Measure(
            inclinationOf(axis),
            Math.min(
                90,
                Math.hypot(
                    inclinationError, otherWave.applyAsDouble(sideways.crossProduct(axis))))),
        new Measure(
            motion.rectilinearity(),
            scatter(
                disturbed, other -> other.rectilinearity() - motion.rectilinearity(), Double.NaN)),
        new Measure(
            motion.planarity(),
            scatter(disturbed, other -> other.planarity() - motion.planarity(), Double.NaN)),
        Math.sqrt(power(components, first, count) / noisePower));
  }

  /** The nearest live stretches before the window, and after it too if those are few. */
  private static List<Stretch> noise(float[][] components, int first, int count) {
    int step = Math.max(1, count / 2);
    List<Stretch> found = new ArrayList<>();
    for (int start = first - count; start >= 0 && found.size() < STRETCHES; start -= step) {
      addIfLive(found, components, start, count);
    }
    for (int start = first + count;
        start + count <= components[0].length && found.size() < FEWEST_STRETCHES;
        start += step) {
      addIfLive(found, components, start, count);
    }
    double median =
        found.stream()
            .mapToDouble(Stretch::power)
            .sorted()
            .skip(found.size() / 2)
            .findFirst()
            .orElse(0);
    return found.stream().filter(stretch -> stretch.power() <= ARRIVAL * median).toList();
  }

  private static void addIfLive(List<Stretch> found, float[][] components, int start, int count) {
    double power = power(components, start, count);
    if (power > 0) {
      found.add(new Stretch(start, power));
    }
  }

  /** The variance, summed over the components. */
  private static double power(float[][] components, int start, int count) {
    double power = 0;
    for (float[] trace : components) {
      double mean = 0;
      for (int k = start; k < start + count; k++) {
        mean += trace[k];
      }
      mean /= count;
      for (int k = start; k < start + count; k++) {
        power += (trace[k] - mean) * (trace[k] - mean);
      }
    }
    return power / count;
  }

  private static double powerAlong(Vector3D unit, float[][] components, int start, int count) {
    float[] along = new float[count];
    for (int k = 0; k < count; k++) {
      along[k] =
          (float)
              unit.dotProduct(
                  new Vector3D(
                      components[0][start + k],
                      components[1][start + k],
                      components[2][start + k]));
    }
    return power(new float[][] {along}, 0, count);
  }

  private static float[][] sum(float[][] components, int one, int other, int count) {
    float[][] sum = new float[3][count];
    for (int part = 0; part < 3; part++) {
      for (int k = 0; k < count; k++) {
        sum[part][k] = components[part][one + k] + components[part][other + k];
      }
    }
    return sum;
  }

  private static double scatter(
      List<Polarization> disturbed, ToDoubleFunction<Polarization> change, double ifNone) {
    return Math.sqrt(
        disturbed.stream()
            .mapToDouble(change)
            .map(value -> value * value)
            .average()
            .orElse(ifNone));
  }

  private static double azimuthOf(Vector3D axis) {
    return (Math.toDegrees(axis.getAlpha()) + 360) % 360;
  }

  private static double inclinationOf(Vector3D axis) {
    return 90 - Math.toDegrees(axis.getDelta());
  }
}
