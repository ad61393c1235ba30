package org.talik.model.format.seismic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;

/** Finds where the trace headers keep positions, and how those are to be read. */
record CoordinateFinder(HeaderSample sample, FileFacts facts, TextHints hints) {
  /** No map coordinate is larger, even in feet or with a zone number in front. */
  static final double LARGEST = 7e7;

  /** The usual places, likeliest first, that hold something. */
  List<CoordinateBytes> usual() {
    List<CoordinateBytes> order = new ArrayList<>();
    hints.coordinates().ifPresent(order::add);
    // Before revision 1, bytes 181 to 188 were free; there they must look like coordinates.
    boolean late = facts.kind() == FileFacts.Kind.SEGY || facts.kind() == FileFacts.Kind.MATRIX;
    if (late || (facts.kind() != FileFacts.Kind.SU && resemblesCoordinates(CoordinateBytes.CDP))) {
      order.add(CoordinateBytes.CDP);
    }
    if (!sample.places(CoordinateBytes.SOURCE).isEmpty()
        && !sample.places(CoordinateBytes.RECEIVER).isEmpty()
        && !sample
            .positions(CoordinateBytes.SOURCE)
            .equals(sample.positions(CoordinateBytes.RECEIVER))) {
      order.add(CoordinateBytes.MIDPOINT);
    }
    order.addAll(List.of(CoordinateBytes.SOURCE, CoordinateBytes.RECEIVER));
    return filled(order);
  }

  /** The usual places, then every other pair of words, for when a grid can vouch for them. */
  List<CoordinateBytes> all() {
    List<CoordinateBytes> order = new ArrayList<>(usual());
    for (int first = 181; first <= 233; first += 4) {
      if (sample.varies(HeaderWord.at(first)) && sample.varies(HeaderWord.at(first + 4))) {
        order.add(CoordinateBytes.at(first, first + 4));
      }
    }
    return filled(order);
  }

  /** The first usual place where positions vary, or else the first that holds any. */
  Optional<CoordinateBytes> best() {
    List<CoordinateBytes> usual = usual();
    return usual.stream()
        .filter(bytes -> sample.places(bytes).size() > 1)
        .findFirst()
        .or(() -> usual.stream().findFirst());
  }

  /** Takes up the headers' unit, and sets aside a unit or a scalar that cannot be right. */
  CoordinateBytes interpreted(CoordinateBytes bytes) {
    TraceHeader filled =
        sample.headers().stream()
            .filter(header -> !CoordinateBytes.blank(bytes.positionOf(header)))
            .findFirst()
            .orElse(sample.first());
    CoordinateBytes angles =
        bytes.reading(null, CoordinateUnit.ofCode(filled.coordinateUnitCode()));
    if (angles.unit() != CoordinateUnit.LENGTH && onGlobe(angles.positionOf(filled))) {
      return angles;
    }
    CoordinateBytes lengths = bytes.reading(null, CoordinateUnit.LENGTH);
    Point2 at = lengths.positionOf(filled);
    int scalar = filled.coordinateScalar();
    if (scalar > 1 && Math.max(Math.abs(at.x()), Math.abs(at.y())) > LARGEST) {
      // A writer that means "multiplied by 100" often leaves the minus sign out.
      return bytes.reading(
          TraceHeader.isStandardScalar(scalar) ? -scalar : 1, CoordinateUnit.LENGTH);
    }
    return lengths;
  }

  static boolean onGlobe(Point2 position) {
    return Math.abs(position.x()) <= 360 && Math.abs(position.y()) <= 90;
  }

  private List<CoordinateBytes> filled(List<CoordinateBytes> order) {
    return order.stream()
        .filter(bytes -> !sample.places(bytes).isEmpty())
        .map(this::interpreted)
        .distinct()
        .toList();
  }

  /** They must lie among the sources or receivers, or without those be of one magnitude. */
  private boolean resemblesCoordinates(CoordinateBytes bytes) {
    List<Point2> places = sample.places(bytes);
    if (places.isEmpty()) {
      return false;
    }
    Point2 middle = places.get(places.size() / 2);
    Extent field = Extent.EMPTY;
    for (CoordinateBytes other : List.of(CoordinateBytes.SOURCE, CoordinateBytes.RECEIVER)) {
      for (Point2 place : sample.places(other)) {
        field = field.including(place.at(0));
      }
    }
    if (!field.isEmpty()) {
      double gap = field.mapGapTo(Extent.EMPTY.including(middle.at(0)));
      return gap <= field.mapDiagonal() + 0.02 * Math.hypot(middle.x(), middle.y());
    }
    double larger = Math.max(Math.abs(middle.x()), Math.abs(middle.y()));
    return places.size() > 1
        || Math.min(Math.abs(middle.x()), Math.abs(middle.y())) > larger / 1000;
  }
}
