package org.talik.model.format.well;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.format.well.Importer.assertAt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.talik.model.SharedData;
import org.talik.model.catalogue.Formats;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.project.Layer;
import org.talik.model.space.LengthUnit;
import org.talik.model.style.WellStyle;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;
import org.talik.model.well.Interval;
import org.talik.model.well.MinimumCurvature;
import org.talik.model.well.Station;
import org.talik.model.well.Top;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

class FieldWellsTest {
  private static List<Path> files(String folder, String pattern) throws IOException {
    try (Stream<Path> listing = Files.list(SharedData.file(folder))) {
      return listing
          .filter(file -> file.getFileName().toString().matches(pattern))
          .sorted()
          .toList();
    }
  }

  private static Importer imported(String folder, String pattern) throws IOException {
    return new Importer().add(ImportAnswers.NONE, files(folder, pattern));
  }

  @Test
  void everyLogIsSummarisedAsAnIndependentReaderFoundIt() throws IOException {
    int checked = 0;
    for (Path list : files("", "expected-.*json")) {
      for (Map.Entry<String, JsonNode> entry :
          new ObjectMapper().readTree(list.toFile()).properties()) {
        JsonNode want = entry.getValue();
        String name = entry.getKey();
        if (want.get("kind").asText().equals("well-log")) {
          LasFormat.Summary got =
              (LasFormat.Summary) Formats.summarise(SharedData.file(name), Progress.NONE);
          assertEquals(want.get("rows").asInt(), got.rows(), name);
          assertEquals(want.get("depth_first").asDouble(), got.depthFirst(), name);
          assertEquals(want.get("depth_last").asDouble(), got.depthLast(), name);
          assertEquals(want.get("curves").size(), got.curves().size(), name);
          for (int i = 0; i < got.curves().size(); i++) {
            JsonNode curve = want.get("curves").get(i);
            LasFormat.Curve read = got.curves().get(i);
            assertEquals(curve.get("valid").asLong(), read.valid(), name + read);
            assertEquals(curve.get("min").numberValue(), read.min(), name + read);
            assertEquals(curve.get("max").numberValue(), read.max(), name + read);
          }
          checked++;
        }
      }
    }
    assertTrue(checked > 20);
  }

  @Test
  void sixteenF3FilesMakeFourWellsWithoutAQuestion() throws IOException {
    Importer f3 = imported("sites/f3/wells", ".*");
    assertEquals(List.of("F02-1", "F03-2", "F03-4", "F06-1"), f3.names());
    assertEquals(List.of(), f3.reviewed, f3.warnings.toString());
    Well well = f3.well("F02-1");
    assertAt(606554, 6080126, -1665, well.pointAt(1695), 1e-6);
    assertAt(607903, 6077213, 28.64, f3.well("F06-1").head(), 1e-6);
    assertEquals(List.of(6, 25), List.of(well.curves().size(), well.tops().size()));
    assertEquals(new Top("FS 3", 1134.73), well.tops().get(13));
    assertEquals(1665, well.velocityBelow(0).orElseThrow().depthAt(1.67), 1e-6);
    assertEquals("GR", ((WellStyle) f3.project.layers().get(0).style()).curve());
    f3.assertWarned("F03-4: time zero lies at an elevation of -4.1 m");
  }

  @Test
  void volveHasThreeBoresOfWhichOneIsPlaced() throws IOException {
    Importer volve = imported("sites/volve", ".*(las|csv|txt|asc)");
    assertEquals(List.of("15/9-19 SR", "15_9_19A", "F-12"), volve.names());
    assertEquals(23031, volve.project.crs().epsg());
    assertAt(435050.21, 6478566.23, 54.9, volve.well("F-12").head(), 1e-6);
    assertAt(435335.42081, 6478201.6993, -3053.460271, volve.well("F-12").pointAt(3520), 1e-3);
    Well bore = volve.well("15_9_19A");
    assertFalse(bore.positioned());
    assertEquals(25, bore.head().z(), 1e-6);
    assertEquals(3246.9, bore.velocityBelow(0).orElseThrow().depthAt(2.7676), 0.01);
    Well logged = volve.well("15/9-19 SR");
    assertEquals(new Top("UTSIRA FM", 846), logged.tops().get(0));
    assertEquals(7, logged.curves().size());
    double apart = logged.head().distanceTo(bore.head());
    assertTrue(apart > 100 && bore.head().distanceTo(volve.well("F-12").head()) < 2000);
  }

  @Test
  void babbittIsOneLayerWhoseTablesShareTheCollarsUnit() throws IOException {
    List<Path> tables = files("wells/babbitt", ".*csv");
    Importer unasked = new Importer().add(ImportAnswers.NONE, tables);
    assertEquals(List.of("collar_BABBITT.csv"), unasked.reviewed, unasked.warnings.toString());
    unasked.assertWarned("states no unit");
    assertEquals(1, unasked.warnings.size(), unasked.warnings.toString());
    assertEquals(List.of("BABBITT"), unasked.project.layers().stream().map(Layer::name).toList());
    assertEquals(399, unasked.wells().size());
    assertTrue(
        unasked.wells().stream().allMatch(well -> well.positioned() && well.totalDepth() < 5000));

    Importer feet =
        new Importer()
            .add(Importer.answers(LengthUnit.FOOT, null, null, Map.of()), List.of(tables.get(1)));
    Well hole = feet.add(tables.get(0), tables.get(2)).well("B1-001");
    double azimuth = Math.toRadians(327);
    assertAt(
        (2294148.2 + 50 * Math.sin(azimuth)) * 0.3048,
        (420495.9 + 50 * Math.cos(azimuth)) * 0.3048,
        (1620.9 - 50 * Math.sqrt(3)) * 0.3048,
        hole.pointAt(30.48),
        1e-6);
    assertEquals(
        2515 * 0.3048, feet.well("34873").intervalLogs().get(0).intervals().get(0).top(), 1e-9);
  }

  @Test
  void p135JoinsItsCuttingsAlthoughTheLogGoesByAnotherName() throws IOException {
    Importer p135 = imported("wells/p-135", ".*");
    Well well = p135.only();
    // From gdaltransform, EPSG:4326 to EPSG:32620.
    assertAt(420980.00, 5056479.89, 123, well.head(), 0.05);
    assertEquals(22, well.curves().size());
    assertEquals("Claremont Formation", well.intervalLogs().get(0).intervals().get(1).label());
  }

  @Test
  void boreasTakesItsDatumFromSideBySideOneWayCheckshots() throws IOException {
    Well well = imported("sites/poseidon-boreas1", ".*(las|txt)").only();
    // From gdaltransform, EPSG:4326 to EPSG:32751.
    assertAt(424077.27, 8490107.51, 21.1, well.head(), 0.05);
    assertEquals(5210, well.totalDepth());
    assertEquals(5089.8, well.velocityBelow(0).orElseThrow().depthAt(2 * 1.6466), 1);
  }

  @Test
  void surveysReproduceTheirListedResults() throws IOException {
    assertAt(
        897.97,
        742.78,
        -4517.87,
        imported("wells/deviation", "Well_1515.*").only().trajectory().offsetAt(4800),
        0.01);
    assertAt(
        -797.35,
        498.84,
        -2013.3,
        imported("wells/deviation", "wellpathpy.*").only().trajectory().offsetAt(2267),
        0.07);
    assertAt(
        655870.41785,
        38631.13241,
        -3489.31749 * 0.3048,
        imported("wells/deviation", "well9.*").only().pointAt(7922 * 0.3048),
        1e-3);
    assertEquals(1872, imported("wells/deviation", "P-129.*").well("P-129").totalDepth());
  }

  @Test
  void anglesAloneGivePetrelsVerticalDepths() throws IOException {
    List<Row> rows =
        Table.read(SharedData.file("sites/volve/well_f12_deviation.asc")).rows(Progress.NONE);
    Trajectory path =
        MinimumCurvature.through(
            rows.stream()
                .map(
                    row -> new Station(row.numberOrNaN(0), row.numberOrNaN(8), row.numberOrNaN(10)))
                .toList());
    for (Row row : rows) {
      assertEquals(-row.number(4), path.offsetAt(row.number(0)).z(), 1e-3);
      assertAt(row.number(5), row.number(6), -row.number(4), path.offsetAt(row.number(0)), 0.2);
    }
  }

  @Test
  void cuttingsTakeTheirUnitFromATitleLine() throws IOException {
    Well well = imported("wells/lithology", "P-63.*").well("P-63");
    assertEquals(
        new Interval(18.3 * 0.3048, 20.5 * 0.3048, "sandstone, red", Double.NaN),
        well.intervalLogs().get(0).intervals().get(2));
  }

  @Test
  void aLas3FileGivesItsTopsAndItsHeadInItsOwnZone() throws IOException {
    Importer kansas = imported("wells/las", "Wellington.*");
    assertEquals(26714, kansas.project.crs().epsg());
    assertAt(638021.23, 4130799.98, 1272 * 0.3048, kansas.only().head(), 1e-6);
    assertTrue(kansas.only().tops().contains(new Top("Heebner Shale", 2406 * 0.3048)));
  }
}
