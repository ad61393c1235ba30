package org.talik.render.layer;

import java.util.ArrayList;
import java.util.List;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Point3;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.render.drawing.Course;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.drawing.Piece;
import org.talik.render.drawing.Viewing;

/** Draws a volume as its slices, inside a thin outline. */
final class VolumeDrawer implements LayerDrawer {

  private final List<SliceDrawer> slices = new ArrayList<>();
  private final Outlines outlines = new Outlines();

  @Override
  public Drawing draw(Request request) {
    Layer layer = request.layer();
    Volume volume = (Volume) layer.data();
    VolumeStyle style = (VolumeStyle) layer.style();
    Viewing viewing = request.viewing();
    List<Piece> pieces = new ArrayList<>();
    for (int position = 0; position < style.slices().size(); position++) {
      if (position == slices.size()) {
        slices.add(new SliceDrawer(Integer.toString(position)));
      }
      Slice slice = style.slices().get(position);
      if (slice.visible()) {
        pieces.addAll(
            slices
                .get(position)
                .draw(
                    SlicePlane.of(volume, layer.hanging(), slice),
                    style,
                    layer.opacity() < 1,
                    viewing.roughExaggeration()));
      }
    }
    slices.subList(style.slices().size(), slices.size()).clear();
    List<SlicePlane> planes =
        style.slices().stream()
            .filter(Slice::visible)
            .map(slice -> SlicePlane.of(volume, layer.hanging(), slice))
            .toList();
    pieces.addAll(outlines.along(edges(volume, layer.hanging(), planes), viewing));
    return new Drawing(
        layer.extent(),
        pieces,
        List.of(new Legend.Bar(volume.quantity().label(), style.scale())),
        List.of(),
        List.of(new HungAxis(volume.axis(), layer.hanging()).note()),
        courses(planes));
  }

  private static List<Course> courses(List<SlicePlane> planes) {
    return planes.stream()
        .filter(plane -> plane.direction() != SliceDirection.HORIZONTAL)
        .map(plane -> new Course(plane.label(), plane.corners().subList(0, 2)))
        .toList();
  }

  /** The edges of the cube and of each slice, and the lines where slices cross. */
  private static List<List<Point3>> edges(Volume volume, Hanging hanging, List<SlicePlane> planes) {
    SlicePlane lid = new SlicePlane(volume, hanging, SliceDirection.HORIZONTAL, 0);
    int last = volume.axis().sampling().count() - 1;
    List<List<Point3>> lines =
        new ArrayList<>(
            List.of(
                lid.rim(), new SlicePlane(volume, hanging, SliceDirection.HORIZONTAL, last).rim()));
    lid.corners().forEach(corner -> lines.add(List.of(corner, lid.carried(corner, last))));
    for (SlicePlane plane : planes) {
      lines.add(plane.rim());
      for (SlicePlane other : planes) {
        // Unlit slices would run into one another without a line between them.
        if (other.direction() == plane.across()) {
          lines.add(
              List.of(
                  plane.pointAt(other.index(), 0),
                  plane.pointAt(other.index(), volume.sliceCount(plane.down()) - 1)));
        } else if (other.direction() == plane.down()) {
          lines.add(
              List.of(
                  plane.pointAt(0, other.index()),
                  plane.pointAt(volume.sliceCount(plane.across()) - 1, other.index())));
        }
      }
    }
    return lines.stream().distinct().toList();
  }
}
