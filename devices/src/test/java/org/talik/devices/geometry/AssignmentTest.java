package org.talik.devices.geometry;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.devices.geometry.RecordMatch.Status;
import org.talik.devices.recording.FieldRecords;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.format.geometry.PointTable;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.task.Progress;

class AssignmentTest {
  @TempDir Path folder;

  /** Records 11, 12, ... of four channels, with nothing else in their headers. */
  private static Layer records(int count) {
    return Layer.stored(
        "Line",
        Traces.of(
            IntStream.range(0, count)
                .mapToObj(
                    shot ->
                        new Gather(
                            "rec" + (11 + shot),
                            new Sampling(2, 0, 0.001),
                            TraceTable.empty(4)
                                .with(TraceField.SHOT, trace -> 11 + shot)
                                .with(TraceField.CHANNEL, trace -> trace + 1),
                            IntStream.range(0, 4)
                                .mapToObj(trace -> new float[] {0, 10 * shot + trace + 1})
                                .toArray(float[][]::new)))
                .toList()));
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static GeometryPlan plan(GeometrySource source, @Nullable Path log) {
    return new GeometryPlan(
        source, log, ShotNumbering.RECORD, Map.of(), new Siting.AsGiven(), false, null);
  }

  private static Assignment assign(Layer layer, GeometryPlan plan) throws IOException {
    return new Assignment(Project.empty(""), layer, plan, Loudness.UNKNOWN, Progress.NONE);
  }

  private GeometrySource rolling() throws IOException {
    return new GeometrySource.Tables(
        file(
            "r.csv",
            "Station;X (ft);Y (ft);Elevation (m)\n101;0;0;5,5\n102;10;0;6\n103;20;0;7\n104;30;0;8\n105;40;0;9\n"),
        file("s.txt", "SP x y z\n1 -4 0 5\n2 20 0 9\n3 30 0 9\n"),
        file(
            "x.csv",
            "record,first channel,last channel,first station,last station\n11,1,4,101,104\n12,1,4,101,104\n13,1,4,106,103\n"),
        null,
        false);
  }

  private Path log() throws IOException {
    return file(
        "log.csv",
        "FFID,Shot point,Depth,Remarks\n11,1,2,\n12,2,,Misfire\n13,2,,reshot after misfire\n14,9,,\n15,3,,\n");
  }

  @Test
  void tablesAndLogAccountForEveryRecord() throws IOException {
    Assignment made = assign(records(4), plan(rolling(), log()));
    assertEquals(
        List.of(Status.MATCHED, Status.VOID, Status.DOUBTFUL, Status.UNMATCHED),
        made.records().stream().map(RecordMatch::status).toList());
    TraceTable headers = made.traces().headers();
    assertEquals(16, headers.count());
    assertEquals(4 + 9.144, headers.offset(3), 1e-9);
    assertEquals(3, headers.get(TraceField.SOURCE_Z, 0));
    assertEquals(5.5, headers.get(TraceField.RECEIVER_Z, 0));
    assertTrue(headers.isDead(4));
    assertTrue(Double.isNaN(headers.offset(8)), "station 106 was not surveyed");
    assertEquals(20 - 12.192, headers.offset(9), 1e-9);
    assertTrue(made.records().get(3).remarks().contains("shot point 9 is not in the table"));
    assertTrue(
        made.notes()
            .containsAll(
                List.of("Shot points without a record: 3.", "Log entries without a record: 15.")),
        made.notes().toString());
    assertFalse(made.positioned());
  }

  @Test
  void theSurveyReplaysTheRealTracesAndIsReplacedByASecondAssignment() throws IOException {
    Layer layer = records(4);
    Assignment made = assign(layer, plan(rolling(), log()));
    Project project = made.applyTo(made.applyTo(Project.empty("").adding(layer)));
    assertEquals(2, project.layers().size());
    Survey survey = (Survey) Assignment.surveyOf(project, layer.id()).orElseThrow().data();
    assertEquals(
        List.of(false, true, false), survey.shots().stream().map(SurveyStep.Shot::voided).toList());
    Gather third = FieldRecords.of(survey, survey.shots().get(2), project).orElseThrow();
    assertEquals(24, third.traces()[3][1]);
    assertEquals(103, third.headers().get(TraceField.RECEIVER_STATION, 3));
    assertEquals(20 - 6.096, third.headers().offset(3), 1e-9);
  }

  @Test
  void aRegularSpreadIsTurnedOntoTheMapAndDraped() throws IOException {
    Surface slope =
        new Surface(2, 2, new Lattice(900, 1900, 200, 0, 0, 200), new float[] {0, 0, 100, 100});
    Project project = Project.empty("").adding(Layer.stored("Ground", slope));
    Function<Double, GeometryPlan> at =
        north ->
            new GeometryPlan(
                new GeometrySource.Regular(0, 5, -2.5, 5, 5),
                null,
                ShotNumbering.FILE,
                Map.of(),
                new Siting.Along(new Baseline(1000, north, 0)),
                true,
                null);
    TraceTable headers =
        new Assignment(project, records(2), at.apply(2000.0), Loudness.UNKNOWN, Progress.NONE)
            .traces()
            .headers();
    assertEquals(0, headers.receiver(7).orElseThrow().distanceTo(new Point3(1000, 2020, 60)), 1e-4);
    assertEquals(
        0, headers.source(7).orElseThrow().distanceTo(new Point3(1000, 2002.5, 51.25)), 1e-4);
    assertTrue(
        String.valueOf(
                assertThrows(
                        IllegalArgumentException.class,
                        () ->
                            new Assignment(
                                project,
                                records(2),
                                at.apply(5000.0),
                                Loudness.UNKNOWN,
                                Progress.NONE))
                    .getMessage())
            .contains("no terrain under them"));
  }

  @Test
  void aFitToSurveyedStationsKeepsTheTapedDistances() throws IOException {
    Path control =
        file("gps.csv", "station,easting,northing\n1,500000,6000000\n4,500009.6,6000012.8\n");
    Assignment made =
        assign(
            records(1),
            new GeometryPlan(
                new GeometrySource.Regular(0, 5, 0, 5, 0),
                null,
                ShotNumbering.ORDER,
                Map.of(),
                new Siting.Fitted(control, ""),
                false,
                null));
    TraceTable headers = made.traces().headers();
    assertEquals(15, headers.offset(3), 1e-6);
    assertEquals(
        0, headers.receiver(0).orElseThrow().distanceTo(new Point3(500000.3, 6000000.4, 0)), 1e-6);
    assertTrue(made.positioned());
  }

  @Test
  void recordsWithoutNumbersMeetTheLogByTheirFileNames() throws IOException {
    Traces traces = (Traces) records(2).data();
    Layer unnumbered =
        Layer.stored(
            "Line",
            traces.withHeaders(traces.headers().with(TraceField.SHOT, trace -> Double.NaN)));
    Assignment made =
        assign(
            unnumbered,
            plan(
                new GeometrySource.Regular(0, 1, 0, 10, 0),
                file("log.csv", "file,shot point\n1,1\n11,3\n12,2\n")));
    assertEquals(20, made.traces().headers().offset(0));
    assertEquals(10, made.traces().headers().offset(4));
  }

  @Test
  void readsBothRevisionsOfSps() throws IOException {
    for (boolean revised : new boolean[] {true, false}) {
      String point =
          revised
              ? "%s%10.2f%10.2f  1%22s%9.1f%10.1f%6.1f%n"
              : "%s%-16.0f%8.0f1%20s%9.1f%10.1f%6.1f%n";
      StringBuilder stations = new StringBuilder();
      for (int k = 0; k < 4; k++) {
        stations.append(
            String.format(
                Locale.ROOT,
                point,
                "R",
                7.0 + (k >> 1),
                101.0 + k % 2,
                "",
                400_000.0 + 30 * (k % 2),
                5_000_000.0 + 40 * (k >> 1),
                12.0));
      }
      String relation =
          revised
              ? "X%6s%8d11%10.2f%10.2f1%5d%5d1%10.2f%10.2f%10.2f1%n"
              : "X%6s%4d11%-16.0f%8.0f1%4d%4d1%-16.0f%8.0f%8.0f1%n";
      GeometrySource source =
          new GeometrySource.Tables(
              file("a.r01", stations.toString()),
              file(
                  "a.s01",
                  "H00 SPS format version num.     "
                      + (revised ? "SPS 2.1;" : "SPS001;")
                      + "\n"
                      + String.format(
                          Locale.ROOT, point, "S", 3.0, 50.0, "", 400_000.0, 5_000_000.0, 10.0)),
              file(
                  "a.x01",
                  String.format(Locale.ROOT, relation, "1", 11, 3.0, 50.0, 1, 2, 7.0, 101.0, 102.0)
                      + String.format(
                          Locale.ROOT, relation, "1", 11, 3.0, 50.0, 3, 4, 8.0, 102.0, 101.0)),
              null,
              false);
      TraceTable headers = assign(records(1), plan(source, null)).traces().headers();
      assertArrayEquals(new double[] {0, 30, 50, 40}, headers.column(TraceField.OFFSET), 1e-9);
      assertArrayEquals(
          new double[] {7101, 7102, 8102, 8101}, headers.column(TraceField.RECEIVER_STATION));
    }
  }

  @Test
  void ambiguousTablesAreRefusedWithTheCause() {
    Map.of(
            "1 0 5\n2 1 5\n3 2 5\n",
            "add headings",
            "station,x\n1,0\n1,5\n",
            "listed at two places",
            "station,x\n1,0\n2,five\n3,10\n",
            "line 3")
        .forEach(
            (text, cause) -> {
              String message =
                  String.valueOf(
                      assertThrows(
                              BadFileException.class,
                              () -> PointTable.stations(file("bad.txt", text)))
                          .getMessage());
              assertTrue(message.contains("bad.txt") && message.contains(cause), message);
            });
  }
}
