package org.talik.model.format.horizon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.SharedData;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.file.BadFileException;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.PickAttribute;
import org.talik.model.horizon.PickSet;
import org.talik.model.importing.Imported;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

class HorizonImportTest {
  private static final Lattice TURNED = new Lattice(500_000, 6_200_000, -7, 24, 12, 3.5);
  private static final BinGrid GRID =
      new BinGrid(new LineRange(100, 1, 30), new LineRange(300, 1, 40), TURNED);
  private static final Hanging HANGING = new Hanging(50, VelocityModel.constant(3000));

  @TempDir Path folder;

  private interface RowText {
    String of(int inline, int crossline, Point2 at, double milliseconds);
  }

  private static double time(Point2 at) {
    return 800 + 0.1 * (at.x() - 500_000) - 0.05 * (at.y() - 6_200_000);
  }

  private static String text(String format, Object... values) {
    return new java.util.Formatter(Locale.ROOT).format(format, values).toString();
  }

  private Path table(String header, int step, int lastInline, RowText row) throws IOException {
    List<String> lines = new ArrayList<>(List.of(header));
    for (int inline = 100; inline <= lastInline; inline += step) {
      for (int crossline = 300; crossline < 340; crossline += step) {
        Point2 at = GRID.positionOf(inline, crossline);
        lines.add(row.of(inline, crossline, at, time(at)));
      }
    }
    return Files.write(folder.resolve("top.txt"), lines);
  }

  private static Project withCube() {
    return withCube(Domain.TIME);
  }

  private static Project withCube(Domain domain) {
    VolumeSamples none =
        new VolumeSamples() {
          @Override
          public Panel slice(SliceDirection direction, int index) {
            throw new UnsupportedOperationException();
          }

          @Override
          public float[] trace(int inline, int crossline) {
            return new float[10];
          }

          @Override
          public float[] typicalValues() {
            return new float[] {-1, 1};
          }
        };
    Volume cube =
        new Volume(
            GRID, new VerticalAxis(domain, new Sampling(10, 0, 0.1)), Quantity.AMPLITUDE, none);
    return Project.empty("")
        .adding(Layer.of("cube", cube, Origin.stored(List.of())).withHanging(HANGING));
  }

  private static Imported imported(Path file, Project project) throws IOException {
    return Formats.explained(
        file, () -> Formats.propose(file, Progress.NONE).addTo(project, Progress.NONE));
  }

  private static List<PickSet> sets(Imported imported) {
    return ((Horizon) imported.project().layer(imported.layerId()).orElseThrow().data()).pickSets();
  }

  private static void assertOnThePlane(PickSet picks, int count) {
    assertEquals(count, picks.pickCount());
    assertEquals(Domain.TIME, picks.carrier().domain());
    for (int station = 0; station < picks.levels().length; station++) {
      if (picks.isPicked(station)) {
        assertEquals(
            time(picks.stations().positionOf(station)), 1000 * picks.levels()[station], 0.02);
      }
    }
  }

  @Test
  void theTrackersTableGoesBackOnItsVolumeWithItsConfidence() throws IOException {
    Project project = withCube();
    Path file =
        table(
            "inline,crossline,x,y,time_ms,confidence",
            1,
            110,
            (il, xl, at, ms) -> text("%d,%d,%.2f,%.2f,%.3f,0.75", il, xl, at.x(), at.y(), ms));
    PickSet picks = sets(imported(file, project)).get(0);
    assertEquals(project.layers().get(0).id(), picks.carrier().layerId());
    assertOnThePlane(picks, 11 * 40);
    assertEquals(0.75f, picks.confidence()[0]);
  }

  @Test
  void everySecondLineKeepsItsOwnGridBeyondTheVolumeAndHangsLikeIt() throws IOException {
    Path file =
        table(
            "IL;XL;TWT (s)",
            2,
            150,
            (il, xl, at, ms) -> text("%d;%d;%.6f", il, xl, -ms / 1000).replace('.', ','));
    PickSet picks = sets(imported(file, withCube())).get(0);
    assertEquals(new LineRange(100, 2, 26), ((GridStations) picks.stations()).grid().inlines());
    assertOnThePlane(picks, 26 * 20);
    assertEquals(50 - 1500 * 0.8, picks.pointAt(0).z(), 0.01);
  }

  @Test
  void lineNumbersAloneAskForTheVolume() throws IOException {
    Path file =
        table("inline xline twt", 1, 105, (il, xl, at, ms) -> text("%d %d %.2f", il, xl, ms));
    assertTrue(
        assertThrows(BadFileException.class, () -> imported(file, Project.empty("")))
            .getMessage()
            .contains("import the volume"));
  }

  @Test
  void aTurnedGridIsFoundFromShuffledPositionsWithHoles() throws IOException {
    Path file =
        table(
            "x,y,time",
            1,
            129,
            (il, xl, at, ms) ->
                text("%.1f,%.1f,%.3f", at.x(), at.y(), (il + xl) % 7 == 0 ? 1e30 : ms));
    List<String> lines = Files.readAllLines(file);
    Collections.shuffle(lines.subList(1, lines.size()), new Random(3));
    PickSet picks = sets(imported(Files.write(file, lines), Project.empty(""))).get(0);
    assertEquals(1200, assertInstanceOf(GridStations.class, picks.stations()).count());
    assertOnThePlane(picks, (int) lines.stream().filter(line -> line.length() < 35).count() - 1);
  }

  @Test
  void fiveBareColumnsWithLabelsAreAHorizon() throws IOException {
    Path file =
        table(
            "",
            1,
            105,
            (il, xl, at, ms) ->
                text("INLINE : %d XLINE : %d %.2f %.2f %.3f", il, xl, at.x(), at.y(), ms));
    Imported imported = imported(file, Project.empty(""));
    assertOnThePlane(sets(imported).get(0), 240);
    assertTrue(imported.warnings().get(0).contains("read as two-way time in ms"));
  }

  @Test
  void negativeDepthsInFeetLieBelowSeaLevel() throws IOException {
    Path file =
        table(
            "X (m),Y (m),Depth (ft)",
            1,
            105,
            (il, xl, at, ms) -> text("%.2f,%.2f,-1000", at.x(), at.y()));
    assertEquals(-304.8, sets(imported(file, Project.empty(""))).get(0).pointAt(0).z(), 1e-3);
  }

  @Test
  void depthsCountFromTheDepthVolumesDatumUnlessTheyAreSubsea() throws IOException {
    for (int step : new int[] {1, 2}) {
      for (String heading : List.of("z", "TVDSS")) {
        Path file =
            table("il,xl," + heading, step, 110, (il, xl, at, ms) -> text("%d,%d,700", il, xl));
        assertEquals(
            heading.equals("z") ? -650 : -700,
            sets(imported(file, withCube(Domain.DEPTH))).get(0).pointAt(0).z(),
            1e-3);
      }
    }
  }

  @Test
  void timesOnNoLayerFollowTheProjectsVelocity() throws IOException {
    Imported imported =
        imported(
            table("il,xl,twt_ms", 2, 110, (il, xl, at, ms) -> text("%d,%d,700", il, xl)),
            withCube());
    Project changed =
        Carriers.rehung(
            imported
                .project()
                .changing(
                    imported.project().layers().get(0).id(),
                    cube -> cube.withHanging(Hanging.DEFAULT)));
    assertEquals(
        -700,
        sets(new Imported(changed, imported.layerId(), List.of())).get(0).pointAt(0).z(),
        1e-3);
  }

  @Test
  void elevationsStayTerrain() throws IOException {
    for (String header : List.of("x,y,z", "x,y,elevation", "")) {
      Path file =
          table(
              header,
              1,
              120,
              (il, xl, at, ms) -> text("%d,%d,%.2f", 500_000 + il, 6_200_000 + xl, ms));
      assertEquals(
          "grid", imported(file, Project.empty("")).project().layers().get(0).data().kind());
    }
  }

  @Test
  void crossingLinesAndScatteredPointsKeepTheirPositions() throws IOException {
    Random random = new Random(5);
    List<String> lines = new ArrayList<>(List.of("x,y,twt_ms"));
    List<String> scattered = new ArrayList<>(lines);
    for (int i = 0; i < 100; i++) {
      Point2 on =
          i < 50
              ? new Point2(500_000 + 10 * i, 6_200_200 + i)
              : new Point2(500_100 + 2 * i, 6_199_400 + 12.5 * i);
      Point2 off =
          new Point2(500_000 + 900 * random.nextDouble(), 6_200_000 + 900 * random.nextDouble());
      lines.add(text("%.2f,%.2f,%.3f", on.x(), on.y(), time(on)));
      scattered.add(text("%.2f,%.2f,%.3f", off.x(), off.y(), time(off)));
    }
    List<PickSet> two =
        sets(imported(Files.write(folder.resolve("lines.csv"), lines), Project.empty("")));
    assertEquals(2, two.size());
    two.forEach(picks -> assertOnThePlane(picks, 50));
    assertOnThePlane(
        sets(imported(Files.write(folder.resolve("points.csv"), scattered), Project.empty("")))
            .get(0),
        100);
  }

  @Test
  void eachNameBecomesALayerAndOtherColumnsBecomeAttributes() throws IOException {
    Path file =
        table(
            "horizon,x,y,twt,Gas (%)",
            1,
            109,
            (il, xl, at, ms) ->
                text("%s,%.2f,%.2f,%.3f,12", il < 105 ? "Top" : "Base", at.x(), at.y(), ms));
    Imported imported = imported(file, Project.empty(""));
    assertEquals(
        List.of("Top", "Base"), imported.project().layers().stream().map(Layer::name).toList());
    PickAttribute gas = sets(imported).get(0).attributes().get(0);
    assertEquals("Gas % 12.0", gas.name() + " " + gas.unit() + " " + gas.values()[0]);
  }

  @Test
  void damageGivesAHorizonOrAnExplanation() throws IOException {
    Path file =
        table(
            "inline,crossline,x,y,time_ms",
            4,
            120,
            (il, xl, at, ms) -> text("%d,%d,%.2f,%.2f,%.3f", il, xl, at.x(), at.y(), ms));
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(11);
    for (int trial = 0; trial < 60; trial++) {
      byte[] damaged = Arrays.copyOf(whole, 40 + random.nextInt(whole.length - 40));
      for (int hit = 0; hit < 3; hit++) {
        damaged[30 + random.nextInt(damaged.length - 30)] =
            (byte) "0189e-,. x".charAt(random.nextInt(10));
      }
      try {
        assertFalse(imported(Files.write(file, damaged), withCube()).layerId().isEmpty());
      } catch (BadFileException e) {
        assertFalse(e.getMessage().contains("may be damaged ("), e.getMessage());
      }
    }
  }

  @Test
  void theF3HorizonNeedsNoOptions() throws IOException {
    Project cube = imported(SharedData.file("sites/f3/f3.sgy"), Project.empty("")).project();
    PickSet picks = sets(imported(SharedData.file("sites/f3/F3_Demo_0_FS4.dat"), cube)).get(0);
    BinGrid grid = ((GridStations) picks.stations()).grid();
    assertEquals(
        List.of(67_500, 2, 2),
        List.of(picks.pickCount(), grid.inlines().step(), grid.crosslines().step()));
    // The survey's own map from line numbers to positions.
    assertEquals(
        0,
        grid.positionOf(362, 800)
            .distanceTo(
                new Point2(
                    598408.24 - 0.69802 * 362 + 24.99025 * 800,
                    6070847.89 + 24.98966 * 362 + 0.69843 * 800)),
        0.1);
    assertEquals(1.07, picks.levels()[0], 0.001);
  }
}
