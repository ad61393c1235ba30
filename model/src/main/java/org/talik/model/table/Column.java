package org.talik.model.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column of a table.
 *
 * @param index from 0
 * @param heading as written; empty if there is none
 * @param name the heading without its unit
 * @param unit as written in the heading or the unit row; empty if there is none
 * @param numeric whether the sampled cells that are filled are nearly all numbers
 */
public record Column(int index, String heading, String name, String unit, boolean numeric) {
  private static final Pattern BRACKETED = Pattern.compile("(.*?)[\\s_]*[(\\[{](.*)[)\\]}]");
  private static final Pattern SUFFIXED =
      Pattern.compile("(.+?)(?:[\\s_]+in[\\s_]+|[\\s_.,]+|\\s*/\\s*(?![sS]$)|(?=[%°]))([^\\s_]+)");

  /** A ratio or product whose sign became an underscore, as in vp_km_s. */
  private static final Pattern COMPOUND =
      Pattern.compile("(?i)(.+?)_(g_cc|g_cm3|kg_m3|k?m_s|ft_s|us_m|us_ft|ohm_m)");

  static Column of(int index, String heading, String unitCell, boolean numeric) {
    String name = heading;
    String unit = "";
    Matcher bracketed = BRACKETED.matcher(heading);
    Matcher compound = COMPOUND.matcher(heading);
    if (compound.matches()) {
      name = compound.group(1);
      unit =
          compound.group(2).replace('_', compound.group(2).equalsIgnoreCase("ohm_m") ? '.' : '/');
    } else if (bracketed.matches() && !bracketed.group(1).isEmpty()) {
      name = bracketed.group(1);
      unit = bracketed.group(2).strip();
    } else {
      Matcher suffixed = SUFFIXED.matcher(heading);
      if (suffixed.matches() && ColumnUnit.isUnitWord(suffixed.group(2))) {
        name = suffixed.group(1);
        unit = suffixed.group(2);
      }
    }
    String below = unitCell.replaceAll("^[(\\[]|[)\\]]$", "").strip();
    return new Column(index, heading, name, Numbers.isMissing(below) ? unit : below, numeric);
  }

  /** What to call it before a person. */
  public String label() {
    return heading.isEmpty() ? "column " + (index + 1) : heading;
  }

  /** Whether it goes by this name, whatever the case, punctuation and unit. */
  public boolean isCalled(String wanted) {
    String key = keyOf(wanted);
    return !key.isEmpty() && (key.equals(keyOf(name)) || key.equals(keyOf(heading)));
  }

  private static String keyOf(String text) {
    StringBuilder key = new StringBuilder();
    text.toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }
}
