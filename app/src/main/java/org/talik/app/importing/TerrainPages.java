package org.talik.app.importing;

import java.util.Optional;
import org.talik.model.importing.Draft;

/** The import pages for terrain, point clouds and orthophotos. */
final class TerrainPages {
  private TerrainPages() {}

  static Optional<ImportPage> of(Draft draft, PageContext context) {
    return Optional.empty();
  }
}
