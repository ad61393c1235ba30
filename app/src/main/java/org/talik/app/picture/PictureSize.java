package org.talik.app.picture;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The size of a picture in pixels. */
public record PictureSize(int width, int height) {
  public static final PictureSize DEFAULT = new PictureSize(1600, 1000);
  private static final int LEAST = 16;
  // Some drivers make no larger texture.
  private static final int MOST = 4096;

  public PictureSize {
    if (Math.min(width, height) < LEAST || Math.max(width, height) > MOST) {
      throw new IllegalArgumentException(
          "Each side of a picture must be from " + LEAST + " to " + MOST + " pixels");
    }
  }

  /** Reads a size such as {@code 1600x1000}. */
  public static PictureSize parse(String text) {
    Matcher size = Pattern.compile("(\\d{1,6})\\s*[xX×]\\s*(\\d{1,6})").matcher(text.strip());
    if (!size.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not a size such as 1600x1000");
    }
    return new PictureSize(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)));
  }
}
