package org.talik.render.plot;

import java.util.Arrays;
import javafx.geometry.Rectangle2D;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.text.Figures;

/** Draws the grid, ticks and labels around a frame. */
public final class Axes {
  /** The room that a labelled axis needs above or below a frame. */
  public static final double HEIGHT = 38;

  private Axes() {}

  /** The room that the labelled y axis needs left of a frame of some height. */
  public static double widthOf(Ink ink, Scale scale, double height) {
    if (scale.equals(Scale.BARE)) {
      return 10;
    }
    double[] ticks = scale.ticks((int) (height / 38));
    double widest =
        Arrays.stream(ticks)
            .map(tick -> ink.width(text(scale, ticks, tick), Lettering.SMALL))
            .max()
            .orElse(0);
    return Math.max(28, Math.ceil(widest)) + (scale.label().isEmpty() ? 10 : 28);
  }

  public static void grid(Ink ink, Frame frame, SceneTheme theme) {
    Nib nib = Nib.solid(theme.grid(), 1);
    Arrays.stream(ticksAcross(ink, frame)).forEach(tick -> frame.ruleAtX(ink, tick, nib));
    Arrays.stream(ticksUp(frame)).forEach(tick -> frame.ruleAtY(ink, tick, nib));
  }

  public static void drawX(Ink ink, Frame frame, SceneTheme theme, boolean onTop) {
    double edge = onTop ? frame.area().getMinY() : frame.area().getMaxY();
    double outward = onTop ? -1 : 1;
    double[] ticks = ticksAcross(ink, frame);
    for (double tick : ticks) {
      double x = Math.floor(frame.pixelX(tick)) + 0.5;
      ink.line(x, edge, x, edge + 4 * outward, Nib.solid(theme.edge(), 1));
      ink.text(
          text(frame.x(), ticks, tick),
          x,
          edge + 12 * outward,
          Align.CENTRE,
          Lettering.SMALL,
          theme.faintText());
    }
    ink.text(
        ink.fitted(frame.x().label(), Lettering.PLAIN, frame.area().getWidth() + 20),
        frame.area().getMinX() + frame.area().getWidth() / 2,
        edge + 28 * outward,
        Align.CENTRE,
        Lettering.PLAIN,
        theme.text());
  }

  public static void drawY(Ink ink, Frame frame, SceneTheme theme) {
    Rectangle2D area = frame.area();
    double[] ticks = ticksUp(frame);
    for (double tick : ticks) {
      double y = Math.floor(frame.pixelY(tick)) + 0.5;
      ink.line(area.getMinX() - 4, y, area.getMinX(), y, Nib.solid(theme.edge(), 1));
      ink.text(
          text(frame.y(), ticks, tick),
          area.getMinX() - 7,
          y,
          Align.RIGHT,
          Lettering.SMALL,
          theme.faintText());
    }
    ink.text(
        ink.fitted(frame.y().label(), Lettering.PLAIN, area.getHeight() + 30),
        area.getMinX() - widthOf(ink, frame.y(), area.getHeight()) + 11,
        area.getMinY() + area.getHeight() / 2,
        Align.CENTRE,
        Lettering.PLAIN,
        theme.text(),
        -90);
  }

  /** A tick's value, with no more digits than tell it from the next. */
  static String text(Scale scale, double[] ticks, double tick) {
    double step = ticks[1] - ticks[0];
    return scale.logarithmic() || step < 1e-6 || step > 1e7
        ? Figures.brief(tick)
        : Figures.toStep(tick, step);
  }

  private static double[] ticksAcross(Ink ink, Frame frame) {
    double widest = ink.width(Figures.brief(frame.x().high()), Lettering.SMALL);
    return frame.x().ticks((int) (frame.area().getWidth() / (widest + 28)));
  }

  private static double[] ticksUp(Frame frame) {
    return frame.y().equals(Scale.BARE)
        ? new double[0]
        : frame.y().ticks((int) (frame.area().getHeight() / 38));
  }
}
