package org.talik.render.layer;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a result for as long as what it was made from stays equal. Datasets hold arrays, which are
 * equal only to themselves, so the comparison is cheap.
 */
final class Memo<T> {
  private List<@Nullable Object> madeFrom = List.of();
  private @Nullable T value;

  T get(Supplier<T> make, @Nullable Object... inputs) {
    List<@Nullable Object> wanted = Arrays.asList(inputs);
    if (value == null || !wanted.equals(madeFrom)) {
      value = make.get();
      madeFrom = wanted;
    }
    return value;
  }
}
