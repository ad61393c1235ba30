package org.talik.model.file;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Writes comma-separated UTF-8 text, whole or not at all. */
public final class CsvFile {
  private CsvFile() {}

  /** Make each cell with {@link #text} or {@link #number}. */
  public static void write(Path file, List<String> header, Stream<List<String>> rows)
      throws BadFileException {
    try {
      AtomicFile.write(
          file,
          temporary -> {
            try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(temporary)) {
              writer.writeRecord(header);
              rows.forEachOrdered(writer::writeRecord);
            }
          });
    } catch (IOException | UncheckedIOException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  /** Keeps a spreadsheet from running a name as a formula. */
  public static String text(String words) {
    return words.matches("(?s)\\s*[-=+@].*") ? "'" + words : words;
  }

  /** A number with so many significant digits in any locale; empty if it is missing. */
  public static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .round(new MathContext(digits))
            .stripTrailingZeros()
            .toPlainString()
        : "";
  }

  /** A number with so many decimals in any locale; empty if it is missing. */
  public static String number(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : "";
  }
}
