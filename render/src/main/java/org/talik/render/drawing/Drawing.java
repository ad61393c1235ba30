package org.talik.render.drawing;

import java.util.List;
import java.util.stream.Stream;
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
  /** The title of the one legend that lists all layers drawn in a colour of their own. */
  public static final String KEY = "Interpretation";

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

  /** Nothing but a note. */
  public static Drawing saying(String note, boolean warning) {
    return new Drawing(
        Extent.EMPTY, List.of(), List.of(), List.of(), List.of(new Note(note, warning)));
  }

  /** This drawing and that of another part of the same layer. */
  public Drawing joining(Drawing other) {
    return new Drawing(
        extent.union(other.extent),
        joined(pieces, other.pieces),
        joined(legends, other.legends).stream().distinct().toList(),
        joined(markings, other.markings),
        joined(notes, other.notes).stream().distinct().toList(),
        joined(courses, other.courses));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  public Drawing adding(List<Piece> more) {
    return new Drawing(extent, joined(pieces, more), legends, markings, notes, courses);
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
