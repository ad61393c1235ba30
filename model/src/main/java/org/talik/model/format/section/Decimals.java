package org.talik.model.format.section;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Numbers as Fortran and C programs print them, under any locale. */
final class Decimals {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern MISSING =
      Pattern.compile("(?i)[-+]?(nan(\\(\\w*\\))?|inf(inity)?|1\\.#\\w+)|\\*+");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\u00A0;\"]+");
  private static final Pattern BLANKS_OR_COMMAS = Pattern.compile("[\\s\\u00A0;\",]+");

  private Decimals() {}

  /** NaN for a missing or overflowed value, and empty for text that is no number. */
  static OptionalDouble parse(String word) {
    if (PLAIN.matcher(word).matches()) {
      double value = Double.parseDouble(word);
      return OptionalDouble.of(Double.isFinite(value) ? value : Double.NaN);
    }
    if (MISSING.matcher(word).matches()) {
      return OptionalDouble.of(Double.NaN);
    }
    // Fortran writes D for a double's exponent, and no letter before one of three digits.
    String usual =
        word.replace(',', '.')
            .replace('−', '-')
            .replaceFirst("[dD]", "e")
            .replaceFirst("(?<=\\d)([-+]\\d{3})$", "e$1");
    return PLAIN.matcher(usual).matches() ? parse(usual) : OptionalDouble.empty();
  }

  /** The numbers of a line; empty if anything else is on it. */
  static Optional<double[]> row(String line) {
    boolean commasSeparate = line.contains(".") || !BLANKS.matcher(line.strip()).find();
    // Fixed columns run a wide negative number into the one before it.
    String spaced = line.replaceAll("(?<=\\d)-(?=\\d+\\.)", " -");
    DoubleStream.Builder values = DoubleStream.builder();
    for (String word : (commasSeparate ? BLANKS_OR_COMMAS : BLANKS).split(spaced, -1)) {
      if (!word.isEmpty()) {
        OptionalDouble value = parse(word);
        if (value.isEmpty()) {
          return Optional.empty();
        }
        values.add(value.getAsDouble());
      }
    }
    return Optional.of(values.build().toArray());
  }
}
