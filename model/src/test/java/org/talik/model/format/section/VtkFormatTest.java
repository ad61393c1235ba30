package org.talik.model.format.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.format.section.Sections.assertAt;
import static org.talik.model.format.section.Sections.valueAt;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.CellBlock;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;

class VtkFormatTest {
  private static final String HEAD = "# vtk DataFile Version 3.0\ntitle\nASCII\nDATASET ";
  private static final String POINTS = "POINTS 6 float\n0 0 0 1 0 0 2 0 0 0 -1 0 1 -1 0 2 -1 0\n";
  private static final String VALUES =
      "CELL_DATA 2\nSCALARS res double\nLOOKUP_TABLE default\n10 20\n";
  private static final String GRID =
      "UNSTRUCTURED_GRID\n" + POINTS + "CELLS 2 10\n4 0 1 4 3\n4 1 2 5 4\nCELL_TYPES 2\n9 9\n";

  @TempDir Path folder;

  private Path file(String body) throws IOException {
    return Files.writeString(folder.resolve("model.vtk"), HEAD + body);
  }

  private static void assertTwoCells(Path file) throws IOException {
    CellSection section = Sections.read(file);
    assertEquals(Quantity.RESISTIVITY, section.properties().get(0).quantity());
    assertEquals(new Extent(0, 0, -1, 2, 0, 0), section.extent(Hanging.DEFAULT));
    for (double up : new double[] {-0.1, -0.9}) {
      assertEquals(10, valueAt(section, 0.5, up), 1e-9);
      assertEquals(20, valueAt(section, 1.5, up), 1e-9);
    }
  }

  @Test
  void everyKindOfDatasetGivesTheSameSection() throws IOException {
    for (String geometry :
        List.of(
            GRID,
            "POLYDATA\n" + POINTS + "POLYGONS 2 10\n4 0 1 4 3\n4 1 2 5 4\n",
            "POLYDATA\n" + POINTS + "TRIANGLE_STRIPS 2 10\n4 0 3 1 4\n4 1 4 2 5\n",
            "STRUCTURED_GRID\nDIMENSIONS 3 2 1\n" + POINTS,
            "RECTILINEAR_GRID\nDIMENSIONS 3 1 2\nX_COORDINATES 3 float\n0 1 2\nY_COORDINATES 1 float\n0\nZ_COORDINATES 2 float\n-1 0\n",
            "STRUCTURED_POINTS\nDIMENSIONS 1 3 2\nORIGIN 0 0 -1\nSPACING 1 1 1\n",
            "UNSTRUCTURED_GRID\nFIELD FieldData 1\nTIME 1 1 double\n0\n"
                + POINTS
                + "METADATA\nINFORMATION 0\n\nCELLS 3 8\nOFFSETS vtktypeint64\n0 4 8\nCONNECTIVITY vtktypeint64\n0 1 4 3 1 2 5 4\nCELL_TYPES 2\n9 9\n")) {
      assertTwoCells(file(geometry + VALUES));
    }
  }

  @Test
  void fieldArraysAreFoundAmongOthers() throws IOException {
    assertTwoCells(
        file(
            GRID
                + "CELL_DATA 2\nVECTORS flow float\n1 2 3 4 5 6\nFIELD f 3\nname 1 2 string\na\nb\nMarker 1 2 int\n1 1\nResistivity%20(Ohm.m) 1 2 float\n1.0D+01 2e1\n"));
  }

  @Test
  void logarithmsAreShownAsValuesButSummarisedAsStored() throws IOException {
    Path file =
        file(GRID + "CELL_DATA 2\nSCALARS Resistivity(log10) double 1\n1 " + Math.log10(20) + "\n");
    assertTwoCells(file);
    assertEquals(1, Sections.summary(file).min());
  }

  @Test
  void binaryArraysAreBigEndian() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeBytes(HEAD.replace("ASCII", "BINARY") + "UNSTRUCTURED_GRID\nPOINTS 6 float\n");
    for (int i = 0; i < 6; i++) {
      out.writeFloat(i % 3);
      out.writeFloat(0);
      out.writeFloat(i < 3 ? 0 : -1);
    }
    out.writeBytes("\nCELLS 3 8\nOFFSETS vtktypeint64\n");
    for (long offset : new long[] {0, 4, 8}) {
      out.writeLong(offset);
    }
    out.writeBytes("\nCONNECTIVITY int\n");
    for (int node : new int[] {0, 1, 4, 3, 1, 2, 5, 4}) {
      out.writeInt(node);
    }
    out.writeBytes("\nCELL_TYPES 2\n");
    out.writeInt(9);
    out.writeInt(9);
    // The first value's byte is a line feed.
    out.writeBytes("\nCELL_DATA 2\nSCALARS rho unsigned_char\nLOOKUP_TABLE default\n\n\24\n");
    Path file = Files.write(folder.resolve("binary.vtk"), bytes.toByteArray());
    assertTwoCells(file);
    Sections.assertSurvivesDamage(file);
  }

  @Test
  void pointResistivityIsAveragedGeometrically() throws IOException {
    CellSection section =
        Sections.read(
            file(
                GRID
                    + "POINT_DATA 6\nSCALARS res float\nLOOKUP_TABLE default\n1 100 100 1 100 100\n"));
    assertEquals(10, valueAt(section, 0.5, -0.5), 1e-9);
  }

  @Test
  void velocityIsShownWhileTheSummaryKeepsToTheFirstScalar() throws IOException {
    Path file =
        file(
            GRID
                + "CELL_DATA 2\nSCALARS Coverage double 1\n3 4\nSCALARS Velocity double 1\n500 900\n");
    assertEquals(Quantity.VELOCITY, Sections.read(file).properties().get(0).quantity());
    assertEquals(4, Sections.summary(file).max());
  }

  @Test
  void aCrookedCurtainOnTheMapKeepsEveryNodeInPlace() throws IOException {
    Imported imported =
        Sections.imported(
            file(
                "STRUCTURED_GRID\nDIMENSIONS 3 1 2\nPOINTS 6 double\n"
                    + "500000 6e6 90 500030 6000040 95 500130 6000040 92 500000 6e6 70 500030 6000040 70 500130 6000040 70\n"
                    + VALUES));
    CellSection section = Sections.section(imported);
    assertTrue(Sections.layer(imported).positioned());
    assertAt(500_030, 6_000_040, section.path().pointAt(50), 1e-6);
    assertEquals(95, TopProfile.of(section).at(50), 1e-6);
    assertEquals(20, valueAt(section, 149, 80));
  }

  @Test
  void voxelsBecomeHexahedraThatALineTurnsOntoTheMap() throws IOException {
    Path file =
        file("STRUCTURED_POINTS\nDIMENSIONS 3 2 2\nORIGIN 0 0 -4\nSPACING 5 3 4\n" + VALUES);
    assertFalse(Sections.layer(Sections.imported(file)).positioned());
    Layer layer =
        Sections.layer(
            Sections.imported(
                Project.empty("p"),
                Sections.answers(List.of(new Point2(100, 200), new Point2(100, 900)), null, false),
                file));
    CellBlock block = (CellBlock) layer.data();
    assertEquals(new Extent(97, 200, -4, 100, 210, 0), layer.extent());
    int opposite = block.cells()[0][2];
    assertAt(97, 205, new Point2(block.x()[opposite], block.y()[opposite]), 0);
  }

  @Test
  void impossibleCountsAndIndicesAreRefusedInWords() throws IOException {
    Map<String, String> faults =
        Map.of(
            GRID.replace("POINTS 6", "POINTS 999999999"),
            "does not fit",
            GRID.replace("5 4\n", "5 6\n"),
            "cell 1 uses a point outside 0 to 5",
            "STRUCTURED_POINTS\nDIMENSIONS 99999 99999 99999\n",
            "DIMENSIONS do not match",
            GRID.replace("9 9", "9 x"),
            "line 11: 'x'");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Path file = file(fault.getKey() + VALUES);
      String message = assertThrows(BadFileException.class, () -> Sections.read(file)).getMessage();
      assertTrue(message.contains(fault.getValue()), message);
    }
    Sections.assertSurvivesDamage(file(GRID + VALUES));
  }
}
