package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.model.data.CellSection;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.seismic.BinGrid;
import org.talik.model.space.Extent;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.TerrainStyle;
import org.talik.model.well.Well;

/** Brings public field sites in as a new user would, taking Talik's proposals. */
class FieldSitesTest extends WindowTest {
  private static final double FOOT = 0.3048;

  private void bringIn(String site, String... names) {
    importFiles(
        Arrays.stream(names)
            .map(name -> SampleSite.fieldData(site + "/" + name))
            .toArray(Path[]::new));
    acceptDialogs();
  }

  private Well well(String name) {
    return project().layers().stream()
        .filter(layer -> layer.data() instanceof WellSet)
        .flatMap(layer -> ((WellSet) layer.data()).wells().stream())
        .filter(well -> well.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theGeocampusSectionHangsFromItsTerrain() {
    bringIn(
        "sites/fu-geocampus",
        "2Dc_GP2021_ERT02_Schlumberger.xz",
        "FUGeocampus_topo.tif",
        "GP2021_ERT02_Schlumberger.profile");
    Surface terrain = (Surface) layer("grid").data();
    CellSection section = (CellSection) layer("ert-model").data();
    assertEquals(
        0, section.path().pointAt(0).distanceTo(new Point2(388456.735, 5809761.262)), 0.05);
    Map<Long, Double> tops = new TreeMap<>();
    for (int node = 0; node < section.distance().length; node++) {
      tops.merge(Math.round(section.distance()[node] * 100), section.elevation()[node], Math::max);
    }
    assertTrue(tops.size() > 20);
    assertTrue(layer("grid").opacity() < 1, "The section must show through the terrain");
    tops.forEach(
        (centimetres, top) -> {
          Point2 place = section.path().pointAt(centimetres / 100.0);
          assertEquals(
              terrain.elevationAt(place.x(), place.y()), top, 0.2, "at " + centimetres + " cm");
        });
  }

  @Test
  void f3WellsStandInTheCubesGrid() {
    bringIn("sites/f3", "f3_sparse.sgy", "wells");
    BinGrid grid = ((Volume) layer("volume").data()).grid();
    assertEquals(4, ((WellSet) layer("wells").data()).wells().size());
    Well well = well("F02-1");
    Point2 bin = grid.lattice().toIndices(well.head().x(), well.head().y());
    assertEquals(362, grid.inlines().first() + bin.x() * grid.inlines().step(), 1);
    assertEquals(336, grid.crosslines().first() + bin.y() * grid.crosslines().step(), 1);
    assertEquals(-523.6, well.pointAt(553.6).z(), 1e-6);

    clickOn("f3_sparse");
    clickOn("#velocity-from-well");
    clickOn(
        (Node node) ->
            node instanceof Label label
                && label.getText().equals("F02-1")
                && !stage.equals(label.getScene().getWindow()));
    assertEquals(523.6, layer("volume").hanging().velocity().depthAt(0.544), 0.01);
  }

  @Test
  void theAutzenPhotoLiesOnItsLidar() {
    bringIn("sites/autzen", "autzen.jpg", "autzen.wld", "autzen_trim.laz");
    assertEquals(636001.76 * FOOT, layer("points").extent().minX(), 0.01);
    assertEquals(520.51 * FOOT, layer("points").extent().maxZ(), 0.01);
    assertEquals(layer("image").id(), ((TerrainStyle) layer("grid").style()).imageLayerId());
    PointCloud cloud = (PointCloud) layer("points").data();
    Orthophoto photo = (Orthophoto) layer("image").data();
    double difference =
        IntStream.range(0, cloud.size())
            .filter(i -> photo.pixelAt(cloud.pointAt(i).x(), cloud.pointAt(i).y()) != 0)
            .map(
                i ->
                    Math.abs(
                        (cloud.colours()[i] >> 16 & 0xFF)
                            - (photo.pixelAt(cloud.pointAt(i).x(), cloud.pointAt(i).y()) >> 16
                                & 0xFF)))
            .average()
            .orElseThrow();
    assertTrue(difference < 4, "Red differs by " + difference);
  }

  @Test
  void volveF12RunsIntoTheCubeAndAnotherWellIsAskedForItsHead() {
    bringIn("sites/volve", "volve10-migvel-depth-sub3d.sgy", "well_f12_deviation.asc");
    Extent cube = layer("volume").extent();
    assertEquals(-4500, cube.minZ(), 1e-6);
    assertEquals(0, well("F-12").head().distanceTo(new Point3(435050.21, 6478566.23, 54.9)), 0.01);
    assertEquals(0, cube.mapGapTo(well("F-12").extent()));

    importFiles(SampleSite.fieldData("sites/volve/15-9-19_SR_COMP.las"));
    assertTrue(dialogIsOpen());
    enter("#well-x", "437500");
    enter("#well-y", "6477900");
    enter("#well-elevation", "25");
    acceptDialogs();
    assertEquals(new Point3(437500, 6477900, 25), well("15/9-19 SR").head());
  }

  @Test
  void babbittHolesGoInAsFeetWhenThePersonSaysSo() {
    importFiles(SampleSite.fieldData("wells/babbitt"));
    interact(
        () ->
            lookup("#horizontal-unit")
                .<Optional<LengthUnit>>queryComboBox()
                .setValue(Optional.of(LengthUnit.FOOT)));
    acceptDialogs();
    assertEquals(399, ((WellSet) layer("wells").data()).wells().size());
    // Collared at 1553 ft, dipping 60 degrees towards 327.
    Point3 end = well("B1-002").pointAt(400 * FOOT);
    assertEquals((1553 - 400 * Math.sin(Math.toRadians(60))) * FOOT, end.z(), 0.01);
    assertEquals((2296769.5 + 200 * Math.sin(Math.toRadians(327))) * FOOT, end.x(), 0.01);
    assertEquals(2515 * FOOT, well("34873").intervalLogs().get(0).intervals().get(0).top(), 0.01);
  }
}
