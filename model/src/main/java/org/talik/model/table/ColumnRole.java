package org.talik.model.table;

import java.util.List;

/**
 * Something that a use of a table looks for in a column.
 *
 * @param name on the command line and in saved mappings, such as {@code md}
 * @param label in the window
 * @param synonyms headings that mean it, best first; case, punctuation and units do not count
 */
public record ColumnRole(
    String name, String label, Measure measure, boolean required, List<String> synonyms) {

  public static ColumnRole required(
      String name, String label, Measure measure, String... synonyms) {
    return new ColumnRole(name, label, measure, true, List.of(synonyms));
  }

  public static ColumnRole optional(
      String name, String label, Measure measure, String... synonyms) {
    return new ColumnRole(name, label, measure, false, List.of(synonyms));
  }

  public ColumnRole withRequired(boolean changed) {
    return new ColumnRole(name, label, measure, changed, synonyms);
  }
}
