package org.talik.model.format.well;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.task.Progress;

/** Well logs in the Canadian Well Logging Society's Log ASCII Standard, 1.2 to 3.0. */
final class LasFormat implements Format {
  private static final Pattern SECTION = Pattern.compile("(?im)^[ \\t]*~ ?(V|W|C)");

  /** Depths are in the file's unit, and {@code curves} leaves out the index. */
  public record Summary(
      String kind,
      double version,
      @Nullable String well,
      int rows,
      @Nullable Double depthFirst,
      @Nullable Double depthLast,
      String depthUnit,
      List<Curve> curves,
      List<String> warnings)
      implements FileSummary {}

  /** {@code valid} counts the values that are not null. */
  public record Curve(
      String name, String unit, long valid, @Nullable Double min, @Nullable Double max) {
    static Curve of(Curves.Samples samples) {
      DoubleSummaryStatistics valid =
          Arrays.stream(samples.values()).filter(Double::isFinite).summaryStatistics();
      return new Curve(
          samples.name(),
          samples.unit(),
          valid.getCount(),
          finite(valid.getMin()),
          finite(valid.getMax()));
    }
  }

  @Override
  public String name() {
    return "LAS well log";
  }

  @Override
  public boolean recognises(FileHead head) {
    return head.isText() && SECTION.matcher(head.text()).find();
  }

  @Override
  public FileSummary summarise(Path path, Progress progress) throws IOException {
    LasFile file = LasFile.read(path);
    String well = file.wellName().isEmpty() ? null : file.wellName();
    List<LasData> logs = file.data("LOG");
    if (logs.isEmpty()) {
      return new Summary("well-log", file.version(), well, 0, null, null, "", List.of(), List.of());
    }
    Remarks remarks = new Remarks();
    LasLog log = LasLog.read(logs.get(0), remarks, progress);
    double[] index = log.index();
    if (index.length == 0) {
      throw new BadFileException(
          path, "the data section has no whole row; the file may have been cut short");
    }
    if (log.isIndexedByTime()) {
      remarks.warn("The index is time, not depth, so this log cannot be imported.");
    }
    return new Summary(
        "well-log",
        file.version(),
        well,
        index.length,
        finite(index[0]),
        finite(index[index.length - 1]),
        log.indexUnit(),
        log.curves().stream().map(Curve::of).toList(),
        remarks.warnings());
  }

  @Override
  public Draft propose(Path file, Progress progress) throws IOException {
    return new WellDraft(LasWell.read(file, progress));
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
