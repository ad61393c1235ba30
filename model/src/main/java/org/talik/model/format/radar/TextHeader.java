package org.talik.model.format.radar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileNames;
import org.talik.model.file.TextFile;

/** The "NAME = value" or "NAME:value" lines of the text file beside a radar line. */
record TextHeader(Path file, Map<String, String> values) {
  static TextHeader beside(Path data, String extension) throws IOException {
    Path file =
        FileNames.companion(data, extension)
            .orElseThrow(
                () ->
                    new BadFileException(
                        data,
                        "its header "
                            + FileNames.stem(data)
                            + "."
                            + extension
                            + " is missing; put it in the same folder"));
    Map<String, String> values = new HashMap<>();
    for (String line : TextFile.lines(file)) {
      String[] parts = line.split("[=:]", 2);
      if (parts.length == 2) {
        values.putIfAbsent(
            parts[0].strip().replaceAll("\\s+", " ").toUpperCase(Locale.ROOT), parts[1].strip());
      }
    }
    return new TextHeader(file, values);
  }

  String text(String name) {
    return values.getOrDefault(name, "");
  }

  double number(String name, double ifMissing) throws BadFileException {
    String text = text(name);
    if (text.isEmpty()) {
      return ifMissing;
    }
    if (!text.matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,2})?(\\s.*)?")) {
      throw new BadFileException(file, name + " is '" + text + "', which is not a number");
    }
    return Double.parseDouble(text.split("\\s", 2)[0].replace(',', '.'));
  }

  double positive(String name) throws BadFileException {
    double value = number(name, Double.NaN);
    if (!(value > 0)) {
      throw new BadFileException(
          file, name + (Double.isNaN(value) ? " is missing" : " must be above zero"));
    }
    return value;
  }

  int samples(String name) throws BadFileException {
    double value = positive(name);
    if (value < 2 || value > 1 << 20 || value != Math.rint(value)) {
      throw new BadFileException(
          file, name + " is " + text(name) + ", which is no number of samples");
    }
    return (int) value;
  }
}
