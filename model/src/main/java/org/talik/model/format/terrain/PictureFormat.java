package org.talik.model.format.terrain;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.talik.model.data.Orthophoto;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.importing.Draft;
import org.talik.model.importing.Format;
import org.talik.model.task.Progress;

/** JPEG and PNG pictures, placed by a world file if they have one. */
final class PictureFormat implements Format {
  /** No JPEG or PNG packs more pixels than this into a byte; a header that says so is damaged. */
  private static final int MAX_PIXELS_A_BYTE = 10_000;

  @FunctionalInterface
  private interface Work<T> {
    T run(ImageReader reader, Georeference place) throws IOException;
  }

  @Override
  public String name() {
    return "JPEG or PNG picture";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.startsWith("\u00FF\u00D8\u00FF") || head.startsWith("\u0089PNG");
  }

  @Override
  public PictureSummary summarise(Path file, Progress progress) throws IOException {
    return with(file, (reader, place) -> PictureSummary.of(place));
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    return TerrainSource.Kind.PICTURE.source().propose(file, progress);
  }

  static Reading read(Path file, int cap, Progress progress) throws IOException {
    return with(
        file,
        (reader, place) -> {
          int stride = place.raster().strideFor(cap);
          Raster kept = place.raster().every(stride);
          List<String> notes = new ArrayList<>(place.raster().reductionNote(kept, cap, "pixels"));
          Set<String> warnings = new LinkedHashSet<>();
          reader.addIIOReadWarningListener(
              (source, warning) -> warnings.add("The picture may be damaged: " + warning + "."));
          ImageReadParam subsampling = reader.getDefaultReadParam();
          subsampling.setSourceSubsampling(stride, stride, 0, 0);
          progress.report(0);
          BufferedImage image = reader.read(0, subsampling);
          int[] pixels = pixels(image, notes, progress.stage(0.6, 1));
          return new Reading(
              new Orthophoto(kept.columns(), kept.rows(), kept.lattice(), pixels, 0),
              place.located(),
              place.stated(),
              reader.getFormatName().toUpperCase(Locale.ROOT),
              place.raster().size("pixels"),
              notes,
              warnings.stream().limit(1).toList());
        });
  }

  private static <T> T with(Path file, Work<T> work) throws IOException {
    boolean png = FileHead.of(file).startsWith("\u0089PNG");
    ImageReader reader = ImageIO.getImageReadersByFormatName(png ? "png" : "jpeg").next();
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      reader.setInput(in, true, true);
      int columns = reader.getWidth(0);
      int rows = reader.getHeight(0);
      if (columns < 1 || rows < 1 || (long) columns * rows / MAX_PIXELS_A_BYTE > in.length()) {
        throw new IIOException("it is too short for " + columns + " by " + rows + " pixels");
      }
      return work.run(reader, Georeference.beside(file, columns, rows));
    } catch (IIOException | EOFException | IndexOutOfBoundsException e) {
      throw new BadFileException(
          file,
          "the picture is damaged or of an unusual kind (" + e.getMessage() + "); save it again",
          e);
    } finally {
      reader.dispose();
    }
  }

  private static int[] pixels(BufferedImage image, List<String> notes, Progress progress) {
    int columns = image.getWidth();
    int[] pixels = new int[columns * image.getHeight()];
    ColorModel model = image.getColorModel();
    int colours = model.getNumColorComponents();
    // Java would brighten grey as if it were linear light, and is slow with the rest.
    boolean plain =
        !(model instanceof IndexColorModel)
            && (model.getColorSpace().isCS_sRGB()
                || model.getColorSpace().getType() == ColorSpace.TYPE_GRAY);
    if (!plain) {
      return image.getRGB(0, 0, columns, image.getHeight(), pixels, 0, columns);
    }
    WritableRaster samples = image.getRaster();
    int bands = samples.getNumBands();
    Stretch full = new Stretch(0, (1 << model.getComponentSize(0)) - 1);
    Stretch stretch = full;
    if (model.getComponentSize(0) > 8) {
      notes.add(Stretch.NOTE);
      stretch =
          Stretch.fitting(
              new SplittableRandom(1)
                  .ints(100_000, 0, pixels.length)
                  .mapToDouble(i -> samples.getSample(i % columns, i / columns, i % colours)));
    }
    int[] row = new int[columns * bands];
    for (int y = 0; y < image.getHeight(); y++) {
      progress.report((double) y / image.getHeight());
      samples.getPixels(0, y, columns, 1, row);
      for (int x = 0; x < columns; x++) {
        int pixel = bands > colours ? full.level(row[x * bands + colours]) : 0xFF;
        for (int colour = 0; colour < 3; colour++) {
          pixel = pixel << 8 | stretch.level(row[x * bands + colour % colours]);
        }
        pixels[y * columns + x] = pixel;
      }
    }
    return pixels;
  }
}
