package org.talik.model.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

/**
 * A table with a proposed use and column mapping, which leads on to that use's own draft. The
 * {@code with} methods are quick; {@link #prepared} then reads the rows.
 *
 * @param skippedSheets other sheets of the workbook that hold tables and are not being imported
 * @param use null while nothing is known to fit
 * @param confidence a person's own choice is certain
 * @param next the use's draft, once prepared
 * @param failure why the rows could not be read that way, once prepared
 */
public record TableDraft(
    Table table,
    List<TableUse> uses,
    List<String> skippedSheets,
    @Nullable TableUse use,
    ColumnMapping mapping,
    Confidence confidence,
    @Nullable Draft next,
    @Nullable BadFileException failure)
    implements Draft {

  private record Offer(TableUse use, Proposal proposal) {}

  private static final Comparator<Offer> BEST_FIRST =
      Comparator.comparing((Offer offer) -> offer.proposal().confidence())
          .thenComparing(offer -> offer.proposal().mapping().columns().size())
          .reversed();

  /** Offers a table to every use and takes the best answer. A draw is only a guess. */
  public static TableDraft proposed(Table table, List<TableUse> uses) {
    List<Offer> offers =
        uses.stream()
            .flatMap(use -> use.propose(table).map(proposal -> new Offer(use, proposal)).stream())
            .sorted(BEST_FIRST)
            .toList();
    if (offers.isEmpty()) {
      return new TableDraft(
          table, uses, List.of(), null, ColumnMapping.EMPTY, Confidence.GUESS, null, null);
    }
    Offer best = offers.get(0);
    boolean draw = offers.size() > 1 && BEST_FIRST.compare(best, offers.get(1)) == 0;
    Confidence confidence =
        draw || !table.isPlain() ? Confidence.GUESS : best.proposal().confidence();
    return new TableDraft(
        table, uses, List.of(), best.use(), best.proposal().mapping(), confidence, null, null);
  }

  /** Another reading of the file. A use that was settled is kept if it still fits. */
  public TableDraft withTable(Table changed) {
    boolean keep =
        use != null
            && confidence == Confidence.CERTAIN
            && changed.layout().sheet() == table.layout().sheet();
    TableDraft fresh = proposed(changed, uses);
    return keep && use != null ? fresh.withUse(use) : fresh;
  }

  /** Chooses the use, with the columns that it proposes or, failing that, recognises. */
  public TableDraft withUse(TableUse chosen) {
    ColumnMapping proposed =
        chosen.propose(table).map(Proposal::mapping).orElseGet(() -> fallback(chosen));
    return new TableDraft(
        table, uses, skippedSheets, chosen, proposed, Confidence.CERTAIN, null, null);
  }

  public TableDraft withMapping(ColumnMapping changed) {
    return new TableDraft(table, uses, skippedSheets, use, changed, Confidence.CERTAIN, null, null);
  }

  TableDraft withSkipped(List<TableDraft> others) {
    List<String> names = others.stream().map(TableDraft::sheetName).toList();
    return new TableDraft(table, uses, names, use, mapping, confidence, next, failure);
  }

  private String sheetName() {
    return table.sheets().get(table.layout().sheet());
  }

  /** Replaces the use's draft by one with other choices. */
  public TableDraft withNext(Draft changed) {
    return new TableDraft(table, uses, skippedSheets, use, mapping, confidence, changed, null);
  }

  /** Reads the rows for the use's own draft, unless it is only a guess. A failure is kept. */
  public TableDraft prepared(Progress progress) {
    if (next != null || use == null || confidence == Confidence.GUESS) {
      return this;
    }
    try {
      return withNext(settledUse().draft(table, mapping, progress));
    } catch (IOException | IllegalArgumentException e) {
      return new TableDraft(
          table,
          uses,
          skippedSheets,
          use,
          mapping,
          confidence,
          null,
          BadFileException.explaining(file(), e));
    }
  }

  /** What stands in the way of an import, as far as is known. */
  public Optional<String> problem() {
    if (use == null) {
      return Optional.of("Choose what the table holds.");
    }
    List<ColumnRole> missing = mapping.missing(use.roles());
    if (!missing.isEmpty()) {
      return Optional.of(
          "Choose a column for: " + listed(missing.stream().map(ColumnRole::label)) + ".");
    }
    return Optional.ofNullable(failure)
        .map(fault -> String.valueOf(fault.getMessage()).replace(file() + ": ", ""));
  }

  @Override
  public Path file() {
    return table.file();
  }

  @Override
  public String description() {
    return next != null ? next.description() : "Table of " + table.columns().size() + " columns";
  }

  @Override
  public SourceFrame frame() {
    return next == null ? SourceFrame.UNSTATED : next.frame();
  }

  @Override
  public Draft withFrame(SourceFrame frame) {
    return next == null ? this : withNext(next.withFrame(frame));
  }

  @Override
  public ImportOrder order() {
    return next == null ? ImportOrder.WELL_DETAILS : next.order();
  }

  @Override
  public boolean needsReview(Project project) {
    return next == null || !table.warnings().isEmpty() || next.needsReview(project);
  }

  @Override
  public Optional<Draft> leadsTo() {
    return Optional.ofNullable(next);
  }

  @Override
  public Draft answering(ImportAnswers answers, Progress progress) throws IOException {
    TableDraft answered = TableAnswers.apply(this, answers, progress);
    Draft onward = answered.next;
    return onward == null ? answered : answered.withNext(onward.answering(answers, progress));
  }

  @Override
  public Imported addTo(Project project, Progress progress) throws IOException {
    Draft onward = next != null ? next : settledUse().draft(table, mapping, progress);
    Imported imported = onward.addTo(project, progress);
    List<String> warnings = new ArrayList<>(table.warnings());
    if (!skippedSheets.isEmpty()) {
      warnings.add("These sheets were not read: " + listed(skippedSheets.stream()) + ".");
    }
    warnings.addAll(imported.warnings());
    return new Imported(imported.project(), imported.layerId(), warnings);
  }

  FileSummary summarise(Progress progress) throws IOException {
    return settledUse().summarise(table, mapping, progress);
  }

  private TableUse settledUse() throws BadFileException {
    if (use == null || confidence == Confidence.GUESS) {
      throw new BadFileException(
          file(),
          "it is a table of %d columns%s, but what it holds is not clear; it may be of a kind that Talik does not read. Otherwise import it in the window, or name its use with --table (%s) and its columns with --column ROLE=COLUMN"
              .formatted(
                  table.columns().size(),
                  table.hasHeadings()
                      ? " (" + listed(table.columns().stream().limit(8).map(Column::label)) + ")"
                      : "",
                  listed(uses.stream().map(TableUse::name))));
    }
    List<ColumnRole> missing = mapping.missing(use.roles());
    if (!missing.isEmpty()) {
      throw new BadFileException(
          file(),
          "no column was found for %s; name each with --column ROLE=COLUMN"
              .formatted(listed(missing.stream().map(ColumnRole::name))));
    }
    return use;
  }

  private ColumnMapping fallback(TableUse chosen) {
    return table.hasHeadings()
        ? ColumnMapping.byHeadings(table, chosen.roles())
        : ColumnMapping.inOrder(
            table, chosen.roles().stream().filter(ColumnRole::required).toArray(ColumnRole[]::new));
  }

  static String listed(Stream<String> words) {
    return words.collect(Collectors.joining(", "));
  }
}
