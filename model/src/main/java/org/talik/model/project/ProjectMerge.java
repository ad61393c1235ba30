package org.talik.model.project;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;

/** Carries the result of background work over to a project that was edited meanwhile. */
public final class ProjectMerge {
  private ProjectMerge() {}

  /**
   * Applies to {@code current} what the work changed in going from {@code base} to {@code result}.
   */
  public static Project merge(Project base, Project result, Project current) {
    Project merged = current.withCrs(changed(base.crs(), result.crs(), current.crs()));
    for (Layer old : base.layers()) {
      if (result.layer(old.id()).isEmpty()) {
        merged = merged.removing(old.id());
      }
    }
    for (Layer layer : result.layers()) {
      Optional<Layer> before = base.layer(layer.id());
      if (before.isEmpty()) {
        merged = merged.adding(layer);
      } else if (!before.get().equals(layer)) {
        // A layer removed meanwhile comes back, or what was just read into it would be lost.
        merged =
            current.layer(layer.id()).isEmpty()
                ? merged.adding(layer)
                : merged.changing(layer.id(), now -> merge(before.get(), layer, now));
      }
    }
    return merged;
  }

  private static Layer merge(Layer base, Layer result, Layer current) {
    return new Layer(
        current.id(),
        pick(base, result, current, Layer::name),
        pick(base, result, current, Layer::data),
        pick(base, result, current, Layer::origin),
        pick(base, result, current, Layer::style),
        pick(base, result, current, Layer::hanging),
        pick(base, result, current, Layer::assumptions),
        pick(base, result, current, Layer::positioned),
        pick(base, result, current, Layer::synthetic),
        pick(base, result, current, Layer::visible),
        pick(base, result, current, Layer::opacity));
  }

  private static <T> T pick(Layer base, Layer result, Layer current, Function<Layer, T> part) {
    return part.apply(part.apply(base).equals(part.apply(result)) ? current : result);
  }

  private static @Nullable Crs changed(
      @Nullable Crs base, @Nullable Crs result, @Nullable Crs current) {
    return Objects.equals(base, result) ? current : result;
  }
}
