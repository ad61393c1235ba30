package org.talik.model.format.terrain;

import com.github.mreutegg.laszip4j.laszip.ByteStreamInFile;
import com.github.mreutegg.laszip4j.laszip.LASitem;
import com.github.mreutegg.laszip4j.laszip.LASpoint;
import com.github.mreutegg.laszip4j.laszip.LASquantizer;
import com.github.mreutegg.laszip4j.laszip.LASreadPoint;
import com.github.mreutegg.laszip4j.laszip.LASzip;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.talik.model.file.BadFileException;
import org.talik.model.task.Progress;

/**
 * Decompresses LAZ points with laszip4j. Its own file reader is passed by, because that trusts the
 * header and reports faults on standard error.
 */
final class LazPoints {
  private static final int WANTED_LAYERS =
      LASzip.LASZIP_DECOMPRESS_SELECTIVE_CHANNEL_RETURNS_XY
          | LASzip.LASZIP_DECOMPRESS_SELECTIVE_Z
          | LASzip.LASZIP_DECOMPRESS_SELECTIVE_CLASSIFICATION
          | LASzip.LASZIP_DECOMPRESS_SELECTIVE_FLAGS
          | LASzip.LASZIP_DECOMPRESS_SELECTIVE_INTENSITY
          | LASzip.LASZIP_DECOMPRESS_SELECTIVE_RGB;

  /** Even a stream of identical points costs more than a thousandth of a byte for each. */
  private static final int MAX_POINTS_A_BYTE = 1000;

  private LazPoints() {}

  static long read(LasHeader header, byte[] compression, Consumer<LasPoint> sink, Progress progress)
      throws IOException {
    LASzip layout = layout(header, compression);
    boolean cutShort = LazChunks.check(header, layout);
    try (RandomAccessFile file = new RandomAccessFile(header.file().toFile(), "r");
        ByteStreamInFile stream = new ByteStreamInFile(file)) {
      if (header.points() / MAX_POINTS_A_BYTE > file.length() && !cutShort) {
        throw new BadFileException(header.file(), "the number of points in its header is damaged");
      }
      LASreadPoint reader = new LASreadPoint(WANTED_LAYERS);
      if (!reader.setup(layout.num_items, layout.items, layout)
          || !stream.seek(header.firstPointAt())
          || !reader.init(stream)) {
        throw unsupported(header);
      }
      LASpoint records = new LASpoint();
      records.init(new LASquantizer(), layout.num_items, layout.items, null);
      LasPoint point = new LasPoint();
      for (long done = 0; done < header.points(); done++) {
        if (done % 16_384 == 0) {
          progress.report((double) done / header.points());
        }
        if (!next(reader, records)) {
          if (cutShort) {
            return done;
          }
          throw damaged(header, done);
        }
        fill(point, records, header);
        sink.accept(point);
      }
      if (!cutShort && !endsCleanly(reader)) {
        throw damaged(header, header.points());
      }
      return header.points();
    }
  }

  private static boolean next(LASreadPoint reader, LASpoint records) {
    try {
      return reader.read(records.PointRecords);
    } catch (RuntimeException | AssertionError e) {
      return false;
    }
  }

  private static boolean endsCleanly(LASreadPoint reader) {
    try {
      return reader.check_end();
    } catch (RuntimeException e) {
      return false;
    }
  }

  private static void fill(LasPoint point, LASpoint stored, LasHeader header) {
    point.moveTo(header, stored.getX(), stored.getY(), stored.getZ());
    point.intensity = stored.getIntensity();
    point.classification = stored.getClassification() & (header.pointFormat() < 6 ? 0x1F : 0xFF);
    point.withheld = stored.getWithheld_flag() != 0;
    if (header.colourAt() > 0) {
      point.red = stored.get_R();
      point.green = stored.get_G();
      point.blue = stored.get_B();
    }
  }

  private static LASzip layout(LasHeader header, byte[] compression) throws BadFileException {
    ByteBuffer record = ByteBuffer.wrap(compression).order(ByteOrder.LITTLE_ENDIAN);
    if (compression.length < 40 || compression.length != 34 + 6 * record.getChar(32)) {
      throw unsupported(header);
    }
    LASzip layout = new LASzip();
    layout.compressor = record.getChar(0);
    layout.coder = record.getChar(2);
    layout.chunk_size = record.getInt(12);
    layout.num_items = record.getChar(32);
    layout.items = new LASitem[layout.num_items];
    int length = 0;
    for (int i = 0; i < layout.items.length; i++) {
      int at = 34 + 6 * i;
      if (record.getChar(at) >= LASitem.Type.values().length) {
        throw unsupported(header);
      }
      layout.items[i] =
          new LASitem(
              LASitem.Type.fromOrdinal(record.getChar(at)),
              record.getChar(at + 2),
              record.getChar(at + 4));
      length += layout.items[i].size;
    }
    LASitem.Type first = header.pointFormat() < 6 ? LASitem.Type.POINT10 : LASitem.Type.POINT14;
    if (length != header.recordLength() || layout.items[0].type != first || !layout.check()) {
      throw unsupported(header);
    }
    return layout;
  }

  private static BadFileException unsupported(LasHeader header) {
    return new BadFileException(
        header.file(),
        "its LASzip record is damaged or of a kind that Talik does not read; convert it to LAS");
  }

  private static BadFileException damaged(LasHeader header, long done) {
    return new BadFileException(
        header.file(),
        "the compressed points are damaged at or before point " + done + "; copy the file again");
  }
}
