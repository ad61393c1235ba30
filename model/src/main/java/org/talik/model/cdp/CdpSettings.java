package org.talik.model.cdp;

import java.util.Locale;
import org.talik.model.diffractor.Reflector;
import org.talik.model.space.Point3;

/**
 * What a VSP-CDP transform assumes: parallel planes in rock of one velocity.
 *
 * @param strike degrees clockwise from north
 * @param dip degrees down to the right of the strike
 * @param converted whether the wave comes back as S
 * @param bin the side of a bin on the map, in metres
 */
public record CdpSettings(
    double strike, double dip, double vp, double vs, boolean converted, double bin) {
  public CdpSettings {
    if (!(dip >= 0 && dip <= 90 && Double.isFinite(strike))) {
      throw new IllegalArgumentException("The dip must be from 0 to 90 degrees.");
    }
    if (!(vs > 0 && vp > vs && Double.isFinite(vp))) {
      throw new IllegalArgumentException(
          "The S velocity must be above zero and below the P velocity.");
    }
    if (!(bin > 0 && Double.isFinite(bin))) {
      throw new IllegalArgumentException("The bins must be wider than zero.");
    }
  }

  public CdpSettings withAttitude(double newStrike, double newDip) {
    return new CdpSettings(newStrike, newDip, vp, vs, converted, bin);
  }

  public CdpSettings withWave(double p, double s, boolean toShear) {
    return new CdpSettings(strike, dip, p, s, toShear, bin);
  }

  public CdpSettings withBin(double metres) {
    return new CdpSettings(strike, dip, vp, vs, converted, metres);
  }

  /** The plane of this strike and dip through a point. */
  public Reflector through(Point3 point) {
    return new Reflector("", point, strike, dip);
  }

  /** Such as "P-S reflections from strike 150°, dip 30° at 6300/3600 m/s, in 20 m bins". */
  public String words() {
    return String.format(
        Locale.ROOT,
        "P-%s reflections from strike %.0f°, dip %.0f° at %.0f/%.0f m/s, in %.3g m bins",
        converted ? "S" : "P",
        strike,
        dip,
        vp,
        vs,
        bin);
  }
}
