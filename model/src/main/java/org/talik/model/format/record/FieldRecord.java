package org.talik.model.format.record;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.data.Traces;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;

/**
 * One file of traces as it stands, in metres.
 *
 * @param encoding such as "SEG-2 from GEOMETRICS SmartSeis, little-endian 20-bit floats"
 * @param mapped whether its positions are on a map, and not missing or distances along a line
 */
record FieldRecord(
    Path file,
    String encoding,
    Traces traces,
    @Nullable Crs crs,
    boolean mapped,
    boolean synthetic,
    List<String> assumptions,
    List<String> warnings) {
  /** Whether both coordinates are in use. */
  static boolean onMap(TraceTable headers) {
    BiPredicate<TraceField, TraceField> used =
        (one, other) ->
            IntStream.range(0, headers.count())
                .anyMatch(
                    trace -> headers.get(one, trace, 0) != 0 || headers.get(other, trace, 0) != 0);
    return used.test(TraceField.SOURCE_X, TraceField.RECEIVER_X)
        && used.test(TraceField.SOURCE_Y, TraceField.RECEIVER_Y);
  }

  /** A number for people to read, to six figures and the same in every locale. */
  static String number(double value) {
    return new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
