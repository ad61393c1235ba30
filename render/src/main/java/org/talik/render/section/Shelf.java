package org.talik.render.section;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Results in named slots, each kept while it is asked for and its inputs stay equal. */
public final class Shelf<T> {
  private record Item<T>(List<@Nullable Object> inputs, T value) {}

  private final Map<String, Item<T>> items = new HashMap<>();
  private final Set<String> used = new HashSet<>();

  public T get(String slot, Supplier<T> make, @Nullable Object... inputs) {
    used.add(slot);
    Item<T> item = items.get(slot);
    if (item == null || !item.inputs().equals(Arrays.asList(inputs))) {
      item = new Item<>(Arrays.asList(inputs), make.get());
      items.put(slot, item);
    }
    return item.value();
  }

  /** Forgets what has not been asked for since the last call. */
  public void dropUnused() {
    items.keySet().retainAll(used);
    used.clear();
  }
}
