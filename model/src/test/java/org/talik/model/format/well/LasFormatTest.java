package org.talik.model.format.well;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.format.well.Importer.assertAt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.catalogue.Formats;
import org.talik.model.file.BadFileException;
import org.talik.model.task.Progress;
import org.talik.model.well.Interval;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Top;
import org.talik.model.well.Well;

class LasFormatTest {
  private static final String CURVES = "~C\nDEPT.M : depth\nGR .API : gamma\nGR .API : again\n";
  private static final String LAS3 =
      """
      ~Version
      VERS. 3.0 :
      DLM . COMMA :
      ~Well
      NULL. -999.25 :
      WELL. North 1 : Well {S}
      DATE. 1/2/2020 10:30 : Date {DD/MM/YYYY hh:mm}
      X   . 500000 :
      Y   . 6000000 :
      GDAT. ETRS89 :
      UTM . 32 :
      ~Log_Parameter
      EREF.FT 100 : | RUN[1]
      ~Log_Definition
      DEPT.M : {F}
      NOTE. : {S}
      GR.API : {F}
      ~Tops_Definition
      TOPN. : {S}
      TOPT.FT : {F}
      ~Tops_Data | Tops_Definition
      "Chalk, upper",100
      ~Inclinometry_Definition
      MD. M :
      AZIM.DEG :
      DEVI.DEG :
      ~Inclinometry_Data | Inclinometry_Definition
      0,90,30
      200,90,30
      ~Lithology_Definition
      LITHT.M :
      LITHB.M :
      LITHD. :
      ~Lithology_Data | Lithology_Definition
      0, 12, "Till: grey, stiff, with boulders
      and lenses of sand throughout"
      ~Log_Data | Log_Definition
      10,"a, b",55
      11,,
      12,c,65
      """;

  @TempDir Path folder;

  private Path las(String text) throws IOException {
    return Files.writeString(folder.resolve("log.las"), text);
  }

  private Path las(String well, String rest) throws IOException {
    return las(
        "~V\nVERS. 2.0 :\nWRAP. NO :\n~W\nNULL. -999.25 :\nWELL. A-1 : WELL\n" + well + rest);
  }

  private static LasFormat.Summary summary(Path file) throws IOException {
    return (LasFormat.Summary) Formats.summarise(file, Progress.NONE);
  }

  @Test
  void everyLayoutOfTheRowsGivesTheSameAscendingCurves() throws IOException {
    for (String rows :
        List.of(
            "2 30.5 -999.25\n# remark\n1 10.5 -7.25\n\u001a junk",
            "1\n10.5\n-7.25\n2\n30.5 -999.25\n",
            "1 10.5-7.25\n2 30.5-999.25\n",
            "1,0\t10,500\t-7,25\r2,0\t30,500\t-999,25\r",
            "1,10.5,-7.25\n2,30.5,-999.25\n3,-999.25,-999.25\n")) {
      List<LogCurve> curves = new Importer().add(las("", CURVES + "~A\n" + rows)).only().curves();
      assertEquals(List.of("GR", "GR:2"), curves.stream().map(LogCurve::name).toList(), rows);
      assertArrayEquals(new double[] {1, 2}, curves.get(0).measuredDepth(), rows);
      assertArrayEquals(new float[] {10.5f, 30.5f}, curves.get(0).values(), rows);
      assertArrayEquals(new float[] {-7.25f}, curves.get(1).values(), rows);
    }
  }

  @Test
  void onlyTheDeclaredNullIsNullAndNeverInTheIndex() throws IOException {
    LasFormat.Summary read =
        summary(las("~V\nVERS. 2.0:\n~W\nNULL. 0:\n" + CURVES + "~A\n0 0 -999.25\n1 5 6\n"));
    assertEquals(0, read.depthFirst());
    assertEquals(List.of(1L, 2L), read.curves().stream().map(LasFormat.Curve::valid).toList());
  }

  @Test
  void aDateAndTimeAreOneColumnOfText() throws IOException {
    LasFormat.Summary read =
        summary(las("", CURVES + "~A\n1 2020-01-02 10:30:00 7\n2 2020-01-02 10:31:00 8\n"));
    assertEquals(new LasFormat.Curve("GR", "API", 2, 7.0, 8.0), read.curves().get(1));
  }

  @Test
  void version12HasItsWellValuesAfterTheColon() throws IOException {
    Well well =
        new Importer()
            .add(
                las(
                    "~V\nVERS. 1.2:\n~W\nWELL. WELL: Old 7\nLOC. LOCATION: X = 1000.5 Y = 2000\n~P\nEKB.M 30.48: KB\n~C\nDEPT.F:\nGR.:\n~A\n100 1\n1000 2\n"))
            .well("Old 7");
    assertAt(1000.5, 2000, 30.48 - 304.8, well.pointAt(well.totalDepth()), 1e-9);
  }

  @Test
  void theDepthReferenceChoosesAmongElevations() throws IOException {
    String heights = "X. 10:\nY. 20:\nEKB.M 55:\nEDF.M 54:\nEGL.M 50:\n";
    for (Map.Entry<String, Integer> reference : Map.of("KB", 55, "DF", 54, "GL", 50).entrySet()) {
      Path file = las(heights + "LMF. " + reference.getKey() + ":\n", CURVES + "~A\n1 2 3\n");
      assertAt(10, 20, reference.getValue(), new Importer().add(file).only().head(), 0);
    }
  }

  @Test
  void degreesAreReadInEverySpelling() {
    for (String text :
        List.of("-13.51", "13,51 S", "S 13 30.6", "-13/30/36", "13° 30' 36.0\" S", "13d30m36sS")) {
      assertEquals(-13.51, HeadFrames.degrees(text), 1e-12, text);
    }
    assertEquals(13.51, HeadFrames.degrees("13d 30m 36s"), 1e-12);
  }

  @Test
  void aHeadOnTheCentralMeridianLandsAtTheFalseEasting() throws IOException {
    Importer importer =
        new Importer()
            .add(las("LATI.DEG 0.000001 :\nLONG.DEG 9 :\nEKB.M 5:\n", CURVES + "~A\n1 2 3\n"));
    assertEquals(32632, importer.project.crs().epsg());
    assertAt(500_000, 0.11, 5, importer.only().head(), 0.01);
  }

  @Test
  void las3SectionsInMixedUnitsMakeOneWell() throws IOException {
    Importer importer = new Importer().add(las(LAS3));
    Well well = importer.well("North 1");
    assertEquals(25832, importer.project.crs().epsg());
    assertAt(500_100, 6_000_000, 30.48 - 100 * Math.sqrt(3), well.pointAt(200), 1e-6);
    assertEquals(List.of(new Top("Chalk, upper", 30.48)), well.tops());
    assertEquals(
        List.of(new Interval(0, 12, "Till", Double.NaN)), well.intervalLogs().get(0).intervals());
    assertArrayEquals(new float[] {55, Float.NaN, 65}, well.curves().get(0).values());
  }

  @Test
  void aTimeLogIsSummarisedButNotImported() throws IOException {
    Path file = las("", "~C\nETIM.S :\nP.PSI :\n~A\n0 1\n1 2\n");
    assertEquals(2, summary(file).rows());
    assertTrue(
        assertThrows(BadFileException.class, () -> new Importer().add(file))
            .getMessage()
            .contains("indexed by time"));
  }

  @Test
  void aShortRowIsAnErrorUnlessItIsTheLast() throws IOException {
    assertEquals(2, summary(las("", CURVES + "~A\n1 2 3\n2 3 4\n3 4")).rows());
    Path broken = las("", CURVES + "~A\n1 2 3\n2 3\n3 4 5\n");
    assertTrue(
        assertThrows(BadFileException.class, () -> summary(broken))
            .getMessage()
            .contains("line 13: the row has 2 values"));
  }

  @Test
  void damagedFilesAreReadOrExplained() throws IOException {
    Random random = new Random(3);
    for (String text :
        List.of(
            LAS3,
            "Hole,At,Az,Dip\nA,0,10,-60\nA,50,12,-58\nB,0,0,-90\n",
            "MD (m)\tTWT (ms)\n0\t0\n100\t90\n250\t200\n",
            "hole;from;to;Cu\nA;0;1,5;<2\nA;1,5;3;4\n")) {
      for (int trial = 0; trial < 120; trial++) {
        char[] damaged =
            text.substring(0, trial % 2 == 0 ? text.length() : 1 + random.nextInt(text.length()))
                .toCharArray();
        damaged[random.nextInt(damaged.length)] = "\n\",.:~#-9e ".charAt(random.nextInt(11));
        try {
          for (Well well : new Importer().add(las(new String(damaged))).wells()) {
            assertTrue(Double.isFinite(well.extent().mapDiagonal()), new String(damaged));
          }
        } catch (BadFileException explained) {
          assertFalse(
              explained.getMessage().contains("may be damaged ("), explained + new String(damaged));
        }
      }
    }
  }
}
