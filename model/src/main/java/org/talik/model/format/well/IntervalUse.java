package org.talik.model.format.well;

import static org.talik.model.format.well.WellRoles.WELL;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.table.Column;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.Confidence;
import org.talik.model.table.Measure;
import org.talik.model.table.Numbers;
import org.talik.model.table.Proposal;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;

/** Lithology, assays and anything else logged from one depth to another, a log to each column. */
final class IntervalUse extends WellUse {
  static final ColumnRole FROM =
      ColumnRole.required(
          "from",
          "From depth",
          Measure.LENGTH,
          "from",
          "depth from",
          "from depth",
          "mfrom",
          "top depth",
          "depth top",
          "top md",
          "md top",
          "top",
          "geol top",
          "start depth",
          "samp from",
          "geol from");
  private static final ColumnRole TO =
      ColumnRole.required(
          "to",
          "To depth",
          Measure.LENGTH,
          "to",
          "depth to",
          "to depth",
          "mto",
          "base depth",
          "bottom depth",
          "depth base",
          "depth bottom",
          "base md",
          "bottom md",
          "md base",
          "base",
          "bottom",
          "bot",
          "geol base",
          "end depth",
          "samp to",
          "geol to");
  private static final ColumnRole CLASS =
      ColumnRole.optional(
          "class",
          "Lithology or class",
          Measure.TEXT,
          "lithology",
          "lith",
          "litho",
          "lith code",
          "rock",
          "rock type",
          "rock code",
          "geology",
          "soil",
          "soil type",
          "uscs",
          "facies",
          "material",
          "code",
          "formation",
          "unit");
  private static final Pattern BOOKKEEPING =
      Pattern.compile(
          "(?i)samp(le)?.?(id|no|num|number)?|id|length|interval|thick(ness)?|date.*|logged.?by|project");

  IntervalUse() {
    super("intervals", "Intervals (lithology, assays)", WELL, FROM, TO, CLASS);
  }

  @Override
  public Optional<Proposal> propose(Table table) {
    if (table.hasHeadings()) {
      ColumnMapping mapping = ColumnMapping.byHeadings(table, roles());
      if (!mapping.has(WELL) && table.columns().get(0).name().matches("(?i)name|id")) {
        ColumnMapping withWell = mapping.with(WELL, table.columns().get(0));
        mapping =
            shareOfNewNames(table, withWell) < 0.8 && follows(table, withWell, 0.5)
                ? withWell
                : mapping;
      }
      boolean fits =
          mapping.missing(roles()).isEmpty() && table.columns().get(mapping.column(FROM)).numeric();
      boolean depths = mapping.has(WELL) || mapping.has(CLASS) || follows(table, mapping, 0.5);
      return fits
          ? proposal(mapping, depths ? Confidence.CERTAIN : Confidence.GUESS)
          : Optional.empty();
    }
    ColumnMapping mapping =
        isShaped(table, "nnt+")
            ? ColumnMapping.inOrder(table, FROM, TO, CLASS)
            : isShaped(table, "tnnt+")
                ? ColumnMapping.inOrder(table, WELL, FROM, TO, CLASS)
                : ColumnMapping.EMPTY;
    return mapping.has(FROM) && follows(table, mapping, 0.6)
        ? proposal(mapping, Confidence.LIKELY)
        : Optional.empty();
  }

  /** Whether this share of the intervals start where the one before ended. */
  private static boolean follows(Table table, ColumnMapping mapping, double share) {
    double[] from = table.sampleOf(mapping.column(FROM));
    double[] to = table.sampleOf(mapping.column(TO));
    return IntStream.range(1, from.length)
            .filter(i -> from[i] == to[i - 1] && to[i] > from[i])
            .count()
        >= share * Math.max(1, from.length - 1);
  }

  @Override
  WellFile read(WellTable table, Progress progress) throws IOException {
    List<WellTable.Hole> holes = table.holes(progress);
    ColumnMapping mapping = table.mapping();
    int classes = mapping.column(CLASS);
    List<Column> columns =
        table.table().columns().stream()
            .limit(WellTable.period(table.table()))
            .filter(
                column ->
                    column.index() == classes
                        || !(mapping.columns().containsValue(column.index())
                            || BOOKKEEPING.matcher(column.name()).matches()))
            .sorted(Comparator.comparing(column -> column.index() != classes))
            .toList();
    Set<Column> numeric =
        columns.stream()
            .filter(column -> column.index() != classes && holdsNumbers(holes, column))
            .collect(Collectors.toSet());
    Set<String> logged = new LinkedHashSet<>();
    // "Clay" and "clay" are one class, but short codes such as CH and Ch may be two.
    Map<String, String> spellings = new HashMap<>();
    UnaryOperator<String> spelling =
        label ->
            label.length() < 4
                ? label
                : spellings.computeIfAbsent(label.toLowerCase(Locale.ROOT), key -> label);
    for (WellTable.Hole hole : holes) {
      List<Span> spans = spansOf(hole, table.remarks);
      for (Column column : columns) {
        List<Interval> intervals =
            spans.stream()
                .flatMap(span -> span.of(column, numeric.contains(column), spelling).stream())
                .toList();
        String name =
            !column.name().isEmpty()
                ? column.name()
                : column.index() == classes ? "Lithology" : column.label();
        if (!intervals.isEmpty()) {
          hole.well()
              .intervalLogs
              .add(new IntervalLog(name, column.unit(), numeric.contains(column), intervals));
          logged.add(name);
        }
      }
      // A hole that was drilled but not sampled is listed with empty values.
      hole.well().reachedDepth = spans.stream().mapToDouble(Span::base).max().orElse(0);
    }
    if (logged.isEmpty()) {
      throw new BadFileException(
          table.table().file(), "the intervals have no lithology or values beside their depths");
    }
    return table.toFile(
        "Intervals…: " + String.join(", ", logged.stream().limit(8).toList()), holes, false);
  }

  private record Span(double top, double base, WellTable.Entry entry) {
    Optional<Interval> of(Column column, boolean numeric, UnaryOperator<String> spelling) {
      if (numeric) {
        double value = entry.measurement(column.index());
        return Double.isNaN(value)
            ? Optional.empty()
            : Optional.of(new Interval(top, base, "", value));
      }
      String label = entry.text(column.index());
      return Numbers.isMissing(label) || label.equalsIgnoreCase("none")
          ? Optional.empty()
          : Optional.of(new Interval(top, base, spelling.apply(label), Double.NaN));
    }
  }

  private static List<Span> spansOf(WellTable.Hole hole, Remarks remarks) throws BadFileException {
    List<Span> spans = new ArrayList<>();
    for (WellTable.Entry entry : hole.entries()) {
      Span span = new Span(entry.value(FROM), entry.value(TO), entry);
      if (span.base() > span.top() && span.top() >= 0) {
        spans.add(span);
      } else {
        remarks.warn(
            hole.well().name,
            "intervals that lack a depth, or do not run downwards, are left out.");
      }
    }
    spans.sort(Comparator.comparingDouble(Span::top));
    if (IntStream.range(1, spans.size())
        .anyMatch(i -> spans.get(i).top() < spans.get(i - 1).base() - 1e-3)) {
      remarks.warn(hole.well().name, "some intervals overlap.");
    }
    return spans;
  }

  /** Judged over the whole table, since an element may be assayed only in the last holes. */
  private static boolean holdsNumbers(List<WellTable.Hole> holes, Column column) {
    return holes.stream()
            .flatMap(hole -> hole.entries().stream())
            .map(entry -> entry.text(column.index()))
            .filter(cell -> !Numbers.isMissing(cell))
            .mapToInt(
                cell -> cell.startsWith("<") || !Double.isNaN(Numbers.parse(cell, false)) ? 1 : 0)
            .average()
            .orElse(0)
        > 0.5;
  }
}
