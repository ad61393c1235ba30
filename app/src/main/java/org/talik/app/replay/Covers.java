package org.talik.app.replay;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.app.gather.ShownGather;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Plot;

/** Hides the part of a record that is not yet recorded. */
final class Covers {
  static final Plot.Content NONE = (ink, frame, theme) -> {};

  private Covers() {}

  /** Whatever comes after some seconds. On a reduced record its edge slopes with the offset. */
  static Plot.Content after(ShownGather shown, double time) {
    if (Double.isInfinite(time)) {
      return NONE;
    }
    int[] order =
        IntStream.range(0, shown.gather().count())
            .filter(trace -> Double.isFinite(shown.position(trace)))
            .boxed()
            .sorted(Comparator.comparingDouble(shown::position))
            .mapToInt(trace -> trace)
            .toArray();
    return order.length == 0
        ? NONE
        : (ink, frame, theme) -> {
          int count = order.length + 2;
          Rectangle2D area = frame.area();
          double[] x = new double[count + 2];
          double[] y = new double[count + 2];
          for (int i = 0; i < count; i++) {
            int trace = order[Math.max(0, Math.min(order.length - 1, i - 1))];
            x[i] = frame.pixelX(shown.position(trace));
            y[i] = Math.min(area.getMaxY() + 2, frame.pixelY(shown.plotted(trace, time)));
          }
          x[0] = Math.min(x[0], area.getMinX());
          x[count - 1] = Math.max(x[count - 1], area.getMaxX());
          x[count] = x[count - 1];
          x[count + 1] = x[0];
          Arrays.fill(y, count, count + 2, area.getMaxY() + 2);
          ink.fill(x, y, blank(theme));
          ink.line(Arrays.copyOf(x, count), Arrays.copyOf(y, count), edge(theme));
        };
  }

  /** Whatever lies right of a position. */
  static Plot.Content beyond(double position) {
    return (ink, frame, theme) -> {
      Rectangle2D area = frame.area();
      double left = Math.max(area.getMinX(), frame.pixelX(position));
      ink.fill(
          new Rectangle2D(
              left, area.getMinY(), Math.max(0, area.getMaxX() - left), area.getHeight()),
          blank(theme));
      frame.ruleAtX(ink, position, edge(theme));
    };
  }

  static Nib edge(SceneTheme theme) {
    return Nib.solid(theme.accent(), 1.5);
  }

  private static Color blank(SceneTheme theme) {
    return theme.skyBottom();
  }
}
