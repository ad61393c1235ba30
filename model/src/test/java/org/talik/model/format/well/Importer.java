package org.talik.model.format.well;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.talik.model.catalogue.Formats;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.Imported;
import org.talik.model.project.Project;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.model.well.Well;

/** Imports files as the command line does, and notes what the window would have asked about. */
final class Importer {
  Project project = Project.empty("test");
  final List<String> warnings = new ArrayList<>();
  final List<String> reviewed = new ArrayList<>();

  Importer add(Path... files) throws IOException {
    return add(ImportAnswers.NONE, List.of(files));
  }

  Importer add(ImportAnswers answers, List<Path> files) throws IOException {
    List<Draft> drafts = new ArrayList<>();
    for (Path file : files) {
      for (Draft part : Formats.proposeParts(file, Progress.NONE)) {
        drafts.add(part.answering(answers, Progress.NONE));
      }
    }
    drafts.sort(Comparator.comparing(Draft::order));
    for (Draft draft : drafts) {
      if (draft.needsReview(project)) {
        reviewed.add(draft.file().getFileName().toString());
      }
      Imported imported =
          Formats.explained(draft.file(), () -> draft.addTo(project, Progress.NONE));
      project = imported.project();
      warnings.addAll(imported.warnings());
    }
    return this;
  }

  List<Well> wells() {
    return project.layers().stream().flatMap(layer -> WellIndex.wellsOf(layer).stream()).toList();
  }

  List<String> names() {
    return wells().stream().map(Well::name).sorted().toList();
  }

  Well well(String name) {
    return wells().stream()
        .filter(well -> well.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " not in " + names()));
  }

  Well only() {
    assertEquals(1, wells().size(), names().toString());
    return wells().get(0);
  }

  void assertWarned(String words) {
    assertTrue(warnings.stream().anyMatch(warning -> warning.contains(words)), warnings.toString());
  }

  static ImportAnswers answers(
      LengthUnit unit, Point3 head, String use, Map<String, String> columns) {
    return new ImportAnswers(
        null, unit, null, null, null, null, null, List.of(), List.of(), null, false, head, null,
        use, columns);
  }

  static void assertAt(double x, double y, double z, Point3 actual, double tolerance) {
    assertEquals(0, new Point3(x, y, z).distanceTo(actual), tolerance, actual.toString());
  }
}
