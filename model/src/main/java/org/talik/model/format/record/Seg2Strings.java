package org.talik.model.format.record;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.talik.model.file.TextFile;

/** The keywords of a SEG-2 file or trace, with their values as written. */
record Seg2Strings(Map<String, String> values) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");

  /** Reads strings, each after its own length, from the buffer's position on. */
  static Seg2Strings read(ByteBuffer block, byte terminator) {
    Map<String, String> values = new LinkedHashMap<>();
    while (block.remaining() >= 2) {
      int length = Math.min(Short.toUnsignedInt(block.getShort()) - 2, block.remaining());
      if (length < 0) {
        break;
      }
      byte[] bytes = new byte[length];
      block.get(bytes);
      int end = 0;
      // A blank or a line break as terminator is stripped below, and may also lie within a value.
      while (end < length
          && bytes[end] != 0
          && (bytes[end] != terminator || Character.isWhitespace(terminator))) {
        end++;
      }
      String[] parts = TextFile.decode(Arrays.copyOf(bytes, end)).strip().split("\\s+", 2);
      values.putIfAbsent(parts[0].toUpperCase(Locale.ROOT), parts.length > 1 ? parts[1] : "");
    }
    return new Seg2Strings(values);
  }

  /** These, and those of the file where a trace has none of its own. */
  Seg2Strings over(Seg2Strings file) {
    Map<String, String> both = new LinkedHashMap<>(file.values);
    both.putAll(values);
    return new Seg2Strings(both);
  }

  String text(String keyword) {
    return values.getOrDefault(keyword, "");
  }

  /**
   * The numbers of a value. A comma is a decimal mark unless there are points or it parts three
   * numbers.
   */
  double[] numbers(String keyword) {
    String text = text(keyword);
    boolean decimalComma = !text.contains(".") && !text.matches(".*,[-+\\d]*,.*");
    return NUMBER
        .matcher(decimalComma ? text.replaceAll("(?<=\\d),(?=\\d)", ".") : text)
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group()))
        .filter(Double::isFinite)
        .toArray();
  }

  double number(String keyword, double ifMissing) {
    double[] numbers = numbers(keyword);
    return numbers.length == 0 ? ifMissing : numbers[0];
  }
}
