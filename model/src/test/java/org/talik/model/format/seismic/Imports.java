package org.talik.model.format.seismic;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/** Short ways in for the tests. */
final class Imports {
  static final Project EMPTY = Project.empty("test");

  private Imports() {}

  static TraceSummary summary(Path file) throws IOException {
    return (TraceSummary) Formats.summarise(file, Progress.NONE);
  }

  static SeismicDraft draft(Path file) throws IOException {
    return (SeismicDraft) Formats.propose(file, Progress.NONE);
  }

  static Imported add(Path file) throws IOException {
    return draft(file).addTo(EMPTY, Progress.NONE);
  }

  static Layer layer(Imported imported) {
    return imported.project().layer(imported.layerId()).orElseThrow();
  }

  static Volume volume(Path file) throws IOException {
    return (Volume) layer(add(file)).data();
  }

  static Traces traces(Path file) throws IOException {
    return (Traces) layer(add(file)).data();
  }

  static ImportAnswers answers(Double interval, Double start, List<Integer> bytes, Point2... line) {
    return new ImportAnswers(
        null,
        null,
        interval,
        start,
        null,
        null,
        null,
        bytes,
        List.of(line),
        null,
        false,
        null,
        null,
        null,
        Map.of());
  }

  static Point2 position(Traces traces, int trace) {
    return new Point2(traces.geometry().x()[trace], traces.geometry().y()[trace]);
  }

  static void assertNear(Point2 expected, Point2 actual, double tolerance) {
    assertTrue(expected.distanceTo(actual) <= tolerance, () -> expected + " but was " + actual);
  }

  static void assertMentions(String words, List<String> lines) {
    assertTrue(lines.stream().anyMatch(line -> line.contains(words)), () -> words + " in " + lines);
  }
}
