package org.talik.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.app.SampleSite;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

class TrajectoryCommandTest {
  @TempDir Path folder;
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

  private int run(Path survey, String... more) {
    return TalikCommand.run(
        Stream.concat(
                Stream.of("trajectory", survey.toString(), "--out", out().toString()),
                Stream.of(more))
            .toArray(String[]::new),
        new ByteArrayOutputStream(),
        errors);
  }

  private Path out() {
    return folder.resolve("out.csv");
  }

  private List<Row> pathOf(Path survey, String... more) throws IOException {
    assertEquals(0, run(survey, more), errors.toString(StandardCharsets.UTF_8));
    assertTrue(Files.readString(out()).startsWith("md,tvd,north,east"));
    return Table.read(out()).rows(Progress.NONE);
  }

  /** The greatest difference between a written column and a listed one, less an origin. */
  private double misfit(String name, int written, int listed, double origin, double factor)
      throws IOException {
    Path file = SampleSite.fieldData(name);
    List<Row> path = pathOf(file);
    List<Row> given = Table.read(file).rows(Progress.NONE);
    assertEquals(given.size(), path.size());
    return IntStream.range(0, path.size())
        .mapToDouble(
            i ->
                Math.abs(
                    path.get(i).numberOrNaN(written) * factor
                        - (given.get(i).numberOrNaN(listed) - origin)))
        .max()
        .orElseThrow();
  }

  @Test
  void aQuarterCircleEndsOneRadiusDownAndOneAcross() throws IOException {
    Path survey =
        Files.writeString(folder.resolve("a.txt"), "0 0 90\n78.539816 45 90\n157.079633 90 90\n");
    Row last = pathOf(survey).get(2);
    assertEquals(100, last.number(1), 1e-4);
    assertEquals(0, last.number(2), 1e-4);
    assertEquals(100, last.number(3), 1e-4);
  }

  @Test
  void aDirectionalReportIsReproducedToItsRounding() throws IOException {
    String name = "wells/deviation/Well_1515_directional.csv";
    assertEquals(0, misfit(name, 1, 5, 0, 1), 0.00501);
    assertEquals(0, misfit(name, 2, 7, 0, 1), 0.00501);
    assertEquals(0, misfit(name, 3, 8, 0, 1), 0.00501);
  }

  @Test
  void aSurveyThatStartsDownTheHoleHangsFromAVerticalCollar() throws IOException {
    for (int column = 1; column <= 3; column++) {
      assertEquals(
          0, misfit("wells/deviation/wellpathpy_deviation.csv", column, column + 2, 0, 1), 0.05);
    }
  }

  @Test
  void offsetsStayInFeetWhereTheMapIsInMetres() throws IOException {
    String name = "wells/deviation/well9.csv";
    Row collar = Table.read(SampleSite.fieldData(name)).sample().get(0);
    assertEquals(0, misfit(name, 1, 3, 0, 1), 1e-4);
    assertEquals(0, misfit(name, 2, 5, collar.number(5), 0.3048), 0.34);
    assertEquals(0, misfit(name, 3, 6, collar.number(6), 0.3048), 0.34);
  }

  @Test
  void aPetrelTraceIsReproducedFromItsGridAzimuths() throws IOException {
    String name = "sites/volve/well_f12_deviation.asc";
    assertEquals(0, misfit(name, 1, 4, 0, 1), 0.001);
    assertEquals(0, misfit(name, 2, 6, 0, 1), 0.15);
    assertEquals(0, misfit(name, 3, 5, 0, 1), 0.15);
  }

  @Test
  void surveysWithNoHeadingsOrBareCarriageReturnsAreRead() throws IOException {
    for (String name :
        List.of(
            "sites/volve/volve_path_15_9-19_A.txt", "wells/deviation/P-129_deviation_survey.csv")) {
      assertEquals(0, misfit(name, 0, 0, 0, 1), 1e-5);
    }
  }

  @Test
  void severalHolesAreNamedOrChosen() throws IOException {
    Path survey =
        Files.writeString(
            folder.resolve("b.csv"),
            "BHID,AT,AZ,DIP\nA,0,0,90\nA,10,0,90\n=B,0,0,30\n=B,10,0,30\n");
    assertEquals("'=B", pathOf(survey).get(3).text(4));
    assertEquals(5, pathOf(survey, "--well", "=b").get(1).number(1), 1e-5);
    assertEquals(1, run(survey, "--well", "C"));
  }

  @Test
  void unusualHeadingsAreRefusedUntilTheyAreNamed() throws IOException {
    Path survey =
        Files.writeString(folder.resolve("c.csv"), "teufe,neigung,richtung\n0,60,0\n10,60,0\n");
    assertEquals(1, run(survey));
    assertTrue(errors.toString(StandardCharsets.UTF_8).contains("--column"));
    assertFalse(Files.exists(out()));
    assertEquals(
        5,
        pathOf(survey, "--column", "md=1", "--column", "inclination=2", "--column", "azimuth=3")
            .get(1)
            .number(1),
        1e-5);
  }
}
