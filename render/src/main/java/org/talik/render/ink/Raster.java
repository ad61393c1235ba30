package org.talik.render.ink;

import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** Pixels of 0xAARRGGBB, row after row from the top. Keep one to spare uploading it again. */
public final class Raster {
  private final int width;
  private final int[] pixels;
  private @Nullable Image image;

  public Raster(int width, int[] pixels) {
    this.width = width;
    this.pixels = pixels;
  }

  public int width() {
    return width;
  }

  public int height() {
    return pixels.length / width;
  }

  public int[] pixels() {
    return pixels;
  }

  Image image() {
    if (image == null) {
      WritableImage made = new WritableImage(width, height());
      made.getPixelWriter()
          .setPixels(0, 0, width, height(), PixelFormat.getIntArgbInstance(), pixels, 0, width);
      image = made;
    }
    return image;
  }
}
