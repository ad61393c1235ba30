package org.talik.model.format.traveltime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.talik.model.file.FileHead;
import org.talik.model.format.FormatFamily;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.table.TableUse;
import org.talik.model.task.Progress;

/** Travel times, from other programs and from tables. */
public final class TimesFormats implements FormatFamily {
  static final String MARKED_OFF = "marked invalid in its file";

  @FunctionalInterface
  private interface Reader {
    TimesFile read(Path file) throws IOException;
  }

  private record PicksFormat(String name, Predicate<FileHead> signature, Reader reader)
      implements Format {
    @Override
    public boolean recognises(FileHead head) {
      return signature.test(head);
    }

    @Override
    public FileSummary summarise(Path file, Progress progress) throws IOException {
      return reader.read(file).summary(name);
    }

    @Override
    public Draft propose(Path file, Progress progress) throws IOException {
      return TimesDraft.of(reader.read(file));
    }
  }

  @Override
  public List<Format> formats() {
    return List.of(
        new PicksFormat("Unified travel times", UnifiedTimes::recognises, UnifiedTimes::read),
        new PicksFormat("SeisImager picks", SeisImagerTimes::recognises, SeisImagerTimes::read),
        new PicksFormat("PyRefra picks", PyRefraTimes::recognises, PyRefraTimes::read));
  }

  @Override
  public List<TableUse> tableUses() {
    return List.of(new TimesUse());
  }
}
