package org.talik.model.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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

  /** A draft for each part of a file that can hold several, such as the sheets of a workbook. */
  default List<Draft> proposeParts(Path file, Progress progress) throws IOException {
    return List.of(propose(file, progress));
  }
}
