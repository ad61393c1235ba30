package org.talik.render.well;

import java.util.List;
import java.util.Set;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.panel.LogLook;
import org.talik.model.panel.LogSource;
import org.talik.model.panel.PanelLog;
import org.talik.model.panel.WellAxis;
import org.talik.model.panel.WellLog;
import org.talik.model.well.Interval;
import org.talik.model.well.LogCurve;
import org.talik.render.colour.ColourMaps;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Scale;

/** Draws the logs of one track of one well. */
final class TrackPainter {
  /** The height in pixels of a log's name, unit and scale. */
  static final double HEADING = CurvePainter.HEADING + 12;

  private final Ink ink;
  private final SceneTheme theme;
  private final WellAxis axis;
  private final Scale levels;
  private final ClassSwatches swatches;
  private final Set<String> classesDrawn;

  /**
   * @param classesDrawn collects the classes that come into sight
   */
  TrackPainter(
      Ink ink,
      SceneTheme theme,
      WellAxis axis,
      Scale levels,
      ClassSwatches swatches,
      Set<String> classesDrawn) {
    this.ink = ink;
    this.theme = theme;
    this.axis = axis;
    this.levels = levels;
    this.swatches = swatches;
    this.classesDrawn = classesDrawn;
  }

  /** Draws a track in an area, and its headings above that. */
  void draw(Rectangle2D area, List<WellLog> logs) {
    ink.clipped(
        area,
        () -> {
          if (logs.get(0).log().source().kind() != LogSource.Kind.CLASSES) {
            CurvePainter.grid(ink, frameOf(area, logs.get(0)), theme);
          }
          for (int k = 0; k < logs.size(); k++) {
            WellLog log = logs.get(k);
            if (k > 0 && log.log().look() == LogLook.CROSSOVER) {
              crossover(area, logs.get(k - 1), log);
            }
            if (log.curve() != null) {
              curve(frameOf(area, log), log.curve(), log.log());
            }
            log.intervals().forEach(interval -> interval(frameOf(area, log), interval, log.log()));
          }
        });
    double height = HEADING;
    for (int k = 0; k < logs.size(); k++) {
      heading(
          new Rectangle2D(
              area.getMinX(), area.getMinY() - (logs.size() - k) * height, area.getWidth(), height),
          logs.get(k));
    }
  }

  private Frame frameOf(Rectangle2D area, WellLog shown) {
    PanelLog log = shown.log();

    return new Frame(
        area, new Scale(log.source().unit(), log.left(), log.right(), log.logarithmic()), levels);
  }

  private void heading(Rectangle2D area, WellLog shown) {
    PanelLog log = shown.log();
    double middle = area.getMinX() + area.getWidth() / 2;
    if (log.source().kind() == LogSource.Kind.CLASSES) {
      String name = log.source().name();
      double room = area.getMaxY() - PanelLayout.TITLE - 8;
      if (ink.width(name, Lettering.SMALL) > area.getWidth() - 4 && room > area.getWidth()) {
        ink.text(
            ink.fitted(name, Lettering.SMALL, room),
            middle,
            area.getMaxY() - 5,
            Align.LEFT,
            Lettering.SMALL,
            theme.text(),
            -90);
      } else {
        ink.text(
            ink.fitted(name, Lettering.SMALL, area.getWidth() - 2),
            middle,
            area.getMaxY() - 8,
            Align.CENTRE,
            Lettering.SMALL,
            theme.text());
      }
      return;
    }
    boolean derived = shown.curve() != null && shown.curve().isDerived();
    ink.text(
        ink.fitted(
            (derived ? "*" : "") + log.source().name(), Lettering.SMALL, area.getWidth() - 2),
        middle,
        area.getMinY() + 8,
        Align.CENTRE,
        Lettering.SMALL,
        theme.text());
    boolean points = log.look() == LogLook.POINTS;
    CurvePainter.heading(
        ink,
        new Rectangle2D(
            area.getMinX(),
            area.getMaxY() - CurvePainter.HEADING,
            area.getWidth(),
            CurvePainter.HEADING),
        frameOf(area, shown).x(),
        Nib.solid(points ? Color.TRANSPARENT : Ink.colour(log.colour()), 1),
        theme);
    if (points) {
      ink.disc(middle, area.getMaxY() - 8, 3, Ink.colour(log.colour()));
    }
  }

  private void curve(Frame frame, LogCurve curve, PanelLog log) {
    CurvePainter painter = new CurvePainter(frame, curve, axis::levelAt);
    Color colour = Ink.colour(log.colour());
    Color tint = colour.deriveColor(0, 1, 1, 0.35);
    switch (log.look()) {
      case FILL_LEFT -> painter.fillTo(ink, log.left(), tint);
      case FILL_RIGHT -> painter.fillTo(ink, log.right(), tint);
      case SHADED ->
          painter.shade(
              ink, fraction -> Ink.colour(ColourMaps.byName("cividis").argb(1 - fraction)));
      case WIGGLE -> {
        double middle = frame.x().valueAt(0.5);
        Rectangle2D area = frame.area();
        ink.clipped(
            new Rectangle2D(
                frame.pixelX(middle), area.getMinY(), area.getWidth() / 2, area.getHeight()),
            () -> painter.fillTo(ink, middle, colour));
      }
      default -> {}
    }
    if (log.look() == LogLook.POINTS) {
      painter.points(ink, colour, theme);
    } else {
      painter.line(
          ink, Nib.solid(colour, log.source().kind() == LogSource.Kind.SAMPLED ? 1.6 : 1), theme);
    }
  }

  private void crossover(Rectangle2D area, WellLog before, WellLog log) {
    LogCurve other = before.curve();
    LogCurve own = log.curve();
    if (other == null || own == null) {
      return;
    }
    Frame otherFrame = frameOf(area, before);
    Frame frame = frameOf(area, log);
    Color tint = Ink.colour(log.log().colour()).deriveColor(0, 1, 1, 0.4);
    double[] depths = own.measuredDepth();
    for (int i = 1; i < depths.length; i++) {
      double top = Math.rint(rowOf(frame, depths[i - 1]));
      double base = Math.rint(rowOf(frame, depths[i]));
      if (top != base && base >= area.getMinY() && top <= area.getMaxY()) {
        double depth = (depths[i - 1] + depths[i]) / 2;
        double left = otherFrame.pixelX(other.valueAt(depth));
        double right = frame.pixelX(own.valueAt(depth));
        if (right > left && Double.isFinite(right - left)) {
          ink.fill(
              new Rectangle2D(left, Math.min(top, base), right - left, Math.abs(base - top)), tint);
        }
      }
    }
  }

  private void interval(Frame frame, Interval interval, PanelLog log) {
    Rectangle2D area = frame.area();
    double from = rowOf(frame, interval.top());
    double to = rowOf(frame, interval.base());
    if (!(Math.max(from, to) >= area.getMinY() && Math.min(from, to) <= area.getMaxY())) {
      return;
    }
    double top = Math.rint(Math.max(area.getMinY() - 1, Math.min(from, to)));
    double height = Math.max(1, Math.rint(Math.min(area.getMaxY() + 1, Math.max(from, to))) - top);
    double value =
        log.logarithmic() ? Math.max(interval.value(), frame.x().low()) : interval.value();
    double reach = Math.max(0, Math.min(1, frame.x().fractionOf(value))) * area.getWidth();
    Color colour = Ink.colour(log.colour());
    classesDrawn.add(interval.label());
    if (log.look() == LogLook.PATTERNS) {
      swatches.draw(
          ink,
          new Rectangle2D(area.getMinX(), top, area.getWidth(), height),
          interval.label(),
          true);
      if (height > 4) {
        ink.line(
            area.getMinX(),
            top + 0.5,
            area.getMaxX(),
            top + 0.5,
            Nib.solid(Color.gray(0, 0.45), 1));
      }
    } else if (log.look() == LogLook.MARKS) {
      swatches.draw(
          ink,
          new Rectangle2D(
              area.getMinX() + 3,
              height < 3 ? top - 1 : top,
              Math.max(1, area.getWidth() - 6),
              Math.max(3, height)),
          interval.label(),
          false);
    } else if (log.look() == LogLook.POINTS && !Double.isNaN(reach)) {
      ink.disc(area.getMinX() + reach, (from + to) / 2, 3.6, theme.skyBottom());
      ink.disc(area.getMinX() + reach, (from + to) / 2, 2.6, colour);
    } else if (!Double.isNaN(reach)) {
      // A sliver tells an assay of nothing from no assay.
      ink.fill(new Rectangle2D(area.getMinX(), top, Math.max(2, reach), height), colour);
    }
  }

  private double rowOf(Frame frame, double depth) {
    return frame.pixelY(axis.levelAt(depth));
  }
}
