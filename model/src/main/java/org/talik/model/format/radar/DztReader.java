package org.talik.model.format.radar;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.talik.model.file.BadFileException;
import org.talik.model.space.Sampling;

/** GSSI: a binary header of 1024 bytes a channel, then the channels' traces in turn. */
final class DztReader {
  private static final int BLOCK = 1024;
  private static final int MARKERS = 2;

  private DztReader() {}

  static RadarFile read(Path file, int channel) throws IOException {
    ByteBuffer header = SampleStore.bytes(file, 0, BLOCK);
    int data = Short.toUnsignedInt(header.getShort(2));
    int samples = Short.toUnsignedInt(header.getShort(4));
    int bits = header.getShort(6);
    int channels = Math.max(1, header.getShort(52));
    SampleStore.Word word =
        switch (bits) {
          case 8 -> SampleStore.Word.UNSIGNED_8;
          case 16 -> SampleStore.Word.UNSIGNED_16;
          case 32 -> SampleStore.Word.SIGNED_32;
          default ->
              throw new BadFileException(
                  file,
                  "byte 6 gives "
                      + bits
                      + " bits a sample, not 8, 16 or 32; it is damaged or no DZT file");
        };
    if (samples <= MARKERS || channels > 16 || channel >= channels) {
      throw new BadFileException(
          file,
          "its header gives "
              + samples
              + " samples and "
              + channels
              + " channels; it is damaged or no DZT file");
    }
    long start = (long) BLOCK * (data > 0 && data < BLOCK ? data : channels);
    double range = SampleStore.bytes(file, (long) BLOCK * channel, BLOCK).getFloat(26);
    if (range == 0) {
      range = header.getFloat(26);
    }
    if (!(range > 0 && Double.isFinite(range))) {
      throw new BadFileException(
          file, "byte 26 gives a time range of " + range + " ns; it must be above zero");
    }
    List<String> warnings = new ArrayList<>();
    long length = (long) samples * word.bytes;
    int count =
        SampleStore.wholeTraces(file, Files.size(file) - start, length * channels, warnings);
    return new RadarFile(
        "GSSI DZT, " + bits + "-bit",
        new SampleStore(
            file, start + channel * length, length * channels, count, samples, word, MARKERS),
        new Sampling(samples, 0, range / samples / 1e9),
        RadarFile.evenly(count, 0, 1.0 / header.getFloat(14)),
        Double.NaN,
        false,
        channels,
        file,
        List.of("Times count from the first sample until time zero is set."),
        warnings);
  }
}
