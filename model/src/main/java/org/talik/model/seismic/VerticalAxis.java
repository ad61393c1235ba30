package org.talik.model.seismic;

import org.talik.model.space.Sampling;

/** The axis down a trace, in seconds of two-way time or in metres below the datum. */
public record VerticalAxis(Domain domain, Sampling sampling) {
  /** The unit that people read this axis in. */
  public String displayUnit() {
    return domain == Domain.TIME ? TimeScale.of(this).timeUnit() : "m";
  }

  /** The time in ms (ns for radar), or the depth in metres, at a fractional sample index. */
  public double displayValueAt(double index) {
    return sampling.valueAt(index) * displayPerUnit();
  }

  /** How many of the {@link #displayUnit} make a second or a metre. */
  public double displayPerUnit() {
    return domain == Domain.TIME ? TimeScale.of(this).perSecond() : 1;
  }

  /**
   * The time in milliseconds, even for radar, or the depth in metres: the units that flows hold.
   */
  public double flowValueAt(double index) {
    return sampling.valueAt(index) * (domain == Domain.TIME ? 1000 : 1);
  }
}
