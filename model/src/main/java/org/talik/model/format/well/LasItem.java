package org.talik.model.format.well;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talik.model.space.LengthUnit;
import org.talik.model.table.ColumnUnit;
import org.talik.model.table.Numbers;

/** A header line of a LAS file: {@code MNEMONIC.UNIT value : description}. */
record LasItem(String mnemonic, String unit, String value, String description) {
  private static final Pattern LEADING_NUMBER =
      Pattern.compile("([-+]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][-+]?\\d+)?)\\s*(\\D*)");

  /** Splits at the first dot, the next blank and the last colon. */
  static LasItem parse(String line) {
    // A LAS 3.0 format such as {hh:mm} follows the description and may hold a colon.
    int format = line.lastIndexOf('{');
    String text =
        (format > line.indexOf(':') && line.indexOf(':') >= 0 ? line.substring(0, format) : line)
            .strip();
    int colon = text.lastIndexOf(':');
    String left = colon < 0 ? text : text.substring(0, colon);
    String description = colon < 0 ? "" : text.substring(colon + 1).strip();
    int dot = left.indexOf('.');
    if (dot < 0) {
      return new LasItem(left.strip(), "", description, "");
    }
    String[] unitAndValue = left.substring(dot + 1).split("\\s", 2);
    String unit = unitAndValue[0];
    String value = unitAndValue.length > 1 ? unitAndValue[1].strip() : "";
    if (value.isEmpty() && unit.matches("-?\\d[\\d.,]*")) {
      return new LasItem(left.substring(0, dot).strip(), "", unit, description);
    }
    if (unit.isEmpty() && ColumnUnit.parse(value).isPresent()) {
      return new LasItem(left.substring(0, dot).strip(), value, "", description);
    }
    return new LasItem(left.substring(0, dot).strip(), unit, value, description);
  }

  boolean is(String pattern) {
    return mnemonic.toUpperCase(Locale.ROOT).matches(pattern);
  }

  /** The same line with value and description the other way round, as LAS 1.2 has them. */
  LasItem swapped() {
    return new LasItem(mnemonic, unit, description, value);
  }

  /** The number in the value, which a unit may follow; NaN if there is none. */
  double number() {
    Matcher number = LEADING_NUMBER.matcher(value);
    return number.matches() ? Numbers.parse(number.group(1).replace(',', '.'), false) : Double.NaN;
  }

  Optional<LengthUnit> lengthUnit() {
    Matcher number = LEADING_NUMBER.matcher(value);
    return ColumnUnit.parse(unit.isEmpty() && number.matches() ? number.group(2) : unit)
        .flatMap(ColumnUnit::length);
  }
}
