package org.talik.render.colour;

/** Arithmetic on colours packed as ARGB, not premultiplied. */
public final class Argb {
  public static final int OPAQUE = 0xff000000;

  private Argb() {}

  public static int of(double alpha, double red, double green, double blue) {
    return (channel(alpha) << 24) | (channel(red) << 16) | (channel(green) << 8) | channel(blue);
  }

  public static int alpha(int colour) {
    return colour >>> 24;
  }

  public static int red(int colour) {
    return (colour >> 16) & 255;
  }

  public static int green(int colour) {
    return (colour >> 8) & 255;
  }

  public static int blue(int colour) {
    return colour & 255;
  }

  /** The colour a fraction of the way from one to another. */
  public static int mix(int from, int to, double fraction) {
    return of(
        alpha(from) + (alpha(to) - alpha(from)) * fraction,
        red(from) + (red(to) - red(from)) * fraction,
        green(from) + (green(to) - green(from)) * fraction,
        blue(from) + (blue(to) - blue(from)) * fraction);
  }

  /** Darkens, or with a factor above one lightens. */
  public static int shaded(int colour, double factor) {
    return of(alpha(colour), red(colour) * factor, green(colour) * factor, blue(colour) * factor);
  }

  private static int channel(double value) {
    return Math.max(0, Math.min(255, (int) (value + 0.5)));
  }
}
