package org.talik.model.format.terrain;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.Surface;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileNames;
import org.talik.model.importing.Format;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

/** Imports as the command line does, and checks what every reader owes to a damaged file. */
final class Imports {
  static final Project EMPTY = Project.empty("test");

  private Imports() {}

  static Imported add(Project project, Path file) throws IOException {
    return Formats.propose(file, Progress.NONE).addTo(project, Progress.NONE);
  }

  static Project all(Path... files) throws IOException {
    Project project = EMPTY;
    for (Path file : files) {
      project = add(project, file).project();
    }
    return project;
  }

  static Layer layer(Path file) throws IOException {
    return all(file).layers().get(0);
  }

  static Surface surface(Path file) throws IOException {
    return (Surface) layer(file).data();
  }

  static Orthophoto photo(Path file) throws IOException {
    return (Orthophoto) layer(file).data();
  }

  static String failure(Path file) {
    String message = assertThrows(BadFileException.class, () -> add(EMPTY, file)).getMessage();
    assertTrue(message.contains(FileNames.stem(file)), message);
    return message;
  }

  static void assertMentions(List<String> notes, String words) {
    assertTrue(notes.stream().anyMatch(note -> note.contains(words)), words + " in " + notes);
  }

  /** Cut or altered, the file is read or is refused by the reader itself; nothing else escapes. */
  static void assertSurvivesDamage(Path file, Format format) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    SplittableRandom random = new SplittableRandom(7);
    int refused = 0;
    for (int trial = 0; trial < 300; trial++) {
      byte[] damaged =
          Arrays.copyOf(whole, trial % 3 == 0 ? random.nextInt(1, whole.length) : whole.length);
      for (int hit = 0; hit < trial % 3 * 2; hit++) {
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
      }
      // A file of its own, since one that was mapped into memory cannot be rewritten on Windows.
      Path copy = Files.write(file.resolveSibling(trial + "-" + file.getFileName()), damaged);
      try {
        format.propose(copy, Progress.NONE).addTo(EMPTY, Progress.NONE);
      } catch (BadFileException e) {
        refused++;
      }
    }
    assertTrue(refused > 20, refused + " refused");
  }
}
