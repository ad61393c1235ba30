package org.talik.devices.recording;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.devices.earth.Arrival;
import org.talik.devices.earth.Earth;
import org.talik.devices.earth.GroundRoll;
import org.talik.devices.earth.Radiation;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.space.Point3;
import org.talik.model.survey.Baseline;

/** The waves of one shot, as spectra of what sensors feel for a source that is a unit spike. */
final class Wavefield {
  /** An explosion's surface wave, over that of a downward force with the same P wave. */
  private static final double EXPLOSION_ROLL = 0.5;

  private final Grid grid;
  private final int bins;
  private final Absorption absorption;
  private final Earth earth;
  private final Point3 source;
  private final Radiation radiation;
  private final GroundRoll roll;

  Wavefield(Grid grid, Signature signature, Earth earth, Point3 source, Radiation radiation) {
    this.grid = grid;
    this.earth = earth;
    this.source = source;
    this.radiation = radiation;
    bins = signature.bins();
    absorption = signature.causal() ? Absorption.CAUSAL : Absorption.ZERO_PHASE;
    roll = new GroundRoll(earth, source, grid.hz(1), bins);
  }

  /**
   * Each arrival is delayed by a phase ramp, so its time is not rounded to a sample. What is weaker
   * than the floor is left out.
   */
  float[][] bodyWaves(Planted planted, List<Arrival> arrivals, double floor) {
    float[][] spectra = new float[planted.components().size()][2 * grid.fft().bins()];
    double[] real = new double[bins];
    double[] imaginary = new double[bins];
    for (Arrival arrival : arrivals) {
      double time = arrival.time() + planted.lateness() - grid.sampling().first();
      double room = Math.min(Absorption.LIMIT, 2 * Math.log(arrival.sizeAt(0) / floor));
      if (!(room > 0) || time < -grid.margin() || time > grid.duration() + grid.margin() / 2) {
        continue;
      }
      int filled = transfer(time, arrival.absorption(), room, real, imaginary);
      double wavenumberStep = grid.hz(1) * arrival.slowness().dotProduct(planted.along());
      for (int bin = 0; planted.sensor().elements() > 1 && bin < filled; bin++) {
        double gain = planted.sensor().stringGain(bin * wavenumberStep);
        real[bin] *= gain;
        imaginary[bin] *= gain;
      }
      for (int part = 0; part < spectra.length; part++) {
        double inPhase = planted.sensed(part, arrival.motion(), arrival);
        double quadrature = planted.sensed(part, arrival.quadrature(), arrival);
        float[] spectrum = spectra[part];
        for (int bin = 0; bin < filled; bin++) {
          spectrum[2 * bin] += (float) (inPhase * real[bin] - quadrature * imaginary[bin]);
          spectrum[2 * bin + 1] += (float) (inPhase * imaginary[bin] + quadrature * real[bin]);
        }
      }
    }
    return spectra;
  }

  /** Fills in a delay with absorption, and says how many frequencies survive it. */
  private int transfer(double time, double tStar, double room, double[] real, double[] imaginary) {
    double omegaStep = 2 * Math.PI * grid.hz(1);
    int filled = (int) Math.min(bins, room / (omegaStep * tStar));
    double turnReal = Math.cos(omegaStep * time);
    double turnImaginary = -Math.sin(omegaStep * time);
    double rampReal = 1;
    double rampImaginary = 0;
    for (int bin = 0; bin < filled; bin++) {
      double lossReal = absorption.real(bin * omegaStep * tStar);
      double lossImaginary = absorption.imaginary(bin * omegaStep * tStar);
      real[bin] = rampReal * lossReal - rampImaginary * lossImaginary;
      imaginary[bin] = rampReal * lossImaginary + rampImaginary * lossReal;
      double next = rampReal * turnReal - rampImaginary * turnImaginary;
      rampImaginary = rampReal * turnImaginary + rampImaginary * turnReal;
      rampReal = next;
    }
    return filled;
  }

  /** The Rayleigh wave, without the frequencies that would come after the record's end. */
  float[][] surfaceWave(Planted planted) {
    Point3 at = planted.receiver().position();
    double distance = at.onMap().distanceTo(source.onMap());
    Vector3D outward = ToolFrame.level(Baseline.through(source.onMap(), at.onMap()).azimuth());
    double depth =
        planted.receiver().inHole() == null
            ? 0
            : Math.max(0, earth.ground(at.x(), at.y()) - at.z());
    double start = planted.lateness() - grid.sampling().first();
    double pressed = EXPLOSION_ROLL * radiation.pressure() - radiation.force().getZ();
    double pushed = distance == 0 ? 0 : radiation.force().dotProduct(outward);
    double alongString = outward.dotProduct(planted.along()) / (2 * Math.PI);
    double[] down = planted.axes().stream().mapToDouble(axis -> -axis.getZ()).toArray();
    double[] radial =
        planted.axes().stream()
            .mapToDouble(axis -> distance == 0 ? 0 : axis.dotProduct(outward))
            .toArray();
    float[][] spectra = new float[down.length][2 * grid.fft().bins()];
    for (int bin = 1; bin < bins; bin++) {
      double beyond = (start + roll.groupTime(bin, distance) - grid.duration()) / grid.margin();
      double size = beyond >= 1 ? 0 : roll.size(bin, distance, depth) * Math.min(1, 1 - beyond);
      if (size < 1e-12) {
        continue;
      }
      size *= planted.sensor().stringGain(roll.wavenumber(bin) * alongString);
      double phase =
          -roll.wavenumber(bin) * distance - 2 * Math.PI * grid.hz(bin) * start + Math.PI / 4;
      double ellipse = roll.ellipticity(bin);
      double cosine = size * Math.cos(phase);
      double sine = size * Math.sin(phase);
      double real = pressed * cosine - pushed * ellipse * sine;
      double imaginary = pressed * sine + pushed * ellipse * cosine;
      for (int part = 0; part < down.length; part++) {
        spectra[part][2 * bin] = (float) (down[part] * real + radial[part] * ellipse * imaginary);
        spectra[part][2 * bin + 1] =
            (float) (down[part] * imaginary - radial[part] * ellipse * real);
      }
    }
    return spectra;
  }
}
