package org.talik.render.layer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.render.drawing.Course;
import org.talik.render.drawing.Drawing;

/** Draws the courses of a volume's slices, its legends and its captions. */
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

    VolumePaint paint = VolumePaint.of(request);
    return new Drawing(
            layer.extent(),
            List.of(),
            paint.legends(),
            List.of(),
            List.of(new HungAxis(volume.axis(), layer.hanging()).note()),
            courses(planes))
        .joining(blendNote(paint, request.surroundings().blended()));
  }

  private static Drawing blendNote(VolumePaint paint, @Nullable Layer other) {
    if (other == null) {
      return Drawing.NOTHING;
    }
    VolumePaint.Second second = paint.second();
    return second == null
        ? Drawing.saying(
            "not blended, as " + other.name() + " is not a volume on the same grid", true)
        : Drawing.saying(
            (second.blend().multiply() ? "slices darkened by " : "slices mixed with ")
                + other.name()
                + " at "
                + Math.round(100 * second.blend().weight())
                + "%",
            false);
  }

  private static List<Course> courses(List<SlicePlane> planes) {
    return planes.stream()
        .filter(plane -> plane.direction() != SliceDirection.HORIZONTAL)
        .map(plane -> new Course(plane.label(), plane.corners().subList(0, 2)))
        .toList();
  }
}
