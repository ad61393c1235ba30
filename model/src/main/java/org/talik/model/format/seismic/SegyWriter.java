package org.talik.model.format.seismic;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.LengthUnit;

/** Writes SEG-Y revision 1, big-endian with IEEE floats, a trace at a time. */
public final class SegyWriter implements Closeable {
  private final OutputStream out;
  private final SegyHeaders headers;
  private final int sampleCount;
  private int written;

  /**
   * Creates the file and writes its headers.
   *
   * @param text up to 36 lines of up to 76 characters; longer lines are wrapped. Name the
   *     coordinate system as {@code EPSG:n}. The axis and the header bytes are added below them.
   * @param axis its step must be a whole number of microseconds, or of millimetres in depth
   * @throws IllegalArgumentException if the text or the axis does not fit the format
   */
  public SegyWriter(Path file, List<String> text, VerticalAxis axis) throws IOException {
    this(file, fitting(text, axis), axis, SegyHeaders.STACKED);
  }

  /** Takes any text and axis, and holds them as nearly as the format allows. */
  SegyWriter(Path file, List<String> text, VerticalAxis axis, int sorting) throws IOException {
    headers = new SegyHeaders(axis, LengthUnit.METRE);
    sampleCount = axis.sampling().count();
    out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16);
    out.write(headers.fileHeaders(text, SegyHeaders.STANDARD_BYTES, sorting));
  }

  /** Appends one trace. Coordinates are kept to the nearest centimetre. */
  public void write(TraceLabel label, float[] samples) throws IOException {
    write(header(label, written + 1), samples);
  }

  /** Appends one trace under a header that lacks only the axis. */
  void write(ByteBuffer header, float[] samples) throws IOException {
    if (samples.length != sampleCount) {
      throw new IllegalArgumentException(
          "Each trace needs " + sampleCount + " samples, not " + samples.length);
    }
    headers.putStart(header);
    headers.putSampling(header);
    ByteBuffer trace = ByteBuffer.allocate(TraceHeader.SIZE + Float.BYTES * sampleCount);
    trace
        .put(0, header, 0, TraceHeader.SIZE)
        .position(TraceHeader.SIZE)
        .asFloatBuffer()
        .put(samples);
    out.write(trace.array());
    written++;
  }

  /** The header of a live trace that is {@code number} in its file, counted from 1. */
  static ByteBuffer header(TraceLabel label, int number) {
    double largest = Math.max(Math.abs(label.x()), Math.abs(label.y()));
    // An easting with its zone in front is too long for centimetres.
    int divisor = largest * 100 < Integer.MAX_VALUE ? 100 : 10;
    if (!(largest * divisor < Integer.MAX_VALUE)) {
      throw new IllegalArgumentException("The coordinate " + largest + " does not fit in SEG-Y");
    }
    ByteBuffer header = ByteBuffer.allocate(TraceHeader.SIZE);
    header.putInt(0, number).putInt(4, number).putInt(20, number).putShort(28, (short) 1);
    header.putShort(68, (short) 1).putShort(70, (short) -divisor).putShort(88, (short) 1);
    header.putInt(180, (int) Math.round(label.x() * divisor));
    header.putInt(184, (int) Math.round(label.y() * divisor));
    return header.putInt(188, label.inline()).putInt(192, label.crossline());
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private static List<String> fitting(List<String> text, VerticalAxis axis) {
    Optional<String> misfit = new SegyHeaders(axis, LengthUnit.METRE).misfit();
    if (misfit.isPresent()) {
      throw new IllegalArgumentException(misfit.get());
    }
    if (SegyHeaders.cards(text).size() > SegyHeaders.TEXT_LINES) {
      throw new IllegalArgumentException(
          "The text header holds " + SegyHeaders.TEXT_LINES + " lines");
    }
    return text;
  }
}
