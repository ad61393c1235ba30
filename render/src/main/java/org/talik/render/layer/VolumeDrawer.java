package org.talik.render.layer;

import java.util.List;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.render.drawing.Course;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;

/** Draws all of a volume but its slices: their courses, the legend and the caption. */
final class VolumeDrawer implements LayerDrawer {

  @Override
  public Drawing draw(Request request) {
    Layer layer = request.layer();
    Volume volume = (Volume) layer.data();
    VolumeStyle style = (VolumeStyle) layer.style();
    List<SlicePlane> planes =
        style.slices().stream()
            .filter(Slice::visible)
            .map(slice -> SlicePlane.of(volume, layer.hanging(), slice))
            .toList();

    return new Drawing(
        layer.extent(),
        List.of(),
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
}
