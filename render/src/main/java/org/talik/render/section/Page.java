package org.talik.render.section;

import java.util.Optional;
import javafx.geometry.Point2D;
import org.talik.model.space.Point3;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Spot;

/** A frame as it lies on the screen. */
record Page(Composer.Frame frame, Plot plot, NameTags tags) {
  Sheet sheet() {
    return frame.sheet();
  }

  /** The horizon, fault, well or name under the mouse. */
  Optional<Selection> markAt(Point2D mouse) {
    return plot.box().contains(mouse)
        ? MarkPainter.ownerAt(frame.overlay().marks(), plot, mouse).or(() -> tags.ownerAt(mouse))
        : Optional.empty();
  }

  /** Empty off the data. */
  Optional<Spot> spotAt(Point2D mouse) {
    return plot.box().contains(mouse) && sheet().covers(plot.u(mouse.getX()), plot.v(mouse.getY()))
        ? Optional.of(spotNear(mouse))
        : Optional.empty();
  }

  /** The nearest spot that is in sight and on the data, so that a drag can run to its very edge. */
  Spot spotNear(Point2D mouse) {
    Plane plane = sheet().plane();
    Area data = sheet().cut().bounds();
    Area seen = plot.area();
    double u =
        held(
            held(plot.u(mouse.getX()), seen.left(), seen.right()),
            data.left() + 1e-6,
            data.right() - 1e-6);
    double v =
        held(
            held(plot.v(mouse.getY()), seen.top(), seen.bottom()),
            data.top() - plane.shiftAt(u),
            data.bottom() - plane.shiftAt(u));
    String layer =
        MarkPainter.ownerAt(frame.overlay().marks(), plot, mouse)
            .map(Selection::layerId)
            .orElse(sheet().subject().layer().id());
    return new Spot(
        plane.pointAt(u, v), plot.uPerPixel() * plane.metresPerU(), layer, plane.onSection(u, v));
  }

  Optional<Probe> probeAt(Point2D mouse) {
    return spotAt(mouse)
        .map(
            spot ->
                new Probe(
                    spot.position(),
                    sheet().subject().layer().id(),
                    sheet().reading(plot.u(mouse.getX()), plot.v(mouse.getY()))));
  }

  /** Empty for a point that is neither on the section nor within some metres of an upright one. */
  Optional<Point2D> pixelNear(Point3 point, double reach) {
    Plane plane = sheet().plane();
    double offset = plane.placeOf(point).offset();
    boolean near =
        plane instanceof UprightPlane
            ? plane.holds(point) || offset <= reach
            : offset <= Overlays.highlightReach(sheet(), reach);
    return near ? Optional.of(pixelOf(point)) : Optional.empty();
  }

  Point2D pixelOf(Point3 point) {
    Plane.Place place = sheet().plane().placeOf(point);
    return plot.at(place.u(), place.v());
  }

  private static double held(double value, double least, double most) {
    return Math.max(least, Math.min(most, value));
  }
}
