package org.talik.app.importing;

import java.util.Optional;
import org.talik.model.importing.Draft;

/** The import pages for cell sections. */
final class SectionPages {
  private SectionPages() {}

  static Optional<ImportPage> of(Draft draft, PageContext context) {
    return Optional.empty();
  }
}
