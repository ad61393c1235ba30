package org.talik.model.format.ert;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.SharedData;
import org.talik.model.catalogue.Formats;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Quadrupole;
import org.talik.model.ert.Reading;
import org.talik.model.ert.UnusableRow;
import org.talik.model.file.BadFileException;
import org.talik.model.format.section.ElectrodeTable;
import org.talik.model.format.section.SectionPlacement;
import org.talik.model.format.section.SectionPlacer;
import org.talik.model.format.section.SurveyLine;
import org.talik.model.importing.Imported;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;

class ErtFormatsTest {
  private static final String UNIFIED =
      "4# Number of electrodes\n# x z\n0 0\n1 0\n2 0\n3 0\n5\n# a b m n u/mV i/mA err/%\n1 4 2 3 500.5 100 2\n1 0 2 3 -1 100 2\n1 9 2 3 1 1 1\n1 4 2 2 1 1 1\n1 4 2 3 1 0 1\n0\n";

  @TempDir Path folder;

  private ErtDraft draft(String text) throws IOException {
    return (ErtDraft)
        Formats.propose(Files.writeString(folder.resolve("line.dat"), text), Progress.NONE);
  }

  private static ErtReadings readingsOf(Imported imported) {
    return (ErtReadings) imported.project().layer(imported.layerId()).orElseThrow().data();
  }

  /** The distances of A, B, M and N of the first reading, with -1 for a remote one. */
  private static double[] first(ErtReadings survey) {
    Quadrupole each = survey.readings().get(0).quadrupole();
    return IntStream.of(each.a(), each.b(), each.m(), each.n())
        .mapToDouble(e -> e < 0 ? -1 : survey.distance()[e])
        .toArray();
  }

  @Test
  void eachIndexedArrayOfRes2DInvIsLaidOut() throws IOException {
    Map<String, double[]> layouts =
        Map.of(
            "1\n1\n1\n0\n13 2 50", new double[] {10, 16, 12, 14},
            "2\n1\n0\n0\n10 2 50", new double[] {10, -1, 12, -1},
            "3\n1\n0\n1\nChargeability\nmV/V\n0.1,1.0\n10 2 3 50 7", new double[] {12, 10, 18, 20},
            "4\n1\n0\n0\n10 2 50", new double[] {12, 10, 14, 16},
            "5\n1\n0\n0\n10 2 50", new double[] {10, 14, 12, 16},
            "6\n1\n0\n0\n10 2 -3 50", new double[] {18, -1, 12, 10},
            "7\n1\n1\n0\n17,2,3,50", new double[] {10, 24, 16, 18},
            "11\n0\nType of measurement (0=app. resistivity,1=resistance)\n0\n1\n1\n0\n3 10 0 12 0 14 0 50",
                new double[] {10, -1, 12, 14});
    for (Map.Entry<String, double[]> layout : layouts.entrySet()) {
      ErtReadings survey = draft("A line\n2\n" + layout.getKey() + "\n0\n0\n").readings();
      assertArrayEquals(layout.getValue(), first(survey), layout.getKey());
      assertEquals(50, survey.apparentResistivity(0), 1e-9);
    }
  }

  @Test
  void sparseTopographyIsWalkedOverTheGround() throws IOException {
    for (String topography :
        List.of(
            "2\n2\n0 100\n15 109\n1\n0",
            "Topography in separate list\n1\n2\n0 100\n12 109\n1\n0")) {
      ErtDraft draft = draft("\n5\n1\n1\n0\n0\n0 5 50\n" + topography);
      assertArrayEquals(new double[] {0, 12, 4, 8}, first(draft.readings()), 1e-4);
      assertEquals(106, draft.readings().electrodes().get(2).z(), 1e-4);
      assertEquals(50, draft.readings().apparentResistivity(0), 1e-3);
      assertEquals(List.of(), draft.warnings());
    }
  }

  @Test
  void unusableRowsAreCountedAndListed() throws IOException {
    for (String text :
        List.of(UNIFIED, UNIFIED.replace(' ', ';').replace('.', ',').toUpperCase(Locale.ROOT))) {
      ErtReadings survey = draft(text).readings();
      assertEquals(2 * Math.PI * 5.005, survey.apparentResistivity(0), 1e-9);
      assertEquals(0.02, survey.readings().get(0).error());
      assertFalse(survey.readings().get(1).inUse());
      assertEquals(
          List.of("line 11", "line 12", "line 13"),
          survey.unusable().stream().map(UnusableRow::place).toList());
    }
  }

  @Test
  void aFileCutShortSaysSoAndDropsItsLastRow() throws IOException {
    ErtDraft draft = draft("A line\n1\n1\n9\n0\n0\n0 1 120\n1 1 13");
    assertEquals(1, draft.readings().readings().size());
    assertTrue(draft.warnings().get(0).contains("cut short"));
    assertTrue(
        assertThrows(BadFileException.class, () -> draft("4 # electrodes\n0 0\n1 0"))
            .getMessage()
            .contains("electrode 3 of 4"));
  }

  @Test
  void instrumentExportsGiveTheSameReading() throws IOException {
    for (String text :
        List.of(
            " El-array Spa.1 Spa.2 Spa.3 Spa.4 Rho  Dev.  M   Sp   Vp   In   Time\n Mixed / non conventional 1 0 2 3 37.70 1.0 0 0 200 100 500\n",
            "El-array;xA (m);xB (m);xM (m);xN (m);Rho (Ohm.m);Dev. Rho (%);VMN (mV);IAB (mA)\nDipole;1;0;2;3;37,7;1,0;200;100\n",
            "Task name: x\n\nTime\tA(x)\tB(x)\tM(x)\tN(x)\tNote\tI(mA)\tR(Ohm)\tVar(%)\tRho-a(Ohm-m)\n1 2\t1\t0\t2\t3\t\t100\t2\t1\t37.7\n\n------\nMeasurement log:\nDone\n",
            "Advanced Geosciences, Inc. SuperSting\nRecords: 1\nUnit: meter\n1,USER,20200101,09:00:00,2.0,10,100,37.7,X,1,0,0,0,0,0,2,0,0,3,0,0,Cmd=1\n")) {
      ErtDraft draft = draft(text);
      Reading reading = draft.readings().readings().get(0);
      assertArrayEquals(new double[] {1, 0, 2, 3}, first(draft.readings()), text);
      assertArrayEquals(
          new double[] {2, 0.1, 0.01},
          new double[] {reading.resistance(), reading.current(), reading.deviation()},
          1e-9,
          text);
      assertEquals(List.of(), draft.warnings());
    }
  }

  @Test
  void aFarElectrodeIsRemoteAndAGridIsNoLine() throws IOException {
    String headings = "Spa.1,Spa.2,Spa.3,Spa.4,Spa.5,Spa.6,Spa.7,Spa.8,Rho\n";
    ErtReadings poles =
        draft(headings + "0,9999999,1,2,0,0,0,0,10\n1,9999999,2,3,0,0,0,0,10\n").readings();
    assertArrayEquals(new double[] {0, -1, 1, 2}, first(poles));
    ErtReadings grid = draft(headings + "0,3,1,2,0,0,0,0,10\n0,3,1,2,2,2,2,2,10\n").readings();
    assertEquals("2 readings on 8 electrodes in 3D", grid.summary());
    assertEquals(8, grid.symbols().get(0).points().size());
  }

  @Test
  void aSyscalDumpIsReadOnlyIfItAgreesWithItself() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(1029 + 304).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(0x80000002).put((byte) 8).put("SYSCAL Pro".getBytes(StandardCharsets.US_ASCII));
    bytes.putFloat(1029 + 20, 3).putFloat(1029 + 24, 1).putFloat(1029 + 28, 2);
    bytes.putFloat(1029 + 68, 200).putFloat(1029 + 72, 100).putFloat(1029 + 76, 12.57f);
    Path file = Files.write(folder.resolve("line.bin"), bytes.array());
    assertEquals(
        2,
        ((ErtDraft) Formats.propose(file, Progress.NONE)).readings().readings().get(0).resistance(),
        1e-9);
    Files.write(file, bytes.putFloat(1029 + 76, 99).array());
    assertThrows(BadFileException.class, () -> Formats.propose(file, Progress.NONE));
  }

  @Test
  void writtenReadingsReadBackAndSurviveSaving() throws IOException {
    Imported imported = draft(UNIFIED).withSpacing(5).addTo(Project.empty(""), Progress.NONE);
    ProjectFolder saved = new ProjectFolder(folder.resolve("site"));
    saved.save(imported.project());
    ErtReadings survey =
        (ErtReadings)
            new ProjectFolder(saved.path()).open(Progress.NONE).project().layers().get(0).data();
    assertEquals(readingsOf(imported).readings(), survey.readings());
    ErtWriter.unified(folder.resolve("a"), survey);
    ErtWriter.res2DInv(folder.resolve("b"), "Line", survey);
    for (String name : List.of("a", "b")) {
      ErtReadings back =
          ((ErtDraft) Formats.propose(folder.resolve(name), Progress.NONE)).readings();
      assertEquals(10 * Math.PI * 5.005, back.apparentResistivity(0), 1e-4);
      assertEquals(0.02, back.readings().get(0).error(), 1e-6);
      assertEquals(1, back.countInUse());
    }
  }

  @Test
  void surveyedElectrodesCorrectTheSpacingAndGiveTheRelief() throws IOException {
    Imported local = draft(UNIFIED).addTo(Project.empty(""), Progress.NONE);
    Path table =
        Files.writeString(
            folder.resolve("gps.csv"),
            "electrode,easting,northing,elevation\n1,500000,6000000,100\n4,500000,6000012,109\n");
    Imported placed =
        SectionPlacer.place(
            local.project(),
            local.layerId(),
            SectionPlacement.along(ElectrodeTable.read(table, Progress.NONE).get(0)));
    ErtReadings survey = readingsOf(placed);
    assertEquals(0, survey.electrodes().get(2).distanceTo(new Point3(500000, 6000008, 106)), 1e-6);
    assertEquals(10 * Math.PI * 5.005, survey.apparentResistivity(0), 1e-6);
    assertTrue(placed.warnings().get(0).contains("multiplied by 5"));
  }

  @Test
  void drapingKeepsTheSpacingOverTheGround() throws IOException {
    Path terrain =
        Files.writeString(
            folder.resolve("dem.asc"),
            "ncols 2\nnrows 2\nxllcenter 0\nyllcenter 0\ncellsize 10\n50 56\n50 56\n");
    Project project =
        Formats.propose(terrain, Progress.NONE).addTo(Project.empty(""), Progress.NONE).project();
    SectionPlacement line =
        SectionPlacement.along(SurveyLine.through(List.of(new Point2(2, 5), new Point2(5, 5))));
    ErtReadings survey =
        readingsOf(draft(UNIFIED).withPlacement(line.draped()).addTo(project, Progress.NONE));
    assertEquals(53, survey.electrodes().get(3).z(), 1e-4);
    assertEquals(3, survey.separation(0, 3), 1e-6);
  }

  @Test
  void fieldFilesMatchTheirIndependentCounts() throws IOException {
    Path index = SharedData.file("expected-surface.json");
    for (Map.Entry<String, JsonNode> entry :
        new ObjectMapper().readTree(index.toFile()).properties()) {
      if (entry.getValue().path("kind").asText().equals("ert-data")) {
        ErtReadings survey =
            ((ErtDraft) Formats.propose(SharedData.file(entry.getKey()), Progress.NONE)).readings();
        assertEquals(
            entry.getValue().path("electrodes").asInt(),
            survey.line().order().length,
            entry.getKey());
        assertEquals(
            entry.getValue().path("readings").asInt(),
            survey.readings().size() + survey.unusable().size(),
            entry.getKey());
        double[] sorted =
            IntStream.range(0, survey.readings().size())
                .mapToDouble(survey::apparentResistivity)
                .sorted()
                .toArray();
        assertEquals(
            1,
            sorted[sorted.length / 2] / entry.getValue().path("rhoa_median").asDouble(),
            0.03,
            entry.getKey());
      }
    }
  }
}
