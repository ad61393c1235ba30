package org.talik.model.format.terrain;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.talik.model.file.BadFileException;
import org.talik.model.task.Progress;

/** Decodes a TIFF image a row at a time, so that no file or strip has to fit in memory. */
final class TiffPixels {
  private static final int COMPRESSION = 259;
  private static final int STRIP_OFFSETS = 273;
  private static final int STRIP_LENGTHS = 279;
  private static final int PREDICTOR = 317;
  private static final int TILE_OFFSETS = 324;
  private static final int TILE_LENGTHS = 325;
  private static final int JPEG_TABLES = 347;
  private static final int LZW = 5;
  private static final int JPEG = 7;
  private static final int PACK_BITS = 32773;
  private static final Set<Integer> DEFLATE = Set.of(8, 32946);
  private static final Map<Integer, String> OTHER_COMPRESSIONS =
      Map.of(
          2,
          "CCITT",
          3,
          "CCITT",
          4,
          "CCITT",
          6,
          "old-style JPEG",
          34712,
          "JPEG 2000",
          34887,
          "LERC",
          34925,
          "LZMA",
          50000,
          "Zstandard",
          50001,
          "WebP",
          50002,
          "JPEG XL");

  /** A band to read, and where its samples go. */
  record Band(int index, CellSink sink) {}

  private final TiffImage image;
  private final int compression;
  private final int predictor;
  private final double[] offsets;
  private final double[] lengths;
  private final int blocksAcross;
  private final long blocksInPlane;
  private final int interleaved;

  TiffPixels(TiffImage image) throws IOException {
    this.image = image;
    TiffDirectory tags = image.tags();
    compression = tags.integer(COMPRESSION, 1);
    boolean predicts = compression == LZW || DEFLATE.contains(compression);
    predictor = predicts ? tags.integer(PREDICTOR, 1) : 1;
    offsets = tags.numbers(tags.has(TILE_OFFSETS) ? TILE_OFFSETS : STRIP_OFFSETS);
    lengths = tags.numbers(tags.has(TILE_LENGTHS) ? TILE_LENGTHS : STRIP_LENGTHS);
    blocksAcross = (image.columns() - 1) / image.blockColumns() + 1;
    blocksInPlane = (long) blocksAcross * ((image.rows() - 1) / image.blockRows() + 1);
    interleaved = image.planar() ? 1 : image.bands();
    String fault = null;
    if (!predicts && compression != 1 && compression != JPEG && compression != PACK_BITS) {
      fault =
          OTHER_COMPRESSIONS.getOrDefault(compression, "number " + compression) + " compression";
    } else if (compression == JPEG
        ? image.type().bits() != 8
        : image.photometric() == TiffImage.Y_CB_CR) {
      fault = compression == JPEG ? "JPEG of more than 8 bits" : "YCbCr colour without JPEG";
    } else if (predictor > 3 || (predictor > 1 && image.type().bits() % 8 != 0)) {
      fault = "predictor " + predictor + " on " + image.type().name() + " samples";
    }
    if (fault != null) {
      throw new BadFileException(
          image.file(),
          "it uses "
              + fault
              + ", which Talik does not read; save it with Deflate or LZW, as in"
              + " gdal_translate -co COMPRESS=DEFLATE");
    }
    if (offsets.length != lengths.length
        || offsets.length / (image.bands() / interleaved) != blocksInPlane) {
      throw new BadFileException(
          image.file(), "its list of strips or tiles does not match its size; the file is damaged");
    }
    for (int block = 0; block < offsets.length; block++) {
      tags.file().require((long) offsets[block], (long) lengths[block], "a strip or tile");
    }
  }

  /**
   * Gives the samples at multiples of a stride, numbered in strides. Each pixel gets its bands in
   * the order given. Blocks that a sparse file leaves out give nothing.
   */
  void read(List<Band> bands, int stride, Progress progress) throws IOException {
    for (int place = 0; place < blocksInPlane; place++) {
      Progress stage =
          progress.stage((double) place / blocksInPlane, (place + 1.0) / blocksInPlane);
      if (image.planar()) {
        for (Band band : bands) {
          int block = (int) (band.index * blocksInPlane + place);
          readBlock(block, place, List.of(new Band(0, band.sink)), stride, stage);
        }
      } else {
        readBlock(place, place, bands, stride, stage);
      }
    }
  }

  private void readBlock(int block, int place, List<Band> bands, int stride, Progress progress)
      throws IOException {
    int left = place % blocksAcross * image.blockColumns();
    int top = place / blocksAcross * image.blockRows();
    int right = Math.min(image.columns(), left + image.blockColumns());
    int lastRow = (Math.min(image.rows(), top + image.blockRows()) - 1) / stride * stride;
    if (lengths[block] == 0 || lastRow < top) {
      return;
    }
    TiffSampleType type = image.type();
    ByteBuffer row =
        ByteBuffer.allocate(type.rowBytes(image.blockColumns() * interleaved))
            .order(image.tags().order());
    Inflater inflater = new Inflater();
    try {
      InputStream in = open(block, inflater);
      for (int y = top; y <= lastRow; y++) {
        progress.report((double) (y - top) / image.blockRows());
        if (in.readNBytes(row.array(), 0, row.limit()) < row.limit()) {
          throw new EOFException("it ends early");
        }
        if (y % stride != 0) {
          continue;
        }
        if (predictor == 2) {
          type.accumulate(row, interleaved);
        } else if (predictor == 3) {
          type.reassemble(row, interleaved);
        }
        for (Band band : bands) {
          for (int column = (left + stride - 1) / stride; column * stride < right; column++) {
            int index = (column * stride - left) * interleaved + band.index;
            band.sink.accept(column, y / stride, type.valueAt(row, index));
          }
        }
      }
      if (DEFLATE.contains(compression)) {
        // Reading on to the end of a whole block is what tests its checksum.
        in.readNBytes(1);
      }
    } catch (EOFException | ZipException | IIOException e) {
      throw new BadFileException(
          image.file(),
          "the strip or tile at byte "
              + (long) offsets[block]
              + " is damaged ("
              + e.getMessage()
              + "); copy the file again",
          e);
    } finally {
      inflater.end();
    }
  }

  private InputStream open(int block, Inflater inflater) throws IOException {
    InputStream stored = image.tags().file().stream((long) offsets[block], (long) lengths[block]);
    return switch (compression) {
      case LZW -> new LzwStream(stored);
      case PACK_BITS -> new PackBitsStream(stored);
      case JPEG -> new ByteArrayInputStream(decodeJpeg(stored.readAllBytes()));
      default ->
          DEFLATE.contains(compression)
              ? new InflaterInputStream(stored, inflater, 1 << 14)
              : stored;
    };
  }

  /**
   * The block's samples, with YCbCr turned into RGB. Its tables may be shared by the whole file.
   */
  private byte[] decodeJpeg(byte[] block) throws IOException {
    byte[] tables = image.tags().bytes(JPEG_TABLES);
    InputStream whole =
        tables.length < 4 || block.length < 2
            ? new ByteArrayInputStream(block)
            : new SequenceInputStream(
                new ByteArrayInputStream(tables, 0, tables.length - 2),
                new ByteArrayInputStream(block, 2, block.length - 2));
    ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
    try (ImageInputStream in = new MemoryCacheImageInputStream(whole)) {
      reader.setInput(in);
      int width = reader.getWidth(0);
      int height = reader.getHeight(0);
      if (width != image.blockColumns()
          || height > image.blockRows() + 16
          || (long) width * height > 1 << 26) {
        throw new IIOException("its JPEG is of the wrong size, or too large");
      }
      var samples = reader.readRaster(0, null);
      if (samples.getNumBands() != interleaved) {
        throw new IIOException("its JPEG has the wrong number of bands");
      }
      byte[] bytes = (byte[]) samples.getDataElements(0, 0, width, height, null);
      if (image.photometric() == TiffImage.Y_CB_CR && interleaved == 3) {
        toRgb(bytes);
      }
      return bytes;
    } finally {
      reader.dispose();
    }
  }

  private static void toRgb(byte[] samples) {
    for (int at = 0; at < samples.length; at += 3) {
      int luma = samples[at] & 0xFF;
      int blue = (samples[at + 1] & 0xFF) - 128;
      int red = (samples[at + 2] & 0xFF) - 128;
      samples[at] = (byte) Stretch.toByte(luma + 1.402 * red);
      samples[at + 1] = (byte) Stretch.toByte(luma - 0.344136 * blue - 0.714136 * red);
      samples[at + 2] = (byte) Stretch.toByte(luma + 1.772 * blue);
    }
  }
}
