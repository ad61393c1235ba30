package org.talik.app.survey;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.survey.Require;

/** Reads and changes nested records by paths such as {@code earth.layers.0.material.vp}. */
final class RecordPaths {
  private RecordPaths() {}

  /** Empty if it, or anything on the way to it, is missing. */
  static Optional<Object> get(Record root, String path) {
    Object at = root;
    for (String name : path.split("\\.", -1)) {
      if (at instanceof List<?> list) {
        int index = Integer.parseInt(name);
        at = index < list.size() ? list.get(index) : null;
      } else if (at != null) {
        at =
            Arrays.stream(at.getClass().getRecordComponents())
                .filter(part -> part.getName().equals(name))
                .findFirst()
                .map(valueIn(at))
                .orElse(null);
      }
    }
    return Optional.ofNullable(at);
  }

  private static Function<RecordComponent, @Nullable Object> valueIn(Object owner) {
    return part -> {
      try {
        return part.getAccessor().invoke(owner);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(part + " cannot be read", e);
      }
    };
  }

  /**
   * Makes all the changes at once, so that figures that are only valid together can be given.
   *
   * @throws IllegalArgumentException with the reason if a record refuses its new values
   */
  static <R extends Record> R changed(
      Class<R> type, R root, Map<String, Optional<Object>> changes) {
    return type.cast(Objects.requireNonNull(rebuilt(root, "", changes)));
  }

  private static @Nullable Object rebuilt(
      @Nullable Object old, String prefix, Map<String, Optional<Object>> changes) {
    if (old == null || changes.keySet().stream().noneMatch(path -> path.startsWith(prefix))) {
      return old;
    }
    if (old instanceof List<?> list) {
      return IntStream.range(0, list.size())
          .mapToObj(i -> part(list.get(i), prefix + i, changes))
          .toList();
    }
    RecordComponent[] parts = old.getClass().getRecordComponents();
    @Nullable Object[] values = new Object[parts.length];
    for (int i = 0; i < parts.length; i++) {
      values[i] = part(valueIn(old).apply(parts[i]), prefix + parts[i].getName(), changes);
      if (values[i] instanceof Double number
          && (parts[i].getType() == int.class || parts[i].getType() == long.class)) {
        Require.that(number == Math.rint(number), "a count must be a whole number, not {}", number);
        values[i] =
            parts[i].getType() == int.class
                ? (Object) number.intValue()
                : (Object) number.longValue();
      }
    }
    try {
      return old.getClass()
          .getConstructor(
              Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(values);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof IllegalArgumentException refused) {
        throw refused;
      }
      throw new LinkageError(old.getClass() + " cannot be made", e);
    }
  }

  private static @Nullable Object part(
      @Nullable Object old, String path, Map<String, Optional<Object>> changes) {
    return rebuilt(
        changes.getOrDefault(path, Optional.ofNullable(old)).orElse(null), path + ".", changes);
  }
}
