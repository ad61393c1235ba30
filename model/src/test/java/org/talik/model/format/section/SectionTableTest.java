package org.talik.model.format.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.format.section.Sections.assertAt;
import static org.talik.model.format.section.Sections.valueAt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.CellSection;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.Imported;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;

class SectionTableTest {
  @TempDir Path folder;

  /** Ten columns and four layers, each row worded by its column and layer; null leaves it out. */
  private Path table(String heading, BiFunction<Integer, Integer, String> row) throws IOException {
    String rows =
        IntStream.range(0, 40)
            .mapToObj(i -> row.apply(i % 10, i / 10))
            .filter(Objects::nonNull)
            .collect(Collectors.joining("\n"));
    return Files.writeString(folder.resolve("model.csv"), heading + "\n" + rows + "\n");
  }

  @Test
  void missingCellsStayEmpty() throws IOException {
    CellSection section =
        Sections.read(
            table(
                "Distance,Depth,Resistivity",
                (i, k) ->
                    i < k || (k == 1 && i > 3 && i < 7) || (k == 0 && i == 5)
                        ? null
                        : (2 * i + 1) + "," + (k + 0.5) + "," + (100 * k + i + 1)));
    for (int k = 0; k < 4; k++) {
      for (int i = -1; i <= 10; i++) {
        boolean empty = i < k || i > 9 || (k == 1 && i > 3 && i < 7) || (k == 0 && i == 5);
        assertEquals(
            empty ? Double.NaN : 100 * k + i + 1,
            valueAt(section, 2 * i + 0.1, -k - 0.9),
            i + "," + k);
      }
    }
    assertEquals(0, TopProfile.of(section).at(11));
  }

  @Test
  void layersThatFollowTheGroundAreRebuiltFromElevations() throws IOException {
    CellSection section =
        Sections.read(
            table(
                "x;z;rho",
                (i, k) ->
                    (4 * i + 2)
                        + ";"
                        + (200 + 0.37 * i * i - 2 * k - 1)
                        + ";"
                        + (100 * k + i + 1)));
    assertEquals(200 + 0.37 * (4 + 9) / 2, TopProfile.of(section).at(12), 1e-6);
    assertEquals(206, valueAt(section, 22, 200 + 0.37 * 25 - 5));
  }

  @Test
  void aUniformSlopeIsNotMistakenForLevelLayers() throws IOException {
    CellSection section =
        Sections.read(
            table(
                "x,z,rho",
                (i, k) -> (4 * i + 2) + "," + (200 + 2 * i - 2 * k - 1) + "," + (100 * k + i + 1)));
    for (int i = 0; i < 10; i++) {
      assertEquals(200 + 2 * i, TopProfile.of(section).at(4 * i + 2), 1e-6);
      assertEquals(301 + i, valueAt(section, 4 * i + 2, 200 + 2 * i - 7));
    }
  }

  @Test
  void anElevationBesideADepthMayBeTheGroundsOrTheCells() throws IOException {
    for (int ofCell = 0; ofCell < 2; ofCell++) {
      int factor = ofCell;
      CellSection section =
          Sections.read(
              table(
                  "dist,depth,elev,res",
                  (i, k) -> i + "," + (2 * k + 1) + "," + (50 + i - factor * (2 * k + 1)) + ",7"));
      assertEquals(54, TopProfile.of(section).at(4), 1e-9);
    }
  }

  @Test
  void scatteredPointsPaintTheirNearestAreaInsideTheirHull() throws IOException {
    SplittableRandom random = new SplittableRandom(3);
    List<Point2> points =
        Stream.generate(() -> new Point2(random.nextDouble(0, 20), random.nextDouble(80, 90)))
            .limit(40)
            .toList();
    CellSection section =
        Sections.read(
            table(
                "x,z,velocity",
                (i, k) ->
                    points.get(10 * k + i).x()
                        + ","
                        + points.get(10 * k + i).y()
                        + ","
                        + (10 * k + i)));
    int painted = 0;
    for (int trial = 0; trial < 300; trial++) {
      Point2 probe = new Point2(random.nextDouble(-2, 22), random.nextDouble(78, 92));
      double value = valueAt(section, probe.x(), probe.y());
      if (!Double.isNaN(value)) {
        painted++;
        assertEquals(
            points.indexOf(Collections.min(points, Comparator.comparingDouble(probe::distanceTo))),
            value);
        assertTrue(probe.x() > 0 && probe.x() < 20 && probe.y() > 80 && probe.y() < 90);
      }
    }
    assertTrue(painted > 100);
  }

  @Test
  void feetLogarithmsAndMapCoordinatesAreConverted() throws IOException {
    Imported imported =
        Sections.imported(
            table(
                "Easting (m),Northing (m),Depth (ft),log10 rho",
                (i, k) ->
                    (400_000 - 3 * i) + "," + (5_000_000 + 4 * i) + "," + (10 * k + 5) + "," + k));
    CellSection section = Sections.section(imported);
    assertAt(400_000 - 27, 5_000_036, section.path().pointAt(45), 1e-6);
    assertEquals(1000, valueAt(section, 45, -39 * 0.3048), 1e-9);
    assertEquals(-40 * 0.3048, Sections.layer(imported).extent().minZ(), 1e-9);
  }

  @Test
  void aVolumeOfPointsIsRefused() throws IOException {
    Path file =
        table(
            "x,y,z,rho",
            (i, k) -> (500_000 + 5 * i) + "," + (6_000_000 + 10 * k) + "," + -(i + k) % 3 + ",5");
    assertTrue(
        assertThrows(BadFileException.class, () -> Sections.read(file))
            .getMessage()
            .contains("spread over an area"));
  }

  @Test
  void crTomoPaddingGetsTheEdgesOfItsGradedGrid() throws IOException {
    double[] centres = {-25, -6, -1, 1, 3, 5, 7, 9, 14, 33};
    Path file = table("40 0.99", (i, k) -> centres[i] + " " + (-1.0 - 2 * k) + " " + (k + 1.0));
    CellSection section = Sections.read(file);
    assertEquals(new Extent(-40, 0, -8, 48, 0, 0), section.extent(Hanging.DEFAULT));
    assertEquals(100, valueAt(section, -9.9, -3), 1e-9);
    Sections.assertSurvivesDamage(file);
  }
}
