package org.talik.render.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.talik.model.style.CutAway;

/** Cuts convex polygons. */
public final class Polygons {
  private Polygons() {}

  /** The part of a polygon where a linear function is not negative; empty if that has no area. */
  public static List<Vertex> clip(List<Vertex> polygon, ToDoubleFunction<Vertex> side) {
    List<Vertex> kept = new ArrayList<>();
    boolean inside = false;
    for (int i = 0; i < polygon.size(); i++) {
      Vertex from = polygon.get(i);
      Vertex to = polygon.get((i + 1) % polygon.size());
      double here = side.applyAsDouble(from);
      double next = side.applyAsDouble(to);
      inside |= here > 0;
      if (here >= 0) {
        kept.add(from);
      }
      if (here * next < 0) {
        kept.add(from.towards(to, here / (here - next)));
      }
    }
    return inside ? kept : List.of();
  }

  /** The convex parts of a polygon that lie outside a cut-away. */
  public static List<List<Vertex>> outside(List<Vertex> polygon, CutAway cut) {
    List<ToDoubleFunction<Vertex>> beyondSides =
        List.of(
            p -> cut.minX() - p.x(),
            p -> p.x() - cut.maxX(),
            p -> cut.minY() - p.y(),
            p -> p.y() - cut.maxY());
    List<List<Vertex>> parts = new ArrayList<>();
    List<Vertex> rest = polygon;
    for (ToDoubleFunction<Vertex> beyond : beyondSides) {
      parts.add(clip(rest, beyond));
      rest = clip(rest, p -> -beyond.applyAsDouble(p));
    }
    parts.removeIf(List::isEmpty);
    return parts;
  }

  /** The mean of the corners. */
  public static Vertex middle(List<Vertex> polygon) {
    Vertex mean = polygon.get(0);
    for (int i = 1; i < polygon.size(); i++) {
      mean = mean.towards(polygon.get(i), 1.0 / (i + 1));
    }
    return mean;
  }
}
