package org.talik.model.format.horizon;

import java.util.List;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Format;
import org.talik.model.table.TableUse;

/** Interpreted horizons. */
public final class HorizonFormats implements FormatFamily {
  /** The GeoTIFFs that Talik writes of horizons. Ask before terrain, which takes any TIFF. */
  public static FormatFamily exportedGrids() {
    return () -> List.of(new HorizonTiffFormat());
  }

  @Override
  public List<Format> formats() {
    return List.of();
  }

  @Override
  public List<TableUse> tableUses() {
    return List.of(new HorizonUse());
  }
}
