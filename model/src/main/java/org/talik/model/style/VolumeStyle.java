package org.talik.model.style;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A volume is drawn as slices, perhaps blended with another, and perhaps as a box. */
public record VolumeStyle(
    ColourScale scale, List<Slice> slices, @Nullable Blend blend, @Nullable VolumeBox box)
    implements ScaledStyle {
  public VolumeStyle {
    slices = List.copyOf(slices);
  }

  public VolumeStyle(ColourScale scale, List<Slice> slices) {
    this(scale, slices, null, null);
  }

  @Override
  public VolumeStyle withScale(ColourScale changed) {
    return new VolumeStyle(changed, slices, blend, box);
  }

  public VolumeStyle withSlices(List<Slice> changed) {
    return new VolumeStyle(scale, changed, blend, box);
  }

  public VolumeStyle withSlice(int position, Slice slice) {
    List<Slice> changed = new ArrayList<>(slices);
    changed.set(position, slice);
    return withSlices(changed);
  }

  public VolumeStyle withBlend(@Nullable Blend changed) {
    return new VolumeStyle(scale, slices, changed, box);
  }

  public VolumeStyle withBox(@Nullable VolumeBox changed) {
    return new VolumeStyle(scale, slices, blend, changed);
  }
}
