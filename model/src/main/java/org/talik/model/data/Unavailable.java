package org.talik.model.data;

import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;

/** Stands in for a linked file that could not be read, so that its layer is not lost. */
public record Unavailable(String kind, String reason) implements Dataset {
  @Override
  public Extent extent(Hanging hanging) {
    return Extent.EMPTY;
  }
}
