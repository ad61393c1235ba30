package org.talik.devices.earth;

import java.util.Arrays;
import java.util.List;
import org.talik.model.survey.Material;

/**
 * The fundamental Rayleigh wave of flat layers at one frequency. The two solutions that die away
 * downward are carried up to the ground, where the slowest velocity that frees it of stress is
 * sought. They are kept orthogonal on the way, which the plain Thomson-Haskell product fails to do.
 *
 * @param velocity of its phase, in m/s
 * @param ellipticity radial over vertical motion at the ground; positive if retrograde
 */
public record RayleighMode(double velocity, double ellipticity) {
  /** So many wavenumbers down, it has died away. */
  private static final double DEEPEST = 14;

  /**
   * Finds the mode. Where none is trapped, under a stiff lid, it is given the half-space's
   * velocity.
   *
   * @param thickness of all but the last material, in metres
   */
  public static RayleighMode of(List<Material> layers, double[] thickness, double hz) {
    double low = 0.65 * layers.stream().mapToDouble(Material::vs).min().orElseThrow();
    double limit = 0.9999 * layers.get(layers.size() - 1).vs();
    boolean sign = stress(atGround(layers, thickness, hz, low)) > 0;
    double high = low;
    while (high < limit && (stress(atGround(layers, thickness, hz, high)) > 0) == sign) {
      low = high;
      high = Math.min(limit, high * 1.04);
    }
    for (int i = 0; i < 22; i++) {
      double middle = (low + high) / 2;
      if ((stress(atGround(layers, thickness, hz, middle)) > 0) == sign) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double[][] pair = atGround(layers, thickness, hz, high);
    double radial = pair[0][0] * pair[1][2] - pair[1][0] * pair[0][2];
    double vertical = pair[0][1] * pair[1][2] - pair[1][1] * pair[0][2];
    return new RayleighMode(high, radial / vertical);
  }

  private static double stress(double[][] pair) {
    return pair[0][2] * pair[1][3] - pair[1][2] * pair[0][3];
  }

  /**
   * Two solutions, each as radial and vertical motion and normal and shear stress, with depth in
   * wavenumbers.
   */
  private static double[][] atGround(
      List<Material> layers, double[] thickness, double hz, double velocity) {
    double wavenumber = 2 * Math.PI * hz / velocity;
    int last = 0;
    double room = DEEPEST;
    double[] depth = new double[layers.size()];
    for (; last < layers.size() - 1 && room > 0; last++) {
      depth[last] = Math.min(room, wavenumber * thickness[last]);
      room -= depth[last];
    }
    double unit = layers.get(0).density() * velocity * velocity;
    Slab bottom = Slab.of(layers.get(room > 0 ? last : last - 1), velocity, unit);
    double[][] pair = {
      bottom.motionOf(1, -Math.sqrt(Math.max(0, bottom.pDecay)), 0, 0),
      bottom.motionOf(0, 0, 1, -Math.sqrt(Math.max(0, bottom.sDecay)))
    };
    for (int layer = last - 1; layer >= 0; layer--) {
      Slab slab = Slab.of(layers.get(layer), velocity, unit);
      int steps = (int) Math.ceil(depth[layer] / 5);
      for (int step = 0; step < steps; step++) {
        pair[0] = slab.raised(pair[0], depth[layer] / steps);
        pair[1] = slab.raised(pair[1], depth[layer] / steps);
        orthogonalise(pair);
      }
    }
    return pair;
  }

  private static void orthogonalise(double[][] pair) {
    double[] first = normalised(pair[0]);
    double[] second = pair[1];
    double shared =
        first[0] * second[0] + first[1] * second[1] + first[2] * second[2] + first[3] * second[3];
    Arrays.setAll(second, i -> second[i] - shared * first[i]);
    pair[1] = normalised(second);
  }

  private static double[] normalised(double[] vector) {
    double size =
        Math.sqrt(
            vector[0] * vector[0]
                + vector[1] * vector[1]
                + vector[2] * vector[2]
                + vector[3] * vector[3]);
    Arrays.setAll(vector, i -> vector[i] / size);
    return vector;
  }

  /** A layer, with the squares of the rates at which its P and S potentials die away. */
  private record Slab(double rigidity, double pDecay, double sDecay) {
    static Slab of(Material material, double velocity, double unit) {
      return new Slab(
          material.density() * material.vs() * material.vs() / unit,
          1 - Math.pow(velocity / material.vp(), 2),
          1 - Math.pow(velocity / material.vs(), 2));
    }

    double[] motionOf(double p, double pSlope, double s, double sSlope) {
      return new double[] {
        p + sSlope,
        pSlope + s,
        rigidity * ((1 + sDecay) * p + 2 * sSlope),
        rigidity * (2 * pSlope + (1 + sDecay) * s)
      };
    }

    double[] raised(double[] motion, double height) {
      double p = (2 * motion[0] - motion[2] / rigidity) / (1 - sDecay);
      double s = (2 * motion[1] - motion[3] / rigidity) / (1 - sDecay);
      double[] upperP = carried(p, motion[1] - s, pDecay, height);
      double[] upperS = carried(s, motion[0] - p, sDecay, height);
      return motionOf(upperP[0], upperP[1], upperS[0], upperS[1]);
    }

    private static double[] carried(double value, double slope, double decay, double height) {
      double rate = Math.max(1e-6, Math.sqrt(Math.abs(decay)));
      double growth = decay > 0 ? Math.exp(rate * height) : 0;
      double even = decay > 0 ? (growth + 1 / growth) / 2 : Math.cos(rate * height);
      double odd = (decay > 0 ? (growth - 1 / growth) / 2 : Math.sin(rate * height)) / rate;
      return new double[] {value * even - slope * odd, slope * even - value * decay * odd};
    }
  }
}
