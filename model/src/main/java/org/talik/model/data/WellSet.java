package org.talik.model.data;

import java.util.List;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.well.Well;

/** Wells that are drawn alike: a few logged ones, or the hundreds of a drilling campaign. */
public record WellSet(List<Well> wells) implements Dataset {
  public WellSet {
    wells = List.copyOf(wells);
  }

  @Override
  public String kind() {
    return "wells";
  }

  @Override
  public Extent extent(Hanging hanging) {
    return wells.stream().map(Well::extent).reduce(Extent.EMPTY, Extent::union);
  }
}
