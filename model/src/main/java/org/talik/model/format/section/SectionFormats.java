package org.talik.model.format.section;

import java.util.List;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Format;

/** Inverted sections and 3D cell meshes. */
public final class SectionFormats implements FormatFamily {
  @Override
  public List<Format> formats() {
    return List.of();
  }
}
