package org.talik.model.format.traveltime;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.SharedData;
import org.talik.model.catalogue.Formats;
import org.talik.model.file.BadFileException;
import org.talik.model.format.section.SectionPlacement;
import org.talik.model.format.section.SectionPlacer;
import org.talik.model.format.section.SurveyLine;
import org.talik.model.importing.Imported;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.model.traveltime.Branch;
import org.talik.model.traveltime.LayerSettings;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

class TimesFormatsTest {
  private static final String UNIFIED =
      "3 # shot/geophone points\n#x y\n-2 10\n0 10.5\n4 11\n3\n#s g t err valid\n1 2 0.004 0.001 1\n1 3 0.012 0.001 0\n1 9 0.02 0.001 1\n";
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Imported imported(Path file) throws IOException {
    return Formats.propose(file, Progress.NONE).addTo(Project.empty("P"), Progress.NONE);
  }

  private static TravelTimes timesOf(Imported read) {
    return (TravelTimes) read.project().layer(read.layerId()).orElseThrow().data();
  }

  @Test
  void unifiedPicksKeepHeightsFlagsAndBadRows() throws IOException {
    Imported read = imported(write("a.sgt", UNIFIED));
    TravelTimes times = timesOf(read);
    assertEquals(new Point3(4, 0, 11), times.sensors().get(2));
    assertEquals(TimePick.of(0, 1, 0.004, 0.001), times.picks().get(0));
    assertEquals(1, times.countInUse());
    assertEquals("line 10", times.unusable().get(0).place());
    assertTrue(read.warnings().get(0).contains("line 10"));
  }

  @Test
  void aTableTakesItsUnitsFromItsHeadingsOrItsSpeeds() throws IOException {
    TravelTimes feet =
        timesOf(
            imported(
                write("a.csv", "Shot x (ft);Geophone x (ft);Time (ms)\n0;10;7,5\n0;20;12,5\n")));
    assertEquals(6.096, feet.offset(feet.picks().get(1)), 1e-9);
    assertEquals(0.0125, feet.picks().get(1).time(), 1e-12);
    assertEquals(
        0.02,
        timesOf(imported(write("b.csv", "source_x,receiver_x,time\n0,10,20\n0,20,31\n")))
            .picks()
            .get(0)
            .time(),
        1e-12);
  }

  @Test
  void aCutSeisImagerFileNamesTheMissingPick() throws IOException {
    Path file = write("a.vs", "1996 0 3.0\n0 1 4.0\n-4.0 3 0.0\n0.0 9.5 1\n4.0 18.0 1\n");
    assertTrue(
        assertThrows(BadFileException.class, () -> imported(file))
            .getMessage()
            .contains("pick 3 of shot 1"));
  }

  @Test
  void whatIsWrittenReadsBack() throws IOException {
    TravelTimes times =
        TravelTimes.of(
            List.of(new Point3(-2, 0, 5), new Point3(0, 0, 6), new Point3(4, 0, 7)),
            List.of(
                TimePick.of(0, 1, 0.004, 0.0005).withLayer(1),
                TimePick.of(0, 2, 0.0125, 0.001).withWave(TimePick.Wave.REFLECTION)));
    for (String name : List.of("x.sgt", "x.csv")) {
      assertEquals(List.of(), TimesWriter.write(folder.resolve(name), times));
      TravelTimes back = timesOf(imported(folder.resolve(name)));
      assertEquals(times.sensors(), back.sensors(), name);
      assertEquals(times.picks(), back.picks(), name);
    }
    assertEquals(3, TimesWriter.write(folder.resolve("x.vs"), times).size());
    assertEquals(
        List.of(TimePick.of(0, 1, 0.004, Double.NaN)),
        timesOf(imported(folder.resolve("x.vs"))).picks());
  }

  @Test
  void placingTheGeophonesCarriesTheShotsAndSurvivesSaving() throws IOException {
    Imported read =
        imported(write("a.csv", "source_x_m,receiver_x_m,time_ms\n-5,0,10\n-5,10,20\n-5,20,25\n"));
    LayerSettings settings =
        LayerSettings.DEFAULT
            .withLayers(3)
            .drawing(new Branch(0, true, List.of(new Point2(5, 0.01))));
    Project project =
        read.project()
            .changing(
                read.layerId(), layer -> layer.withData(timesOf(read).withSettings(settings)));
    Imported placed =
        SectionPlacer.place(
            project,
            read.layerId(),
            SectionPlacement.along(
                SurveyLine.through(List.of(new Point2(500, 700), new Point2(500, 720)))));
    new ProjectFolder(folder.resolve("p")).save(placed.project());
    TravelTimes times =
        (TravelTimes)
            new ProjectFolder(folder.resolve("p"))
                .open(Progress.NONE)
                .project()
                .layers()
                .get(0)
                .data();
    assertEquals(0, times.sensors().get(0).distanceTo(new Point3(500, 695, 0)), 1e-6);
    assertEquals(25, times.offset(times.picks().get(2)), 1e-6);
    assertEquals(settings, times.settings());
    assertEquals(timesOf(read).picks(), times.picks());
  }

  @Test
  void fieldFilesHaveTheirListedCounts() throws IOException {
    Map.of(
            "refraction/koenigsee.sgt",
            List.of(63, 714),
            "refraction/refrapy-01/pick_comp.vs",
            List.of(29, 120),
            "refraction/pyrefra/picks.dat",
            List.of(61, 1858),
            "sites/schilthorn/rst.data",
            List.of(52, 620),
            "sites/metzabok/refraction/MET19_3b_fbpick.pck",
            List.of(49, 341))
        .forEach(
            (name, counts) -> {
              Path file = SharedData.file(name);
              TravelTimes times = timesOf(assertDoesNotThrow(() -> imported(file)));
              assertEquals(counts, List.of(times.sensors().size(), times.picks().size()), name);
              assertTrue(times.isLine(), name);
            });
  }
}
