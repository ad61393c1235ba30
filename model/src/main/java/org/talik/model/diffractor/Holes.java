package org.talik.model.diffractor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.talik.model.space.Point3;

/** Tells which receivers lie in the same hole, from their positions alone. */
public final class Holes {
  /** How far in metres a hole may wander on the map between receivers, beyond their depth apart. */
  private static final double WANDER = 5;

  private Holes() {}

  /** The hole of each receiver, numbered from 1 in the order in which they are first met. */
  public static Map<Point3, Integer> of(List<Point3> receivers) {
    List<Point3> deepest = new ArrayList<>();
    Map<Point3, Integer> found = new HashMap<>();
    for (Point3 receiver :
        receivers.stream().distinct().sorted(Comparator.comparingDouble(at -> -at.z())).toList()) {
      IntToDoubleFunction apart = k -> deepest.get(k).onMap().distanceTo(receiver.onMap());
      int hole =
          IntStream.range(0, deepest.size())
              .filter(
                  k -> apart.applyAsDouble(k) <= WANDER + 2 * (deepest.get(k).z() - receiver.z()))
              .boxed()
              .min(Comparator.comparingDouble(apart::applyAsDouble))
              .orElse(deepest.size());
      if (hole == deepest.size()) {
        deepest.add(receiver);
      }
      deepest.set(hole, receiver);
      found.put(receiver, hole);
    }
    List<Integer> order = receivers.stream().map(found::get).distinct().toList();
    found.replaceAll((receiver, hole) -> order.indexOf(hole) + 1);
    return found;
  }
}
