package org.talik.model.format.section;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.format.section.Sections.assertAt;
import static org.talik.model.format.section.Sections.valueAt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.SharedData;
import org.talik.model.data.CellSection;
import org.talik.model.file.BadFileException;
import org.talik.model.file.TextFile;
import org.talik.model.importing.Imported;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;

class Res2DInvFormatTest {
  private static final String CENTRES =
      """
      /Name of survey line is test
      /Number of blocks is 6
      /The x and z coordinates of the centres of the model blocks, and
      /The resistivity and conductivity of each block is given below.
      /        X           Depth    Resistivity  Conductivity   I.P.
        1.0   0.5   10.0  0.100   1.0
        3.0   0.5   20.0  0.050   2.0
        5.0   0.5   40.0  0.025   3.0
        7.0   0.5   50.0  0.020   4.0
        2.0   2.0  100.0  0.010   5.0
        6.0   2.0  200.0  0.005   6.0
      /
      """;
  private static final String SLOPING =
      """
      /The following section gives the coordinates of the centers of
      /the model blocks after incorporating the surface topography.
      /   X   Elevation   Resistivity  Conductivity
        0.8  100.1   10.0  0.100
        2.4  101.3   20.0  0.050
        4.0  102.5   40.0  0.025
        5.6  103.7   50.0  0.020
        1.6   99.2  100.0  0.010
        4.8  101.6  200.0  0.005
      /
      """;

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("line.xyz"), text);
  }

  @Test
  void blocksRebuiltFromCentresHaveTheirTrueEdgesWhicheverSignDepthHas() throws IOException {
    for (String text :
        List.of(
            CENTRES,
            CENTRES.replace("   0.5 ", "  -0.5 ").replace("0   2.0  ", "0  -2.0  "),
            CENTRES.replace('.', ','))) {
      CellSection section = Sections.read(file(text));
      assertEquals(new Extent(0, 0, -3, 8, 0, 0), section.extent(Hanging.DEFAULT));
      assertEquals(20, valueAt(section, 3.9, -0.99));
      assertEquals(100, valueAt(section, 3.9, -1.01));
      assertEquals(200, valueAt(section, 4.1, -2.9));
    }
  }

  @Test
  void theIpColumnIsAProperty() throws IOException {
    assertEquals(3, Sections.read(file(CENTRES)).property("IP").values()[2]);
  }

  @Test
  void topographyMovesBlocksToHorizontalDistanceAndElevation() throws IOException {
    CellSection section = Sections.read(file(CENTRES + SLOPING));
    TopProfile top = TopProfile.of(section);
    assertEquals(6.4, top.end(), 1e-9);
    assertEquals(100, top.at(0), 1e-9);
    assertEquals(104.8, top.at(6.4), 1e-9);
    assertEquals(200, valueAt(section, 4.9, 101.6));
  }

  @Test
  void slopingCornersAreUsedEvenWhereTheyCutBlocksUp() throws IOException {
    StringBuilder corners =
        new StringBuilder(
            "/Coordinates of model blocks (with topography).\n/corners of each model block\n");
    int[] values = {10, 20, 40, 50, 100, 100, 200, 200};
    for (int i = 0; i < 8; i++) {
      int x = i % 4 * 2;
      int top = i < 4 ? 50 : 49;
      int base = i < 4 ? 49 : 47;
      corners.append(
          "%s %s %s %s %s %s %s %s %s %s\n"
              .formatted(
                  i + 1,
                  x,
                  top + x,
                  x,
                  base + x,
                  x + 2,
                  base + x + 2,
                  x + 2,
                  top + x + 2,
                  values[i]));
    }
    CellSection section = Sections.read(file(CENTRES + corners));
    assertEquals(58, TopProfile.of(section).at(8));
    assertEquals(200, valueAt(section, 7, 55));
    assertEquals(5, section.property("IP").values()[5]);
  }

  @Test
  void theGpsTablePlacesTheSection() throws IOException {
    StringBuilder gps =
        new StringBuilder(
            "/The following section gives the model output with the true or GPS coordinates\n/The x, y and z coordinates of the centres of the model blocks\n");
    for (int x : new int[] {1, 3, 5, 7, 2, 6}) {
      gps.append("500000.0 " + (6_000_000 - x) + " 1.0 10.0\n");
    }
    Imported imported = Sections.imported(file(CENTRES + gps));
    assertTrue(Sections.layer(imported).positioned());
    assertAt(500_000, 5_999_992, Sections.section(imported).path().pointAt(8), 1e-6);
  }

  @Test
  void aFileCutShortSaysSo() throws IOException {
    Path cut = file(CENTRES.substring(0, CENTRES.indexOf("  6.0   2.0")));
    assertTrue(
        assertThrows(BadFileException.class, () -> Sections.read(cut))
            .getMessage()
            .contains("declares 6 blocks but it lists 5"));
    Imported flat =
        Sections.imported(file(CENTRES + SLOPING.substring(0, SLOPING.indexOf("  4.8"))));
    assertTrue(flat.warnings().get(0).contains("topography is incomplete"));
    Sections.assertSurvivesDamage(file(CENTRES + SLOPING));
  }

  @Test
  void edgesFromARealExportsCentresAreItsOwnCorners() throws IOException {
    Path real = SharedData.file("ert/guapota/Guapota_Res.xyz");
    CellSection cornered = Sections.read(real);
    CellSection centred =
        Sections.read(file(String.join("\n", TextFile.lines(real).subList(0, 316))));
    assertEquals(-10.935, cornered.extent(Hanging.DEFAULT).minZ());
    assertEquals(cornered.cells().length, centred.cells().length);
    assertArrayEquals(cornered.distance(), centred.distance(), 1e-6);
    assertArrayEquals(cornered.elevation(), centred.elevation(), 0.01);
  }
}
