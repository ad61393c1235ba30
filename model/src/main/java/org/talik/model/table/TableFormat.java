package org.talik.model.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.talik.model.file.FileHead;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.task.Progress;

/** Any table, which is offered to every use. It is the last format to be asked about a file. */
public final class TableFormat implements Format {
  private final List<TableUse> uses;

  public TableFormat(List<TableUse> uses) {
    this.uses = List.copyOf(uses);
  }

  @Override
  public String name() {
    return "Table";
  }

  @Override
  public boolean recognises(FileHead head) {
    if (head.startsWith("PK\3\4")) {
      return new String(head.bytes(), StandardCharsets.ISO_8859_1).contains("xl/");
    }
    return head.isText() && Table.startsIn(head);
  }

  @Override
  public FileSummary summarise(Path file, Progress progress) throws IOException {
    return TableDraft.proposed(Table.read(file), uses).summarise(progress);
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    return TableDraft.proposed(Table.read(file), uses).prepared(progress);
  }
}
