package org.talik.render.layer;

import java.util.List;
import java.util.Optional;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.space.Point3;
import org.talik.model.style.ColourScale;
import org.talik.model.style.VolumeBox;
import org.talik.model.style.VolumeStyle;
import org.talik.render.colour.ColourMaps;
import org.talik.render.cut.LineCut;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Piece;
import org.talik.render.drawing.Viewing;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.Texture;
import org.talik.render.text.Figures;

/** Draws a volume's box: its edges, its translucent body and its iso-surface. */
final class BoxDrawer implements LayerDrawer {
  private static final int MOST_VOXELS = 8_000_000;
  private static final int MOST_FACES = 200_000;

  /** A small box is interpolated to this many voxels a side before it is coloured. */
  private static final int SMOOTH_SIDE = 128;

  private static final int MOST_SMOOTHED_VOXELS = 2_500_000;

  /** What the box has made, which goes when the box does. */
  private static final class Made {
    private final Memo<Voxels> voxels = new Memo<>();
    private final Memo<Voxels> smoothed = new Memo<>();
    private final Memo<BoxBody> body = new Memo<>();
    private final Memo<Voxels> isoVoxels = new Memo<>();
    private final Memo<Geometry> isoMesh = new Memo<>();
    private final Memo<Texture> isoColour = new Memo<>();
  }

  private final Outlines outlines = new Outlines();
  private Made made = new Made();
  private boolean partial;

  static Piece.Reading reading(BoxFrame frame, Point3 point, double value) {
    String bin =
        VolumePaint.bin(
            frame.volume().grid(),
            (int) Math.round(frame.indexOf(point, 0)),
            (int) Math.round(frame.indexOf(point, 1)));
    String level = frame.hung().label(frame.hung().nearestIndex(point.z()));
    return new Piece.Reading(
        point,
        bin + ", " + level + " · Box: " + Figures.reading(frame.volume().quantity(), value),
        "");
  }

  @Override
  public boolean hasMoreToDraw() {
    return partial;
  }

  @Override
  public Drawing draw(Request request) {
    partial = false;
    Layer layer = request.layer();
    VolumeStyle style = (VolumeStyle) layer.style();
    VolumeBox box = style.box();
    if (box == null) {
      made = new Made();
      return Drawing.NOTHING;
    }
    BoxFrame frame = BoxFrame.of((Volume) layer.data(), layer.hanging(), box);
    if (frame.ranges().stream().anyMatch(range -> range.count() < 2)) {
      return Drawing.saying("too thin for a box", true);
    }

    double exaggeration = request.viewing().exaggeration();
    Drawing drawing = Drawing.NOTHING.adding(outlines.along(frame.edges(), request.viewing()));
    if (box.translucent()) {
      drawing = drawing.joining(body(frame, style.scale(), box.opacities(), request.viewing()));
    }
    Double isoValue = box.isoValue();
    return isoValue == null
        ? drawing
        : drawing.joining(isoSurface(frame, style.scale(), isoValue, exaggeration));
  }

  private Voxels voxels(BoxFrame frame) {
    return made.voxels.get(() -> Voxels.read(frame, MOST_VOXELS), frame);
  }

  private Drawing body(BoxFrame frame, ColourScale scale, List<Double> opacities, Viewing viewing) {
    double exaggeration = viewing.exaggeration();
    Voxels read = voxels(frame);
    Voxels smooth =
        LineCut.wraps(frame.volume().quantity())
            ? read
            : made.smoothed.get(() -> read.refined(SMOOTH_SIDE, MOST_SMOOTHED_VOXELS), read);
    BoxBody body =
        made.body.get(
            () -> new BoxBody(frame, smooth, scale, opacities, exaggeration),
            smooth,
            scale,
            opacities,
            exaggeration);
    List<Piece> planes = body.pieces(viewing);
    partial = !body.isWhole();
    return averaging("box", frame, read).adding(planes);
  }

  private Drawing isoSurface(BoxFrame frame, ColourScale scale, double value, double exaggeration) {
    if (LineCut.wraps(frame.volume().quantity())) {
      return Drawing.saying(
          "an angle has no iso-surface, as it jumps at the end of its range", true);
    }
    Voxels read = voxels(frame);
    Voxels used = made.isoVoxels.get(() -> withinBudget(read, value), read, value);
    Geometry mesh =
        made.isoMesh.get(
            () -> IsoSurface.of(frame, used, value, exaggeration), used, value, exaggeration);
    String at = Figures.reading(frame.volume().quantity(), value);
    int colour = ColourMaps.byName(scale.map()).argb(scale, value);
    return Drawing.saying(
            mesh.isEmpty()
                ? "no iso-surface in the box at " + at
                : "iso-surface at " + at + ", paler higher up",
            mesh.isEmpty())
        .joining(averaging("iso-surface", frame, used))
        .adding(
            List.of(
                new Piece(
                    mesh,
                    made.isoColour.get(() -> IsoSurface.texture(colour), colour),
                    true,
                    Piece.Detail.ALWAYS,
                    (point, tag) -> Optional.of(reading(frame, point, value)))));
  }

  private static Voxels withinBudget(Voxels voxels, double value) {
    Voxels used = voxels;
    double kept = 1;
    for (long size = IsoSurface.size(used, value);
        size > MOST_FACES;
        size = IsoSurface.size(used, value)) {
      kept *= Math.min(0.85, Math.sqrt((double) MOST_FACES / size));
      used =
          voxels.resized(
              Math.max(2, (int) (kept * voxels.count(0))),
              Math.max(2, (int) (kept * voxels.count(1))),
              voxels.count(2));
    }
    return used;
  }

  private static Drawing averaging(String what, BoxFrame frame, Voxels voxels) {
    double samples = 1;
    for (int axis = 0; axis < BoxFrame.AXES; axis++) {
      samples *= Math.max(1, (double) frame.ranges().get(axis).count() / voxels.count(axis));
    }
    return samples == 1
        ? Drawing.NOTHING
        : Drawing.saying(
            what
                + " drawn from means of about "
                + (int) Math.ceil(samples)
                + " samples; a smaller box shows all",
            true);
  }
}
