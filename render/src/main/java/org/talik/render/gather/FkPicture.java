package org.talik.render.gather;

import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Sampling;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Raster;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** An f-k amplitude spectrum in decibels, as the content of a plot. */
public final class FkPicture implements Plot.Content {
  private static final ColourScale DECIBELS = new ColourScale("magma", -50, 0, false, false);

  public static final ColourBar BAR = new ColourBar("F-k amplitude (dB)", DECIBELS);

  private final float[][] amplitudes;
  private final Sampling wavenumbers;
  private final Sampling frequencies;
  private final double peak;
  private @Nullable Drawn drawn;

  private record Drawn(Frame frame, Raster raster) {}

  /** The amplitudes are by wavenumber and then frequency; {@code peak} counts as 0 dB. */
  public FkPicture(float[][] amplitudes, Sampling wavenumbers, Sampling frequencies, double peak) {
    this.amplitudes = amplitudes;
    this.wavenumbers = wavenumbers;
    this.frequencies = frequencies;
    this.peak = peak;
  }

  public Plot plot(String wavenumberLabel, Scale frequency) {
    return Plot.of(
        Scale.linear(wavenumberLabel, wavenumbers.first(), -wavenumbers.first()), frequency, this);
  }

  @Override
  public void paint(Ink ink, Frame frame, SceneTheme theme) {
    if (drawn == null || !drawn.frame().equals(frame)) {
      drawn = new Drawn(frame, raster(frame));
    }
    ink.image(drawn.raster(), frame.area());
  }

  /** The spectrum repeats beyond the Nyquist wavenumber, which is where aliased events go on. */
  private Raster raster(Frame frame) {
    Rectangle2D area = frame.area();
    int width = Math.max(1, (int) area.getWidth());
    int height = Math.max(1, (int) area.getHeight());
    int[] pixels = new int[width * height];
    ColourMap map = ColourMaps.byName(DECIBELS.map());
    for (int x = 0; x < width; x++) {
      long left = Math.round(wavenumbers.indexOf(frame.valueX(area.getMinX() + x)));
      long right =
          Math.min(
              left + amplitudes.length,
              Math.round(wavenumbers.indexOf(frame.valueX(area.getMinX() + x + 1))));
      for (int y = 0; y < height; y++) {
        long low =
            Math.max(0, Math.round(frequencies.indexOf(frame.valueY(area.getMinY() + y + 1))));
        long high =
            Math.min(
                frequencies.count() - 1,
                Math.round(frequencies.indexOf(frame.valueY(area.getMinY() + y))));
        float most = Float.MIN_VALUE;
        for (long k = left; k <= right; k++) {
          float[] column = amplitudes[Math.floorMod(k, amplitudes.length)];
          for (long f = low; f <= high; f++) {
            most = Math.max(most, column[(int) f]);
          }
        }
        pixels[y * width + x] = low > high ? 0 : map.argb(DECIBELS, 20 * Math.log10(most / peak));
      }
    }
    return new Raster(width, pixels);
  }
}
