package org.talik.model.horizon;

import org.talik.model.space.Point3;

/** A fault's trace on one section: map positions, with levels as the carrier defines them. */
public record FaultStick(Carrier carrier, double[] x, double[] y, double[] levels) {
  public int size() {
    return levels.length;
  }

  public Point3 pointAt(int index) {
    return new Point3(x[index], y[index], carrier.elevationOf(levels[index]));
  }

  public FaultStick withCarrier(Carrier changed) {
    return new FaultStick(changed, x, y, levels);
  }
}
