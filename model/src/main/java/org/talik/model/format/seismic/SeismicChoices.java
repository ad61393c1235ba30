package org.talik.model.format.seismic;

import org.jspecify.annotations.Nullable;
import org.talik.model.data.Quantity;

/**
 * Everything that a person can decide about a file of traces.
 *
 * @param velocity in m/s, to hang time data by; null for that of the project or the default
 * @param datum the elevation of zero time or depth, in metres; null likewise
 * @param placement null to go by the file's own coordinates
 */
public record SeismicChoices(
    TraceLayout layout,
    AxisChoice axis,
    Quantity quantity,
    @Nullable Double velocity,
    @Nullable Double datum,
    @Nullable Placement placement) {
  public SeismicChoices {
    if (velocity != null && !(velocity > 0 && Double.isFinite(velocity))) {
      throw new IllegalArgumentException("The velocity must be above zero");
    }
  }

  public SeismicChoices withLayout(TraceLayout changed) {
    return new SeismicChoices(changed, axis, quantity, velocity, datum, placement);
  }

  public SeismicChoices withAxis(AxisChoice changed) {
    return new SeismicChoices(layout, changed, quantity, velocity, datum, placement);
  }

  public SeismicChoices withHanging(
      @Nullable Double changedVelocity, @Nullable Double changedDatum) {
    return new SeismicChoices(layout, axis, quantity, changedVelocity, changedDatum, placement);
  }

  public SeismicChoices withPlacement(@Nullable Placement changed) {
    return new SeismicChoices(layout, axis, quantity, velocity, datum, changed);
  }
}
