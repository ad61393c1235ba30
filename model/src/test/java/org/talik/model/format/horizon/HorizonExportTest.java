package org.talik.model.format.horizon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.GridValues;
import org.talik.model.horizon.PickAttribute;
import org.talik.model.horizon.PickSet;
import org.talik.model.importing.Draft;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.style.HorizonStyle;
import org.talik.model.task.Progress;

class HorizonExportTest {
  private static final GridStations TURNED =
      new GridStations(
          new BinGrid(
              new LineRange(100, 2, 20),
              new LineRange(300, 1, 30),
              new Lattice(500_000, 6_200_000, -14, 48, 24, 7)));
  private static final Project PROJECT = Project.empty("").withCrs(Crs.ofEpsg(32633));

  @TempDir Path folder;

  private static double depth(Point2 at) {
    return 900 + 0.1 * (at.x() - 500_000) - 0.05 * (at.y() - 6_200_000);
  }

  private static Horizon plane(Domain domain, double datum) {
    PickSet picks =
        PickSet.empty(
            new Carrier("", domain, new Hanging(datum, VelocityModel.constant(2000))), TURNED);
    for (int station = 1; station < TURNED.count(); station++) {
      picks.levels()[station] =
          (float) (depth(TURNED.positionOf(station)) / (domain == Domain.TIME ? 1000 : 1));
    }
    return new Horizon(
        EventType.NONE,
        List.of(
            picks.withAttributes(List.of(new PickAttribute("=1+1, net", "m", picks.levels())))));
  }

  private static PickSet readBack(Path file, Project project) throws IOException {
    Project read = Formats.propose(file, Progress.NONE).addTo(project, Progress.NONE).project();
    assertEquals(PROJECT.crs(), read.crs());
    return ((Horizon) read.layers().get(0).data()).pickSets().get(0);
  }

  private static void assertPlane(PickSet picks, double datum) {
    GridValues levels = new GridValues((GridStations) picks.stations(), picks.levels());
    for (Point2 at : List.of(new Point2(500_200, 6_200_500), new Point2(500_400, 6_200_310))) {
      assertEquals(datum - depth(at), picks.carrier().elevationOf(levels.at(at)), 0.01);
    }
    assertEquals(Double.NaN, levels.at(new Point2(499_800, 6_200_020)));
  }

  @Test
  void aGeoTiffComesBackAsTheSameHorizonTurnedOrNorthUp() throws IOException {
    Path file = folder.resolve("map.tif");
    for (Domain domain : Domain.values()) {
      for (boolean northUp : new boolean[] {true, false}) {
        HorizonGeoTiff.write(file, plane(domain, 120), HorizonStyle.LEVEL, PROJECT.crs(), northUp);
        PickSet picks = readBack(file, Project.empty(""));
        assertEquals(domain, picks.carrier().domain());
        assertEquals(
            northUp, GeoTiffWriter.isNorthUp(((GridStations) picks.stations()).grid().lattice()));
        assertPlane(picks, 120);
      }
    }
  }

  @Test
  void anyGridCanBeTakenAsAHorizon() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("top.asc"),
            "ncols 2\nnrows 2\nxllcorner 1000\nyllcorner 2000\ncellsize 10\n-810 -820\n-830 -840\n");
    Draft draft = HorizonDraft.insteadOf(Formats.propose(file, Progress.NONE), Progress.NONE);
    PickSet picks =
        ((Horizon) draft.addTo(PROJECT, Progress.NONE).project().layers().get(0).data())
            .pickSets()
            .get(0);
    assertEquals(
        0.83, picks.levels()[picks.stations().nearest(new Point2(1005, 2005)).orElseThrow()], 1e-6);
  }

  @Test
  void tablesComeBackAsTheSameHorizon() throws IOException {
    Path file = folder.resolve("map.csv");
    assertEquals(
        599, HorizonTables.writeXyz(file, PROJECT, plane(Domain.DEPTH, 0), HorizonStyle.LEVEL));
    assertPlane(readBack(file, PROJECT), 0);
    HorizonTables.writeNumbered(
        file, TURNED.grid(), plane(Domain.DEPTH, 0), HorizonStyle.ELEVATION);
    assertEquals(
        List.of("inline,crossline,x,y,elevation_m", "100,301,500024.000,6200007.000,-902.05"),
        Files.readAllLines(file).subList(0, 2));
    assertPlane(readBack(file, PROJECT), 0);
  }

  @Test
  void aNameThatLooksLikeAFormulaStaysText() throws IOException {
    Path file = folder.resolve("map.csv");
    HorizonTables.writeXyz(file, PROJECT, plane(Domain.DEPTH, 0), "=1+1, net");
    assertEquals("x,y,\"'=1+1, net (m)\"", Files.readAllLines(file).get(0));
  }

  @Test
  void anExportOfNothingLeavesNoFile() {
    Path file = folder.resolve("map.csv");
    assertThrows(
        IllegalArgumentException.class,
        () -> HorizonTables.writeXyz(file, PROJECT, plane(Domain.DEPTH, 0), "absent"));
    assertFalse(Files.exists(file));
  }
}
