package org.talik.render.drawing;

import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point3;
import org.talik.render.camera.Projection;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.Texture;
import org.talik.render.workspace.Spot;

/**
 * A mesh with its colours. A piece that equals one of the drawing before is not uploaded again.
 *
 * @param lit whether it is shaded to look round; otherwise its colours are exact
 * @param seeThrough whether its texture is translucent
 * @param facing the views that it is drawn in
 */
public record Piece(
    Geometry geometry,
    Texture texture,
    boolean lit,
    Detail detail,
    Reader reader,
    boolean seeThrough,
    Predicate<Projection> facing) {
  public static final Predicate<Projection> ANY_VIEW = view -> true;

  /** An opaque piece that is drawn in any view. */
  public Piece(Geometry geometry, Texture texture, boolean lit, Detail detail, Reader reader) {
    this(geometry, texture, lit, detail, reader, false, ANY_VIEW);
  }

  /** When a piece is drawn. A slow machine draws less while the camera moves. */
  public enum Detail {
    ALWAYS,
    FINE,
    COARSE
  }

  /** Says what is at a point of a piece, on the JavaFX thread and so without reading the disk. */
  @FunctionalInterface
  public interface Reader {
    Reader NOTHING = (point, tag) -> Optional.empty();

    /** Empty where the piece has a hole. */
    Optional<Reading> read(Point3 point, int tag);
  }

  /**
   * What the data holds at a place.
   *
   * @param position on the data itself, such as the axis of a well whose tube was hit
   * @param part as in a selection
   * @param onSection set on what can be picked on
   */
  public record Reading(
      Point3 position, String text, String part, Spot.@Nullable OnSection onSection) {
    public Reading(Point3 position, String text, String part) {
      this(position, text, part, null);
    }
  }

  public static Piece unlit(Geometry geometry, Texture texture, Reader reader) {
    return new Piece(geometry, texture, false, Detail.ALWAYS, reader);
  }
}
