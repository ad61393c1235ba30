package org.talik.model.format.record;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Makes small SEG-2 files byte by byte, as a recorder would. */
final class Seg2Builder {
  private final ByteOrder order;
  private final List<String> fileStrings;
  private final List<byte[]> traces = new ArrayList<>();

  Seg2Builder(ByteOrder order, String... fileStrings) {
    this.order = order;
    this.fileStrings = List.of(fileStrings);
  }

  /** A shot of three geophones at 0, 2 and 4 whose first sample is the source's location. */
  static Path shot(Path file, int source, String interval, String... fileStrings)
      throws IOException {
    Seg2Builder builder = new Seg2Builder(ByteOrder.LITTLE_ENDIAN, fileStrings);
    for (int channel = 0; channel < 3; channel++) {
      builder.trace(
          2,
          2,
          data -> data.putInt(source).putInt(-1),
          "SAMPLE_INTERVAL " + interval,
          "SOURCE_LOCATION " + source,
          "RECEIVER_LOCATION " + 2 * channel);
    }
    return builder.write(file);
  }

  Seg2Builder trace(int code, int count, Consumer<ByteBuffer> samples, String... strings) {
    ByteBuffer block = ByteBuffer.allocate(2000).order(order).position(32);
    putStrings(block, List.of(strings));
    int start = block.position();
    samples.accept(block);
    block
        .putShort(0, (short) 0x4422)
        .putShort(2, (short) start)
        .putInt(4, block.position() - start)
        .putInt(8, count)
        .put(12, (byte) code);
    traces.add(Arrays.copyOf(block.array(), block.position()));
    return this;
  }

  Path write(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(20_000).order(order);
    bytes
        .putShort((short) 0x3A55)
        .putShort((short) 1)
        .putShort((short) 64)
        .putShort((short) traces.size())
        .put((byte) 1)
        .position(96);
    putStrings(bytes, fileStrings);
    for (int trace = 0; trace < traces.size(); trace++) {
      bytes.putInt(32 + 4 * trace, bytes.position()).put(traces.get(trace));
    }
    return Files.write(file, Arrays.copyOf(bytes.array(), bytes.position()));
  }

  private static void putStrings(ByteBuffer block, List<String> strings) {
    strings.forEach(
        text ->
            block
                .putShort((short) (text.length() + 3))
                .put(text.getBytes(StandardCharsets.ISO_8859_1))
                .put((byte) 0));
    block.position((block.position() + 5) / 4 * 4);
  }
}
