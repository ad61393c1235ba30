package org.talik.render.section;

import org.talik.render.colour.Argb;

/**
 * Draws traces as wiggles.
 *
 * @param swing the value that deflects one trace spacing to the right
 * @param clip in trace spacings
 * @param filled whether the lobes to the right are filled
 * @param penWidth in pixels
 */
record WiggleRaster(double swing, double clip, boolean filled, int ink, double penWidth) {
  private static final double LEAST_SPACING = 6;

  /** Wiggles too close to be told apart are thinned to one in so many. */
  int stride(Plot plot) {
    return (int) Math.max(1, Math.ceil(LEAST_SPACING * penWidth * plot.uPerPixel()));
  }

  /** Draws over ARGB pixels that lie row after row. */
  void paint(Columns columns, Plane plane, Plot plot, int[] pixels) {
    int stride = stride(plot);
    float[] cover = new float[pixels.length];
    int first = (int) Math.max(0, plot.area().left() - clip * stride) / stride * stride;
    double last = Math.min(columns.count() - 1, plot.area().right() + clip * stride);
    for (int column = first; column <= last; column += stride) {
      double spacing = stride / plot.uPerPixel() * (columns.count() == 1 ? 0.25 : 1);
      draw(
          columns.trace(column),
          columns.levels().indexOf(plot.v(0) + plane.shiftAt(column)),
          plot.vPerPixel() / columns.levels().step(),
          plot.x(column),
          spacing,
          plot.width(),
          cover);
    }
    for (int k = 0; k < pixels.length; k++) {
      if (cover[k] > 0) {
        pixels[k] =
            Argb.mix(pixels[k] == 0 ? ink & ~Argb.OPAQUE : pixels[k], ink, Math.min(1, cover[k]));
      }
    }
  }

  /** Each row takes in the whole swing of the samples it spans, so that no peak is lost. */
  private void draw(
      float[] trace,
      double firstIndex,
      double span,
      double base,
      double spacing,
      int width,
      float[] cover) {
    for (int y = 0; y < cover.length / width; y++) {
      double from = firstIndex + y * span;
      double above = deflection(Interpolator.CUBIC.at(trace, from));
      double below = deflection(Interpolator.CUBIC.at(trace, from + span));
      double least = Math.min(above, below);
      double most = Math.max(above, below);
      for (int k = Math.max(0, (int) Math.ceil(from));
          k < Math.min(trace.length, from + span);
          k++) {
        least = Math.min(least, deflection(trace[k]));
        most = Math.max(most, deflection(trace[k]));
      }
      if (!Double.isNaN(least)) {
        double run = (most - least) * spacing;
        double half = Math.sqrt(run * run + 1) * penWidth * 0.45;
        double middle = base + (least + most) / 2 * spacing;
        shade(
            cover,
            y * width,
            width,
            middle - Math.min(half, run / 2 + penWidth / 2),
            middle + Math.min(half, run / 2 + penWidth / 2));
        if (filled && middle > base) {
          shade(cover, y * width, width, base, middle);
        }
      }
    }
  }

  private double deflection(float value) {
    return Math.max(-clip, Math.min(clip, value / swing));
  }

  private static void shade(float[] cover, int row, int width, double from, double to) {
    for (int x = Math.max(0, (int) from); x < Math.min(width, to); x++) {
      cover[row + x] += (float) (Math.min(x + 1, to) - Math.max(x, from));
    }
  }
}
