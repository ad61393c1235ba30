package org.talik.model.seismic;

import org.talik.model.space.Sampling;

/** The axis down a trace, in seconds of two-way time or in metres below the datum. */
public record VerticalAxis(Domain domain, Sampling sampling) {
  /** The unit that people read this axis in. */
  public String displayUnit() {
    return domain == Domain.TIME ? "ms" : "m";
  }

  /** The time in milliseconds, or the depth in metres, at a fractional sample index. */
  public double displayValueAt(double index) {
    return sampling.valueAt(index) * (domain == Domain.TIME ? 1000 : 1);
  }
}
