package org.talik.model.format.seismic;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;

/** Builds tiny SEG-Y and SU files byte by byte, independently of the writer. */
final class SegyBuilder {
  private final ByteOrder order;
  private final ByteBuffer head;
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();

  /** Sets header words by their first byte. */
  record Words(ByteBuffer bytes) {
    Words i4(int firstByte, long value) {
      bytes.putInt(firstByte - 1, (int) value);
      return this;
    }

    Words i2(int firstByte, int value) {
      bytes.putShort(firstByte - 1, (short) value);
      return this;
    }

    Words i1(int firstByte, int value) {
      bytes.put(firstByte - 1, (byte) value);
      return this;
    }

    Words i8(int firstByte, long value) {
      bytes.putLong(firstByte - 1, value);
      return this;
    }

    Words f8(int firstByte, double value) {
      bytes.putDouble(firstByte - 1, value);
      return this;
    }

    /** Sets x and the y after it, in centimetres. */
    Words at(int firstByte, Point2 point) {
      return i2(71, -100)
          .i4(firstByte, Math.round(point.x() * 100))
          .i4(firstByte + 4, Math.round(point.y() * 100));
    }
  }

  /** IEEE floats at 4 ms. */
  SegyBuilder(int samples, ByteOrder order) {
    this.order = order;
    head = ByteBuffer.allocate(3600).order(order);
    text("FIXTURE").binary().i2(3217, 4000).i2(3221, samples).i2(3225, 5);
  }

  SegyBuilder(int samples) {
    this(samples, ByteOrder.BIG_ENDIAN);
  }

  SegyBuilder text(String... lines) {
    String cards =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT, "C%2d %-76s", i + 1, i < lines.length ? lines[i] : ""))
            .collect(Collectors.joining());
    head.put(0, cards.getBytes(Charset.forName("IBM037")));
    return this;
  }

  Words binary() {
    return new Words(head);
  }

  SegyBuilder header(Consumer<Words> words) {
    ByteBuffer header = ByteBuffer.allocate(240).order(order);
    words.accept(new Words(header));
    return raw(header.array());
  }

  SegyBuilder trace(Consumer<Words> words, float... samples) {
    ByteBuffer data = ByteBuffer.allocate(4 * samples.length).order(order);
    data.asFloatBuffer().put(samples);
    return header(words).raw(data.array());
  }

  SegyBuilder block(String text) {
    return raw("%-3200s".formatted(text).getBytes(StandardCharsets.US_ASCII));
  }

  SegyBuilder raw(byte[] bytes) {
    body.writeBytes(bytes);
    return this;
  }

  Path write(Path file) throws IOException {
    Files.write(file, head.array());
    return Files.write(file, body.toByteArray(), StandardOpenOption.APPEND);
  }

  Path writeSu(Path file) throws IOException {
    return Files.write(file, body.toByteArray());
  }
}
