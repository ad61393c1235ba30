package org.talik.processing.radar;

import java.util.Arrays;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.Fft;

/**
 * Kirchhoff migration of a common-offset profile at one velocity, from the antennas' own
 * elevations. Shifting to a datum first would bend diffractions, because relief is as large as the
 * depths.
 */
final class RadarMigration {
  static final Operation<Settings> OPERATION =
      Operation.onGathers(
          "radar-migration",
          "Radar migration",
          "Collapses diffractions along each profile by Kirchhoff summation from the ground's own shape, allowing for the antenna separation. Times become vertical two-way times below the ground. CMP and WARR gathers are passed by.",
          Settings.class,
          RadarMigration::plan);

  record Settings(
      @Param(
              about = "Of the ground. Measure it on a hyperbola or a gather.",
              usual = "0.1",
              unit = Unit.RADAR_VELOCITY,
              min = 0.01,
              max = 0.3)
          double velocity,
      @Param(
              about = "The widest angle from the vertical that is summed.",
              usual = "60",
              unit = Unit.DEGREES,
              min = 5,
              max = 85)
          double angle) {}

  private final Sampling time;
  private final double velocity;
  private final double widest;
  private final double[] along;
  private final double[] ground;
  private final double separation;
  private final double[][] integrals;

  private RadarMigration(Gather line, double[] along, Settings given) {
    this.along = along;
    time = line.sampling();
    velocity = 1e9 * given.velocity();
    widest = Math.tan(Math.toRadians(given.angle()));
    double[] known = RadarOperations.ground(line.headers());
    ground = Arrays.stream(known).allMatch(Double::isFinite) ? known : new double[known.length];
    separation = Pulse.separation(line.headers(), 0);
    integrals =
        Arrays.stream(line.traces())
            .map(RadarMigration::integralOfHalfDerivative)
            .toArray(double[][]::new);
  }

  private static GatherWork plan(GatherInput in, Settings given) {
    RadarOperations.requireRadar(in);
    in.require(
        !in.headers().has(TraceField.DATUM),
        "traces that are not on a datum yet; migrate before the topographic correction");
    double level =
        Arrays.stream(RadarOperations.ground(in.headers()))
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    in.leave(
        new Hanging(Math.rint(100 * level) / 100, VelocityModel.constant(1e9 * given.velocity())));
    return GatherWork.eachGather(
        (line, job) -> {
          TraceGeometry drawn = in.geometry();
          double[] along =
              Pulse.distances(
                  drawn.x(),
                  drawn.y(),
                  drawn.gatherStarts()[job.index()],
                  drawn.gatherEnd(job.index()));
          if (RadarOperations.spreads(line.headers()) || along[along.length - 1] == 0) {
            in.note(line.name() + " is no profile, and is not migrated");
            return line.traces();
          }
          return job.traces(new RadarMigration(line, along, given)::trace);
        });
  }

  /**
   * The half derivative undoes the phase turn of a 2D sum; the running sum gives any box average at
   * once.
   */
  private static double[] integralOfHalfDerivative(float[] trace) {
    Fft fft = Fft.atLeast(2 * trace.length);
    float[] spectrum = fft.forward(trace);
    for (int bin = 0; bin < fft.bins(); bin++) {
      double gain = Math.sqrt(Math.PI * Math.abs(fft.frequency(bin)));
      float real = spectrum[2 * bin];
      float imaginary = spectrum[2 * bin + 1];
      spectrum[2 * bin] = (float) (gain * (real + imaginary));
      spectrum[2 * bin + 1] = (float) (gain * (imaginary - real));
    }
    float[] filtered = fft.inverse(spectrum, trace.length);
    double[] integral = new double[trace.length + 1];
    for (int k = 0; k < trace.length; k++) {
      integral[k + 1] = integral[k] + filtered[k];
    }
    return integral;
  }

  private float[] trace(int out) {
    float[] image = new float[time.count()];
    double perMetre = 1 / (velocity * time.step());
    for (int in = 0; in < along.length; in++) {
      double aside = along[in] - along[out];
      double width = (along[Math.min(in + 1, along.length - 1)] - along[Math.max(in - 1, 0)]) / 2;
      double rise = ground[in] - ground[out];
      double shallowest = Math.max(0, Math.abs(aside) / widest - rise);
      double behind = (aside - separation / 2) * (aside - separation / 2);
      double ahead = (aside + separation / 2) * (aside + separation / 2);
      for (int k = (int) Math.max(0, Math.floor(time.indexOf(2 * shallowest / velocity)) + 1);
          k < image.length;
          k++) {
        double depth = velocity * time.valueAt(k) / 2 + rise;
        double path = Math.sqrt(behind + depth * depth) + Math.sqrt(ahead + depth * depth);
        double centre = time.indexOf(path / velocity) + 0.5;
        // Averaging over the step to the next trace keeps steep flanks from aliasing.
        double half = Math.max(0.5, 2 * Math.abs(aside) / path * width * perMetre);
        if (centre + half >= image.length) {
          break;
        }
        if (centre >= half && depth > 0) {
          double taper = Math.min(1, 4 * (1 - Math.abs(aside) / (depth * widest)));
          double mean =
              (at(integrals[in], centre + half) - at(integrals[in], centre - half)) / (2 * half);
          image[k] +=
              (float)
                  (mean
                      * taper
                      * (2 * depth / path)
                      * width
                      * Math.sqrt(2 * perMetre / (Math.PI * path)));
        }
      }
    }
    return image;
  }

  private static double at(double[] values, double index) {
    int k = (int) index;
    return values[k] + (index - k) * (values[k + 1] - values[k]);
  }
}
