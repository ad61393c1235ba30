package org.talik.app.importing;

import java.util.Optional;
import org.talik.model.format.record.RecordDraft;
import org.talik.model.format.seismic.SeismicDraft;
import org.talik.model.importing.Draft;

/** The import pages for seismic traces. */
final class SeismicPages {
  private SeismicPages() {}

  static Optional<ImportPage> of(Draft draft, PageContext context) {
    if (draft instanceof RecordDraft records) {
      return Optional.of(new RecordPage(records, context));
    }
    return draft instanceof SeismicDraft seismic
        ? Optional.of(new SeismicPage(seismic, context))
        : Optional.empty();
  }
}
