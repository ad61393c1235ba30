package org.talik.render.layer;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.talik.model.data.CellSection;
import org.talik.model.space.Extent;
import org.talik.model.space.MapPath;
import org.talik.render.colour.Argb;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Polygons;
import org.talik.render.mesh.Texture;
import org.talik.render.mesh.Vertex;

/** Meshes the faces of cells, gathered by neighbourhood so that translucent ones can be sorted. */
final class CellFaces {
  private static final int NEIGHBOURHOODS = 4;

  /** An edge is a darker rim inside the face: unlike a line on top, it cannot flicker. */
  private static final double RIM = 0.09;

  private final int cellCount;
  private final boolean edges;
  private final Extent extent;
  private final Map<Integer, MeshBuilder> meshes = new TreeMap<>();

  CellFaces(int cellCount, boolean edges, Extent extent) {
    this.cellCount = cellCount;
    this.edges = edges;
    this.extent = extent;
  }

  /** The texture that these meshes expect. */
  static Texture texture(int cellCount, IntUnaryOperator colour) {
    return Texture.swatches(
        2 * cellCount,
        swatch -> Argb.shaded(colour.applyAsInt(swatch / 2), swatch % 2 == 0 ? 1 : 0.55));
  }

  void addFace(List<Vertex> face, int cell) {
    paint(face, cell, polygon -> add(polygon, cell));
  }

  /** Cells are laid out with the distance as x, then folded at the corners of the path. */
  void addSection(CellSection section, IntPredicate shown) {
    for (int cell = 0; cell < section.cells().length; cell++) {
      if (shown.test(cell)) {
        int tag = cell;
        paint(
            Arrays.stream(section.cells()[cell])
                .mapToObj(
                    node ->
                        new Vertex(section.distance()[node], 0, section.elevation()[node], 0, 0))
                .toList(),
            cell,
            polygon -> fold(polygon, section.path(), tag));
      }
    }
  }

  List<Geometry> build() {
    return meshes.values().stream().map(MeshBuilder::build).toList();
  }

  private void paint(List<Vertex> face, int cell, Consumer<List<Vertex>> out) {
    if (face.size() < 3 || face.stream().anyMatch(p -> !Double.isFinite(p.x() + p.y() + p.z()))) {
      return;
    }
    Vertex middle = Polygons.middle(face);
    Point2D fill = Texture.swatch(2 * cell, 2 * cellCount);
    List<Vertex> inner =
        face.stream()
            .map(corner -> corner.towards(middle, edges ? RIM : 0).placedAt(fill))
            .toList();
    out.accept(inner);
    Point2D rim = Texture.swatch(2 * cell + 1, 2 * cellCount);
    for (int k = 0; edges && k < face.size(); k++) {
      int next = (k + 1) % face.size();
      out.accept(
          Stream.of(face.get(k), face.get(next), inner.get(next), inner.get(k))
              .map(corner -> corner.placedAt(rim))
              .toList());
    }
  }

  private void fold(List<Vertex> polygon, MapPath path, int cell) {
    double[] corners = path.distance();
    int found =
        Arrays.binarySearch(corners, polygon.stream().mapToDouble(Vertex::x).min().orElseThrow());
    List<Vertex> rest = polygon;
    for (int k = Math.max(1, found >= 0 ? found + 1 : -found - 1);
        k < corners.length - 1 && !rest.isEmpty();
        k++) {
      double corner = corners[k];
      add(onMap(Polygons.clip(rest, p -> corner - p.x()), path), cell);
      rest = Polygons.clip(rest, p -> p.x() - corner);
    }
    add(onMap(rest, path), cell);
  }

  private static List<Vertex> onMap(List<Vertex> polygon, MapPath path) {
    return polygon.stream()
        .map(p -> new Vertex(path.pointAt(p.x()).at(p.z()), new Point2D(p.u(), p.v())))
        .toList();
  }

  private void add(List<Vertex> polygon, int cell) {
    if (!polygon.isEmpty()) {
      Vertex middle = Polygons.middle(polygon);
      int place =
          (band(middle.x(), extent.minX(), extent.maxX()) * NEIGHBOURHOODS
                      + band(middle.y(), extent.minY(), extent.maxY()))
                  * NEIGHBOURHOODS
              + band(middle.z(), extent.minZ(), extent.maxZ());
      meshes.computeIfAbsent(place, key -> new MeshBuilder()).polygon(polygon, cell);
    }
  }

  private static int band(double value, double low, double high) {
    return Math.max(
        0, Math.min(NEIGHBOURHOODS - 1, (int) (NEIGHBOURHOODS * (value - low) / (high - low))));
  }
}
