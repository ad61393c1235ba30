package org.talik.render.gather;

import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.talik.model.space.Sampling;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.ink.Raster;
import org.talik.render.plot.Frame;

/** Turns traces into the pixels of a frame. */
final class TraceRaster {
  /** How many traces a wiggle may swing across. */
  private static final double SWING = 1.4;

  private final int width;
  private final int height;
  private final int[] pixels;
  private final float[] means;
  private final float[] weights;
  private final double[] rowEdges;
  private final double pitch;
  private final int ink;

  TraceRaster(Frame frame, Sampling time, double pitch, Color inkColour) {
    width = Math.max(1, (int) frame.area().getWidth());
    height = Math.max(1, (int) frame.area().getHeight());
    pixels = new int[width * height];
    means = new float[pixels.length];
    weights = new float[pixels.length];
    rowEdges =
        IntStream.rangeClosed(0, height)
            .mapToDouble(row -> time.indexOf(frame.valueY(frame.area().getMinY() + row)))
            .toArray();
    this.pitch = pitch;
    ink =
        (int) (inkColour.getRed() * 255) << 16
            | (int) (inkColour.getGreen() * 255) << 8
            | (int) (inkColour.getBlue() * 255);
  }

  void draw(float[] trace, double scale, double column, TraceLook.Mode mode) {
    boolean density = mode == TraceLook.Mode.GREY || mode == TraceLook.Mode.COLOUR;
    ColourMap map = ColourMaps.byName(mode == TraceLook.Mode.COLOUR ? "seismic" : "grey");
    for (int row = 0; row < height; row++) {
      double from = Math.min(rowEdges[row], rowEdges[row + 1]);
      double to = Math.max(rowEdges[row], rowEdges[row + 1]);
      if (from < 0 || to > trace.length - 1 + 1e-6) {
        continue;
      }
      // A row may span many samples, and a peak among them must not be lost.
      double first = valueAt(trace, from);
      double last = valueAt(trace, to);
      double least = Math.min(first, last);
      double most = Math.max(first, last);
      double sum = (first + last) / 2;
      int count = 1;
      for (int sample = (int) from + 1; sample < to; sample++) {
        least = Math.min(least, trace[sample]);
        most = Math.max(most, trace[sample]);
        sum += trace[sample];
        count++;
      }
      if (Double.isNaN(sum)) {
        continue;
      }
      if (density) {
        int start = Math.max(0, (int) Math.floor(column - pitch / 2));
        int end = Math.min(width, (int) Math.ceil(column + pitch / 2));
        // Traces that share a pixel are averaged; the last one alone would be aliased.
        for (int x = start; x < end; x++) {
          int at = row * width + x;
          float share =
              (float)
                  Math.max(
                      1e-3, Math.min(column + pitch / 2, x + 1) - Math.max(column - pitch / 2, x));
          weights[at] += share;
          means[at] += ((float) (scale * sum / count) - means[at]) * share / weights[at];
          pixels[at] = map.argb(0.5 + 0.5 * means[at]);
        }
      } else {
        cover(row, column, column + swing(Math.max(0, (least + 3 * most) / 4) * scale), 0.85);
        if (mode == TraceLook.Mode.WIGGLE) {
          cover(row, column + swing(least * scale) - 0.4, column + swing(most * scale) + 0.4, 0.7);
        }
      }
    }
  }

  Raster finished() {
    return new Raster(width, pixels);
  }

  private double swing(double value) {
    return pitch * Math.max(-SWING, Math.min(SWING, value));
  }

  private void cover(int row, double from, double to, double strength) {
    for (int x = Math.max(0, (int) from); x < Math.min(width, to); x++) {
      int alpha = (int) (255 * strength * (Math.min(to, x + 1) - Math.max(from, x)));
      int at = row * width + x;
      pixels[at] = Math.max(alpha, pixels[at] >>> 24) << 24 | ink;
    }
  }

  private static double valueAt(float[] trace, double index) {
    int below = Math.min((int) index, trace.length - 1);
    int above = Math.min(below + 1, trace.length - 1);
    return trace[below] + (index - below) * (trace[above] - trace[below]);
  }
}
