package org.talik.model.format.terrain;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.talik.model.task.Progress;

/** Streams the points of a LAS or LAZ file. */
final class LasPoints {
  private static final int BATCH_BYTES = 1 << 20;

  private LasPoints() {}

  /** Returns how many were read, which is fewer than the header's count in a LAZ file cut short. */
  static long read(LasHeader header, Consumer<LasPoint> sink, Progress progress)
      throws IOException {
    byte[] compression = header.compression();
    if (compression != null) {
      return header.points() == 0 ? 0 : LazPoints.read(header, compression, sink, progress);
    }
    int length = header.recordLength();
    int colour = header.colourAt();
    boolean legacy = header.pointFormat() < 6;
    LasPoint point = new LasPoint();
    try (BinaryFile in = new BinaryFile(header.file())) {
      for (long done = 0; done < header.points(); ) {
        progress.report((double) done / header.points());
        long batch = Math.min(BATCH_BYTES / length, header.points() - done);
        ByteBuffer records =
            in.read(
                header.firstPointAt() + done * length,
                batch * length,
                ByteOrder.LITTLE_ENDIAN,
                "a point");
        for (int at = 0; at < records.limit(); at += length) {
          point.moveTo(header, records.getInt(at), records.getInt(at + 4), records.getInt(at + 8));
          point.intensity = records.getChar(at + 12);
          int flags = records.get(at + 15);
          point.classification = legacy ? flags & 0x1F : records.get(at + 16) & 0xFF;
          point.withheld = (flags & (legacy ? 0x80 : 0x04)) != 0;
          if (colour > 0) {
            point.red = records.getChar(at + colour);
            point.green = records.getChar(at + colour + 2);
            point.blue = records.getChar(at + colour + 4);
          }
          sink.accept(point);
        }
        done += batch;
      }
    }
    return header.points();
  }
}
