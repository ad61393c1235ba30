package org.talik.model.velocity;

/**
 * What a velocity analysis looks at, and how.
 *
 * @param layer the id of the records; empty if there are none
 * @param steps the text of a flow that prepares them; empty for none
 * @param supergather how many neighbouring midpoint bins are taken together
 * @param slowest of the velocities scanned, in m/s
 * @param stretch the most that moveout may stretch a wavelet, in percent
 */
public record Analysis(
    String layer, String steps, int supergather, double slowest, double fastest, double stretch) {
  public static final Analysis NONE = new Analysis("", "", 11, 300, 6000, 70);

  public Analysis {
    if (supergather < 1 || supergather > 10_000) {
      throw new IllegalArgumentException("A supergather takes from 1 to 10000 bins.");
    }
    if (!(slowest >= 1 && fastest > slowest && Double.isFinite(fastest))) {
      throw new IllegalArgumentException(
          "The slowest velocity must be at least 1 m/s, and below the fastest.");
    }
    if (!(stretch >= 1 && stretch <= 1000)) {
      throw new IllegalArgumentException("The stretch limit must be from 1 to 1000 %.");
    }
  }

  public Analysis on(String records, String preparation) {
    return new Analysis(records, preparation, supergather, slowest, fastest, stretch);
  }

  public Analysis withSupergather(int bins) {
    return new Analysis(layer, steps, bins, slowest, fastest, stretch);
  }

  public Analysis withRange(double from, double to) {
    return new Analysis(layer, steps, supergather, from, to, stretch);
  }

  public Analysis withStretch(double percent) {
    return new Analysis(layer, steps, supergather, slowest, fastest, percent);
  }
}
