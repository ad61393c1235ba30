package org.talik.model.format.seismic;

import org.jspecify.annotations.Nullable;
import org.talik.model.seismic.Domain;

/**
 * The axis down the traces, in milliseconds or in the file's unit of depth. A null is still to be
 * asked for.
 *
 * @param start of the earliest trace
 */
public record AxisChoice(Domain domain, @Nullable Double interval, @Nullable Double start) {
  public AxisChoice {
    if (interval != null && !(interval > 0 && Double.isFinite(interval))) {
      throw new IllegalArgumentException("The sample interval must be above zero");
    }
    if (start != null && !Double.isFinite(start)) {
      throw new IllegalArgumentException("The first sample needs a finite time or depth");
    }
  }

  boolean complete() {
    return interval != null && start != null;
  }
}
