package org.talik.render.drawing;

import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;

/**
 * All that the scene shows of one layer.
 *
 * @param extent the box around the data that is shown
 * @param notes what the picture must say to be read rightly
 */
public record Drawing(
    Extent extent,
    List<Piece> pieces,
    List<Legend> legends,
    List<Marking> markings,
    List<Note> notes,
    List<Course> courses) {
  public static final Drawing NOTHING =
      new Drawing(Extent.EMPTY, List.of(), List.of(), List.of(), List.of());

  /** For a layer without curtains. */
  public Drawing(
      Extent extent,
      List<Piece> pieces,
      List<Legend> legends,
      List<Marking> markings,
      List<Note> notes) {
    this(extent, pieces, legends, markings, notes, List.of());
  }

  /**
   * The top edge of a curtain, which stands in for it when it is seen edge on from above.
   *
   * @param name empty to go by the layer's
   */
  public record Course(String name, List<Point3> points) {
    private static final int MOST_POINTS = 120;

    /** Keeps an even choice of the points of a long line. */
    public Course {
      List<Point3> all = points;
      int kept = Math.min(all.size(), MOST_POINTS);
      points =
          IntStream.range(0, kept)
              .mapToObj(k -> all.get(k * (all.size() - 1) / Math.max(1, kept - 1)))
              .toList();
    }
  }

  /** A remark that follows the layer's name in a caption. */
  public record Note(String text, boolean warning) {
    /** How a note on data at a stand-in position begins. */
    public static final String UNPLACED = "position unknown";
  }

  /**
   * A name that stands at a point.
   *
   * @param part the part of the layer it belongs to, as in a selection
   * @param major whether it is shown even when the point is hidden, and before minor ones
   */
  public record Marking(Point3 position, String text, String part, boolean major) {}
}
