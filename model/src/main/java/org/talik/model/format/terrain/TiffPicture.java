package org.talik.model.format.terrain;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.task.Progress;

/** Turns the bands of a TIFF image into colours. */
final class TiffPicture {
  private static final int COLOUR_MAP = 320;
  private static final int EXTRA_SAMPLES = 338;
  private static final int OPAQUE = 0xFF000000;
  private static final int STRETCH_SAMPLE = 100_000;

  private final TiffImage main;
  private final int[] colourBands;
  private final int alphaBand;

  /** Takes the meaning of the bands from the main image; its overviews do not repeat it all. */
  TiffPicture(TiffImage main) throws IOException {
    this.main = main;
    int photometric = main.photometric();
    if (photometric > TiffImage.PALETTE && photometric != TiffImage.Y_CB_CR) {
      throw new BadFileException(
          main.file(), "its colours are CMYK, Lab or the like; save it as an RGB picture");
    }
    int[] extras = main.tags().integers(EXTRA_SAMPLES);
    alphaBand =
        IntStream.range(0, extras.length)
            .filter(i -> extras[i] == 1 || extras[i] == 2)
            .map(i -> main.bands() - extras.length + i)
            .filter(band -> band > 0)
            .findFirst()
            .orElse(-1);
    colourBands = main.bands() - (alphaBand < 0 ? 0 : 1) < 3 ? new int[] {0} : new int[] {0, 1, 2};
    for (int band = 0; colourBands.length == 3 && band < Math.min(main.bands(), 32); band++) {
      int colour =
          List.of("red", "green", "blue")
              .indexOf(main.metadata(band, "colorinterp").toLowerCase(Locale.ROOT));
      if (colour >= 0) {
        colourBands[colour] = band;
      }
    }
  }

  List<String> notes() throws IOException {
    List<String> notes = new ArrayList<>();
    if (colourBands.length == 3 && main.photometric() < TiffImage.RGB) {
      notes.add(
          String.format(
              Locale.ROOT,
              "Of %d bands, %d, %d and %d are shown as red, green and blue.",
              main.bands(),
              colourBands[0] + 1,
              colourBands[1] + 1,
              colourBands[2] + 1));
    }
    if (isStretched()) {
      notes.add(Stretch.NOTE);
    }
    return notes;
  }

  /** The pixels of the main image or an overview, at multiples of a stride. */
  int[] read(TiffImage image, int stride, Progress progress) throws IOException {
    TiffPixels decoder = new TiffPixels(image);
    Raster kept = Raster.unplaced(image.columns(), image.rows()).every(stride);
    int columns = kept.columns();
    int[] pixels = new int[(int) kept.cells()];
    DoublePredicate empty = main.emptiness();
    int[] palette = palette();
    double start = isStretched() ? 0.3 : 0;
    Stretch stretch = stretch(image, decoder, progress.stage(0, start));
    List<TiffPixels.Band> bands = new ArrayList<>();
    for (int colour = 0; colour < colourBands.length; colour++) {
      int spread = colourBands.length == 1 ? 0x010101 : 0x010000 >> (8 * colour);
      // A pixel is empty only if all its bands are, so pure red with "no data" 0 stays.
      CellSink sink =
          (column, row, value) ->
              pixels[row * columns + column] |=
                  (empty.test(value) ? 0 : OPAQUE)
                      | (palette.length > 0
                          ? palette[Math.floorMod((int) value, palette.length)]
                          : stretch.level(value) * spread);
      bands.add(new TiffPixels.Band(colourBands[colour], sink));
    }
    if (alphaBand >= 0) {
      Stretch opacity =
          new Stretch(0, main.type().isFloat() ? 1 : Math.pow(2, main.type().bits()) - 1);
      CellSink sink =
          (column, row, value) -> {
            // GDAL writes 255 for "opaque" whatever the type.
            int alpha = value == 255 ? 255 : opacity.level(value);
            pixels[row * columns + column] &= alpha << 24 | 0xFFFFFF;
          };
      bands.add(new TiffPixels.Band(alphaBand, sink));
    }
    decoder.read(bands, stride, progress.stage(start, 1));
    return pixels;
  }

  private boolean isStretched() throws IOException {
    return main.type().bits() > 8 && main.photometric() != TiffImage.PALETTE;
  }

  private Stretch stretch(TiffImage image, TiffPixels decoder, Progress progress)
      throws IOException {
    Stretch stretch = new Stretch(0, Math.pow(2, main.type().bits()) - 1);
    if (isStretched()) {
      DoubleStream.Builder sample = DoubleStream.builder();
      DoublePredicate empty = main.emptiness();
      CellSink sink = (column, row, value) -> sample.accept(value);
      decoder.read(
          Arrays.stream(colourBands).mapToObj(band -> new TiffPixels.Band(band, sink)).toList(),
          Raster.unplaced(image.columns(), image.rows()).strideFor(STRETCH_SAMPLE),
          progress);
      stretch = Stretch.fitting(sample.build().filter(empty.negate()));
    }
    return main.photometric() == TiffImage.WHITE_IS_ZERO ? stretch.inverted() : stretch;
  }

  private int[] palette() throws IOException {
    int[] map =
        main.photometric() == TiffImage.PALETTE ? main.tags().integers(COLOUR_MAP) : new int[0];
    int size = map.length / 3;
    int shift = Arrays.stream(map).allMatch(level -> level < 256) ? 0 : 8;
    return IntStream.range(0, size)
        .map(
            i ->
                (map[i] >> shift) << 16
                    | (map[size + i] >> shift) << 8
                    | map[2 * size + i] >> shift)
        .toArray();
  }
}
