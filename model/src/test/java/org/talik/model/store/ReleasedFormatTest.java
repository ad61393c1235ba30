package org.talik.model.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.talik.model.data.CellSection;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.data.MapLine;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.Blend;
import org.talik.model.style.IndexRange;
import org.talik.model.style.VolumeStyle;
import org.talik.model.task.Progress;
import org.talik.model.well.Well;

/** A synthetic project with every kind of data, saved in format 1. Never regenerate it. */
class ReleasedFormatTest {
  private static Project project;

  @BeforeAll
  static void open() throws IOException, URISyntaxException {
    ProjectFolder.Opened opened =
        new ProjectFolder(
                Path.of(ReleasedFormatTest.class.getResource("/projects/format-1").toURI()))
            .open(Progress.NONE);
    assertEquals(List.of(), opened.warnings());
    project = opened.project();
  }

  private static Layer layer(String name) {
    return project.layers().stream()
        .filter(layer -> layer.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static <D> D data(String name, Class<D> kind) {
    return assertInstanceOf(kind, layer(name).data());
  }

  private static void assertNear(Point3 expected, Point3 found) {
    assertEquals(0, expected.distanceTo(found), 1e-3, found.toString());
  }

  @Test
  void linkedFilesLandWhereTheyDid() {
    for (String name : List.of("cube", "copy")) {
      Volume cube = data(name, Volume.class);
      assertEquals(230.5, cube.samples().trace(2, 3)[8]);
      assertNear(new Point3(500075, 6200050, 0), cube.grid().lattice().toMap(2, 3).at(0));
    }
    assertNear(new Point3(500037.5, 6200025, -63), layer("line").extent().centre());
    assertEquals(16, data("ground", Surface.class).elevationAt(500075, 6200045), 1e-6);
    assertEquals(40, data("points", PointCloud.class).size());
    assertEquals(0xff204080, data("photo", Orthophoto.class).pixelAt(500070, 6200010));
  }

  @Test
  void keptDataIsWhole() {
    Well well = data("Wells", WellSet.class).wells().get(0);
    assertNear(new Point3(500030, 6200020, -13), well.pointAt(well.tops().get(0).measuredDepth()));
    assertArrayEquals(new float[] {40, Float.NaN, 60}, well.curves().get(0).values());
    assertEquals("Shale", well.intervalLogs().get(0).intervals().get(1).label());
    assertEquals(12, data("section", CellSection.class).cells().length);
    assertEquals(500040, layer("section").extent().maxX(), 1e-6);
    assertNear(new Point3(500010, 6200010, -90), layer("block").extent().centre());
    assertEquals(12.5, data("points bare earth", Surface.class).elevationAt(500040, 6200025), 0.5);
  }

  @Test
  void theInterpretationIsWhole() {
    Horizon horizon = data("Top", Horizon.class);
    PickSet picks = horizon.picksOn(layer("cube").id()).orElseThrow();
    assertEquals(EventType.TROUGH, horizon.event());
    assertNear(new Point3(500050, 6200025, -25), picks.pointAt(6));
    assertTrue(picks.has(picks.parents()[6], PickSet.SEED));
    assertEquals(0.75f, picks.confidence()[6]);
    assertEquals(3, picks.attributes().get(0).values()[6]);
    assertNear(
        new Point3(500025, 6200025, -20),
        horizon.picksOn(layer("line").id()).orElseThrow().pointAt(1));
    assertNear(
        new Point3(500020, 6200000, -50), data("Fault", Fault.class).sticks().get(0).pointAt(1));
    assertEquals(new Point2(500070, 6200040), data("Path", MapLine.class).points().get(1));
  }

  @Test
  void stylesAndViewsAreWhole() {
    VolumeStyle style = (VolumeStyle) layer("cube").style();
    assertEquals(new Blend(layer("copy").id(), 0.5, true), style.blend());
    assertEquals(new IndexRange(2, 9), style.box().samples());
    assertEquals(32633, project.crs().epsg());
    assertEquals(
        new SceneSettings(
            2, true, true, false, new Viewpoint(new Point3(500030, 6200020, 0), 30, 20, 400)),
        project.views().get(0).scene());
    assertEquals(layer("Path").id(), project.layout().sectionSettings().lineId());
  }
}
