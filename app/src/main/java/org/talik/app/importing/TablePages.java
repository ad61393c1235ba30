package org.talik.app.importing;

import java.util.Optional;
import org.talik.model.importing.Draft;
import org.talik.model.table.TableDraft;

/** The import pages for tables. */
final class TablePages {
  private TablePages() {}

  static Optional<ImportPage> of(Draft draft, PageContext context) {
    return draft instanceof TableDraft table
        ? Optional.of(new TablePage(table, context))
        : Optional.empty();
  }
}
