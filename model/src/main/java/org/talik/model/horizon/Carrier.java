package org.talik.model.horizon;

import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TimeScale;

/**
 * What picks need to know of the layer that they are made on. A pick's level is in seconds of
 * two-way time or in metres below the datum, by the domain.
 *
 * @param layerId empty for picks that lie on no layer, as after gridding or import
 */
public record Carrier(String layerId, Domain domain, Hanging hanging) {
  public double elevationOf(double level) {
    return hanging.datumElevation()
        - (domain == Domain.TIME ? hanging.velocity().depthAt(level) : level);
  }

  public double levelOf(double elevation) {
    double depth = hanging.datumElevation() - elevation;
    return domain == Domain.TIME ? hanging.velocity().twoWayTimeAt(depth) : depth;
  }

  public Carrier withHanging(Hanging changed) {
    return new Carrier(layerId, domain, changed);
  }

  /** The units that its times are read in. */
  public TimeScale timeScale() {
    return TimeScale.of(hanging);
  }
}
