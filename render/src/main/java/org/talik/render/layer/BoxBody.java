package org.talik.render.layer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Point3;
import org.talik.model.style.ColourScale;
import org.talik.render.camera.Projection;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Piece;
import org.talik.render.drawing.Viewing;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Texture;
import org.talik.render.mesh.Vertex;

/**
 * A box as a translucent body: a stack of planes across each axis, of which the view draws the one
 * it faces. Each plane absorbs as its slab would by Beer's law, so all three stacks show the same
 * body.
 */
final class BoxBody {
  /** An opacity is that of a layer this much as thick as a cube of the box's volume. */
  private static final double UNIT_LAYER = 1.0 / 50;

  private static final int MOST_PLANES = 160;
  private static final int PLANES_IN_A_HURRY = 24;
  private static final double MOST_OPAQUE = 0.9999;

  /** The cursor passes through fainter values. */
  private static final double FELT = 0.2;

  /** In voxels: it keeps planes out of slices, which they would flicker against. */
  private static final double NUDGE = 0.1;

  private record Facing(BoxFrame frame, int axis) implements Predicate<Projection> {
    @Override
    public boolean test(Projection view) {
      return frame.axisFacing(view) == axis;
    }
  }

  private final BoxFrame frame;
  private final Voxels voxels;
  private final double exaggeration;
  private final short[] levels;
  private final int[] colours = new int[ColourMap.LEVELS];
  private final float[] depths = new float[ColourMap.LEVELS + 1];
  private final Map<Integer, List<Piece>> stacks = new HashMap<>();
  private final Piece.Reader reader;

  BoxBody(
      BoxFrame frame,
      Voxels voxels,
      ColourScale scale,
      List<Double> opacities,
      double exaggeration) {
    this.frame = frame;
    this.voxels = voxels;
    this.exaggeration = exaggeration;
    ColourMap map = ColourMaps.byName(scale.map());
    for (int level = 0; level < ColourMap.LEVELS; level++) {
      double fraction = level / (ColourMap.LEVELS - 1.0);
      colours[level] = map.argb(scale.reversed() ? 1 - fraction : fraction);
      depths[level] =
          (float) -Math.log(1 - Math.min(MOST_OPAQUE, OpacityCurve.at(opacities, fraction)));
    }
    levels = new short[voxels.values().length];
    for (int k = 0; k < levels.length; k++) {
      float value = voxels.values()[k];
      levels[k] =
          (short)
              (Float.isNaN(value) ? ColourMap.LEVELS : ColourMap.levelOf(scale.fractionOf(value)));
    }
    reader =
        (point, tag) -> {
          float value = valueAt(frame, voxels, point);
          return !Float.isNaN(value) && OpacityCurve.at(opacities, scale.fractionOf(value)) > FELT
              ? Optional.of(BoxDrawer.reading(frame, point, value))
              : Optional.empty();
        };
  }

  /** The first call makes only the stack that is looked at, so that an edit shows sooner. */
  List<Piece> pieces(Viewing viewing) {
    if (stacks.isEmpty()) {
      Projection view =
          new Projection(
              new Viewpoint(frame.centre(), viewing.azimuth(), viewing.plunge(), 1),
              SceneSettings.DEFAULT.withExaggeration(exaggeration),
              1,
              1);
      return stacks.computeIfAbsent(frame.axisFacing(view), this::stack).stream()
          .map(
              plane ->
                  new Piece(
                      plane.geometry(),
                      plane.texture(),
                      false,
                      plane.detail(),
                      reader,
                      true,
                      Piece.ANY_VIEW))
          .toList();
    }
    return IntStream.range(0, BoxFrame.AXES)
        .mapToObj(axis -> stacks.computeIfAbsent(axis, this::stack))
        .flatMap(List::stream)
        .toList();
  }

  boolean isWhole() {
    return stacks.size() == BoxFrame.AXES;
  }

  private static float valueAt(BoxFrame frame, Voxels voxels, Point3 point) {
    Point3 corner = frame.pointAt(0, 0, 0);
    int at = 0;
    for (int axis = 0; axis < BoxFrame.AXES; axis++) {
      double fraction =
          frame
              .gradient(axis, 1)
              .dotProduct(point.x() - corner.x(), point.y() - corner.y(), point.z() - corner.z());
      at +=
          voxels.stride(axis)
              * (int) Math.round(Math.max(0, Math.min(1, fraction)) * (voxels.count(axis) - 1));
    }
    return voxels.values()[at];
  }

  private double width(int axis) {
    return 1 / frame.gradient(axis, exaggeration).magnitude();
  }

  private List<Piece> stack(int axis) {
    int count = voxels.count(axis);
    int perPlane = (count - 1) / MOST_PLANES + 1;
    int perHurried = perPlane * ((count - 1) / perPlane / PLANES_IN_A_HURRY + 1);
    List<Piece> planes = new ArrayList<>();
    for (int start = 0; start < count; start += perHurried) {
      Slab thick = slab(axis, 0, 0);
      for (int from = start; from < Math.min(count, start + perHurried); from += perPlane) {
        Slab thin = slab(axis, from, Math.min(count, from + perPlane));
        thick.add(thin);
        if (!thin.isClear()) {
          planes.add(plane(axis, thin, from / perPlane, Piece.Detail.FINE));
        }
      }
      if (!thick.isClear()) {
        planes.add(plane(axis, thick, start / perHurried, Piece.Detail.COARSE));
      }
    }
    return planes;
  }

  private Slab slab(int axis, int from, int to) {
    int across = axis == 0 ? 1 : 0;
    int down = axis == 2 ? 1 : 2;
    int rows = voxels.count(down);
    int rowStride = voxels.stride(down);
    int last = voxels.count(axis) - 1;
    double unit = UNIT_LAYER * Math.cbrt(width(0) * width(1) * width(2));
    Slab slab = new Slab(voxels.count(across), rows);
    for (int layer = from; layer < to; layer++) {
      double part = layer == 0 || layer == last ? 0.5 : 1;
      float thickness = (float) (part * width(axis) / last / unit);
      slab.spread((layer + (layer == last ? -NUDGE : NUDGE)) / last, part);
      for (int column = 0; column < voxels.count(across); column++) {
        int start = layer * voxels.stride(axis) + column * voxels.stride(across);
        for (int row = 0; row < rows; row++) {
          int level = levels[start + row * rowStride];
          if (depths[level] > 0) {
            slab.absorb(column * rows + row, thickness * depths[level], colours[level]);
          }
        }
      }
    }
    return slab;
  }

  private Piece plane(int axis, Slab slab, int number, Piece.Detail detail) {
    Texture texture = slab.texture(number);
    MeshBuilder mesh = new MeshBuilder();
    mesh.polygon(
        Stream.of(new Point2D(0, 0), new Point2D(1, 0), new Point2D(1, 1), new Point2D(0, 1))
            .map(
                corner ->
                    new Vertex(
                        frame.pointAt(axis, slab.place(), corner.getX(), corner.getY()),
                        texture.placeAt(corner.getX(), corner.getY())))
            .toList(),
        0);
    return new Piece(mesh.build(), texture, false, detail, reader, true, new Facing(frame, axis));
  }
}
