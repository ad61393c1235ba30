package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.format.record.WriteOptions;
import org.talik.model.project.Layer;
import org.talik.model.project.ViewLayout;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.render.workspace.Selection;

class RecordsTest extends WindowTest {
  /** Two shots on a line of three stations, of which the two recorders share the one at 20 m. */
  private Path shots(String recorder, int firstStation, double interval, double gain)
      throws IOException {
    Path own = Files.createDirectory(folder.resolve(recorder));
    Sampling time = new Sampling((int) (0.6 / interval), 0, interval);
    for (int shot = 1; shot <= 2; shot++) {
      int number = shot;
      TraceTable headers =
          TraceTable.empty(3)
              .with(TraceField.SHOT, trace -> number)
              .withSources(trace -> new Point3(-10 * number, 0, 0))
              .withReceivers(trace -> new Point3(10 * (firstStation + trace), 0, 0));
      float[][] traces = new float[3][time.count()];
      for (int k = 0; k < 3 * time.count(); k++) {
        double phase =
            Math.pow(
                60
                    * (time.valueAt(k % time.count())
                        - 0.2
                        - headers.offset(k / time.count()) / 1000),
                2);
        traces[k / time.count()][k % time.count()] =
            (float) (gain * (1 - 2 * phase) * Math.exp(-phase));
      }
      TraceFiles.write(
          own.resolve(shot + ".sg2"),
          Traces.of(List.of(new Gather("", time, headers, traces))),
          WriteOptions.NONE,
          Progress.NONE);
    }
    return own;
  }

  @Test
  void twoRecordersShotFilesAreImportedMergedAndExported() throws IOException {
    importFiles(shots("geode", 0, 0.002, 1), shots("summit", 2, 0.004, -250));
    acceptDialogs();
    assertEquals(List.of("geode", "summit"), project().layers().stream().map(Layer::name).toList());
    interact(
        () -> workspace().layoutProperty().set(ViewLayout.DEFAULT.withViews(false, false, true)));

    menu("Process", "merge-recorders");
    await(() -> !lookup("#merge-make").query().isDisabled());
    String notes = onFx(() -> lookup("#merge-notes").queryLabeled().getText());
    assertTrue(notes.contains("geode is multiplied by -250 (reversed)"), notes);
    clickOn("#merge-make");
    await(() -> workspace().project().layers().size() == 4);

    interact(
        () ->
            workspace()
                .selectionProperty()
                .set(Selection.of(workspace().project().layers().get(3))));
    menu("Process", "export-traces");
    choose(folder.resolve("merged"));
    clickOn("#accept");
    await(() -> Files.exists(folder.resolve("merged.sgy")));
    Traces exported = TraceFiles.read(List.of(folder.resolve("merged.sgy")));
    assertArrayEquals(new int[] {0, 6}, exported.geometry().gatherStarts());
    assertEquals(-250, exported.samples().trace(0)[105], 1);

    ProjectFolder saved = new ProjectFolder(folder.resolve("saved"));
    saved.save(project());
    assertEquals(
        project().layers().get(2).data(),
        saved.open(Progress.NONE).project().layers().get(2).data());
  }
}
