package org.talik.app.replay;

import java.util.Optional;
import java.util.function.Supplier;

/** A recording, or else the reason why a survey cannot be recorded. Its crew can still be shown. */
record Attempt<T>(Optional<T> result, String reason) {
  static <T> Attempt<T> of(Supplier<T> work) {
    try {
      return new Attempt<>(Optional.of(work.get()), "");
    } catch (IllegalArgumentException e) {
      return new Attempt<>(Optional.empty(), "No records can be computed: " + e.getMessage() + ".");
    }
  }
}
