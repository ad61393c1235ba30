package org.talik.render.export.scene;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.shape.TriangleMesh;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Piece;

/**
 * Triangles with one index for each corner, as WebGL and glTF want them. Points are east, north and
 * up from the geometry's origin, with its stretch.
 *
 * @param normals of unit length; empty for a mesh that is not lit
 * @param places in the texture, from its upper left
 */
public record FlatMesh(float[] points, float[] normals, float[] places, int[] corners) {
  private static final long MOST_TRIANGLES = 600_000;

  private record Corner(int point, int normal, int place) {}

  /** The pieces to export: a layer's fine ones, or its coarse ones if those are too many. */
  public static List<Piece> piecesOf(Drawing drawing) {
    Piece.Detail left = isThinned(drawing) ? Piece.Detail.FINE : Piece.Detail.COARSE;
    return drawing.pieces().stream()
        .filter(piece -> piece.detail() != left && !piece.geometry().isEmpty())
        .toList();
  }

  public static boolean isThinned(Drawing drawing) {
    return drawing.pieces().stream()
            .filter(piece -> piece.detail() == Piece.Detail.FINE)
            .mapToLong(piece -> piece.geometry().mesh().getFaces().size() / 9)
            .sum()
        > MOST_TRIANGLES;
  }

  public static FlatMesh of(Piece piece) {
    TriangleMesh mesh = piece.geometry().mesh();
    int[] faces = mesh.getFaces().toArray(null);
    Map<Corner, Integer> numbers = new LinkedHashMap<>();
    int[] corners = new int[faces.length / 3];
    for (int k = 0; k < corners.length; k++) {
      corners[k] =
          numbers.computeIfAbsent(
              new Corner(faces[3 * k], piece.lit() ? faces[3 * k + 1] : 0, faces[3 * k + 2]),
              key -> numbers.size());
    }
    FlatMesh flat =
        new FlatMesh(
            new float[3 * numbers.size()],
            new float[piece.lit() ? 3 * numbers.size() : 0],
            new float[2 * numbers.size()],
            corners);
    numbers.forEach(
        (corner, k) -> {
          mesh.getPoints().copyTo(3 * corner.point(), flat.points, 3 * k, 3);
          mesh.getTexCoords().copyTo(2 * corner.place(), flat.places, 2 * k, 2);
          if (piece.lit()) {
            mesh.getNormals().copyTo(3 * corner.normal(), flat.normals, 3 * k, 3);
            normalise(flat.normals, 3 * k);
          }
        });
    return flat;
  }

  private static void normalise(float[] normals, int at) {
    double length = Math.hypot(Math.hypot(normals[at], normals[at + 1]), normals[at + 2]);
    for (int axis = 0; axis < 3; axis++) {
      normals[at + axis] = length > 0 ? (float) (normals[at + axis] / length) : axis == 2 ? 1 : 0;
    }
  }

  /** The little-endian bytes of some floats. */
  public static byte[] bytes(float[] values) {
    ByteBuffer buffer = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    buffer.asFloatBuffer().put(values);
    return buffer.array();
  }

  public static byte[] bytes(int[] values) {
    ByteBuffer buffer = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    buffer.asIntBuffer().put(values);
    return buffer.array();
  }
}
