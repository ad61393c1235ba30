package org.talik.model.format.well;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.format.well.Importer.assertAt;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.crs.Crs;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.project.Layer;
import org.talik.model.project.Wells;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point3;
import org.talik.model.style.WellStyle;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Top;
import org.talik.model.well.Well;

class WellTablesTest {
  private static final double COS_30 = Math.sqrt(0.75);
  private static final String COLLARS =
      "HoleID,East (m),North (m),RL,EOH\nDH01,1000,2000,300,100\nDH02,1100,2000,310,80\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void dipOfEitherSignGoesDownAndAStatedDepthEndsTheHole() throws IOException {
    for (String angle : List.of("Dip:60", "Dip:-60", "Inclination:-60", "Inclination:30")) {
      String[] parts = angle.split(":", -1);
      String survey =
          "BHID,AT,AZ,%1$s\ndh-1,0,90,%2$s\ndh-1,150,90,%2$s\nDH02,0,0,%2$s\nDH02,90000,0,%2$s\n"
              .formatted(parts[0], parts[1]);
      Importer importer =
          new Importer().add(file("survey.csv", survey), file("collar.csv", COLLARS));
      assertEquals(List.of("DH01", "DH02"), importer.names());
      assertEquals(List.of(), importer.reviewed);
      Well hole = importer.well("DH01");
      assertAt(1050, 2000, 300 - 100 * COS_30, hole.pointAt(hole.totalDepth()), 1e-9);
      assertAt(1100, 2040, 310 - 80 * COS_30, importer.well("DH02").pointAt(80), 1e-9);
    }
  }

  @Test
  void theSheetsOfAWorkbookGoInTogether() throws IOException {
    Path file = folder.resolve("drilling.xlsx");
    List<String> sheets =
        List.of("Hole,Depth,Azimuth,Dip\nDH01,0,90,-60\n", "Item,Cost\nFuel,3\n", COLLARS);
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      for (String text : sheets) {
        Worksheet sheet = book.newWorksheet("Sheet" + sheets.indexOf(text));
        List<String> lines = text.lines().toList();
        for (int row = 0; row < lines.size(); row++) {
          String[] cells = lines.get(row).split(",", -1);
          for (int column = 0; column < cells.length; column++) {
            sheet.value(row, column, cells[column]);
          }
        }
      }
    }
    Importer importer = new Importer().add(file);
    assertAt(1050, 2000, 300 - 100 * COS_30, importer.well("DH01").pointAt(100), 1e-9);
    assertEquals(List.of("These sheets were not read: Sheet1."), importer.warnings);
  }

  @Test
  void aCollarTableMayGiveEachHoleItsDirection() throws IOException {
    Importer importer =
        new Importer()
            .add(
                file(
                    "holes.csv",
                    "Hole,X,Y,Z,Depth,Azimuth,Dip\nA,0,0,10,100,180,-60\nB,5,0,10,50,,-90\n"));
    assertAt(0, -50, 10 - 100 * COS_30, importer.well("A").pointAt(100), 1e-9);
    assertAt(5, 0, -40, importer.well("B").pointAt(50), 1e-9);
  }

  @Test
  void assaysWaitForTheirCollarsAndKeepGapsAndDetectionLimits() throws IOException {
    Importer importer =
        new Importer()
            .add(
                file(
                    "assay.csv",
                    "Hole,From,To,SampleID,Au_ppm,Rock\nDH01,0,1,501,<0.2,tuff\nDH01,1,2,502,,tuff\nDH02,4,6,503,-99,lava\nDH02,6,7,504,3,\n"));
    assertFalse(importer.project.layers().get(0).positioned());
    importer.add(file("collar.csv", COLLARS));
    assertEquals(1, importer.project.layers().size());
    assertTrue(importer.project.layers().get(0).positioned());
    assertAt(1000, 2000, 300, importer.well("DH01").head(), 0);
    assertEquals(
        new IntervalLog("Au", "ppm", true, List.of(new Interval(0, 1, "", 0.1))),
        importer.well("DH01").intervalLogs().get(1));
    assertEquals(
        List.of(new Interval(6, 7, "", 3)),
        importer.well("DH02").intervalLogs().get(1).intervals());
  }

  @Test
  void anotherCampaignWithTheSameNamesIsAnotherLayer() throws IOException {
    Importer importer =
        new Importer()
            .add(
                file("a/collar.csv", COLLARS),
                file("b/collar.csv", COLLARS.replace(",2000,", ",9000,")));
    importer.add(
        file("a/lith.csv", "hole,from,to,lith\nDH01,0,5,clay\nDH02,0,5,clay\nDH09,0,1,sand\n"));
    assertEquals(
        List.of(1, 1, 0, 0),
        importer.wells().stream().map(well -> well.intervalLogs().size()).toList());
    importer.assertWarned("DH09: left out");
  }

  @Test
  void theFilesOfAWellMakeTheSameWellInAnyOrderAndAnyNumberOfTimes() throws IOException {
    List<Path> files =
        new ArrayList<>(
            List.of(
                file(
                    "K07-2_logs.las",
                    "~V\nVERS. 2.0:\n~W\nWELL. K7/2 :\nX. 700:\nY. 800:\n~C\nDEPT.M:\nGR.:\n~A\n10 1\n20 2\n"),
                file("k7_2_dev.txt", "0 0 90\n100 0 90\n200 10 90\n"),
                file("K07-2 tops.txt", "50 Upper Clay\n90 Chalk\n"),
                file("site_checkshots_K7-2.csv", "TVD,TVDSS,OWT (ms)\n20,0,0\n195,-175,50\n")));
    Random random = new Random(5);
    double radius = 100 / Math.toRadians(10);
    for (int trial = 0; trial < 8; trial++) {
      Collections.shuffle(files, random);
      Importer importer = new Importer();
      for (Path file : files) {
        importer.add(file);
      }
      Well well = importer.add(files.get(0), files.get(1)).only();
      assertEquals(
          List.of("K7/2", 1, 2), List.of(well.name(), well.curves().size(), well.tops().size()));
      assertAt(
          700 + radius * (1 - Math.cos(100 / radius)),
          800,
          20 - 100 - radius * Math.sin(100 / radius),
          well.pointAt(200),
          1e-6);
      assertEquals(
          100 + radius * Math.asin(95 / radius), well.timeDepth().measuredDepth()[1], 0.01);
      assertEquals(175, well.velocityBelow(0).orElseThrow().depthAt(0.1), 1e-6);
    }
  }

  @Test
  void similarNamesAreDifferentWells() throws IOException {
    Importer importer = new Importer();
    List<String> names =
        List.of("F-1", "F-12", "F-1-2", "F-1 A", "15_9-19 A", "15_9-19 SR", "15_9-19", "G-1");
    for (String name : names) {
      importer.add(file(name + "_tops.csv", "Formation,MD\nChalk,5\n"));
    }
    importer.add(
        file("F-1_logs_B.las", "~V\nVERS. 2.0:\n~W\nWELL. F-1 B :\n~C\nDEPT.M:\nGR.:\n~A\n10 1\n"));
    assertEquals(names.size() + 1, importer.wells().stream().map(Well::head).distinct().count());
    importer.add(file("x.csv", "Well,Surface,MD\n15/9-F-12,Salt,9\n"));
    assertEquals(2, importer.wells().get(1).tops().size());
  }

  @Test
  void aGivenHeadPlacesOnlyAWellThatHasNone() throws IOException {
    List<Path> files =
        List.of(file("A1.track", "10 20 -5 0\n10 20 95 100\n"), file("B2_tops.txt", "30\tChalk\n"));
    Importer importer =
        new Importer().add(Importer.answers(null, new Point3(1, 2, 3), null, Map.of()), files);
    assertAt(10, 20, -95, importer.well("A1").pointAt(100), 0);
    assertAt(1, 2, -27, importer.well("B2").pointAt(30), 0);
    importer.add(file("B2_track.csv", "MD,X,Y,Z\n0,50,60,7\n50,80,60,-33\n"));
    assertAt(80, 60, -33, importer.well("B2").pointAt(50), 1e-9);
    importer.assertWarned("from where it was");
  }

  @Test
  void aSurveyThatStartsDownTheHoleIsTiedInByItsListedPosition() throws IOException {
    Well well =
        new Importer()
            .add(
                file(
                    "S1.csv",
                    "MD,Inc,Azi,TVD,N/S,E/W\n1000,30,90,950,20,200\n1100,30,90,1036.6,20,250\n"))
            .only();
    assertAt(250, 20, -950 - 100 * COS_30, well.trajectory().offsetAt(1100), 1e-6);
  }

  @Test
  void aPetrelTraceKeepsItsStatedUnitAndIsTurnedIntoTheProjectsGrid() throws IOException {
    String trace =
        """
    # WELL NAME:  P-1
    # WELL HEAD X-COORDINATE: 700000.0 (m)
    # WELL HEAD Y-COORDINATE: 6000000.0 (m)
    # WELL DATUM (KB, Kelly bushing, from MSL): 25.0 (m)
    # XYZ TRACE IS GIVEN IN COORDINATE SYSTEM WGS84-UTM31
    # DEPTH (Z, tvd_z) GIVEN IN m-UNITS
    MD AZIM_TN INCL AZIM_GN
    0 2.5 30 0
    2000 2.5 30 0
    """;
    Importer importer = new Importer();
    importer.project = importer.project.withCrs(Crs.ofEpsg(32632));
    Well well =
        importer
            .add(
                Importer.answers(LengthUnit.FOOT, null, null, Map.of()),
                List.of(file("trace.dev", trace)))
            .well("P-1");
    // From gdaltransform: (700000, 6001000) in zone 31 is this in zone 32.
    assertAt(307873.64, 6000665.67, 25 - 2000 * COS_30, well.pointAt(2000), 0.02);
  }

  @Test
  void aTitleIsNotMistakenForTheHeaderOfABareTable() throws IOException {
    Importer importer =
        new Importer().add(file("A1_tops.txt", "# Final picks\n30\tChalk\n45\tSalt\n"));
    assertEquals(List.of(new Top("Chalk", 30), new Top("Salt", 45)), importer.only().tops());
  }

  @Test
  void importingACampaignAgainInFeetReplacesItsMetres() throws IOException {
    List<Path> files =
        List.of(
            file("collar.csv", "Hole,X,Y,Z,Depth\nA,100000,2000,300,100\nB,100100,2000,300,100\n"),
            file("lith.csv", "Hole,From,To,Rock\nA,40,100,tuff\nB,0,10,lava\n"));
    Importer importer =
        new Importer()
            .add(ImportAnswers.NONE, files)
            .add(Importer.answers(LengthUnit.FOOT, null, null, Map.of()), files);
    assertEquals(List.of("A", "B"), importer.names());
    Well hole = importer.well("A");
    assertAt(30480, 609.6, 60.96, hole.pointAt(hole.totalDepth()), 1e-9);
    assertEquals(
        List.of(new Interval(40 * 0.3048, 100 * 0.3048, "tuff", Double.NaN)),
        hole.intervalLogs().get(0).intervals());
  }

  @Test
  void aSecondRunExtendsACurveAndKeepsAChosenStyle() throws IOException {
    Importer importer =
        new Importer().add(file("W1_run1.csv", "Depth (m),GR,DT\n1,10,5\n2,20,5\n"));
    Layer layer = importer.project.layers().get(0);
    importer.project =
        importer.project.changing(
            layer.id(), old -> old.withStyle(((WellStyle) old.style()).withCurve("DT")));
    importer.add(
        file("W1_run2.csv", "Depth (m),GR\n8,30\n9,40\n"),
        file("W1_lith.txt", "0 4 sandy clay\n4 9 chalk\n9 10 marl\n"));
    assertArrayEquals(
        new float[] {10, 20, Float.NaN, 30, 40}, importer.only().curves().get(0).values());
    WellStyle style = (WellStyle) importer.project.layers().get(0).style();
    assertEquals(List.of("DT", "Lithology"), List.of(style.curve(), style.intervalLog()));
  }

  @Test
  void aTableInDoubtIsRefusedUntilItsUseAndColumnsAreNamed() throws IOException {
    Path file = file("T4.txt", "90 0 30\n90 100 30\n");
    String message =
        assertThrows(BadFileException.class, () -> new Importer().add(file)).getMessage();
    assertTrue(message.contains("--table"), message);
    ImportAnswers answers =
        Importer.answers(
            LengthUnit.FOOT, null, "survey", Map.of("md", "2", "inclination", "3", "azimuth", "1"));
    assertEquals(
        15.24,
        new Importer().add(answers, List.of(file)).only().trajectory().offsetAt(30.48).x(),
        1e-9);
  }

  @Test
  void otherDataIsNotTakenForAWell() throws IOException {
    for (String text :
        List.of(
            "Apples,3\nPears,5\n",
            "a b m n rhoa\n1 4 2 3 100\n2 5 3 4 110\n",
            "shot,geophone,time\n1,2,0.01\n1,3,0.02\n",
            "0 0.001\n2 0.004\n4 0.007\n")) {
      Path file = file("data.txt", text);
      assertThrows(BadFileException.class, () -> new Importer().add(file), text);
    }
  }

  @Test
  void anImpossibleAngleNamesItsLine() throws IOException {
    Path file = file("A1.csv", "MD,Inc,Azi\n0,0,0\n10,250,3\n");
    String message =
        assertThrows(BadFileException.class, () -> new Importer().add(file)).getMessage();
    assertTrue(message.contains("line 3: the inclination 250 is out of range"), message);
  }

  @Test
  void aTieOutlivesLaterFiles(@TempDir Path files) throws IOException {
    Importer importer =
        new Importer()
            .add(Files.writeString(files.resolve("tops.csv"), "Well,Top,MD (m)\nW-1,Sand,50\n"));
    importer.project =
        Wells.changing(
            importer.project,
            Wells.all(importer.project).get(0),
            well ->
                well.withTimeDepth(new TimeDepth(new double[] {0, 100}, new double[] {0, 0.2})));
    importer.add(
        Files.writeString(
            files.resolve("checkshots.csv"), "Well,MD (m),TWT (ms)\nW-1,0,0\nW-1,100,100\n"));
    importer.assertWarned("keeps the times of its tie");
    assertEquals(0.1, importer.only().timeDepth().timeAt(50), 1e-12);
    assertEquals(0.05, importer.only().checkshotTimes().orElseThrow().timeAt(50), 1e-12);
  }
}
