package org.talik.model.style;

import org.talik.model.seismic.SliceDirection;

/** One slice of a volume, by its index from zero. */
public record Slice(SliceDirection direction, int index, boolean visible) {
  public Slice withIndex(int changed) {
    return new Slice(direction, changed, visible);
  }

  public Slice withVisible(boolean flag) {
    return new Slice(direction, index, flag);
  }
}
