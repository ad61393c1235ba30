package org.talik.model.format.well;

import java.util.List;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Format;

/** LAS logs and the tables that describe wells. */
public final class WellFormats implements FormatFamily {
  @Override
  public List<Format> formats() {
    return List.of();
  }
}
