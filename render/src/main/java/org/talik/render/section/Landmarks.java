package org.talik.render.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.MapLine;
import org.talik.model.data.Surface;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.render.workspace.Selection;

/** Draws what tells where a section is: the ground above it, and the lines and slices it meets. */
final class Landmarks {
  private static final int GUIDE = 0xe9eef5;
  private static final int GROUND = 0x8fd16a;
  private static final int STEPS_ALONG_A_MAP_LINE = 400;

  private Landmarks() {}

  static Overlay ground(Layer layer, UprightPlane plane) {
    Surface surface = (Surface) layer.data();
    List<Mark> marks = new ArrayList<>();
    List<Point2> run = new ArrayList<>();
    for (int column = 0; column <= plane.traverse().count(); column++) {
      Point2 position = plane.traverse().positionAt(column);
      double elevation =
          column < plane.traverse().count()
              ? surface.elevationAt(position.x(), position.y())
              : Double.NaN;
      if (!Double.isNaN(elevation)) {
        run.add(new Point2(column, plane.vOf(column, plane.carrier().levelOf(elevation))));
      } else if (!run.isEmpty()) {
        marks.add(new Mark.Path(List.copyOf(run), Mark.Stroke.THIN, GROUND, Selection.of(layer)));
        run.clear();
      }
    }
    return Overlay.named(marks, layer, GROUND, Comparator.comparingDouble(point -> -point.x()));
  }

  static Overlay mapLine(Layer layer, Sheet sheet) {
    MapLine line = (MapLine) layer.data();
    if (sheet.plane() instanceof LevelPlane) {
      List<Point2> course =
          Stream.concat(line.points().stream(), line.points().stream().limit(line.closed() ? 1 : 0))
              .toList();
      return Overlay.of(guide(course, layer.name(), Selection.of(layer), sheet));
    }
    MapPath path = MapPath.through(line.points(), 0);
    if (sheet.subject() instanceof Subject.AlongLine along
        && along.line().id().equals(layer.id())) {
      Traverse traverse = ((UprightPlane) sheet.plane()).traverse();
      return Overlay.of(
          IntStream.range(1, line.points().size() - 1)
              .boxed()
              .flatMap(k -> plumb(traverse.columnAt(path.distance()[k]), "Bend", null, sheet))
              .toList());
    }
    double step = path.distance()[line.points().size() - 1] / STEPS_ALONG_A_MAP_LINE;
    return line.closed()
        ? Overlay.NOTHING
        : Overlay.of(
            guide(
                IntStream.rangeClosed(0, STEPS_ALONG_A_MAP_LINE)
                    .mapToObj(k -> path.pointAt(k * step))
                    .toList(),
                layer.name(),
                Selection.of(layer),
                sheet));
  }

  /** The slices, the line or the section of a layer. A click on a name goes there. */
  static Overlay crossings(Layer layer, Sheet sheet) {
    List<Mark> marks = new ArrayList<>();
    boolean own = layer.id().equals(sheet.subject().layer().id());
    for (Subject other : Subjects.of(Project.empty("").withLayers(List.of(layer)))) {
      if (other.equals(sheet.subject())
          || (other instanceof Subject.OfSlice slice && !slice.slice().visible())) {
        continue;
      }
      String name = other instanceof Subject.OfSlice ? other.part() : other.title();
      if (other.upright()) {
        Traverse traverse = Cut.traverseOf(other);
        marks.addAll(
            guide(
                IntStream.range(0, traverse.count()).mapToObj(traverse::positionAt).toList(),
                name,
                other.selection(),
                sheet));
      } else if (own && sheet.plane() instanceof UprightPlane plane) {
        double level = ((Volume) layer.data()).axis().sampling().valueAt(other.index());
        List<Point2> points =
            IntStream.range(0, plane.traverse().count())
                .map(k -> plane.traverse().count() - 1 - k)
                .mapToObj(column -> new Point2(column, plane.vOf(column, level)))
                .toList();
        marks.add(new Mark.Path(points, Mark.Stroke.GUIDE, GUIDE, null));
        marks.add(new Mark.Name(points, name, Mark.Anchor.BESIDE, GUIDE, other.selection()));
      }
    }
    return Overlay.of(marks);
  }

  private static List<Mark> guide(List<Point2> course, String name, Selection owner, Sheet sheet) {
    if (sheet.plane() instanceof UprightPlane plane) {
      return Meeting.of(plane.traverse(), course.size(), course::get).stream()
          .filter(Meeting::crosses)
          .flatMap(meeting -> plumb(meeting.touches().get(0).u(), name, owner, sheet))
          .toList();
    }
    List<Point2> points = course.stream().map(point -> sheet.plane().flat(point.at(0))).toList();
    return List.of(
        new Mark.Path(points, Mark.Stroke.GUIDE, GUIDE, null),
        new Mark.Name(points, name, Mark.Anchor.BESIDE, GUIDE, owner));
  }

  private static Stream<Mark> plumb(double u, String name, @Nullable Selection owner, Sheet sheet) {
    Area data = sheet.cut().bounds().moved(0, -sheet.plane().shiftAt(u));
    List<Point2> ends = List.of(new Point2(u, data.top()), new Point2(u, data.bottom()));
    return Stream.of(
        new Mark.Path(ends, Mark.Stroke.GUIDE, GUIDE, null),
        new Mark.Name(ends, name, Mark.Anchor.TAB, GUIDE, owner));
  }
}
