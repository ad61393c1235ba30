package org.talik.model.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
    try {
      return head.isText()
          && LayoutFinder.find(Lines.first(head.file(), false, 0), 0, null).isPresent();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public FileSummary summarise(Path file, Progress progress) throws IOException {
    return main(sheetsOf(file)).summarise(progress);
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    return main(sheetsOf(file)).prepared(progress);
  }

  /** A draft for each sheet whose use is clear; if none is, one to ask about. */
  @Override
  public List<Draft> proposeParts(Path file, Progress progress) throws IOException {
    List<TableDraft> sheets = sheetsOf(file);
    Map<Boolean, List<TableDraft>> clear =
        sheets.stream().collect(Collectors.partitioningBy(TableFormat::isClear));
    List<Draft> drafts = new ArrayList<>();
    for (TableDraft sheet : clear.getOrDefault(true, List.of())) {
      drafts.add(
          sheet
              .withSkipped(drafts.isEmpty() ? clear.getOrDefault(false, List.of()) : List.of())
              .prepared(progress));
    }
    return drafts.isEmpty() ? List.of(main(sheets)) : drafts;
  }

  private List<TableDraft> sheetsOf(Path file) throws IOException {
    Table first = Table.read(file);
    List<Table> tables = new ArrayList<>(List.of(first));
    for (int sheet = first.layout().sheet() + 1; sheet < first.sheets().size(); sheet++) {
      first.onSheet(sheet).ifPresent(tables::add);
    }
    return tables.stream().map(this::proposed).toList();
  }

  private TableDraft proposed(Table table) {
    TableDraft draft = TableDraft.proposed(table, uses);
    return isClear(draft)
        ? draft
        : table
            .takingHeaderForTitle()
            .map(bare -> TableDraft.proposed(bare, uses))
            .filter(TableFormat::isClear)
            .orElse(draft);
  }

  private static TableDraft main(List<TableDraft> sheets) {
    TableDraft main =
        sheets.stream().filter(TableFormat::isClear).findFirst().orElse(sheets.get(0));
    return main.withSkipped(sheets.stream().filter(sheet -> !sheet.equals(main)).toList());
  }

  private static boolean isClear(TableDraft sheet) {
    return sheet.confidence() != Confidence.GUESS;
  }
}
