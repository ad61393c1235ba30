package org.talik.app.importing;

import java.util.Optional;
import org.talik.model.format.terrain.TerrainDraft;
import org.talik.model.importing.Draft;

/** The import pages for terrain, point clouds and orthophotos. */
final class TerrainPages {
  private TerrainPages() {}

  static Optional<ImportPage> of(Draft draft, PageContext context) {
    return draft instanceof TerrainDraft terrain
        ? Optional.of(new TerrainPage(terrain, context))
        : Optional.empty();
  }
}
