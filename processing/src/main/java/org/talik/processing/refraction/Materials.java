package org.talik.processing.refraction;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.talik.model.file.TextFile;
import org.talik.model.table.TextFields;

/**
 * Suggests what a layer is made of from its P velocity. Ranges overlap, so these are only hints.
 */
public final class Materials {
  private static final String TABLE = "/org/talik/assets/materials/p-velocity-ranges.csv";
  private static final List<Range> RANGES = load();

  /** A material and its velocities in m/s. */
  public record Range(String name, double slowest, double fastest) {}

  private Materials() {}

  /** The materials whose range holds a velocity; first those in whose middle it lies. */
  public static List<Range> at(double velocity) {
    return RANGES.stream()
        .filter(range -> range.slowest() <= velocity && velocity <= range.fastest())
        .sorted(
            Comparator.comparingDouble(
                range ->
                    Math.abs(2 * velocity - range.slowest() - range.fastest())
                        / (range.fastest() - range.slowest() + 1)))
        .toList();
  }

  private static List<Range> load() {
    try (InputStream in =
        Objects.requireNonNull(Materials.class.getResourceAsStream(TABLE), TABLE)) {
      return TextFile.decode(in.readAllBytes())
          .lines()
          .filter(line -> !line.startsWith("#") && !line.isBlank())
          .skip(1)
          .map(line -> TextFields.cells(line, ','))
          .map(
              cells ->
                  new Range(
                      cells.get(0),
                      Double.parseDouble(cells.get(1)),
                      Double.parseDouble(cells.get(2))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
