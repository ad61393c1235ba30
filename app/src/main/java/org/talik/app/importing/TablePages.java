package org.talik.app.importing;

import java.util.Optional;
import org.talik.model.importing.Draft;

/** The import pages for tables. */
final class TablePages {
  private TablePages() {}

  static Optional<ImportPage> of(Draft draft, PageContext context) {
    return Optional.empty();
  }
}
