package org.talik.model.survey;

import org.talik.model.file.Omissible;

/**
 * What a part of the earth is made of.
 *
 * @param vp m/s
 * @param vs m/s
 * @param density g/cm3
 * @param q the seismic quality factor; zero for no absorption
 * @param resistivity ohm m; zero if not known
 * @param permittivity relative to a vacuum; zero if not known
 */
public record Material(
    double vp,
    double vs,
    double density,
    @Omissible double q,
    @Omissible double resistivity,
    @Omissible double permittivity) {
  public Material {
    Require.within("vp in m/s", vp, 10, 15_000);
    Require.within("vs in m/s", vs, vp / 50, vp * 0.85);
    Require.within("the density in g/cm3", density, 0.1, 25);
    Require.that(q == 0 || q >= 2, "q must be at least 2, or left out for no absorption");
    Require.notNegative("the resistivity", resistivity);
    Require.that(
        permittivity == 0 || (permittivity >= 1 && permittivity <= 1e6),
        "the relative permittivity must be from 1 to 1000000");
  }

  /** A material with elastic figures alone, which absorbs nothing. */
  public static Material elastic(double vp, double vs, double density) {
    return new Material(vp, vs, density, 0, 0, 0);
  }
}
