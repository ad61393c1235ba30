package org.talik.app.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the person for files. The system's own dialogs do it, except in tests. */
public interface FilePrompts {
  List<Path> filesToImport();

  Optional<Path> existingFile(String title);

  Optional<Path> projectToOpen();

  Optional<Path> placeToSave(String title, String suggestedName);
}
