package org.talik.model.format.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.format.section.Sections.answers;
import static org.talik.model.format.section.Sections.assertAt;
import static org.talik.model.format.section.Sections.imported;
import static org.talik.model.format.section.Sections.layer;
import static org.talik.model.format.section.Sections.section;
import static org.talik.model.format.section.Sections.valueAt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.crs.Crs;
import org.talik.model.data.CellSection;
import org.talik.model.data.Surface;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.table.Confidence;
import org.talik.model.table.Table;

class SectionPlacerTest {
  private static final double EAST = 500_000;
  private static final double NORTH = 6_000_000;

  @TempDir Path folder;

  /** A level section of 10 m cells, two layers deep, whose value is its centre's distance. */
  private Path model(String name, int from, int to) throws IOException {
    StringBuilder rows = new StringBuilder("distance,depth,value\n");
    for (int x = from + 5; x < to; x += 10) {
      rows.append(x + ",1," + x + "\n" + x + ",3," + x + "\n");
    }
    return Files.writeString(folder.resolve(name + ".csv"), rows);
  }

  /** Ground at 300 m that rises eastward by three in four. */
  private static Project withSlope() {
    float[] elevations = {225, 450, 225, 450};
    Surface slope =
        new Surface(2, 2, new Lattice(EAST - 100, NORTH - 100, 300, 0, 0, 300), elevations);
    return Project.empty("p")
        .withCrs(Crs.ofEpsg(32633))
        .adding(Layer.of("ground", slope, Origin.stored(List.of())));
  }

  private static List<Point2> line(double... offsets) {
    return IntStream.range(0, offsets.length / 2)
        .mapToObj(i -> new Point2(EAST + offsets[2 * i], NORTH + offsets[2 * i + 1]))
        .toList();
  }

  @Test
  void withoutAPositionItWaitsAtTheLocalOriginWithAWarning() throws IOException {
    Imported result = imported(withSlope(), ImportAnswers.NONE, model("a", 0, 100));
    assertFalse(layer(result).positioned());
    assertEquals(withSlope().localOrigin(), section(result).path().pointAt(0));
    assertTrue(result.warnings().get(0).contains("local origin"));
  }

  @Test
  void aPolylineBendsTheSectionAndTheTerrainGivesItsHeight() throws IOException {
    Imported result =
        imported(withSlope(), answers(line(0, 0, 0, 60, 40, 60), null, false), model("a", 0, 100));
    assertAt(EAST + 20, NORTH + 60, section(result).path().pointAt(80), 1e-6);
    assertEquals(315, TopProfile.of(section(result)).at(80), 1e-6);
    assertEquals(85, valueAt(section(result), 84, 314.1));
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void aTapeLaidUpASlopeEndsAtTheLastPoint() throws IOException {
    Imported result =
        imported(withSlope(), answers(line(0, 0, 80, 0), null, true), model("a", 0, 100));
    assertAt(EAST + 80, NORTH, section(result).path().pointAt(100), 1e-6);
    assertEquals(List.of(), result.warnings());
  }

  @Test
  void marginsAndPaddingLeaveZeroAtTheFirstPoint() throws IOException {
    for (int margin : new int[] {10, -50}) {
      Imported result =
          imported(
              withSlope(),
              answers(line(0, 100, 0, 0), null, false),
              model("a", margin, 100 - margin));
      assertAt(EAST, NORTH + 70, section(result).path().pointAt(30), 1e-6);
    }
    Imported centred =
        imported(withSlope(), answers(line(0, 100, 0, 0), null, false), model("a", -50, 50));
    assertAt(EAST, NORTH + 50, section(centred).path().pointAt(0), 1e-6);
  }

  @Test
  void aLineOfAnotherLengthIsWarnedOfAndDoesNotStretchTheSection() throws IOException {
    Imported result =
        imported(withSlope(), answers(line(0, 0, 0, 50), null, false), model("a", 0, 100));
    assertAt(EAST, NORTH + 100, section(result).path().pointAt(100), 1e-6);
    assertTrue(
        result.warnings().get(0).startsWith("The line is 50.0 m long but the section 100.0 m"));
  }

  @Test
  void movingADrapedSectionDrapesItAfreshAndReplacesItsNotes() throws IOException {
    Imported first =
        imported(withSlope(), answers(line(0, 0, 80, 0), null, true), model("a", 0, 100));
    Imported moved =
        SectionPlacer.place(
            first.project(),
            first.layerId(),
            SectionPlacement.along(SurveyLine.through(line(40, 0, 40, 100))));
    assertEquals(326, layer(moved).extent().minZ(), 1e-6);
    assertEquals(330, layer(moved).extent().maxZ(), 1e-6);
    assertEquals(layer(first).assumptions().size(), layer(moved).assumptions().size());
  }

  @Test
  void drapingNeedsATerrain() throws IOException {
    Path model = model("a", 0, 100);
    assertTrue(
        assertThrows(
                BadFileException.class,
                () -> imported(Project.empty("p"), answers(line(0, 0, 0, 100), null, true), model))
            .getMessage()
            .contains("no terrain"));
  }

  @Test
  void aBareTableOfElectrodesPlacesItsSectionAndIsNoTerrain() throws IOException {
    String rows =
        IntStream.rangeClosed(0, 10)
            .mapToObj(i -> (EAST - 6 * i) + " " + (NORTH + 8 * i) + " " + (70 + i % 2 * 0.1))
            .collect(Collectors.joining("\n"));
    Path electrodes = Files.writeString(folder.resolve("survey.txt"), rows);
    Path model = model("a", 0, 100);
    for (Imported result :
        List.of(
            imported(electrodes, model),
            imported(Project.empty("p"), answers(List.of(), electrodes, false), model))) {
      assertEquals(1, result.project().layers().size());
      assertAt(EAST - 18, NORTH + 24, section(result).path().pointAt(30), 1e-3);
      assertEquals(70.1, TopProfile.of(section(result)).at(30), 1e-3);
    }
    assertTrue(
        assertThrows(BadFileException.class, () -> imported(electrodes))
            .getMessage()
            .contains("no section to place"));
    Path other = model("b", 0, 100);
    assertTrue(
        assertThrows(BadFileException.class, () -> imported(electrodes, model, other))
            .getMessage()
            .contains("not clear which"));
  }

  @Test
  void readingsWithGpsFixesAreNeitherElectrodesNorASection() throws IOException {
    Path readings =
        Files.writeString(
            folder.resolve("a.txt"),
            "El-array,Spa.1,Rho,Longitude,Latitude,Elevation\nWenner,0,31,15.0,1.0,5\nWenner,1,32,15.001,1.0,6\nWenner,2,33,15.002,1.0,7\n");
    Table table = Table.read(readings);
    assertEquals(Optional.empty(), new ElectrodeTable().propose(table));
    assertEquals(Confidence.GUESS, new SectionTable().propose(table).orElseThrow().confidence());
  }

  @Test
  void linesInDegreesFindTheirSectionsByName() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("gps.csv"),
            "Line,Electrode,Latitude,Longitude\nL1,1,0.0,15.0\nL1,11,0.0009047,15.0\nL12,1,0.0,15.0\nL12,11,0.0,15.0008987\n");
    Project project =
        imported(table, model("l1_model", 0, 100), model("L12_model", 0, 100)).project();
    assertEquals(Crs.ofEpsg(32633), project.crs());
    assertAt(EAST, 100, ((CellSection) project.layers().get(0).data()).path().pointAt(100), 0.02);
    assertAt(
        EAST + 100, 0, ((CellSection) project.layers().get(1).data()).path().pointAt(100), 0.02);
  }
}
