package org.talik.render.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point3;
import org.talik.render.camera.Projection;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.text.Figures;

/** Measures between two clicks on the data, in true metres whatever the exaggeration. */
final class RulerTool implements SceneTool {
  private final BooleanProperty active = new SimpleBooleanProperty();
  private @Nullable Point3 start;
  private @Nullable Point3 end;
  private boolean fixed;

  RulerTool() {
    active.addListener((property, before, now) -> clear());
  }

  BooleanProperty activeProperty() {
    return active;
  }

  void clear() {
    start = null;
    end = null;
    fixed = false;
  }

  /** The dip is down from the horizontal, going from the first point to the second. */
  static List<String> describe(Point3 from, Point3 to) {
    double onMap = from.onMap().distanceTo(to.onMap());
    double rise = to.z() - from.z();
    double azimuth = (Math.toDegrees(Math.atan2(to.x() - from.x(), to.y() - from.y())) + 360) % 360;
    return List.of(
        "Length " + Figures.length(from.distanceTo(to)),
        "On the map " + Figures.length(onMap),
        "Height " + (rise > 0 ? "+" : "") + Figures.length(rise),
        "Azimuth "
            + (onMap < 1e-3 ? "none" : Figures.fixed(azimuth, 1) + "°")
            + " · Dip "
            + Figures.fixed(Math.toDegrees(Math.atan2(-rise, onMap)), 1)
            + "°");
  }

  @Override
  public Optional<Offer> hover(Pointer pointer) {
    if (!active.get()) {
      return Optional.empty();
    }
    if (start != null && !fixed) {
      end = pointer.under().map(hit -> hit.reading().position()).orElse(null);
    }
    String hint =
        start == null
            ? "Click the first point on the data · drag to orbit · Esc ends measuring"
            : fixed && end != null
                ? String.join(" · ", describe(start, end))
                : "Click the second point · Esc starts again";
    return Optional.of(new Offer(hint, Cursor.CROSSHAIR));
  }

  @Override
  public boolean click(Pointer pointer) {
    if (!active.get() || !pointer.isPlainLeft()) {
      return false;
    }
    pointer
        .under()
        .map(hit -> hit.reading().position())
        .ifPresent(
            point -> {
              if (start == null || fixed) {
                clear();
                start = point;
              } else {
                end = point;
                fixed = true;
              }
            });
    return true;
  }

  @Override
  public boolean cancel() {
    boolean was = active.get();
    if (start == null) {
      active.set(false);
    }
    clear();
    return was;
  }

  @Override
  public void draw(Pen pen, Projection view, SceneTheme theme) {
    Point3 from = start;
    Point3 to = end;
    if (from != null && to != null) {
      pen.line(view, from, to, theme.plate(), 4);
      pen.line(view, from, to, theme.accent(), 2);
      view.toScreen(from, to).stream()
          .max(Comparator.comparingDouble(Point2D::getX))
          .ifPresent(at -> pen.tag(describe(from, to), at.add(14, 12), theme));
    }
    Stream.concat(Stream.ofNullable(from), Stream.ofNullable(to))
        .flatMap(point -> view.toScreen(point).stream())
        .forEach(at -> pen.dot(at, 5, theme.accent(), theme.text()));
  }
}
