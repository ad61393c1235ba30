package org.talik.model.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names of files, and the companion files that lie beside them. */
public final class FileNames {
  private FileNames() {}

  /** The file's name without its last extension. */
  public static String stem(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0 ? name.substring(0, dot) : name;
  }

  /** The file of the same stem with one of these extensions, in any letter case. */
  public static Optional<Path> companion(Path file, String... extensions) throws IOException {
    List<Path> siblings;
    try (Stream<Path> listing = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      siblings = listing.sorted().toList();
    }
    return Arrays.stream(extensions)
        .map(extension -> stem(file) + "." + extension)
        .flatMap(
            name ->
                siblings.stream()
                    .filter(
                        sibling -> name.equalsIgnoreCase(String.valueOf(sibling.getFileName()))))
        .findFirst();
  }

  /** A key to sort names by, so that 2.dat comes before 10.dat. */
  public static String naturalOrder(Path file) {
    return Pattern.compile("\\d+")
        .matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT))
        .replaceAll(
            digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
  }
}
