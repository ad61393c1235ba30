package org.talik.model.format.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.CellSection;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/** Imports files as the command line does, and probes the result. */
final class Sections {
  private Sections() {}

  static Imported imported(Project start, ImportAnswers answers, Path... files) throws IOException {
    List<Draft> drafts = new ArrayList<>();
    for (Path file : files) {
      drafts.add(
          Formats.explained(
              file, () -> Formats.propose(file, Progress.NONE).answering(answers, Progress.NONE)));
    }
    drafts.sort(Comparator.comparing(Draft::order));
    Imported last = new Imported(start, "", List.of());
    for (Draft draft : drafts) {
      Project before = last.project();
      last = Formats.explained(draft.file(), () -> draft.addTo(before, Progress.NONE));
    }
    return last;
  }

  static Imported imported(Path... files) throws IOException {
    return imported(Project.empty("test"), ImportAnswers.NONE, files);
  }

  static ImportAnswers answers(List<Point2> line, @Nullable Path electrodes, boolean drape) {
    return new ImportAnswers(
        null,
        null,
        null,
        null,
        null,
        null,
        null,
        List.of(),
        line,
        electrodes,
        drape,
        null,
        null,
        null,
        Map.of());
  }

  static Layer layer(Imported imported) {
    return imported.project().layer(imported.layerId()).orElseThrow();
  }

  static CellSection section(Imported imported) {
    return (CellSection) layer(imported).data();
  }

  static CellSection read(Path file) throws IOException {
    return section(imported(file));
  }

  static CellSummary summary(Path file) throws IOException {
    return (CellSummary) Formats.summarise(file, Progress.NONE);
  }

  /** The main value painted at a point; NaN where nothing is. */
  static double valueAt(CellSection section, double distance, double elevation) {
    for (int i = 0; i < section.cells().length; i++) {
      java.awt.geom.Path2D outline = new java.awt.geom.Path2D.Double();
      int[] cell = section.cells()[i];
      outline.moveTo(section.distance()[cell[0]], section.elevation()[cell[0]]);
      Arrays.stream(cell)
          .forEach(node -> outline.lineTo(section.distance()[node], section.elevation()[node]));
      if (outline.contains(distance, elevation)) {
        return section.properties().get(0).values()[i];
      }
    }
    return Double.NaN;
  }

  static void assertAt(double x, double y, Point2 found, double tolerance) {
    assertEquals(x, found.x(), tolerance);
    assertEquals(y, found.y(), tolerance);
  }

  /** Damaged copies either import or are refused with a worded message that names the file. */
  static void assertSurvivesDamage(Path file) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    SplittableRandom random = new SplittableRandom(7);
    int refused = 0;
    for (int trial = 0; trial < 150; trial++) {
      byte[] damaged =
          Arrays.copyOf(whole, trial % 2 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      if (trial % 2 == 1) {
        damaged[random.nextInt(damaged.length)] =
            (byte) (trial % 4 == 1 ? random.nextInt(256) : '9');
      }
      Files.write(file, damaged);
      try {
        assertTrue(Double.isFinite(layer(imported(file)).extent().mapDiagonal()));
      } catch (BadFileException e) {
        refused++;
        assertTrue(e.getMessage().startsWith(file.toString()), e.getMessage());
        assertFalse(e.getMessage().contains("may be damaged ("), e.getMessage());
      }
    }
    assertTrue(refused > 0);
  }
}
