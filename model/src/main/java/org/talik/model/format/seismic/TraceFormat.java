package org.talik.model.format.seismic;

import java.io.IOException;
import java.nio.file.Path;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.task.Progress;

/** A format of traces. All of them are summarised and imported in the same way. */
interface TraceFormat extends Format {
  TraceSource open(Path file, Progress progress) throws IOException;

  @Override
  default FileSummary summarise(Path file, Progress progress) throws IOException {
    return TraceSummary.of(
        RelaidTraces.asDeclared(open(file, progress.stage(0, 0.2))), progress.stage(0.2, 1));
  }

  @Override
  default Draft propose(Path file, Progress progress) throws IOException {
    return SeismicDraft.of(
        RelaidTraces.asDeclared(open(file, progress.stage(0, 0.5))), progress.stage(0.5, 1));
  }
}
