package org.talik.model.importing;

import java.io.IOException;
import java.nio.file.Path;
import org.talik.model.file.FileHead;
import org.talik.model.task.Progress;

/** A file format, declared once for the workbench and the command line alike. */
public interface Format {
  String name();

  /** Judges by content. It should claim a damaged file of its own format, to say what is wrong. */
  boolean recognises(FileHead head);

  FileSummary summarise(Path file, Progress progress) throws IOException;

  /** Reads enough to propose an import, without changing anything. */
  Draft propose(Path file, Progress progress) throws IOException;
}
