package org.talik.model.format.well;

import static org.talik.model.format.well.WellRoles.MEASURED_DEPTH;
import static org.talik.model.format.well.WellRoles.WELL;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.talik.model.table.Column;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.Confidence;
import org.talik.model.table.Measure;
import org.talik.model.table.Proposal;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;
import org.talik.model.well.Top;

/** Formation tops and other markers. */
final class TopsUse extends WellUse {
  static final ColumnRole NAME =
      ColumnRole.required(
          "marker",
          "Name of the top",
          Measure.TEXT,
          "top name",
          "formation",
          "formation name",
          "marker",
          "marker name",
          "surface",
          "surface name",
          "horizon",
          "pick",
          "pick name",
          "strat unit",
          "lsuName",
          "fm",
          "zone",
          "unit",
          "tops");
  private static final String FILE_WORDS = "tops?|markers?|formations?|strat\\w*";
  private static final Pattern STRATIGRAPHIC =
      Pattern.compile("(?i).*\\b(fm|formation|gp|group|mbr?|member|top|base)\\b.*");

  TopsUse() {
    super("tops", "Formation tops", WELL, MEASURED_DEPTH, NAME);
  }

  @Override
  public Optional<Proposal> propose(Table table) {
    boolean hinted = isCalled(table, FILE_WORDS);
    if (table.hasHeadings()) {
      ColumnMapping mapping = ColumnMapping.byHeadings(table, roles());
      // "Top" heads the names in some tables and the depths in others.
      Optional<Column> namedTop =
          table.columns().stream()
              .filter(column -> !column.numeric() && column.name().equalsIgnoreCase("top"))
              .findFirst();
      if (!mapping.has(NAME) && namedTop.isPresent()) {
        mapping = mapping.with(NAME, namedTop.get());
      }
      if (mapping.has(NAME) && !table.columns().get(mapping.column(NAME)).numeric()) {
        mapping =
            orMatching(
                mapping,
                table,
                MEASURED_DEPTH,
                "top|top.?(md|depth)|(md|depth).?top|lsuTopDepth|from");
      } else if (mapping.has(NAME) && !hinted) {
        return Optional.empty();
      }
      boolean named = mapping.has(NAME) || mapping.has(WELL) || hinted;
      mapping = orMatching(mapping, table, NAME, "name|label|comp formation");
      mapping =
          orMatching(
              mapping,
              table,
              MEASURED_DEPTH,
              "top.?(md|depth)|(md|depth).?top" + (hinted && mapping.has(NAME) ? "|top" : ""));
      boolean bases = new IntervalUse().propose(table).isPresent();
      return mapping.missing(roles()).isEmpty() && (hinted || !bases)
          ? proposal(mapping, named ? Confidence.CERTAIN : Confidence.GUESS)
          : Optional.empty();
    }
    if (!isShaped(table, "nt|tn|ttn|tnt")) {
      return Optional.empty();
    }
    ColumnMapping mapping =
        isShaped(table, "nt")
            ? ColumnMapping.inOrder(table, MEASURED_DEPTH, NAME)
            : isShaped(table, "tn")
                ? ColumnMapping.inOrder(table, NAME, MEASURED_DEPTH)
                : isShaped(table, "ttn")
                    ? ColumnMapping.inOrder(table, WELL, NAME, MEASURED_DEPTH)
                    : ColumnMapping.inOrder(table, WELL, MEASURED_DEPTH, NAME);
    List<Row> rows = table.sample();
    long stratigraphic =
        rows.stream()
            .filter(row -> STRATIGRAPHIC.matcher(row.text(mapping.column(NAME))).matches())
            .count();
    boolean likely = hinted || (!mapping.has(WELL) && 2 * stratigraphic > rows.size());
    return proposal(mapping, likely ? Confidence.LIKELY : Confidence.GUESS);
  }

  @Override
  WellFile read(WellTable table, Progress progress) throws IOException {
    List<WellTable.Hole> holes = table.holes(progress);
    int count = 0;
    for (WellTable.Hole hole : holes) {
      for (WellTable.Entry entry : hole.entries()) {
        Top top = new Top(entry.text(NAME), entry.value(MEASURED_DEPTH));
        if (!(top.measuredDepth() >= 0) || top.name().isEmpty()) {
          table.remarks.warn(
              hole.well().name,
              "tops without a name, or without a depth of zero or more, are left out.");
        } else if (!hole.well().tops.contains(top)) {
          hole.well().tops.add(top);
          count++;
        }
      }
    }
    return table.toFile(
        Remarks.count(count, "top") + "…",
        holes.stream().filter(hole -> !hole.well().tops.isEmpty()).toList(),
        false);
  }
}
