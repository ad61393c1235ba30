package org.talik.model.format.seismic;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;

/** Writes SEG-Y revision 1, big-endian with IEEE floats, a trace at a time. */
public final class SegyWriter implements Closeable {
  private static final int TEXT_LINES = 36;
  private static final int TEXT_WIDTH = 76;
  private static final int MAX_UNSIGNED = 0xFFFF;

  private final OutputStream out;
  private final int sampleCount;
  private final int interval;
  private final Scaled start;
  private final ByteBuffer trace;
  private int written;

  /** A whole number and the scalar that goes with it: negative divides. */
  private record Scaled(int value, int scalar) {}

  /**
   * Creates the file and writes its headers.
   *
   * @param text up to 36 lines of up to 76 characters; longer lines are wrapped. Name the
   *     coordinate system as {@code EPSG:n}. The axis and the header bytes are added below them.
   * @param axis its step must be a whole number of microseconds, or of millimetres in depth
   * @throws IllegalArgumentException if the text or the axis does not fit the format
   */
  public SegyWriter(Path file, List<String> text, VerticalAxis axis) throws IOException {
    sampleCount = axis.sampling().count();
    if (sampleCount > MAX_UNSIGNED) {
      throw new IllegalArgumentException(
          "SEG-Y revision 1 holds up to 65535 samples a trace, not " + sampleCount);
    }
    interval = intervalField(axis);
    start = startField(axis.displayValueAt(0));
    byte[] textHeader = textHeader(text, axis.domain());
    trace = ByteBuffer.allocate(240 + Float.BYTES * sampleCount);
    out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
    out.write(textHeader);
    out.write(binaryHeader());
  }

  /** Appends one trace. Coordinates are kept to the nearest centimetre. */
  public void write(TraceLabel label, float[] samples) throws IOException {
    if (samples.length != sampleCount) {
      throw new IllegalArgumentException(
          "Each trace needs " + sampleCount + " samples, not " + samples.length);
    }
    int x = centimetres(label.x());
    int y = centimetres(label.y());
    written++;
    trace.putInt(0, written).putInt(4, written).putInt(20, written).putShort(28, (short) 1);
    trace.putShort(68, (short) 1).putShort(70, (short) -100).putShort(88, (short) 1);
    trace.putShort(108, (short) start.value()).putShort(214, (short) start.scalar());
    trace.putShort(114, (short) sampleCount).putShort(116, (short) interval);
    trace.putInt(180, x).putInt(184, y).putInt(188, label.inline()).putInt(192, label.crossline());
    trace.position(240).asFloatBuffer().put(samples);
    out.write(trace.array());
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private static int centimetres(double metres) {
    if (!(Math.abs(metres) * 100 < Integer.MAX_VALUE)) {
      throw new IllegalArgumentException("The coordinate " + metres + " does not fit in SEG-Y");
    }
    return (int) Math.round(metres * 100);
  }

  private static int intervalField(VerticalAxis axis) {
    double exact = axis.sampling().step() * (axis.domain() == Domain.TIME ? 1e6 : 1e3);
    long rounded = Math.round(exact);
    if (rounded < 1 || rounded > MAX_UNSIGNED || Math.abs(exact / rounded - 1) > 1e-6) {
      throw new IllegalArgumentException(
          "SEG-Y revision 1 needs an interval of 1 to 65535 whole "
              + (axis.domain() == Domain.TIME ? "microseconds" : "millimetres")
              + ", not "
              + exact
              + "; resample first");
    }
    return (int) rounded;
  }

  private static Scaled startField(double start) {
    for (int scalar : new int[] {1, -10, -100, -1000, -10_000, 10}) {
      double exact = scalar < 0 ? start * -scalar : start / scalar;
      if (Math.abs(exact) <= Short.MAX_VALUE && Math.abs(exact - Math.rint(exact)) < 1e-4) {
        return new Scaled((int) Math.rint(exact), scalar);
      }
    }
    throw new IllegalArgumentException("SEG-Y cannot hold a first sample at " + start);
  }

  private static byte[] textHeader(List<String> text, Domain domain) {
    List<String> lines = new ArrayList<>();
    for (String line : text) {
      String plain = line.replaceAll("[^ -~]", " ");
      for (int at = 0; at == 0 || at < plain.length(); at += TEXT_WIDTH) {
        lines.add(plain.substring(at, Math.min(plain.length(), at + TEXT_WIDTH)));
      }
    }
    if (lines.size() > TEXT_LINES) {
      throw new IllegalArgumentException("The text header holds " + TEXT_LINES + " lines");
    }
    lines.addAll(Collections.nCopies(TEXT_LINES - lines.size(), ""));
    lines.add(domain == Domain.TIME ? "DOMAIN: TIME, MS" : "DOMAIN: DEPTH, METRES");
    lines.add("INLINE BYTE 189, CROSSLINE BYTE 193, CDP X BYTE 181, CDP Y BYTE 185");
    lines.add("SEG Y REV1");
    lines.add("END TEXTUAL HEADER");
    StringBuilder cards = new StringBuilder();
    for (int i = 0; i < lines.size(); i++) {
      cards.append(String.format(Locale.ROOT, "C%2d %-76s", i + 1, lines.get(i)));
    }
    return cards.toString().getBytes(Charset.forName("IBM037"));
  }

  private byte[] binaryHeader() {
    ByteBuffer header = ByteBuffer.allocate(400);
    header.putShort(16, (short) interval).putShort(20, (short) sampleCount);
    // IEEE floats, stacked, metres, revision 1, fixed trace length.
    header.putShort(24, (short) 5).putShort(28, (short) 4).putShort(54, (short) 1);
    header.putShort(300, (short) 0x0100).putShort(302, (short) 1);
    return header.array();
  }
}
