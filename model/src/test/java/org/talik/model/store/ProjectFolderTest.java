package org.talik.model.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.crs.Crs;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.Surface;
import org.talik.model.data.Unavailable;
import org.talik.model.data.WellSet;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Top;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

class ProjectFolderTest {
  @TempDir Path temporary;

  private static Layer terrain() {
    Surface surface =
        new Surface(
            2,
            2,
            new Lattice(475000.25, 6232000.75, 1, 0, 0, -1),
            new float[] {1.5f, Float.NaN, 3, 4});
    return Layer.of("Terrain <b>é</b>", surface, Origin.stored(List.of()));
  }

  private static Layer wells() {
    Well well =
        new Well(
            "A-1",
            new Point3(475001.125, 6232002, 30),
            false,
            Trajectory.VERTICAL,
            100,
            List.of(new LogCurve("GR", "API", new double[] {1, 2}, new float[] {40, Float.NaN})),
            List.of(new Top("Shale", 55.5)),
            List.of(
                new IntervalLog(
                    "Lithology", "", false, List.of(new Interval(0, 10, "Sand", Double.NaN)))),
            new TimeDepth(new double[] {0, 100}, new double[] {0, 0.1}));
    return Layer.of("Wells", new WellSet(List.of(well)), Origin.stored(List.of()));
  }

  private Path saved(Project project) throws IOException {
    Path folder = temporary.resolve("my site");
    new ProjectFolder(folder).save(project);
    return folder;
  }

  private static Project reopened(Path folder) throws IOException {
    return new ProjectFolder(folder).open(Progress.NONE).project();
  }

  private static List<Path> dataFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("data"))) {
      return files.sorted().toList();
    }
  }

  @Test
  void reopensWithDataStylesAndCameraAsTheyWere() throws IOException {
    SceneSettings scene =
        new SceneSettings(3, true, false, true, new Viewpoint(new Point3(1, 2, 3), 40, 25, 900));
    Layer terrain =
        terrain().withOpacity(0.4).withSynthetic(true).withAssumptions(List.of("Assumed"));
    Project project =
        Project.empty("Site")
            .withCrs(Crs.ofEpsg(26911))
            .adding(terrain)
            .adding(wells())
            .withScene(scene)
            .withViews(List.of(new SavedView("North", scene)));

    Project read = reopened(saved(project));

    assertEquals(project.withLayers(List.of()), read.withLayers(List.of()));
    Layer first = read.layers().get(0);
    assertEquals(terrain, first.withData(terrain.data()).withHanging(terrain.hanging()));
    assertArrayEquals(new float[] {1.5f, Float.NaN, 3, 4}, ((Surface) first.data()).elevations());
    assertEquals(new Point2(475001.25, 6231999.75), ((Surface) first.data()).lattice().toMap(1, 1));
    Well well = ((WellSet) read.layers().get(1).data()).wells().get(0);
    assertEquals(
        new Point3(475001.125, 6232002, -25.5), well.pointAt(well.tops().get(0).measuredDepth()));
    assertFalse(well.positioned());
    assertArrayEquals(new float[] {40, Float.NaN}, well.curves().get(0).values());
    assertEquals(
        new Interval(0, 10, "Sand", Double.NaN), well.intervalLogs().get(0).intervals().get(0));
  }

  @Test
  void dropsTheDataOfRemovedLayersAndWritesItAgainAfterAnUndo() throws IOException {
    Project both = Project.empty("Site").adding(terrain()).adding(wells());
    ProjectFolder folder = new ProjectFolder(temporary);
    folder.save(both);
    Files.writeString(temporary.resolve("data/notes.txt"), "mine");
    folder.save(both.removing(both.layers().get(0).id()));
    assertEquals(2, dataFiles(temporary).size());
    folder.save(both);
    assertInstanceOf(Surface.class, reopened(temporary).layers().get(0).data());
    assertEquals("mine", Files.readString(temporary.resolve("data/notes.txt")));
  }

  @Test
  void keepsALayerWhoseDataIsDamagedSoThatItCanBeRestored() throws IOException {
    Path path = saved(Project.empty("Site").adding(terrain()));
    Path data = dataFiles(path).get(0);
    byte[] whole = Files.readAllBytes(data);
    Files.write(data, Arrays.copyOf(whole, 20));

    ProjectFolder folder = new ProjectFolder(path);
    ProjectFolder.Opened opened = folder.open(Progress.NONE);
    assertInstanceOf(Unavailable.class, opened.project().layers().get(0).data());
    assertTrue(opened.warnings().get(0).contains(data.getFileName() + ": the file is damaged"));
    folder.save(opened.project());
    Files.write(data, whole);
    assertInstanceOf(Surface.class, reopened(path).layers().get(0).data());
  }

  @Test
  void refusesANewerFormat() throws IOException {
    Path manifest = saved(Project.empty("Site")).resolve(ManifestFile.NAME);
    Files.writeString(
        manifest, Files.readString(manifest).replace("\"format\" : 1", "\"format\" : 99"));
    assertTrue(
        assertThrows(BadFileException.class, () -> reopened(manifest))
            .getMessage()
            .contains("newer Talik"));
  }

  @Test
  void namesTheManifestWhereverItIsCut() throws IOException {
    Path manifest = saved(Project.empty("Site").adding(terrain())).resolve(ManifestFile.NAME);
    String whole = Files.readString(manifest).strip();
    for (int length = 0; length < whole.length(); length += 37) {
      Files.writeString(manifest, whole.substring(0, length));
      String message = assertThrows(BadFileException.class, () -> reopened(manifest)).getMessage();
      assertTrue(message.contains(ManifestFile.NAME) && message.contains("damaged"), message);
    }
  }

  @Test
  void aFailedSaveLeavesTheOldProject() throws IOException {
    Project project = Project.empty("Site").adding(terrain());
    Path path = saved(project);
    Layer unstorable =
        Layer.of(
            "Photo",
            new Orthophoto(1, 1, new Lattice(0, 0, 1, 0, 0, 1), new int[1], 0),
            Origin.stored(List.of()));
    assertThrows(
        BadFileException.class,
        () ->
            new ProjectFolder(path)
                .save(Project.empty("Other").adding(wells()).adding(unstorable)));
    assertEquals("Site", reopened(path).name());
    assertInstanceOf(Surface.class, reopened(path).layers().get(0).data());
  }

  @Test
  void findsItsFilesAfterMovingWithThemOrWithout() throws IOException {
    Path site = Files.createDirectories(temporary.toRealPath().resolve("site"));
    Path file = Files.writeString(site.resolve("dem.asc"), "x");
    new ProjectFolder(site.resolve("project"))
        .save(Project.empty("Site").adding(terrain().withOrigin(Origin.stored(List.of(file)))));

    Path alone = Files.move(site.resolve("project"), site.resolveSibling("alone"));
    assertEquals(List.of(file), reopened(alone).layers().get(0).origin().files());
    Files.move(alone, site.resolve("project"));
    Path together = Files.move(site, site.resolveSibling("moved"));
    assertEquals(
        List.of(together.resolve("dem.asc")),
        reopened(together.resolve("project")).layers().get(0).origin().files());
  }

  @Test
  void takesItsOwnSourcesAlongWhenSavedElsewhere() throws IOException {
    ProjectFolder first = new ProjectFolder(temporary.resolve("first"));
    Path source =
        Files.writeString(
            Files.createDirectories(first.path().resolve(ProjectFolder.SOURCES))
                .resolve("cube.sgy"),
            "samples");
    first
        .movedTo(temporary.resolve("second"))
        .save(Project.empty("Site").adding(terrain().withOrigin(Origin.stored(List.of(source)))));
    Files.delete(source);
    assertEquals(
        "samples",
        Files.readString(
            reopened(temporary.resolve("second")).layers().get(0).origin().files().get(0)));
  }
}
