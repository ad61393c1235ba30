package org.talik.processing.merge;

import java.util.Collection;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.talik.processing.operation.GatherInput;

/** Where a step says what it found and what it doubts. */
record Remarks(Consumer<String> notes, Consumer<String> warnings) {
  private static final int MOST_NAMES = 8;

  static Remarks of(GatherInput in) {
    return new Remarks(in::note, in::warn);
  }

  void note(String text) {
    notes.accept(text);
  }

  void warn(String text) {
    warnings.accept(text);
  }

  static String listed(Collection<String> names) {
    return names.stream().limit(MOST_NAMES).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
  }

  static String figure(double value) {
    return String.format(Locale.ROOT, "%.4g", value).replaceFirst("\\.0+$", "");
  }
}
