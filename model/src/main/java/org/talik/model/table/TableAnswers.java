package org.talik.model.table;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.space.LengthUnit;
import org.talik.model.task.Progress;

/** Applies the command line's choice of use, columns and unit to a table. */
final class TableAnswers {
  private TableAnswers() {}

  static TableDraft apply(TableDraft proposed, ImportAnswers answers, Progress progress)
      throws BadFileException {
    String wanted = answers.tableUse();
    TableDraft draft = wanted == null ? proposed : proposed.withUse(useCalled(proposed, wanted));
    TableUse use = draft.use();
    if (use == null || draft.confidence() == Confidence.GUESS) {
      return draft;
    }
    ColumnMapping mapping = draft.mapping();
    for (Map.Entry<String, String> choice : answers.columns().entrySet()) {
      Optional<ColumnRole> role =
          use.roles().stream().filter(r -> r.name().equalsIgnoreCase(choice.getKey())).findFirst();
      if (role.isEmpty()) {
        throw new BadFileException(
            draft.file(),
            "a %s table has no role '%s'; its roles are %s"
                .formatted(
                    use.name(),
                    choice.getKey(),
                    TableDraft.listed(use.roles().stream().map(ColumnRole::name))));
      }
      mapping = mapping.with(role.get(), columnCalled(draft.table(), choice.getValue()));
    }
    TableDraft mapped =
        (mapping.equals(draft.mapping()) ? draft : draft.withMapping(mapping)).prepared(progress);
    LengthUnit unit = answers.unit();
    // A file that names a unit or a system anywhere, if only in a title, keeps it.
    if (unit == null || !mapped.frame().equals(SourceFrame.UNSTATED)) {
      return mapped;
    }
    boolean degrees = answers.crs() != null && answers.crs().isGeographic();
    for (ColumnRole role : use.roles()) {
      boolean length =
          role.measure() == Measure.LENGTH || (role.measure() == Measure.POSITION && !degrees);
      if (length && mapping.has(role) && mapping.unit(role).isEmpty()) {
        mapping = mapping.withUnit(role, ColumnUnit.of(unit));
      }
    }
    return mapped.withMapping(mapping).prepared(progress);
  }

  private static TableUse useCalled(TableDraft draft, String name) throws BadFileException {
    return draft.uses().stream()
        .filter(use -> use.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadFileException(
                    draft.file(),
                    "'%s' is not a use of a table; choose from %s"
                        .formatted(
                            name, TableDraft.listed(draft.uses().stream().map(TableUse::name)))));
  }

  private static Column columnCalled(Table table, String name) throws BadFileException {
    return Stream.concat(
            table.columns().stream().filter(column -> column.isCalled(name)),
            table.columns().stream()
                .filter(column -> name.equals(String.valueOf(column.index() + 1))))
        .findFirst()
        .orElseThrow(
            () ->
                new BadFileException(
                    table.file(),
                    "it has no column '%s'; give a number from 1 to %d, or a heading"
                        .formatted(name, table.columns().size())));
  }
}
