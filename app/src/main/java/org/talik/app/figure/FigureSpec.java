package org.talik.app.figure;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talik.render.export.figure.Figure;

/**
 * What a figure is to be like.
 *
 * @param width in the pixels of a figure, 96 to the inch
 * @param dpi of a PNG, and of the rasters in a PDF or an SVG
 * @param scale N of 1:N, for which the page grows if it must; 0 for a round one that fits the page
 */
public record FigureSpec(double width, double height, double dpi, double scale, boolean dark) {
  public static final FigureSpec DEFAULT = ofPage("A4");
  static final double MOST_MM = 2500;
  private static final double MOST_PIXELS = 60e6;

  public FigureSpec {
    if (!(dpi >= 24 && dpi <= 1200)) {
      throw new IllegalArgumentException("The resolution must be from 24 to 1200 dpi");
    }
    if (!(Math.min(width, height) / Figure.PER_MM >= 79.9
        && Math.max(width, height) / Figure.PER_MM <= MOST_MM)) {
      throw new IllegalArgumentException(
          "Each side of a figure must be from 80 to 2500 mm, not " + millimetres(width, height));
    }
    if (!(scale == 0 || (scale >= 1 && scale <= 1e8))) {
      throw new IllegalArgumentException("The scale must be from 1:1 to 1:100,000,000");
    }
  }

  /**
   * A0 to A5, Letter or Tabloid, lying unless "-portrait" follows; or millimetres, as in 180x120.
   */
  public static FigureSpec ofPage(String page) {
    String name = page.strip().toLowerCase(Locale.ROOT);
    String size =
        switch (name.replace("-portrait", "")) {
          case "a0" -> "1189x841";
          case "a1" -> "841x594";
          case "a2" -> "594x420";
          case "a3" -> "420x297";
          case "a4" -> "297x210";
          case "a5" -> "210x148";
          case "letter" -> "279.4x215.9";
          case "tabloid" -> "431.8x279.4";
          default -> name;
        };
    double[] sides =
        sides(size)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "'" + page + "' is not a page such as A4, A3-portrait or 180x120 (in mm)"));
    int across = name.endsWith("-portrait") ? 1 : 0;
    return new FigureSpec(
        sides[across] * Figure.PER_MM, sides[1 - across] * Figure.PER_MM, 200, 0, false);
  }

  /** So many pixels, as in 1920x1080. Without a resolution, the lettering grows with them. */
  public static FigureSpec ofPixels(String size, OptionalDouble resolution) {
    double[] sides =
        sides(size)
            .orElseThrow(
                () ->
                    new IllegalArgumentException("'" + size + "' is not a size such as 1600x1000"));
    double dpi =
        resolution.orElse(
            Math.rint(Figure.PER_INCH * Math.max(0.5, Math.min(sides[0] / 1120, sides[1] / 630))));
    return new FigureSpec(
        sides[0] * Figure.PER_INCH / dpi, sides[1] * Figure.PER_INCH / dpi, dpi, 0, false);
  }

  /** Reads "1:2500", "1:2,500" or "2500". Blank is 0. */
  public static double scaleOf(String text) {
    Matcher scale =
        Pattern.compile("(?:1\\s*:\\s*)?([1-9]\\d{0,2}(?:[, ]\\d{3})+|[1-9]\\d*)")
            .matcher(text.strip());
    if (!text.isBlank() && !scale.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not a scale such as 1:2500");
    }
    return text.isBlank() ? 0 : Double.parseDouble(scale.group(1).replaceAll("[, ]", ""));
  }

  public FigureSpec withDpi(double changed) {
    return new FigureSpec(width, height, changed, scale, dark);
  }

  public FigureSpec withScale(double changed) {
    return new FigureSpec(width, height, dpi, changed, dark);
  }

  public FigureSpec withDark(boolean changed) {
    return new FigureSpec(width, height, dpi, scale, changed);
  }

  double density() {
    return dpi / Figure.PER_INCH;
  }

  /** Refuses a drawing that would be too large for paper or for memory. */
  void checkRoom(double across, double down) {
    if (Math.max(across, down) > MOST_MM * Figure.PER_MM) {
      throw new IllegalArgumentException(
          "The figure would be "
              + millimetres(across, down)
              + ", and the most is 2500 mm. Choose a smaller scale, or zoom in first.");
    }
    if (across * down * density() * density() > MOST_PIXELS) {
      throw new IllegalArgumentException(
          "A figure of "
              + millimetres(across, down)
              + " at "
              + Math.round(dpi)
              + " dpi has over 60 million pixels. Choose a lower resolution.");
    }
  }

  private static String millimetres(double across, double down) {
    return Math.round(across / Figure.PER_MM) + " × " + Math.round(down / Figure.PER_MM) + " mm";
  }

  private static Optional<double[]> sides(String text) {
    Matcher size =
        Pattern.compile("(\\d+(?:\\.\\d+)?)\\s*[xX×]\\s*(\\d+(?:\\.\\d+)?)").matcher(text.strip());
    return size.matches()
        ? Optional.of(
            new double[] {Double.parseDouble(size.group(1)), Double.parseDouble(size.group(2))})
        : Optional.empty();
  }
}
