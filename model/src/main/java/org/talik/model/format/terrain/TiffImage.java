package org.talik.model.format.terrain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;

/**
 * How one image of a TIFF file is laid out. Strips are blocks as wide as the image.
 *
 * @param planar whether each band has blocks of its own
 */
record TiffImage(
    TiffDirectory tags,
    int columns,
    int rows,
    int bands,
    TiffSampleType type,
    boolean planar,
    int blockColumns,
    int blockRows) {
  static final int WHITE_IS_ZERO = 0;
  static final int RGB = 2;
  static final int PALETTE = 3;
  static final int Y_CB_CR = 6;

  private static final int SUBFILE_TYPE = 254;
  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int BITS = 258;
  private static final int PHOTOMETRIC = 262;
  private static final int SAMPLES = 277;
  private static final int ROWS_PER_STRIP = 278;
  private static final int PLANAR = 284;
  private static final int TILE_WIDTH = 322;
  private static final int TILE_HEIGHT = 323;
  private static final int SAMPLE_FORMAT = 339;
  private static final int GDAL_METADATA = 42112;
  private static final int GDAL_NO_DATA = 42113;
  private static final int MAX_ROW_SAMPLES = 1 << 23;

  static TiffImage of(TiffDirectory tags) throws IOException {
    Path file = tags.file().path();
    int columns = tags.integer(WIDTH, 0);
    int rows = tags.integer(HEIGHT, 0);
    int bands = tags.integer(SAMPLES, 1);
    int blockColumns = tags.integer(TILE_WIDTH, columns);
    int blockRows = tags.integer(TILE_HEIGHT, Math.min(rows, tags.integer(ROWS_PER_STRIP, rows)));
    if (IntStream.of(columns, rows, bands, blockColumns, blockRows)
            .anyMatch(n -> n < 1 || n > MAX_ROW_SAMPLES)
        || (long) blockColumns * bands > MAX_ROW_SAMPLES) {
      throw new BadFileException(
          file, "the size of its image, strips or tiles is impossible; the file is damaged");
    }
    TiffSampleType type = new TiffSampleType(tags.integer(BITS, 1), tags.integer(SAMPLE_FORMAT, 1));
    if (!type.isSupported()
        || Arrays.stream(tags.integers(BITS)).anyMatch(bits -> bits != type.bits())) {
      throw new BadFileException(
          file,
          "its samples ("
              + type.bits()
              + " bits, format "
              + type.format()
              + ") are not plain whole"
              + " or floating-point numbers of one size");
    }
    return new TiffImage(
        tags,
        columns,
        rows,
        bands,
        type,
        bands > 1 && tags.integer(PLANAR, 1) == 2,
        blockColumns,
        blockRows);
  }

  static boolean isOverview(TiffDirectory tags) throws IOException {
    return (tags.integer(SUBFILE_TYPE, 0) & 5) == 1;
  }

  static boolean isMask(TiffDirectory tags) throws IOException {
    return (tags.integer(SUBFILE_TYPE, 0) & 4) != 0;
  }

  Path file() {
    return tags.file().path();
  }

  long cells() {
    return (long) columns * rows;
  }

  int photometric() throws IOException {
    return tags.integer(PHOTOMETRIC, 1);
  }

  /** Tells whether a stored value is the one that the file declares to mean "no data". */
  DoublePredicate emptiness() throws IOException {
    double marker = parse(tags.text(GDAL_NO_DATA), Double.NaN);
    // The marker of a 32-bit file is often written with too few or too many digits.
    return type.isFloat() && type.bits() <= 32
        ? value ->
            !Double.isFinite(value)
                || Math.abs(value / marker - 1) < (Math.abs(marker) > 1e30 ? 1e-5 : 1e-7)
                || value == marker
        : value -> !Double.isFinite(value) || value == marker;
  }

  /** What GDAL's metadata gives a band for a role such as "scale"; empty if nothing. */
  String metadata(int band, String role) throws IOException {
    Matcher item = Pattern.compile("<Item([^<>]*)>([^<]*)<").matcher(tags.text(GDAL_METADATA));
    while (item.find()) {
      if (item.group(1).contains("role=\"" + role + "\"")
          && item.group(1).contains("sample=\"" + band + "\"")) {
        return item.group(2).strip();
      }
    }
    return "";
  }

  static double parse(String text, double absent) {
    try {
      return Double.parseDouble(text.strip().replace(',', '.'));
    } catch (NumberFormatException e) {
      return absent;
    }
  }
}
