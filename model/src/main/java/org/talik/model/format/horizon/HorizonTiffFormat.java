package org.talik.model.format.horizon;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.talik.model.data.Surface;
import org.talik.model.file.FileHead;
import org.talik.model.format.terrain.TerrainDraft;
import org.talik.model.format.terrain.TerrainFormats;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.task.Progress;

/** A GeoTIFF whose metadata says that it holds a horizon, so that it is not taken for terrain. */
final class HorizonTiffFormat implements Format {
  private static final Pattern MARK =
      Pattern.compile(
          "\"HORIZON\">(MILLISECONDS|NANOSECONDS|DEPTH|ELEVATION)</Item><Item name=\"DATUM\">(-?\\d{1,9}\\.\\d+)<");

  /** The items of GDAL metadata that this format is known by. */
  static String markOf(LevelKind kind, double datum) {
    return String.format(
        Locale.ROOT,
        "<Item name=\"HORIZON\">%s</Item><Item name=\"DATUM\">%.3f</Item>",
        kind,
        datum);
  }

  @Override
  public String name() {
    return "Horizon GeoTIFF";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.startsWith("MM\0*") && markIn(head).isPresent();
  }

  @Override
  public FileSummary summarise(Path file, Progress progress) throws IOException {
    return reader(FileHead.of(file)).summarise(file, progress);
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    FileHead head = FileHead.of(file);
    Draft draft = reader(head).propose(file, progress);
    if (!(draft instanceof TerrainDraft grid && grid.data() instanceof Surface cells)) {
      return draft;
    }
    MatchResult mark = markIn(head).orElseThrow();
    return new HorizonDraft(
        file,
        new HorizonRaster(grid, cells, LevelKind.valueOf(mark.group(1))),
        grid.frame(),
        new HorizonChoices(null, null, false, null, Double.valueOf(mark.group(2)), null));
  }

  private static Optional<MatchResult> markIn(FileHead head) {
    return MARK.matcher(
            new String(head.bytes(), StandardCharsets.ISO_8859_1).replaceAll(">\\s+<", "><"))
        .results()
        .findFirst();
  }

  private static Format reader(FileHead head) {
    return new TerrainFormats()
        .formats().stream().filter(format -> format.recognises(head)).findFirst().orElseThrow();
  }
}
