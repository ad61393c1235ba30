package org.talik.model.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.task.Progress;

/** One thing that a table can hold, such as terrain points or a deviation survey. */
public interface TableUse {
  /** On the command line, such as {@code survey}. */
  String name();

  /** In the window, such as "Deviation survey". */
  String label();

  List<ColumnRole> roles();

  /** Judges by the headings, the preamble and {@link Table#sample}; empty if it does not fit. */
  default Optional<Proposal> propose(Table table) {
    return Proposal.byHeadings(table, roles());
  }

  /** Starts the import. Every required role has a column. */
  Draft draft(Table table, ColumnMapping mapping, Progress progress) throws IOException;

  FileSummary summarise(Table table, ColumnMapping mapping, Progress progress) throws IOException;
}
