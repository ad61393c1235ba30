package org.talik.devices.earth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Point3;
import org.talik.model.survey.Material;

/**
 * The surface wave of one shot: the fundamental Rayleigh mode of the layers under it, at evenly
 * spaced frequencies from zero. Its velocities and ellipse are exact; its strength is a rule of
 * thumb.
 */
public final class GroundRoll {
  private static final int KNOTS = 40;

  /** Its strength over sqrt(wavenumber / distance), for a source whose P wave is 1 at a metre. */
  private static final double STRENGTH = 0.6;

  /** How it dies away downward, as a share of its wavenumber. */
  private static final double DECAY = 0.5;

  private final double[] wavenumber;
  private final double[] groupSlowness;
  private final double[] ellipticity;
  private final double[] excitation;
  private final double[] loss;

  public GroundRoll(Earth earth, Point3 source, double hzStep, int bins) {
    List<Earth.Slab> column = earth.column(source.x(), source.y());
    List<Material> layers =
        column.stream().map(slab -> earth.material(slab.layer(), source.x(), source.y())).toList();
    double[] thickness = column.stream().mapToDouble(slab -> slab.top() - slab.base()).toArray();
    double[] logHz =
        IntStream.range(0, KNOTS)
            .mapToDouble(i -> Math.log(hzStep / 2) + i * Math.log(2.2 * bins) / (KNOTS - 1))
            .toArray();
    List<RayleighMode> modes =
        Arrays.stream(logHz)
            .mapToObj(at -> RayleighMode.of(layers, thickness, Math.exp(at)))
            .toList();
    UnivariateFunction slowness =
        new AkimaSplineInterpolator()
            .interpolate(logHz, modes.stream().mapToDouble(mode -> 1 / mode.velocity()).toArray());
    double[] ellipse =
        modes.stream()
            .mapToDouble(mode -> mode.ellipticity() / (1 + Math.pow(mode.ellipticity() / 3, 4)))
            .toArray();
    wavenumber = new double[bins];
    groupSlowness = new double[bins];
    ellipticity = new double[bins];
    excitation = new double[bins];
    loss = new double[bins];
    double depth = Math.max(0, column.get(0).top() - source.z());
    for (int bin = 1; bin < bins; bin++) {
      double at = Math.log(bin * hzStep);
      double omega = 2 * Math.PI * bin * hzStep;
      double phase = slowness.value(at);
      wavenumber[bin] = omega * phase;
      groupSlowness[bin] =
          Math.max(
              phase / 2, phase + (slowness.value(at + 0.01) - slowness.value(at - 0.01)) / 0.02);
      ellipticity[bin] = Interpolation.clamped(logHz, ellipse, at);
      // Long waves spread their energy into stiffer layers, and move the ground less.
      double softness = Math.min(1, layers.get(0).vs() * phase);
      excitation[bin] =
          STRENGTH
              * Math.sqrt(wavenumber[bin])
              * softness
              * softness
              * Math.exp(-DECAY * wavenumber[bin] * depth);
      loss[bin] = omega * groupSlowness[bin] * inverseQ(layers, thickness, wavenumber[bin]) / 2;
    }
  }

  private static double inverseQ(List<Material> layers, double[] thickness, double wavenumber) {
    double sum = 0;
    double left = 1;
    for (int i = 0; i < thickness.length; i++) {
      double below = left * Math.exp(-2 * DECAY * wavenumber * thickness[i]);
      sum += layers.get(i).q() == 0 ? 0 : (left - below) / layers.get(i).q();
      left = below;
    }
    return sum;
  }

  /** Radians a metre. */
  public double wavenumber(int bin) {
    return wavenumber[bin];
  }

  /** When the energy of a frequency has gone some metres. */
  public double groupTime(int bin, double distance) {
    return groupSlowness[bin] * distance;
  }

  /** Outward motion over downward, which it lags by a quarter cycle. */
  public double ellipticity(int bin) {
    return ellipticity[bin];
  }

  /** Its downward motion at a distance and depth, for a unit downward force. */
  public double size(int bin, double distance, double depth) {
    return bin == 0
        ? 0
        : excitation[bin]
            / Math.sqrt(distance + 1 / wavenumber[bin])
            * Math.exp(-loss[bin] * distance - DECAY * wavenumber[bin] * depth);
  }
}
