package org.talik.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.app.SampleSite;
import org.talik.app.SteppedCube;

class TrackCommandTest {
  @TempDir Path folder;
  private String errors = "";

  private Path out() {
    return folder.resolve("top.csv");
  }

  private int track(Path file, String options) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] arguments =
        Stream.concat(
                Stream.of("track", file.toString(), "--out", out().toString()),
                Arrays.stream(options.split(" ", -1)))
            .toArray(String[]::new);
    int status = TalikCommand.run(arguments, OutputStream.nullOutputStream(), err);
    errors = err.toString(StandardCharsets.UTF_8);
    return status;
  }

  private List<double[]> rows() throws IOException {
    List<String> lines = Files.readAllLines(out());
    assertEquals("inline,crossline,x,y,time_ms,confidence", lines.get(0));
    return lines.stream().skip(1).map(line -> numbers(line, ",")).toList();
  }

  private static double[] numbers(String line, String separator) {
    return Arrays.stream(line.strip().split(separator, -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void writesTheSeededBlockWithItsPositions() throws IOException {
    Path cube = SteppedCube.write(folder.resolve("cube.sgy"), SteppedCube.INLINES, true);
    assertEquals(0, track(cube, "--seed 103,304,180 --event peak"), errors);
    assertEquals(SteppedCube.INLINES * SteppedCube.FIRST_THROWN, rows().size());
    for (double[] row : rows()) {
      assertEquals(SampleSite.EAST + 25 * (row[1] - 300), row[2], 0.01);
      assertEquals(SampleSite.NORTH + 25 * (row[0] - 100), row[3], 0.01);
      assertEquals(SteppedCube.peakMs((int) row[1] - 300), row[4], 0.2);
      assertEquals(1, row[5], 0.05);
    }
  }

  @Test
  void tracksASingleInlineByItsHeaderNumbersWithOrWithoutCoordinates() throws IOException {
    for (boolean placed : List.of(true, false)) {
      Path line = SteppedCube.write(folder.resolve("line.sgy"), 1, placed);
      assertEquals(0, track(line, "--seed 100,304,180 --seed 100,330,240"), errors);
      assertEquals(SteppedCube.CROSSLINES - 1, rows().size());
      double[] last = rows().get(SteppedCube.CROSSLINES - 2);
      assertArrayEquals(
          new double[] {
            100, 340, placed ? SampleSite.EAST + 1000 : Double.NaN, SteppedCube.peakMs(40)
          },
          new double[] {last[0], last[1], last[2], last[4]},
          0.2);
    }
  }

  @Test
  void aBadSeedGetsAMessageAndLeavesNoFile() throws IOException {
    Path cube = SteppedCube.write(folder.resolve("cube.sgy"), SteppedCube.INLINES, true);
    Map.of("99,304,180", "off the data", "103,304,900", "off the data", "107,335,240", "dead trace")
        .forEach(
            (seed, cause) -> {
              assertEquals(1, track(cube, "--seed 103,304,180 --seed " + seed));
              assertTrue(errors.contains(seed) && errors.contains(cause), errors);
            });
    assertEquals(2, track(cube, "--seed 103,304"));
    assertEquals(2, track(cube, "--seed 103,304,180 --event crest"));
    assertFalse(Files.exists(out()));
  }

  @Test
  void threeSeedsFollowTheInterpretersFs4AlongF3Inline362() throws IOException {
    Path inline = SampleSite.fieldData("sites/f3/export_inline362.ascii");
    // The interpretation lies one sample above the peak of this export.
    Map<Integer, Double> fs4 =
        Files.readAllLines(SampleSite.fieldData("sites/f3/F3_Demo_0_FS4.dat")).stream()
            .filter(line -> line.contains("\t362\t"))
            .map(line -> numbers(line, "\t"))
            .filter(row -> row[2] == 362)
            .collect(Collectors.toMap(row -> (int) row[3], row -> row[4] + 4));
    assertEquals(300, fs4.size());
    for (List<Integer> crosslines :
        List.of(List.of(600, 850, 1100), List.of(550, 848, 1148), List.of(700, 850, 1000))) {
      String seeds =
          crosslines.stream()
              .map(crossline -> " --seed 362," + crossline + "," + fs4.get(crossline))
              .collect(Collectors.joining());
      assertEquals(0, track(inline, "--interval 4 --start 0" + seeds), errors);
      long close =
          rows().stream()
              .filter(row -> Math.abs(row[4] - fs4.getOrDefault((int) row[1], Double.NaN)) <= 4)
              .count();
      assertTrue(close >= 270, crosslines + ": " + close);
    }
  }
}
