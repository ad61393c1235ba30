package org.talik.render.mesh;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** A picture to lay over triangles. */
public final class Texture {
  /** Textures wrap and are filtered, so each has a border that keeps the far edge out. */
  private static final int BORDER = 8;

  /** The most texels along a side; some drivers stop at 4096. */
  public static final int LARGEST = 4096 - 2 * BORDER;

  private static final int SWATCHES_PER_ROW = 512;

  private final WritableImage image;

  private Texture(WritableImage image) {
    this.image = image;
  }

  /** Asks for the ARGB colour of each column and row. */
  public static Texture painted(int columns, int rows, IntBinaryOperator colour) {
    return filled(columns, rows, PixelFormat.getIntArgbInstance(), colour);
  }

  /** The same, for colours that are already multiplied by their alpha. */
  public static Texture premultiplied(int columns, int rows, IntBinaryOperator colour) {
    return filled(columns, rows, PixelFormat.getIntArgbPreInstance(), colour);
  }

  private static Texture filled(
      int columns, int rows, PixelFormat<IntBuffer> format, IntBinaryOperator colour) {
    int width = columns + 2 * BORDER;
    WritableImage image = new WritableImage(width, rows + 2 * BORDER);
    int[] line = new int[width];
    for (int row = -BORDER; row < rows + BORDER; row++) {
      if (row == -BORDER || (row > 0 && row < rows)) {
        for (int column = 0; column < columns; column++) {
          line[BORDER + column] = colour.applyAsInt(column, Math.max(0, row));
        }
        Arrays.fill(line, 0, BORDER, line[BORDER]);
        Arrays.fill(line, BORDER + columns, width, line[BORDER + columns - 1]);
      }
      image.getPixelWriter().setPixels(0, row + BORDER, width, 1, format, line, 0, width);
    }
    return new Texture(image);
  }

  /** The place of a fractional column and row, whole at texel centres, in a painted texture. */
  public static Point2D placeOf(double column, double row, int columns, int rows) {
    return new Point2D(
        (column + BORDER + 0.5) / (columns + 2 * BORDER),
        (row + BORDER + 0.5) / (rows + 2 * BORDER));
  }

  /** The place that lies at fractions of the way from the first texel's centre to the last's. */
  public Point2D placeAt(double across, double down) {
    int columns = (int) image.getWidth() - 2 * BORDER;
    int rows = (int) image.getHeight() - 2 * BORDER;
    return placeOf(across * (columns - 1), down * (rows - 1), columns, rows);
  }

  /**
   * One texel for each of some flat colours. A triangle whose corners all lie on one swatch has
   * exactly its colour at any distance, and recolouring needs no new mesh.
   */
  public static Texture swatches(int count, IntUnaryOperator colour) {
    int columns = swatchColumns(count);
    return painted(
        columns,
        count / columns + 1,
        (column, row) ->
            row * columns + column < count ? colour.applyAsInt(row * columns + column) : 0);
  }

  /** The place of one among {@code count} swatches. */
  public static Point2D swatch(int index, int count) {
    int columns = swatchColumns(count);
    int row = index / columns;
    return placeOf(index % columns, row, columns, count / columns + 1);
  }

  private static int swatchColumns(int count) {
    return count < SWATCHES_PER_ROW * LARGEST ? SWATCHES_PER_ROW : LARGEST;
  }

  public Image image() {
    return image;
  }
}
