package org.talik.model.format.seismic;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.LengthUnit;

/** The file headers of SEG-Y as Talik writes it, and the axis as trace headers hold it. */
final class SegyHeaders {
  static final int TEXT_LINES = 36;
  static final String STANDARD_BYTES =
      "INLINE BYTE 189, CROSSLINE BYTE 193, CDP X BYTE 181, CDP Y BYTE 185";
  static final int STACKED = 4;

  private static final int TEXT_WIDTH = 76;
  private static final int MAX_UNSIGNED = 0xFFFF;

  private final Domain domain;
  private final int sampleCount;
  private final double interval;
  private final Scaled start;
  private final boolean feet;

  /** A whole number and the scalar that goes with it: negative divides. */
  private record Scaled(int value, int scalar, boolean exact) {}

  /** For a file whose lengths, and so any depths, are in metres or in feet. */
  SegyHeaders(VerticalAxis axis, LengthUnit depthUnit) {
    domain = axis.domain();
    feet = depthUnit != LengthUnit.METRE;
    double perUnit = domain == Domain.TIME ? 1000 : 1 / depthUnit.metres();
    sampleCount = axis.sampling().count();
    interval = axis.sampling().step() * perUnit * 1000;
    start = scaled(axis.sampling().first() * perUnit);
  }

  /** Why revision 1 cannot hold the axis exactly, if it cannot. */
  Optional<String> misfit() {
    if (sampleCount > MAX_UNSIGNED) {
      return Optional.of("SEG-Y revision 1 holds up to 65535 samples a trace, not " + sampleCount);
    }
    if (!wholeInterval()) {
      return Optional.of(
          "SEG-Y revision 1 needs an interval of 1 to 65535 whole %s, not %s; resample first"
              .formatted(domain == Domain.TIME ? "microseconds" : "millimetres", interval));
    }
    return start.exact()
        ? Optional.empty()
        : Optional.of("SEG-Y cannot hold a first sample at that time or depth");
  }

  /** Puts the sample count and the interval in a trace header; zero where they do not fit. */
  void putSampling(ByteBuffer header) {
    header.putShort(114, countField()).putShort(116, intervalField());
  }

  void putStart(ByteBuffer header) {
    header.putShort(108, (short) start.value()).putShort(214, (short) start.scalar());
  }

  /** Lines of any length and alphabet as cards of plain characters. */
  static List<String> cards(List<String> text) {
    List<String> lines = new ArrayList<>();
    for (String line : text) {
      String plain = line.replaceAll("[^ -~]", " ");
      for (int at = 0; at == 0 || at < plain.length(); at += TEXT_WIDTH) {
        lines.add(plain.substring(at, Math.min(plain.length(), at + TEXT_WIDTH)));
      }
    }
    return lines;
  }

  /**
   * The first 3600 bytes of the file: revision 1, or revision 2 where only that holds the sampling.
   *
   * @param text what does not fit in {@link #TEXT_LINES} cards is left out
   * @param bytes the card that says where the line numbers and coordinates are
   * @param sorting the code of byte 3229
   */
  byte[] fileHeaders(List<String> text, String bytes, int sorting) {
    boolean extended = sampleCount > MAX_UNSIGNED || !wholeInterval();
    List<String> lines = new ArrayList<>(cards(text).stream().limit(TEXT_LINES).toList());
    lines.addAll(Collections.nCopies(TEXT_LINES - lines.size(), ""));
    lines.add(
        domain == Domain.TIME
            ? "DOMAIN: TIME, MS"
            : "DOMAIN: DEPTH, " + (feet ? "FEET" : "METRES"));
    lines.add(bytes);
    lines.add(extended ? "SEG-Y_REV2.0" : "SEG Y REV1");
    lines.add("END TEXTUAL HEADER");
    ByteBuffer header = ByteBuffer.allocate(BinaryHeader.END);
    for (int i = 0; i < lines.size(); i++) {
      header.put(
          String.format(Locale.ROOT, "C%2d %-76.76s", i + 1, lines.get(i))
              .getBytes(TextHeader.EBCDIC));
    }
    header.putShort(3216, intervalField()).putShort(3220, countField());
    // IEEE floats, the sorting, the unit of length, the revision, fixed trace length.
    header.putShort(3224, (short) 5).putShort(3228, (short) sorting);
    header.putShort(3254, (short) (feet ? 2 : 1));
    header.put(3500, (byte) (extended ? 2 : 1)).putShort(3502, (short) 1);
    if (extended) {
      header.putInt(3268, sampleCount).putDouble(3272, interval).putInt(3296, 0x01020304);
    }
    return header.array();
  }

  private boolean wholeInterval() {
    long rounded = Math.round(interval);
    return rounded >= 1 && rounded <= MAX_UNSIGNED && Math.abs(interval / rounded - 1) <= 1e-6;
  }

  private short intervalField() {
    return (short) (wholeInterval() ? Math.round(interval) : 0);
  }

  private short countField() {
    return (short) (sampleCount > MAX_UNSIGNED ? 0 : sampleCount);
  }

  /** The coarsest scalar that holds the value, or else the finest that comes near it. */
  private static Scaled scaled(double value) {
    for (int scalar : new int[] {1, -10, -100, -1000, -10_000, 10}) {
      double stored = stored(value, scalar);
      if (Math.abs(stored) <= Short.MAX_VALUE && Math.abs(stored - Math.rint(stored)) < 1e-4) {
        return new Scaled((int) Math.rint(stored), scalar, true);
      }
    }
    int scalar =
        IntStream.of(-10_000, -1000, -100, -10, 1, 10, 100, 1000)
            .filter(each -> Math.abs(stored(value, each)) <= Short.MAX_VALUE)
            .findFirst()
            .orElse(10_000);
    return new Scaled((int) Math.rint(stored(value, scalar)), scalar, false);
  }

  private static double stored(double value, int scalar) {
    return scalar < 0 ? value * -scalar : value / scalar;
  }
}
