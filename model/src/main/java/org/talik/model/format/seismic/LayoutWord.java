package org.talik.model.format.seismic;

import java.nio.ByteBuffer;
import java.util.List;

/**
 * One number in a trace header, and what it means.
 *
 * @param field the name of a {@link TraceField} or of a part of one, such as {@code YEAR}. Names
 *     joined by {@code +} are written as their sum and are not read.
 * @param firstByte counted from 1
 * @param unit what one count is worth in the field's own unit, such as 0.001 for milliseconds
 * @param scalarByte where its two-byte scalar is; zero if it has none
 * @param optional whether a zero means that this trace has no value. It always does in a float,
 *     where a true zero is written as minus zero.
 */
public record LayoutWord(
    String field, int firstByte, Type type, double unit, int scalarByte, boolean optional) {
  /** How the number is stored. */
  public enum Type {
    INT16(2),
    UINT16(2),
    INT32(4),
    FLOAT32(4),
    IBM32(4);

    private final int size;

    Type(int size) {
      this.size = size;
    }
  }

  public LayoutWord {
    if (firstByte < 1
        || firstByte > TraceHeader.SIZE + 1 - type.size
        || scalarByte < 0
        || scalarByte >= TraceHeader.SIZE) {
      throw new IllegalArgumentException(
          field + " does not lie within bytes 1 to 240 of a trace header");
    }
    if (unit == 0 || !Double.isFinite(unit)) {
      throw new IllegalArgumentException(field + " needs a unit other than zero");
    }
    for (String name : field.split(" *\\+ *", -1)) {
      if (!HeaderPart.names().contains(name)) {
        throw new IllegalArgumentException(
            "'"
                + name
                + "' is not a header field; the fields are "
                + String.join(", ", HeaderPart.names()));
      }
    }
  }

  List<String> terms() {
    return List.of(field.split(" *\\+ *", -1));
  }

  boolean covers(int first, int size) {
    return firstByte < first + size && first < firstByte + type.size;
  }

  boolean overlaps(LayoutWord other) {
    return covers(other.firstByte, other.type.size);
  }

  boolean blankWhenZero() {
    return optional || type == Type.FLOAT32;
  }

  /** NaN for a blank. */
  double read(ByteBuffer header) {
    int at = firstByte - 1;
    if (blankWhenZero() && (type.size == 2 ? header.getShort(at) : header.getInt(at)) == 0) {
      return Double.NaN;
    }
    double stored =
        switch (type) {
          case INT16 -> header.getShort(at);
          case UINT16 -> Short.toUnsignedInt(header.getShort(at));
          case INT32 -> header.getInt(at);
          case FLOAT32 -> TraceHeader.decimal(header.getFloat(at));
          case IBM32 -> SampleFormat.IBM_FLOAT.decode(header, at);
        };
    double value = TraceHeader.scaled(stored, scalarIn(header)) / (1 / unit);
    return Double.isFinite(value) ? value + 0.0 : Double.NaN;
  }

  /** Stores a value by the scalar that is already in the header; false if it is too large. */
  boolean write(ByteBuffer header, double value) {
    int at = firstByte - 1;
    double stored = value / unit / TraceHeader.scaled(1, scalarIn(header));
    long whole = Math.round(stored);
    boolean fits =
        switch (type) {
          case INT16 -> whole == (short) whole;
          case UINT16 -> whole == (char) whole;
          case INT32 -> whole == (int) whole;
          case FLOAT32, IBM32 -> Float.isFinite((float) stored);
        };
    if (fits) {
      switch (type) {
        case INT16, UINT16 -> header.putShort(at, (short) whole);
        case INT32 -> header.putInt(at, (int) whole);
        case FLOAT32 -> header.putFloat(at, stored == 0 ? -0f : (float) stored);
        case IBM32 -> header.putInt(at, SampleFormat.toIbm((float) stored));
      }
    }
    return fits;
  }

  private int scalarIn(ByteBuffer header) {
    return scalarByte == 0 ? 1 : header.getShort(scalarByte - 1);
  }
}
