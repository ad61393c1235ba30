package org.talik.model.table;

import java.util.List;

/** What a column role holds, and so which units it may be in. */
public enum Measure {
  /** A name or a class, which may be spelled in digits. */
  TEXT,
  /** A number that is taken as it stands. */
  NUMBER,
  LENGTH,
  /** A map coordinate: a length, or degrees of longitude or latitude. */
  POSITION,
  ANGLE,
  TIME;

  public List<ColumnUnit> units() {
    return switch (this) {
      case TEXT, NUMBER -> List.of();
      case LENGTH -> List.of(ColumnUnit.METRE, ColumnUnit.FOOT, ColumnUnit.US_SURVEY_FOOT);
      case POSITION ->
          List.of(ColumnUnit.METRE, ColumnUnit.FOOT, ColumnUnit.US_SURVEY_FOOT, ColumnUnit.DEGREE);
      case ANGLE -> List.of(ColumnUnit.DEGREE, ColumnUnit.RADIAN, ColumnUnit.GON);
      case TIME -> List.of(ColumnUnit.SECOND, ColumnUnit.MILLISECOND, ColumnUnit.NANOSECOND);
    };
  }
}
