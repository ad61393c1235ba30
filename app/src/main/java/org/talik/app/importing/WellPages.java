package org.talik.app.importing;

import java.util.Optional;
import org.talik.model.format.well.WellDraft;
import org.talik.model.importing.Draft;

/** The import pages for wells. */
final class WellPages {
  private WellPages() {}

  static Optional<ImportPage> of(Draft draft, PageContext context) {
    return draft instanceof WellDraft wells
        ? Optional.of(new WellPage(wells, context))
        : Optional.empty();
  }
}
