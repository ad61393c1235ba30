package org.talik.model.format.well;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What there is to say about a file. The same remark on many holes is made once. */
final class Remarks {
  private static final int NAMED_WELLS = 4;

  private final Set<String> assumptions = new LinkedHashSet<>();
  private final Map<String, Set<String>> warnings = new LinkedHashMap<>();
  private boolean inDoubt;

  void assume(String assumption) {
    assumptions.add(assumption);
  }

  void warn(String warning) {
    warnings.computeIfAbsent(warning, key -> new LinkedHashSet<>());
  }

  void warn(String well, String warning) {
    warnings.computeIfAbsent(warning, key -> new LinkedHashSet<>()).add(well);
  }

  /** A warning that a person should see before the import, not after it. */
  void doubt(String warning) {
    doubt("", warning);
  }

  void doubt(String well, String warning) {
    warn(well, warning);
    inDoubt = true;
  }

  Remarks copy() {
    Remarks copy = new Remarks();
    copy.assumptions.addAll(assumptions);
    warnings.forEach((text, wells) -> copy.warnings.put(text, new LinkedHashSet<>(wells)));
    copy.inDoubt = inDoubt;
    return copy;
  }

  boolean inDoubt() {
    return inDoubt;
  }

  List<String> assumptions() {
    return List.copyOf(assumptions);
  }

  List<String> warnings() {
    return warnings.entrySet().stream()
        .map(entry -> worded(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** A length for a message, to a tenth. */
  static String length(double value) {
    return String.format(Locale.ROOT, "%.1f", value + 0.0).replaceFirst("\\.0$", "");
  }

  static String count(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  private static String worded(String warning, Set<String> wells) {
    List<String> names = wells.stream().filter(name -> !name.isEmpty()).toList();
    if (names.isEmpty()) {
      return Character.toUpperCase(warning.charAt(0)) + warning.substring(1);
    }
    int more = names.size() - NAMED_WELLS;
    return String.join(", ", names.subList(0, Math.min(NAMED_WELLS, names.size())))
        + (more > 0 ? " and " + more + " more" : "")
        + ": "
        + warning;
  }
}
