package org.talik.model.style;

import java.util.ArrayList;
import java.util.List;

/** A volume is drawn as slices. */
public record VolumeStyle(ColourScale scale, List<Slice> slices) implements ScaledStyle {
  public VolumeStyle {
    slices = List.copyOf(slices);
  }

  @Override
  public VolumeStyle withScale(ColourScale changed) {
    return new VolumeStyle(changed, slices);
  }

  public VolumeStyle withSlices(List<Slice> changed) {
    return new VolumeStyle(scale, changed);
  }

  public VolumeStyle withSlice(int position, Slice slice) {
    List<Slice> changed = new ArrayList<>(slices);
    changed.set(position, slice);
    return withSlices(changed);
  }
}
