package org.talik.model.format.seismic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.Crs;
import org.talik.model.space.Lattice;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;

/**
 * Looks for the header words that make the traces a cube. Record and channel numbers form a perfect
 * grid too, so words that the standard or the text header do not name need further proof.
 */
record CubeFinder(HeaderSample sample, FileFacts facts, TextHints hints) {
  /** Where programs put line numbers before revision 1 gave them a place. */
  private static final List<LineBytes> CUSTOMARY =
      List.of(
          LineBytes.at(9, 21), LineBytes.at(5, 21), LineBytes.at(221, 21), LineBytes.at(181, 185));

  private static final int MAX_SCANNED_WORDS = 12;

  /** The words that the text header names, then those of the standard. */
  List<LineBytes> declared() {
    return Stream.concat(hints.lines().stream(), Stream.of(LineBytes.STANDARD)).distinct().toList();
  }

  Optional<TraceLayout> find(boolean prestack) {
    List<CoordinateBytes> coordinates = new CoordinateFinder(sample, facts, hints).all();
    // The standard's words come first: a text header often outlives the layout it describes.
    List<LineBytes> declared =
        Stream.concat(Stream.of(LineBytes.STANDARD), hints.lines().stream())
            .filter(this::oneTracePerBin)
            .filter(lines -> !prestack || !countsChannels(lines))
            .toList();
    Optional<TraceLayout> found = onLattice(declared.stream(), coordinates);
    if (found.isPresent() || prestack) {
      return found;
    }
    found =
        onLattice(
            Stream.concat(CUSTOMARY.stream(), scanned())
                .filter(lines -> facts.stacked() || !countsChannels(lines) || !hasSpread())
                .filter(this::oneTracePerBin),
            coordinates);
    if (found.isPresent()) {
      return found;
    }
    // With no coordinates to vouch for a grid, any sign of channels rules it out.
    boolean saysCube =
        (facts.stacked() || hints.mentionsCube()) && !sample.varies(HeaderWord.CHANNEL);
    return Stream.concat(
            declared.stream(),
            CUSTOMARY.stream().filter(lines -> saysCube && oneTracePerBin(lines)))
        .filter(lines -> !contradicted(lines) && (facts.stacked() || !countsChannels(lines)))
        .findFirst()
        .map(lines -> new TraceLayout(Arrangement.CUBE, lines, null));
  }

  /** Whether the headers hold positions, which then cannot be those of a grid. */
  private boolean contradicted(LineBytes lines) {
    return new CoordinateFinder(sample, facts, hints)
        .usual().stream()
            .anyMatch(
                bytes ->
                    !copies(bytes, lines)
                        && sample.places(bytes).size() > sample.headers().size() / 10 + 1);
  }

  private boolean oneTracePerBin(LineBytes lines) {
    GridShape shape = GridShape.of(sample, lines);
    return shape.covers() && !shape.repeats();
  }

  private boolean countsChannels(LineBytes lines) {
    return Arrays.equals(sample.values(lines.inline()), sample.values(HeaderWord.RECORD))
        && Arrays.equals(sample.values(lines.crossline()), sample.values(HeaderWord.CHANNEL));
  }

  /** Whether receivers have positions of their own, as in the field and not after stacking. */
  private boolean hasSpread() {
    return !sample.places(CoordinateBytes.RECEIVER).isEmpty()
        && !sample
            .positions(CoordinateBytes.RECEIVER)
            .equals(sample.positions(CoordinateBytes.SOURCE));
  }

  private Optional<TraceLayout> onLattice(
      Stream<LineBytes> pairs, List<CoordinateBytes> candidates) {
    if (candidates.isEmpty()) {
      return Optional.empty();
    }
    return pairs
        .flatMap(
            lines ->
                candidates.stream()
                    .filter(bytes -> !copies(bytes, lines) && fits(lines, bytes))
                    .map(bytes -> new TraceLayout(Arrangement.CUBE, lines, bytes)))
        .findFirst();
  }

  /** Whether the would-be coordinates are only line numbers over again. */
  private boolean copies(CoordinateBytes bytes, LineBytes lines) {
    return Stream.of(bytes.x(), bytes.y())
        .map(first -> sample.values(new HeaderWord(first, 4)))
        .anyMatch(
            values ->
                Arrays.equals(values, sample.values(lines.inline()))
                    || Arrays.equals(values, sample.values(lines.crossline())));
  }

  private boolean fits(LineBytes lines, CoordinateBytes bytes) {
    UnaryOperator<Point2> mapper = UnaryOperator.identity();
    if (bytes.unit() != CoordinateUnit.LENGTH) {
      List<Point2> places = sample.places(bytes);
      if (!places.stream().allMatch(CoordinateFinder::onGlobe)) {
        return false;
      }
      Crs zone = Crs.utmAt(places.get(0).x(), places.get(0).y());
      mapper = new Conversion(Crs.ofEpsg(4326), zone, LengthUnit.METRE, LengthUnit.METRE).mapper();
    }
    LineNumbers inlines = new LineNumbers();
    LineNumbers crosslines = new LineNumbers();
    for (TraceHeader header : sample.headers()) {
      if (lines.keyOf(header) != 0) {
        inlines.add(header.value(lines.inline()));
        crosslines.add(header.value(lines.crossline()));
      }
    }
    // Whole metres are coarse for small bins, so their rounding is allowed for.
    double rounding = sample.first().coordinateScalar() >= -1 ? 0.75 : 0;
    return LatticeFit.of(sample, lines, bytes, mapper)
        .filter(
            fit -> {
              Lattice bins = fit.indexed(inlines.range(), crosslines.range());
              return fit.misfit() <= Math.max(rounding, Math.min(bins.stepI(), bins.stepJ()));
            })
        .isPresent();
  }

  /** Every pair of words whose values repeat, with the slower of the two as the inline. */
  private Stream<LineBytes> scanned() {
    List<HeaderWord> words = new ArrayList<>();
    List<int[]> seen = new ArrayList<>();
    for (HeaderWord word : HeaderWord.all()) {
      int[] values = sample.values(word);
      LineNumbers numbers = new LineNumbers();
      Arrays.stream(values).filter(value -> value != 0).forEach(numbers::add);
      if (numbers.count() > 1
          && numbers.count() <= 0.7 * sample.traceCount()
          && seen.stream().noneMatch(other -> Arrays.equals(other, values))) {
        words.add(word);
        seen.add(values);
      }
    }
    // Small numbers before coordinates, and survey numbers before counters that start at one.
    List<HeaderWord> likeliest =
        words.stream()
            .map(sample::range)
            .sorted(
                Comparator.<HeaderRange, Boolean>comparing(range -> range.max() > 99_999)
                    .thenComparing(range -> range.min() == 1))
            .limit(MAX_SCANNED_WORDS)
            .map(HeaderRange::word)
            .toList();
    return IntStream.range(1, likeliest.size())
        .boxed()
        .flatMap(
            n -> likeliest.subList(0, n).stream().map(word -> slowerFirst(word, likeliest.get(n))));
  }

  private LineBytes slowerFirst(HeaderWord one, HeaderWord other) {
    return sample.groups(header -> header.value(one))
            <= sample.groups(header -> header.value(other))
        ? new LineBytes(one, other)
        : new LineBytes(other, one);
  }
}
