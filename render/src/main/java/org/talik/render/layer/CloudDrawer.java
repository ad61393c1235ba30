package org.talik.render.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Quantity;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.model.style.CloudColouring;
import org.talik.model.style.CloudStyle;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Solids;
import org.talik.render.mesh.Texture;
import org.talik.render.mesh.Vertex;

/** Draws points as small tetrahedra, which show from every side; JavaFX has no points. */
final class CloudDrawer implements LayerDrawer {
  private static final int BUDGET = 240_000;
  private static final int POINTS_PER_PIECE = 20_000;
  private static final int POINTS_WHILE_MOVING = 25_000;
  private static final int[][] CORNERS = {{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}};

  /** The points that are drawn, out of so many, and how far apart they lie on the map. */
  private record Sample(int[] points, int outOf, Extent extent, double spacing) {}

  private final Memo<Sample> samples = new Memo<>();
  private final Memo<List<Geometry>> meshes = new Memo<>();
  private final Memo<Drawing> drawings = new Memo<>();

  @Override
  public Drawing draw(Request request) {
    PointCloud cloud = (PointCloud) request.layer().data();
    CloudStyle style = (CloudStyle) request.layer().style();
    Sample sample = samples.get(() -> sample(cloud, style.groundOnly()), cloud, style.groundOnly());
    double stretch = request.viewing().roughExaggeration();
    List<Geometry> geometries =
        meshes.get(
            () -> meshes(cloud, sample, style.pointSize(), stretch),
            sample,
            style.pointSize(),
            stretch);
    return drawings.get(() -> coloured(cloud, style, sample, geometries), geometries, style);
  }

  private static Sample sample(PointCloud cloud, boolean groundOnly) {
    int[] eligible =
        IntStream.range(0, cloud.size())
            .filter(k -> !groundOnly || cloud.classes()[k] == PointCloud.GROUND_CLASS)
            .toArray();
    // A regular stride would beat against the scan lines.
    SplittableRandom random = new SplittableRandom(1);
    int[] points = new int[Math.min(BUDGET, eligible.length)];
    Extent extent = Extent.EMPTY;
    for (int seen = 0, taken = 0; taken < points.length; seen++) {
      if (random.nextInt(eligible.length - seen) < points.length - taken) {
        points[taken++] = eligible[seen];
        extent = extent.including(cloud.pointAt(eligible[seen]));
      }
    }
    return new Sample(points, eligible.length, extent, spacing(cloud, points, extent));
  }

  /** From the area that has points, which for a corridor is far less than the box. */
  private static double spacing(PointCloud cloud, int[] points, Extent extent) {
    if (!(extent.mapDiagonal() > 0) || points.length == 0) {
      return 1;
    }
    double square = extent.mapDiagonal() / Math.max(4, Math.sqrt(points.length) / 3);
    long occupied =
        Arrays.stream(points)
            .mapToLong(
                k ->
                    ((long) Math.floor(cloud.east()[k] / square) << 32)
                        + (long) Math.floor(cloud.north()[k] / square))
            .distinct()
            .count();
    return Math.min(
        extent.mapDiagonal() / 100, square * Math.sqrt((double) occupied / points.length));
  }

  /** The fine pieces, and last the coarse one. */
  private static List<Geometry> meshes(
      PointCloud cloud, Sample sample, double size, double stretch) {
    int count = sample.points().length;
    double reach = 0.62 * sample.spacing() * size;
    List<Geometry> meshes = new ArrayList<>();
    for (int first = 0; first < count; first += POINTS_PER_PIECE) {
      meshes.add(
          mesh(
              cloud,
              sample,
              IntStream.range(first, Math.min(count, first + POINTS_PER_PIECE)),
              reach,
              stretch));
    }
    double share = Math.min(1, (double) POINTS_WHILE_MOVING / count);
    SplittableRandom random = new SplittableRandom(2);
    meshes.add(
        mesh(
            cloud,
            sample,
            IntStream.range(0, count).filter(k -> random.nextDouble() < share),
            reach / Math.sqrt(share),
            stretch));
    return meshes;
  }

  private static Geometry mesh(
      PointCloud cloud, Sample sample, IntStream chosen, double reach, double stretch) {
    MeshBuilder mesh = new MeshBuilder(stretch);
    chosen.forEach(
        k -> {
          Point3 point = cloud.pointAt(sample.points()[k]);
          Point2D swatch = Texture.swatch(k, sample.points().length);
          int last = 0;
          for (int[] corner : CORNERS) {
            last =
                mesh.vertex(
                    new Vertex(
                        Solids.moved(
                            point,
                            new Point3D(corner[0] * reach, corner[1] * reach, corner[2] * reach),
                            stretch),
                        swatch));
          }
          for (int face = 0; face < 4; face++) {
            mesh.triangle(
                last - face, last - (face + 1) % 4, last - (face + 2) % 4, sample.points()[k]);
          }
        });
    return mesh.build();
  }

  private static Drawing coloured(
      PointCloud cloud, CloudStyle style, Sample sample, List<Geometry> geometries) {
    int[] points = sample.points();
    int[] photo = cloud.colours();
    short[] intensities = cloud.intensities();
    ColourScale scale = style.scale();
    ColourMap map = ColourMaps.byName(scale.map());
    IntUnaryOperator colour;
    List<Legend> legends;
    if (style.colouring() == CloudColouring.PHOTO && photo != null) {
      colour = k -> Argb.OPAQUE | photo[k];
      legends = List.of();
    } else if (style.colouring() == CloudColouring.INTENSITY && intensities != null) {
      colour = k -> map.argb(scale, Short.toUnsignedInt(intensities[k]));
      legends = List.of(new Legend.Bar("Intensity", scale));
    } else if (style.colouring() == CloudColouring.ELEVATION) {
      colour = k -> map.argb(scale, cloud.pointAt(k).z());
      legends = List.of(new Legend.Bar(Quantity.ELEVATION.label(), scale));
    } else {
      colour = k -> PointClasses.of(classOf(cloud, k)).colour();
      legends =
          List.of(
              new Legend.Classes(
                  "Point class",
                  Arrays.stream(points)
                      .map(k -> classOf(cloud, k))
                      .distinct()
                      .sorted()
                      .mapToObj(PointClasses::of)
                      .toList()));
    }
    Texture texture = Texture.swatches(points.length, k -> colour.applyAsInt(points[k]));
    Piece.Reader reader =
        (hit, k) ->
            Optional.of(
                new Piece.Reading(
                    cloud.pointAt(k),
                    PointClasses.of(classOf(cloud, k)).label()
                        + (intensities == null
                            ? ""
                            : " · Intensity " + Short.toUnsignedInt(intensities[k])),
                    ""));
    List<Piece> pieces =
        IntStream.range(0, geometries.size())
            .mapToObj(
                k ->
                    new Piece(
                        geometries.get(k),
                        texture,
                        false,
                        k == geometries.size() - 1 ? Piece.Detail.COARSE : Piece.Detail.FINE,
                        reader))
            .toList();
    return new Drawing(sample.extent(), pieces, legends, List.of(), notes(cloud, style, sample));
  }

  private static List<Drawing.Note> notes(PointCloud cloud, CloudStyle style, Sample sample) {
    if (sample.outOf() == 0) {
      return List.of(
          new Drawing.Note(
              style.groundOnly() ? "no points are classed as ground" : "no points", true));
    }
    return sample.points().length == sample.outOf() && cloud.size() == cloud.pointsInFile()
        ? List.of()
        : List.of(
            new Drawing.Note(
                String.format(
                    Locale.ROOT,
                    "%,d of %,d points shown",
                    sample.points().length,
                    cloud.pointsInFile()),
                false));
  }

  private static int classOf(PointCloud cloud, int point) {
    return Byte.toUnsignedInt(cloud.classes()[point]);
  }
}
