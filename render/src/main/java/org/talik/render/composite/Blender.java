package org.talik.render.composite;

import java.util.List;
import java.util.function.Supplier;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMaps;
import org.talik.render.section.PixelGrid;
import org.talik.render.section.ProjectedTraces;
import org.talik.render.section.Shelf;

/** Lays the parts of a composite over one another, and keeps the pixels of each for next time. */
final class Blender {
  /** What a translucent layer or a wiggle lies on, so that it looks the same in every theme. */
  private static final int PAPER = 0xfff4f5f7;

  private static final int BLACK = 0xff000000;
  private static final int WHITE = 0xffffffff;

  private final Shelf<int[]> sheets = new Shelf<>();

  /** ARGB, row after row, opaque where any part has data and clear elsewhere. May read the disk. */
  int[] blend(List<Part> parts, PixelGrid grid) {
    int[] pixels = new int[grid.width() * grid.height()];
    for (Part part : parts) {
      double opacity = part.member().opacity();
      if (opacity > 0) {
        int[] own =
            sheet(part, "colours", grid, () -> part.data().paint(part.layer(), part.scale(), grid));
        switch (part.look()) {
          case COLOUR -> cover(pixels, own, opacity, grid.width());
          case GREY -> shade(pixels, own, opacity, part.signed());
          case WIGGLES ->
              ink(
                  pixels,
                  own,
                  sheet(
                      part,
                      "wiggles",
                      grid,
                      () -> ((ProjectedTraces) part.data()).wiggles(part.swing(), grid)),
                  opacity);
        }
      }
    }
    return pixels;
  }

  /** Forgets the parts that have not been blended since the last call. */
  void dropUnused() {
    sheets.dropUnused();
  }

  private int[] sheet(Part part, String kind, PixelGrid grid, Supplier<int[]> paint) {
    return sheets.get(
        kind + part.layer().id(), paint, part.data(), part.layer().style(), part.scale(), grid);
  }

  /** Where a layer ends over another it is outlined, since their colours mean different things. */
  private static void cover(int[] pixels, int[] own, double opacity, int width) {
    for (int k = 0; k < pixels.length; k++) {
      if (Argb.alpha(own[k]) > 0) {
        int colour = pixels[k] != 0 && isOnEdge(own, k, width) ? BLACK : own[k];
        pixels[k] = opacity == 1 ? colour : Argb.mix(onPaper(pixels[k]), colour, opacity);
      }
    }
  }

  /**
   * Peaks darken what is beneath and troughs lighten it. Where there is no reflection its colour
   * stays true to its bar, which a grey veil would not leave it.
   */
  private static void shade(int[] pixels, int[] greys, double opacity, boolean signed) {
    int neutral = ColourMaps.byName("grey").argb(signed ? 0.5 : 1);
    double zero = Argb.green(neutral);
    for (int k = 0; k < pixels.length; k++) {
      if (Argb.alpha(greys[k]) > 0) {
        double above = Argb.green(greys[k]) - zero;
        pixels[k] =
            Argb.mix(
                pixels[k] == 0 ? neutral : pixels[k],
                above < 0 ? BLACK : WHITE,
                opacity * (above <= 0 ? -above / zero : above / (255 - zero)));
      }
    }
  }

  private static void ink(int[] pixels, int[] data, int[] wiggles, double opacity) {
    for (int k = 0; k < pixels.length; k++) {
      if (Argb.alpha(data[k]) > 0) {
        pixels[k] =
            Argb.mix(
                onPaper(pixels[k]),
                wiggles[k] | Argb.OPAQUE,
                opacity * Argb.alpha(wiggles[k]) / 255);
      }
    }
  }

  private static boolean isOnEdge(int[] own, int k, int width) {
    return (k % width > 0 && own[k - 1] == 0)
        || ((k + 1) % width > 0 && own[k + 1] == 0)
        || (k >= width && own[k - width] == 0)
        || (k + width < own.length && own[k + width] == 0);
  }

  private static int onPaper(int pixel) {
    return pixel == 0 ? PAPER : pixel;
  }
}
