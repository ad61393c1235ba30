package org.talik.model.format.section;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.TextFile;

/** The words and arrays of a legacy VTK file, whose arrays are text or big-endian binary. */
final class VtkInput {
  private final Path file;
  private final ByteBuffer bytes;
  private final boolean binary;

  /** Opens the file and passes its three heading lines. */
  VtkInput(Path file) throws IOException {
    this.file = file;
    if (Files.size(file) > Integer.MAX_VALUE / 2) {
      throw new BadFileException(
          file, "it is over 1 GB, which is more than Talik reads of a mesh; export a part of it");
    }
    byte[] raw = Files.readAllBytes(file);
    String head = TextFile.decode(Arrays.copyOf(raw, Math.min(raw.length, 2048)));
    binary =
        head.stripLeading()
            .lines()
            .skip(1)
            .limit(3)
            .anyMatch(line -> line.strip().equalsIgnoreCase("BINARY"));
    bytes =
        ByteBuffer.wrap(
            binary
                ? raw
                : TextFile.decode(raw)
                    .stripLeading()
                    .replaceAll("\\r(?!\\n)", "\n")
                    .getBytes(StandardCharsets.UTF_8));
    line();
    String encoding = line();
    // Some writers leave the title out.
    if (!peek().equals("DATASET") || !encoding.matches("(?i)ASCII|BINARY")) {
      encoding = word();
    }
    if (!encoding.matches("(?i)ASCII|BINARY")) {
      throw fault("ASCII or BINARY should follow the title");
    }
  }

  /** The next word; empty at the end of the file. */
  String word() {
    while (bytes.hasRemaining() && isBlank(bytes.get(bytes.position()))) {
      bytes.get();
    }
    int start = bytes.position();
    while (bytes.hasRemaining() && !isBlank(bytes.get(bytes.position()))) {
      bytes.get();
    }
    return textFrom(start);
  }

  String keyword() {
    return word().toUpperCase(Locale.ROOT);
  }

  String peek() {
    int start = bytes.position();
    String next = keyword();
    bytes.position(start);
    return next;
  }

  /** The rest of the line, without the blanks around it. */
  String line() {
    int start = bytes.position();
    while (bytes.hasRemaining() && bytes.get(bytes.position()) != '\n') {
      bytes.get();
    }
    String text = textFrom(start).strip();
    if (bytes.hasRemaining()) {
      bytes.get();
    }
    return text;
  }

  /** Steps back after {@link #line}, so that an array can follow as it does after a word. */
  void backOverLineEnd() {
    bytes.position(bytes.position() - 1);
  }

  int count() throws BadFileException {
    String word = word();
    if (!word.matches("\\d{1,9}")) {
      throw fault(
          word.isEmpty()
              ? "the file ends too early; it may have been cut short"
              : quoted(word) + " stands where a count should");
    }
    return Integer.parseInt(word);
  }

  double number() throws BadFileException {
    String word = word();
    OptionalDouble value = Decimals.parse(word);
    if (value.isEmpty()) {
      throw fault(
          word.isEmpty()
              ? "the file ends inside an array; it may have been cut short"
              : quoted(word)
                  + " stands where a number should; an array may be shorter than declared");
    }
    return value.getAsDouble();
  }

  /** Reads an array that starts after the current line's last word. */
  double[] array(long count, String declaredType) throws BadFileException {
    String type = declaredType.toLowerCase(Locale.ROOT);
    int bits = bitsOf(type);
    if (binary) {
      line();
    }
    if (count > 8L * bytes.remaining()
        || (binary ? (count * bits + 7) / 8 : count) > bytes.remaining()
        || count > 1 << 28) {
      throw fault(
          "an array of "
              + count
              + " values does not fit in the rest of the file; it may have been cut short");
    }
    double[] values = new double[(int) count];
    boolean unsigned = type.startsWith("unsigned") || type.contains("uint");
    boolean real = type.contains("float") || type.equals("double");
    int flags = 0;
    for (int i = 0; i < values.length; i++) {
      if (!binary) {
        values[i] = number();
      } else if (bits == 1) {
        flags = i % 8 == 0 ? bytes.get() : flags;
        values[i] = (flags >> (7 - i % 8)) & 1;
      } else if (real) {
        double value = bits == 32 ? bytes.getFloat() : bytes.getDouble();
        values[i] = Double.isFinite(value) ? value : Double.NaN;
      } else {
        values[i] = (double) whole(bits, unsigned);
      }
    }
    skipMetadata();
    return values;
  }

  /** Passes colours, which are bytes in a binary file. */
  void skipColours(long count) throws BadFileException {
    array(count, "unsigned_char");
  }

  void skipStrings(long count) throws BadFileException {
    line();
    for (long i = 0; i < count; i++) {
      if (!bytes.hasRemaining()) {
        throw fault("the file ends inside an array; it may have been cut short");
      }
      if (binary) {
        // The top two bits of a string's length say how many bytes that length takes.
        int bits = 64 >> ((bytes.get(bytes.position()) & 0xFF) >> 6);
        long length = whole(bits, true) & ((1L << (bits - 2)) - 1);
        bytes.position((int) Math.min(bytes.limit(), bytes.position() + length));
      } else {
        line();
      }
    }
    skipMetadata();
  }

  BadFileException fault(String cause) {
    if (binary) {
      return new BadFileException(file, "byte " + bytes.position() + ": " + cause);
    }
    return BadFileException.atLine(
        file,
        1 + IntStream.range(0, bytes.position()).filter(i -> bytes.get(i) == '\n').count(),
        cause);
  }

  static String quoted(String word) {
    return "'" + word.substring(0, Math.min(24, word.length())).replaceAll("[^ -~]", "?") + "'";
  }

  private void skipMetadata() {
    if (peek().equals("METADATA")) {
      word();
      line();
      String line = line();
      while (!line.isEmpty()) {
        line = line();
      }
    }
  }

  private long whole(int bits, boolean unsigned) {
    return switch (bits) {
      case 8 -> unsigned ? Byte.toUnsignedLong(bytes.get()) : bytes.get();
      case 16 -> unsigned ? Short.toUnsignedLong(bytes.getShort()) : bytes.getShort();
      case 32 -> unsigned ? Integer.toUnsignedLong(bytes.getInt()) : bytes.getInt();
      default -> bytes.getLong();
    };
  }

  private int bitsOf(String type) throws BadFileException {
    return switch (type.replaceFirst("^(unsigned_|signed_|vtktypeu?)", "")) {
      case "bit" -> 1;
      case "char", "int8" -> 8;
      case "short", "int16" -> 16;
      case "int", "int32", "vtkidtype", "float", "float32" -> 32;
      case "long", "long_long", "int64", "double", "float64" -> 64;
      default -> throw fault(quoted(type) + " is not a VTK number type");
    };
  }

  private String textFrom(int start) {
    return new String(bytes.array(), start, bytes.position() - start, StandardCharsets.UTF_8);
  }

  private static boolean isBlank(byte value) {
    return value >= 0 && value <= ' ';
  }
}
