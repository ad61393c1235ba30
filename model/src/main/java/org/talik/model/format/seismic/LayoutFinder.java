package org.talik.model.format.seismic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.seismic.Component;
import org.talik.model.space.Point2;

/** Proposes whether traces are a cube, a line or gathers, and which header words place them. */
record LayoutFinder(HeaderSample sample, FileFacts facts, TextHints hints) {
  TraceLayout find(List<Doubt> doubts) {
    CubeFinder cubes = new CubeFinder(sample, facts, hints);
    if (sample.first().hasAdditions()) {
      return lineOrGathers(List.of());
    }
    TraceLayout layout = cubes.find(prestack()).orElseGet(() -> lineOrGathers(cubes.declared()));
    boolean cube = layout.arrangement() == Arrangement.CUBE;
    if (cube && !cubes.declared().contains(layout.lines())) {
      doubt(
          doubts,
          "Line numbers are not at the standard's bytes 189 and 193. Those at "
              + layout.lines().label()
              + " form a grid; check which is the inline.");
    }
    GridShape shape = GridShape.of(sample, layout.lines());
    if (!cube && shape.covers() && !shape.repeats()) {
      doubt(
          doubts,
          "The numbers at "
              + layout.lines().label()
              + " form a grid, but the other headers are not those of a cube; check the layout.");
    }
    CoordinateBytes bytes = layout.coordinates();
    if (bytes != null && bytes.scalar() != null) {
      doubt(
          doubts,
          "The coordinate scalar at byte 71 would put the traces off any map; "
              + bytes.scalar()
              + " is used instead.");
    } else if (bytes != null && !TraceHeader.isStandardScalar(sample.first().coordinateScalar())) {
      doubt(
          doubts,
          "The coordinate scalar at byte 71 is "
              + sample.first().coordinateScalar()
              + ", not a power of ten; check the positions.");
    }
    if (bytes != null
        && bytes.unit() == CoordinateUnit.LENGTH
        && CoordinateUnit.ofCode(sample.first().coordinateUnitCode()) != CoordinateUnit.LENGTH) {
      doubt(
          doubts,
          "Byte 89 calls the coordinates angles, but they are too large; they are read as lengths.");
    }
    return layout;
  }

  /** The layout with inline, crossline, x and y at these bytes. */
  TraceLayout at(List<Integer> firstBytes) {
    LineBytes lines = LineBytes.at(firstBytes.get(0), firstBytes.get(1));
    CoordinateBytes bytes =
        new CoordinateFinder(sample, facts, hints)
            .interpreted(CoordinateBytes.at(firstBytes.get(2), firstBytes.get(3)));
    GridShape shape = GridShape.of(sample, lines);
    return new TraceLayout(
        shape.covers() && !shape.repeats() ? Arrangement.CUBE : arrangement(lines, bytes),
        lines,
        bytes);
  }

  private static void doubt(List<Doubt> doubts, String text) {
    doubts.add(new Doubt(Doubt.Topic.LAYOUT, text));
  }

  private boolean prestack() {
    return sample.varies(HeaderWord.OFFSET) || shotIntoSpread();
  }

  /** Whether the source mostly stays put while the receiver moves. */
  private boolean shotIntoSpread() {
    List<Point2> sources = sample.positions(CoordinateBytes.SOURCE);
    List<Point2> receivers = sample.positions(CoordinateBytes.RECEIVER);
    long steps =
        IntStream.range(1, sources.size())
            .filter(i -> sources.get(i).equals(sources.get(i - 1)))
            .filter(i -> !receivers.get(i).equals(receivers.get(i - 1)) || anotherSensor(i))
            .count();
    // A stack may keep its positions in the receiver's words alone.
    boolean sourced = !sample.places(CoordinateBytes.SOURCE).isEmpty() || channelsOfRecords();
    return sourced && steps > 0 && steps >= 0.3 * (sources.size() - 1);
  }

  /** Down a hole, or in a three-component sensor, receivers differ at one point of the map. */
  private boolean anotherSensor(int i) {
    return sample.changes(header -> header.value(HeaderWord.at(41)), i)
        || (sample.headers().get(i).traceId() >= Component.PRESSURE.code()
            && sample.changes(TraceHeader::traceId, i));
  }

  private boolean channelsOfRecords() {
    return !facts.stacked()
        && sample.first().value(HeaderWord.RECORD) != 0
        && sample.varies(HeaderWord.CHANNEL)
        && !sample.varies(HeaderWord.CDP);
  }

  private TraceLayout lineOrGathers(List<LineBytes> declared) {
    LineBytes lines =
        declared.stream()
            .filter(bytes -> sample.varies(bytes.inline()) || sample.varies(bytes.crossline()))
            .reduce((named, standard) -> standard)
            .orElse(LineBytes.STANDARD);
    CoordinateFinder finder = new CoordinateFinder(sample, facts, hints);
    CoordinateBytes best = finder.best().orElse(null);
    Arrangement arrangement = arrangement(lines, best);
    boolean shots =
        arrangement == Arrangement.SHOT_GATHERS
            || arrangement == Arrangement.SOURCE_GATHERS
            || arrangement == Arrangement.SAVED_GATHERS;
    if (shots && !sample.places(CoordinateBytes.RECEIVER).isEmpty()) {
      best = finder.interpreted(CoordinateBytes.RECEIVER);
    }
    return new TraceLayout(arrangement, lines, best);
  }

  private Arrangement arrangement(LineBytes lines, @Nullable CoordinateBytes coordinates) {
    int traces = sample.headers().size();
    int places = coordinates == null ? 0 : sample.places(coordinates).size();
    if (sample.first().gatherNumber() != 0) {
      return savedGathers(lines);
    }
    boolean prestack = prestack();
    boolean newCdpEachTrace = sample.groups(header -> header.value(HeaderWord.CDP)) == traces;
    for (Arrangement kind :
        List.of(
            Arrangement.SHOT_GATHERS,
            Arrangement.CDP_GATHERS,
            Arrangement.BIN_GATHERS,
            Arrangement.SOURCE_GATHERS)) {
      int groups = sample.groups(header -> kind.gatherKey(header, lines));
      // Without offsets, repeated numbers may be only the shot points or the GPS fixes of a line.
      boolean credible =
          switch (kind) {
            case SOURCE_GATHERS -> shotIntoSpread();
            case SHOT_GATHERS ->
                prestack
                    ? shotIntoSpread() || (!facts.stacked() && !groupedByMidpoint(lines))
                    : places <= groups
                        ? !newCdpEachTrace || channelsRestart()
                        : !newCdpEachTrace && channelsRestart();
            default -> prestack || (places <= groups && !sample.varies(HeaderWord.RECORD));
          };
      if (credible && groups > 1 && groups <= traces / 2) {
        return kind;
      }
    }
    if (shotIntoSpread()) {
      return Arrangement.SHOT_GATHERS;
    }
    if (prestack && places <= 1 && !facts.stacked()) {
      return places == 1 && !newCdpEachTrace ? Arrangement.CDP_GATHERS : Arrangement.SHOT_GATHERS;
    }
    return coordinates != null && jumpsBetweenInlines(lines, coordinates)
        ? Arrangement.LINES
        : Arrangement.LINE;
  }

  /** The gathers that Talik numbered, by the standard's word that parts them alike, if one does. */
  private Arrangement savedGathers(LineBytes lines) {
    return Stream.of(Arrangement.SHOT_GATHERS, Arrangement.CDP_GATHERS)
        .filter(
            kind ->
                IntStream.range(1, sample.headers().size())
                    .allMatch(
                        i ->
                            sample.changes(TraceHeader::gatherNumber, i)
                                == sample.changes(header -> kind.gatherKey(header, lines), i)))
        .findFirst()
        .orElse(Arrangement.SAVED_GATHERS);
  }

  /** Sorted 3D gathers often keep the inline in the record's word. */
  private boolean groupedByMidpoint(LineBytes lines) {
    int records = sample.groups(header -> header.value(HeaderWord.RECORD));
    return Stream.of(Arrangement.CDP_GATHERS, Arrangement.BIN_GATHERS)
        .mapToInt(kind -> sample.groups(header -> kind.gatherKey(header, lines)))
        .anyMatch(groups -> groups > records && groups <= sample.headers().size() / 2);
  }

  private boolean channelsRestart() {
    int[] channels = sample.values(HeaderWord.CHANNEL);
    return sample.varies(HeaderWord.CHANNEL)
        && Arrays.stream(channels).distinct().count() <= channels.length / 2;
  }

  /** Whether each new inline starts far from where the last ended, unlike a path through a cube. */
  private boolean jumpsBetweenInlines(LineBytes lines, CoordinateBytes coordinates) {
    List<Point2> at = sample.positions(coordinates);
    Map<Boolean, Double> meanSteps =
        IntStream.range(1, at.size())
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    i -> sample.changes(header -> header.value(lines.inline()), i),
                    Collectors.averagingDouble(i -> at.get(i).distanceTo(at.get(i - 1)))));
    return sample.groups(header -> header.value(lines.inline())) <= at.size() / 3
        && meanSteps.getOrDefault(true, 0.0) > 3 * meanSteps.getOrDefault(false, 0.0);
  }
}
