package org.talik.model.table;

import java.util.List;
import java.util.Optional;

/** A use's reading of a table. Of two equally sure, the one that explains more columns wins. */
public record Proposal(ColumnMapping mapping, Confidence confidence) {

  /** A certain proposal, if the headings name every required role. */
  public static Optional<Proposal> byHeadings(Table table, List<ColumnRole> roles) {
    ColumnMapping mapping = ColumnMapping.byHeadings(table, roles);
    return mapping.missing(roles).isEmpty()
        ? Optional.of(new Proposal(mapping, Confidence.CERTAIN))
        : Optional.empty();
  }
}
