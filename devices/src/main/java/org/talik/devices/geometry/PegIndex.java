package org.talik.devices.geometry;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.talik.model.format.geometry.Peg;
import org.talik.model.format.geometry.PointId;
import org.talik.model.space.Point3;

/** Finds the points of a table by name, and remembers which were asked for. */
final class PegIndex {
  private final Map<String, NavigableMap<Double, Peg>> lines = new LinkedHashMap<>();
  private final Set<PointId> used = new HashSet<>();
  private final Set<PointId> filled = new HashSet<>();

  PegIndex(List<Peg> pegs) {
    pegs.forEach(
        peg ->
            lines
                .computeIfAbsent(peg.id().line(), line -> new TreeMap<>())
                .put(peg.id().number(), peg));
  }

  /** A point without a line is found only if just one line has its number. */
  Optional<Peg> find(PointId id, boolean fill) {
    Collection<NavigableMap<Double, Peg>> searched =
        id.line().isEmpty() || lines.containsKey("")
            ? lines.values()
            : Stream.ofNullable(lines.get(id.line())).toList();
    List<Peg> found =
        searched.stream().flatMap(line -> Stream.ofNullable(line.get(id.number()))).toList();
    if (found.size() == 1) {
      used.add(found.get(0).id());
      return Optional.of(found.get(0));
    }
    return fill && searched.size() == 1
        ? between(searched.iterator().next(), id.number())
        : Optional.empty();
  }

  private Optional<Peg> between(NavigableMap<Double, Peg> line, double number) {
    Map.Entry<Double, Peg> low = line.lowerEntry(number);
    Map.Entry<Double, Peg> high = line.higherEntry(number);
    if (low == null || high == null) {
      return Optional.empty();
    }
    double part = (number - low.getKey()) / (high.getKey() - low.getKey());
    Point3 from = low.getValue().position();
    Point3 to = high.getValue().position();
    PointId id = new PointId(low.getValue().id().line(), number);
    filled.add(id);
    return Optional.of(
        new Peg(
            id,
            new Point3(
                from.x() + part * (to.x() - from.x()),
                from.y() + part * (to.y() - from.y()),
                from.z() + part * (to.z() - from.z())),
            Double.NaN));
  }

  int filled() {
    return filled.size();
  }

  int lineCount() {
    return lines.size();
  }

  List<Peg> all() {
    return lines.values().stream().flatMap(line -> line.values().stream()).toList();
  }

  List<Peg> unused() {
    return all().stream().filter(peg -> !used.contains(peg.id())).toList();
  }
}
