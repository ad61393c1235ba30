package org.talik.render.layer;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import org.talik.model.style.WellStyle;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Well;
import org.talik.render.camera.Projection;
import org.talik.render.drawing.Piece;
import org.talik.render.drawing.Viewing;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Solids;
import org.talik.render.mesh.Vertex;

/** Meshes log curves as filled tracks that stand beside their holes and face the camera. */
final class WellCurves {
  private static final int MOST_BANDS_PER_WELL = 4000;
  private static final int MOST_BANDS = 100_000;
  private static final double GAP = 1.25;
  private static final double TRACK = 6.5;
  private static final double LEAN = 0.9;

  private final WellStyle style;
  private final WellColours colours;
  private final double radius;
  private final Viewing viewing;
  private final WellStretches stretches;
  private final MeshBuilder mesh = new MeshBuilder();

  WellCurves(WellStyle style, WellColours colours, double radius, Viewing viewing) {
    this.style = style;
    this.colours = colours;
    this.radius = radius;
    this.viewing = viewing;
    stretches = new WellStretches(style, viewing.exaggeration());
  }

  Piece of(List<Well> wells) {
    int bands = Math.min(MOST_BANDS_PER_WELL, MOST_BANDS / Math.max(1, wells.size()) + 1);
    wells.forEach(
        well -> WellStretches.curve(well, style).ifPresent(curve -> add(well, curve, bands)));
    return Piece.unlit(mesh.build(), colours.texture(), stretches);
  }

  /** Samples are averaged in bands about a pixel high; a band of missing values is a gap. */
  private void add(Well well, LogCurve curve, int mostBands) {
    double[] depths = curve.measuredDepth();
    int last = depths.length - 1;
    double least =
        Math.max(
            (depths[last] - depths[0]) / mostBands, viewing.pixelSize() / viewing.exaggeration());
    Point3D side = Projection.direction(viewing.azimuth() + 90, 0);
    int first = 0;
    while (first <= last) {
      int end = first;
      double sum = 0;
      int live = 0;
      do {
        if (Float.isFinite(curve.values()[end])) {
          sum += colours.deflection(curve.values()[end]);
          live++;
        }
        end++;
      } while (end <= last && depths[end] - depths[first] < least);
      if (live > 0) {
        double top = (depths[Math.max(0, first - 1)] + depths[first]) / 2;
        double base = (depths[end - 1] + depths[Math.min(last, end)]) / 2;
        side = addBand(well, top, base, sum / live, side);
      }
      first = end;
    }
  }

  private Point3D addBand(
      Well well, double top, double base, double deflection, Point3D sideAbove) {
    Point3D above = beside(well, top, sideAbove);
    Point3D below = beside(well, base, above);
    Point2D swatch = colours.curve(deflection);
    double outer = GAP + 0.3 + TRACK * deflection;
    mesh.polygon(
        List.of(
            vertex(well, top, above, GAP, swatch),
            vertex(well, top, above, outer, swatch),
            vertex(well, base, below, outer, swatch),
            vertex(well, base, below, GAP, swatch)),
        stretches.tag(well, top, base, ""));
    return below;
  }

  /** Square to both the hole and the line of sight, and on the same side as just above. */
  private Point3D beside(Well well, double depth, Point3D before) {
    Point3D side =
        Projection.direction(viewing.azimuth(), viewing.plunge())
            .crossProduct(
                WellBodies.heading(
                    well, depth, 4 * radius / viewing.exaggeration(), viewing.exaggeration()));
    return side.magnitude() < 0.05
        ? before
        : side.normalize().multiply(side.dotProduct(before) < 0 ? -1 : 1);
  }

  /** A track leans out along the line of sight, clear of a section that its hole lies in. */
  private Vertex vertex(Well well, double depth, Point3D side, double radii, Point2D swatch) {
    Point3D sight = Projection.direction(viewing.azimuth(), viewing.plunge());
    // Near the head it leans less, or it would rise out of the ground.
    double cover = Math.abs(well.head().z() - well.pointAt(depth).z()) * viewing.exaggeration();
    double lean = Math.min(LEAN, 0.5 * cover / (radii * radius * Math.max(0.01, -sight.getZ())));
    Point3D out = side.subtract(sight.multiply(lean));
    return new Vertex(
        Solids.moved(well.pointAt(depth), out.multiply(radii * radius), viewing.exaggeration()),
        swatch);
  }
}
