package org.talik.model.format.terrain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talik.model.crs.StatedFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.file.FileNames;
import org.talik.model.space.Lattice;

/**
 * The small files that give a raster its place: world files, {@code .prj} and GDAL's {@code
 * .aux.xml}.
 */
final class Companions {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

  private Companions() {}

  static Optional<Lattice> latticeOf(Path raster) throws IOException {
    Optional<Path> world = FileNames.companion(raster, worldExtensions(raster));
    if (world.isPresent()) {
      double[] terms = worldTerms(FileHead.of(world.get()).text());
      Lattice lattice =
          terms.length == 6
              ? new Lattice(terms[4], terms[5], terms[0], terms[1], terms[2], terms[3])
              : null;
      if (lattice == null || !Raster.isUsable(lattice)) {
        throw new BadFileException(
            world.get(),
            "a world file holds six numbers, one a line, with a pixel size that is not zero; mend or remove it");
      }
      return Optional.of(lattice);
    }
    double[] terms = worldTerms(auxiliary(raster, "GeoTransform").replace(',', '\n'));
    if (terms.length != 6) {
      return Optional.empty();
    }
    double x = terms[0] + (terms[1] + terms[2]) / 2;
    double y = terms[3] + (terms[4] + terms[5]) / 2;
    return Optional.of(new Lattice(x, y, terms[1], terms[4], terms[2], terms[5]))
        .filter(Raster::isUsable);
  }

  static StatedFrame frameOf(Path raster) throws IOException {
    return StatedFrame.beside(raster).or(StatedFrame.ofText(auxiliary(raster, "SRS")));
  }

  /** The numbers of a world file; none if the text holds anything else. */
  static double[] worldTerms(String text) {
    List<String> lines =
        text.lines()
            .map(line -> line.replace('\u001A', ' ').strip())
            .filter(line -> !line.isEmpty())
            .limit(7)
            .toList();
    return lines.stream().allMatch(NUMBER.asMatchPredicate())
        ? lines.stream().mapToDouble(line -> Double.parseDouble(line.replace(',', '.'))).toArray()
        : new double[0];
  }

  /** For "jpg": jgw, jpgw, jpg.wld and wld. */
  private static String[] worldExtensions(Path raster) {
    String extension = extension(raster);
    if (extension.isEmpty()) {
      return new String[] {"wld"};
    }
    String ends = "" + extension.charAt(0) + extension.charAt(extension.length() - 1);
    return new String[] {ends + "w", extension + "w", extension + ".wld", "wld"};
  }

  private static String extension(Path file) {
    return String.valueOf(file.getFileName())
        .substring(FileNames.stem(file).length())
        .replace(".", "");
  }

  private static String auxiliary(Path raster, String element) throws IOException {
    Optional<Path> file = FileNames.companion(raster, extension(raster) + ".aux.xml");
    Matcher content =
        Pattern.compile("<" + element + "\\b[^<>]*>([^<]*)<")
            .matcher(file.isPresent() ? FileHead.of(file.get()).text() : "");
    return content.find() ? content.group(1).replace("&quot;", "\"").replace("&amp;", "&") : "";
  }
}
