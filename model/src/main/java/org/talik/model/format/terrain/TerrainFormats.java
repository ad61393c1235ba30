package org.talik.model.format.terrain;

import java.util.List;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Format;

/** Point clouds, elevation grids and orthophotos. */
public final class TerrainFormats implements FormatFamily {
  @Override
  public List<Format> formats() {
    return List.of();
  }
}
