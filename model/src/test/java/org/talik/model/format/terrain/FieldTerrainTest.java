package org.talik.model.format.terrain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.SharedData;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.style.TerrainStyle;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/** Holds the readers against public files and what independent readers found in them. */
class FieldTerrainTest {
  @Test
  void infoAgreesWithIndependentReaders() throws IOException {
    ObjectMapper json =
        new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
    int checked = 0;
    for (Map.Entry<String, JsonNode> file :
        json.readTree(SharedData.file("expected-surface.json").toFile()).properties()) {
      if (file.getValue().path("kind").asText().matches("points|grid")) {
        JsonNode found =
            json.valueToTree(Formats.summarise(SharedData.file(file.getKey()), Progress.NONE));
        for (String key :
            "points ground_points columns rows valid min max epsg bounds".split(" ", -1)) {
          assertClose(file.getValue().path(key), found.path(key), file.getKey() + " " + key);
        }
        checked++;
      }
    }
    assertTrue(checked >= 15);
  }

  private static void assertClose(JsonNode expected, JsonNode found, String what) {
    if (expected.isNumber()) {
      assertEquals(
          expected.asDouble(),
          found.asDouble(Double.NaN),
          1e-7 * Math.abs(expected.asDouble()),
          what);
    }
    for (int i = 0; i < expected.size(); i++) {
      assertClose(expected.get(i), found.path(i), what);
    }
  }

  @Test
  void theAutzenPhotoLandsOnItsPoints() throws IOException {
    Project project =
        Imports.all(
            SharedData.file("sites/autzen/autzen_trim.laz"),
            SharedData.file("sites/autzen/autzen.jpg"),
            SharedData.file("sites/autzen/autzen.wld"));
    assertEquals(2, project.layers().size());
    assertEquals("NAD83(HARN) / Oregon GIC Lambert in metres", project.crs().name());
    PointCloud cloud = (PointCloud) project.layers().get(0).data();
    Orthophoto photo = (Orthophoto) project.layers().get(1).data();
    SimpleRegression reds = new SimpleRegression();
    for (int i = 0; i < cloud.size(); i++) {
      int pixel = photo.pixelAt(cloud.pointAt(i).x(), cloud.pointAt(i).y());
      if (pixel != 0) {
        reds.addData((pixel >> 16) & 0xFF, cloud.colours()[i] >> 16);
      }
    }
    assertEquals(0.93, (double) reds.getN() / cloud.size(), 0.01);
    assertEquals(0.998, reds.getR(), 0.001);
    assertEquals(406.26 * 0.3048, photo.elevation(), 0.001);
  }

  @Test
  void compressedPointsEqualTheirPlainTwins() throws IOException {
    PointCloud plain = cloud(SharedData.file("sites/autzen/autzen_trim_7.las"));
    PointCloud compressed = cloud(SharedData.file("sites/autzen/autzen_trim.laz"));
    assertArrayEquals(plain.east(), compressed.east(), 1e-4f);
    assertArrayEquals(plain.up(), compressed.up(), 1e-4f);
    assertArrayEquals(plain.classes(), compressed.classes());
    assertArrayEquals(plain.colours(), compressed.colours());
    assertArrayEquals(plain.intensities(), compressed.intensities());
  }

  @Test
  void aCompressedFileGivesTruePointsOrAnError(@TempDir Path folder) throws IOException {
    for (String name : List.of("Topography.laz", "las_with_several_extra_byte_bloc.laz")) {
      Path source = SharedData.file("lidar/" + name);
      byte[] bytes = Files.readAllBytes(source);
      Imported cut =
          Imports.add(
              Imports.EMPTY,
              Files.write(folder.resolve("cut-" + name), Arrays.copyOf(bytes, bytes.length / 4)));
      Imports.assertMentions(cut.warnings(), "cut short");
      float[] heights = ((PointCloud) cut.project().layers().get(0).data()).up();
      assertArrayEquals(Arrays.copyOf(cloud(source).up(), heights.length), heights);

      Arrays.fill(bytes, 20_000, 20_500, (byte) 0);
      assertTrue(Imports.failure(Files.write(folder.resolve(name), bytes)).contains("damaged"));
    }
  }

  private static PointCloud cloud(Path file) throws IOException {
    return (PointCloud) Imports.layer(file).data();
  }

  @Test
  void bothAutzenCloudsSpellOneSystem() throws IOException {
    Project project =
        Imports.all(
            SharedData.file("sites/autzen/autzen_trim.laz"),
            SharedData.file("sites/autzen/autzen_trim_7.las"));
    assertFalse(TerrainRecipe.of(project.layers().get(1)).orElseThrow().conversion().reprojects());
    assertEquals(
        0,
        project
            .layers()
            .get(0)
            .extent()
            .centre()
            .distanceTo(project.layers().get(1).extent().centre()),
        1e-3);
  }

  @Test
  void theGeocampusElectrodesLieOnItsSouthUpTerrain() throws IOException {
    Surface terrain = Imports.surface(SharedData.file("sites/fu-geocampus/FUGeocampus_topo.tif"));
    List<Row> electrodes =
        Table.read(SharedData.file("sites/fu-geocampus/GP2021_ERT02_Schlumberger.profile"))
            .rows(Progress.NONE);
    assertEquals(25, electrodes.size());
    for (Row row : electrodes) {
      assertEquals(row.number(3), terrain.elevationAt(row.number(0), row.number(1)), 0.14);
    }
  }

  @Test
  void olindasPictureDrapesWithoutResampling() throws IOException {
    Project project =
        Imports.all(
            SharedData.file("dem/olinda/olinda_dem_utm25s.tif"),
            SharedData.file("dem/olinda/L7_ETMs.tif"));
    Layer picture = project.layers().get(1);
    assertFalse(TerrainRecipe.of(picture).orElseThrow().conversion().reprojects());
    assertEquals(picture.id(), ((TerrainStyle) project.layers().get(0).style()).imageLayerId());
    assertEquals(288776.25 + 14.25, picture.extent().minX(), 1e-3);
  }

  @Test
  void feetUnderAMetreCodeAreConverted() throws IOException {
    Extent box =
        Imports.layer(SharedData.file("lidar/file_with_both_wkt_and_geotiff_vlrs.las")).extent();
    assertEquals(2445180.0 * 1200 / 3937, box.minX(), 0.01);
    assertEquals(1403.96 * 1200 / 3937, box.maxZ(), 0.01);
  }

  @Test
  void theF3HorizonDoesNotBecomeTerrain() throws IOException {
    assertEquals(
        "horizon",
        Formats.summarise(SharedData.file("sites/f3/F3_Demo_0_FS4.dat"), Progress.NONE).kind());
  }
}
