package org.talik.model.symbol;

import java.util.List;
import org.talik.model.space.Point3;

/**
 * Something that the scene and the map draw flat over the data, at a place in the project. Sizes
 * are in pixels and colours are 0xAARRGGBB.
 */
public sealed interface Symbol {
  List<Point3> points();

  /** The shape of a marker. */
  enum Glyph {
    DOT,
    RING,
    SQUARE,
    DIAMOND,
    TRIANGLE,
    STAR,
    CROSS
  }

  /** A marker at each point. */
  record Markers(List<Point3> points, Glyph glyph, double size, int colour) implements Symbol {}

  /** A line through the points, which may end in an arrowhead. */
  record Track(List<Point3> points, double width, int colour, boolean arrow) implements Symbol {}

  /** The convex outline of the points as they are seen, filled. */
  record Hull(List<Point3> points, int colour) implements Symbol {}

  /** Words beside a point. They are left out where each side of it is taken. */
  record Tag(Point3 point, String text) implements Symbol {
    @Override
    public List<Point3> points() {
      return List.of(point);
    }
  }
}
