package org.talik.model.format.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.BadFileException;
import org.talik.model.space.LengthUnit;
import org.talik.model.table.Column;
import org.talik.model.table.Row;
import org.talik.model.table.Table;

/** Finds the columns of geometry tables by what crews call them. */
final class Headings {
  static final String[] RECORD = {"ffid", "record", "field record", "rec", "file", "file name"};
  static final String[] SHOT_POINT = {
    "shot point", "sp", "vp", "source point", "source station", "shot station", "shot", "source"
  };
  static final String[] SHOT_LINE = {"shot line", "source line", "line"};
  private static final List<String> ENDINGS = List.of("", " no", " nr", " number", " id");

  private Headings() {}

  /** The column with the first of the names that any has, or -1. */
  static int find(Table table, String... names) {
    return Arrays.stream(names)
        .flatMap(name -> ENDINGS.stream().map(ending -> name + ending))
        .flatMap(name -> table.columns().stream().filter(column -> column.isCalled(name)))
        .mapToInt(Column::index)
        .findFirst()
        .orElse(-1);
  }

  static int require(Table table, String what, String... names) throws BadFileException {
    int column = find(table, names);
    if (column < 0) {
      throw new BadFileException(
          table.file(), "no column gives " + what + "; head it '" + names[0] + "'");
    }
    return column;
  }

  /** Feet or metres as a column states; null if it is missing or silent. */
  static @Nullable LengthUnit unit(Table table, int column) throws BadFileException {
    String unit = column < 0 ? "" : table.columns().get(column).unit().toLowerCase(Locale.ROOT);
    if (unit.matches("ft|feet|foot")) {
      return LengthUnit.FOOT;
    }
    if (unit.matches("m|met(er|re)s?|m ?a\\.?s\\.?l\\.?")) {
      return LengthUnit.METRE;
    }
    if (unit.isEmpty()) {
      return null;
    }
    throw new BadFileException(
        table.file(),
        "the unit of '"
            + table.columns().get(column).label()
            + "' is not known; give it in m or ft");
  }

  static double metresPerUnit(Table table, int column) throws BadFileException {
    return Objects.requireNonNullElse(unit(table, column), LengthUnit.METRE).metres();
  }

  static int whole(Row row, int column, String what) throws BadFileException {
    double value = row.requiredNumber(column);
    if (value != (int) value) {
      throw row.fault(what + " must be a whole number, not " + row.text(column));
    }
    return (int) value;
  }
}
