package org.talik.model.format.terrain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.talik.model.data.PointCloud;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;

class LasCloudTest {
  @TempDir Path folder;

  private Path sample(int minor, int format) throws IOException {
    return new LasBytes(minor, format, 3)
        .epsg(32633)
        .point(500_001.25, 5_000_002.5, 103.75, 2, false, 0xFF00, 0x8000, 0x0100)
        .point(500_005, 5_000_005, -900, 7, false)
        .point(500_006, 5_000_006, 4000, 1, true)
        .point(499_990, 5_000_020, 110, format < 6 ? 5 : 65, false, 0, 0, 0xFFFF)
        .write(folder.resolve("cloud.las"));
  }

  private Path lawn(int minor, int format, int side) throws IOException {
    LasBytes las = new LasBytes(minor, format, 0);
    for (int i = 0; i < side * side; i++) {
      las.point(
          500_000 + i % side, 5_000_000 + Math.floorDiv(i, side), i % 7, 2, false, 10, 20, 30);
    }
    return las.write(folder.resolve("lawn.las"));
  }

  private static void assertIsSample(Layer layer, int format) {
    PointCloud cloud = (PointCloud) layer.data();
    assertEquals(2, cloud.size());
    assertEquals(new Point3(500_001.25, 5_000_002.5, 103.75), cloud.pointAt(0));
    assertEquals(new Point3(499_990, 5_000_020, 110), cloud.pointAt(1));
    assertArrayEquals(new byte[] {2, (byte) (format < 6 ? 5 : 65)}, cloud.classes());
    assertArrayEquals(
        LasBytes.hasColour(format) ? new int[] {0xFF8001, 0xFF} : null, cloud.colours());
    assertEquals(40_000, Short.toUnsignedInt(cloud.intensities()[0]));
    Imports.assertMentions(layer.assumptions(), "noise are left out: 2");
  }

  @ParameterizedTest
  @CsvSource({"0,0", "1,1", "2,2", "2,3", "3,4", "3,5", "4,1", "4,6", "4,7", "4,8", "4,9", "4,10"})
  void readsEveryVersionAndPointFormat(int minor, int format) throws IOException {
    Project project = Imports.all(sample(minor, format));
    assertIsSample(project.layers().get(0), format);
    assertEquals(32633, project.crs().epsg());
  }

  @ParameterizedTest
  @CsvSource({"2,0", "2,3", "4,6", "4,7", "4,8"})
  void readsLazAsItReadsLas(int minor, int format) throws IOException {
    Path laz = LazBytes.compress(sample(minor, format));
    assertNotNull(LasHeader.read(laz).compression());
    assertIsSample(Imports.layer(laz), format);
  }

  @Test
  void infoCountsEveryPointAndIgnoresTheHeadersBounds() throws IOException {
    LasCloudFormat.Summary summary = new LasCloudFormat().summarise(sample(4, 6), Progress.NONE);
    assertEquals(4, summary.points());
    assertEquals(1, summary.groundPoints());
    assertEquals(
        List.of(499_990.0, 5_000_002.5, -900.0, 500_006.0, 5_000_020.0, 4000.0), summary.bounds());
  }

  @Test
  void eightBitColourIsNotReadAsBlack() throws IOException {
    assertEquals(0x0A141E, ((PointCloud) Imports.layer(lawn(2, 2, 2)).data()).colours()[0]);
  }

  @Test
  void textAtTheEndOfTheFileOutranksKeysAndGivesHeightsInFeet() throws IOException {
    String wkt =
        "COMPD_CS[\"c\",PROJCS[\"p\",UNIT[\"metre\",1],AUTHORITY[\"EPSG\",\"26910\"]],"
            + "VERT_CS[\"v\",UNIT[\"foot\",0.3048]]]";
    Project project =
        Imports.all(
            new LasBytes(4, 6, 0)
                .epsg(32633)
                .wktAtEnd(wkt)
                .point(500_001, 5_000_002, 1000, 2, false)
                .write(folder.resolve("feet.las")));
    assertEquals(26910, project.crs().epsg());
    assertEquals(new Point3(500_001, 5_000_002, 304.8), project.positionedExtent().centre());
  }

  @Test
  void thinningIsEvenAndEveryPointStaysWithinReach() throws IOException {
    Layer layer =
        new TerrainSource(TerrainSource.Kind.LAS, 1000)
            .propose(lawn(2, 0, 100), Progress.NONE)
            .addTo(Imports.EMPTY, Progress.NONE)
            .project()
            .layers()
            .get(0);
    PointCloud cloud = (PointCloud) layer.data();
    int[] perQuarter = new int[4];
    Set<Double> columns = new HashSet<>();
    for (int i = 0; i < cloud.size(); i++) {
      Point3 point = cloud.pointAt(i);
      perQuarter[(point.x() < 500_050 ? 0 : 1) + (point.y() < 5_000_050 ? 0 : 2)]++;
      columns.add(point.x());
    }
    assertArrayEquals(new int[] {250, 250, 250, 250}, perQuarter);
    assertEquals(100, columns.size(), "a fixed stride would keep every tenth column only");
    List<Double> heights = new ArrayList<>();
    CloudPoints.forEach(layer, any -> true, (x, y, z) -> heights.add(z), Progress.NONE);
    assertEquals(10_000, heights.size());
  }

  @Test
  void aFileCutShortGivesItsWholePointsWithAWarning() throws IOException {
    Path file = lawn(2, 0, 10);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 227 + 20 * 30 + 7));
    Imports.assertMentions(Imports.add(Imports.EMPTY, file).warnings(), "30 of its 100 points");
  }

  @Test
  void damageToAPlainFileIsExplained() throws IOException {
    Imports.assertSurvivesDamage(sample(4, 7), new LasCloudFormat());
  }

  @ParameterizedTest
  @CsvSource({"2,3", "4,7"})
  void damageToACompressedFileIsExplained(int minor, int format) throws IOException {
    Imports.assertSurvivesDamage(LazBytes.compress(lawn(minor, format, 2)), new LasCloudFormat());
  }
}
