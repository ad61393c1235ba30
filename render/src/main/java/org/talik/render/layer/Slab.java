package org.talik.render.layer;

import org.talik.render.colour.Argb;
import org.talik.render.mesh.Texture;

/**
 * The voxels that one plane of a stack stands for, summed across it. They are coloured before they
 * are summed, so that a thin bright event is not averaged away.
 */
final class Slab {
  private static final double GOLDEN = 0.618033988749895;

  private final int columns;
  private final int rows;

  /** For each texel: its optical depth, and its red, green and blue weighted by that. */
  private final float[] sums;

  private double thickness;
  private double moment;
  private boolean clear = true;

  Slab(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    sums = new float[4 * columns * rows];
  }

  /** Counts in a layer of voxels, at a fraction along the stack. */
  void spread(double place, double part) {
    thickness += part;
    moment += part * place;
  }

  void absorb(int texel, float depth, int colour) {
    sums[4 * texel] += depth;
    sums[4 * texel + 1] += depth * Argb.red(colour);
    sums[4 * texel + 2] += depth * Argb.green(colour);
    sums[4 * texel + 3] += depth * Argb.blue(colour);
    clear = false;
  }

  void add(Slab other) {
    spread(other.place(), other.thickness);
    clear &= other.clear;
    for (int k = 0; k < sums.length; k++) {
      sums[k] += other.sums[k];
    }
  }

  boolean isClear() {
    return clear;
  }

  /** Its middle, as a fraction along the stack. */
  double place() {
    return moment / thickness;
  }

  /**
   * Eight bits hold faint colours badly, so each plane of a stack rounds at another threshold and
   * the errors cancel.
   */
  Texture texture(int plane) {
    float threshold = (float) ((0.5 + plane * GOLDEN) % 1);
    return Texture.premultiplied(
        columns,
        rows,
        (column, row) -> {
          int at = 4 * (column * rows + row);
          if (sums[at] == 0) {
            return 0;
          }
          float alpha = 1 - (float) Math.exp(-sums[at]);
          int colour = Math.min(255, (int) (255 * alpha + threshold));
          int most = colour;
          for (int channel = 1; channel < 4; channel++) {
            colour =
                (colour << 8)
                    | Math.min(most, (int) (sums[at + channel] / sums[at] * alpha + threshold));
          }
          return colour;
        });
  }
}
