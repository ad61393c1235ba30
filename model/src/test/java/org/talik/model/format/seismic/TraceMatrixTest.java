package org.talik.model.format.seismic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.format.seismic.Imports.EMPTY;
import static org.talik.model.format.seismic.Imports.add;
import static org.talik.model.format.seismic.Imports.answers;
import static org.talik.model.format.seismic.Imports.assertMentions;
import static org.talik.model.format.seismic.Imports.assertNear;
import static org.talik.model.format.seismic.Imports.draft;
import static org.talik.model.format.seismic.Imports.layer;
import static org.talik.model.format.seismic.Imports.position;
import static org.talik.model.format.seismic.Imports.traces;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

class TraceMatrixTest {
  @TempDir Path folder;

  private static double sample(int row, int k) {
    return k < 2 ? 0 : ((row * 37 + k * 101) % 200 - 100) * 0.25;
  }

  private static String rows(IntFunction<String> leading) {
    return IntStream.range(0, 8)
        .mapToObj(
            row ->
                IntStream.range(0, 24)
                    .mapToObj(k -> Double.toString(sample(row, k)))
                    .collect(Collectors.joining(" ", leading.apply(row), "\n")))
        .collect(Collectors.joining());
  }

  private Path written(String text) throws IOException {
    return Files.writeString(folder.resolve("export.txt"), text);
  }

  private Layer imported(String text, Project project) throws IOException {
    return layer(
        draft(written(text))
            .answering(answers(4.0, 100.0, List.of()), Progress.NONE)
            .addTo(project, Progress.NONE));
  }

  @Test
  void leadingColumnsAreToldFromSamples() throws IOException {
    IntFunction<String> position = row -> (500_000.5 + 25 * row) + " " + (6_000_000 + row) + " ";
    IntFunction<String> lines = row -> "362 " + (300 + row) + " ";
    Map<LeadingColumns, IntFunction<String>> cases =
        Map.of(
            LeadingColumns.NONE, row -> "",
            LeadingColumns.NUMBER, row -> (row + 1) + " ",
            LeadingColumns.LINES, lines,
            LeadingColumns.POSITION, position,
            LeadingColumns.NUMBER_POSITION, row -> (row + 1) + " " + position.apply(row),
            LeadingColumns.POSITION_NUMBER, row -> position.apply(row) + (row + 1) + " ",
            LeadingColumns.LINES_POSITION, row -> lines.apply(row) + position.apply(row),
            LeadingColumns.POSITION_LINES, row -> position.apply(row) + lines.apply(row));
    for (var entry : cases.entrySet()) {
      assertEquals(Optional.of(entry.getKey()), draft(written(rows(entry.getValue()))).columns());
    }
  }

  @Test
  void separatorsAndDecimalMarksDoNotMatter() throws IOException {
    String plain = rows(row -> (500_000.5 + 25 * row) + " 6000000 ");
    for (String text :
        List.of(
            plain,
            plain.replace(' ', '\t'),
            plain.replace(' ', ','),
            plain.replace(' ', ';').replace('.', ','),
            plain.replace('.', ','))) {
      Traces line = (Traces) imported(text, EMPTY).data();
      assertEquals(new Sampling(24, 0.1, 0.004), line.axis().sampling());
      assertEquals(new Point2(500_175.5, 6e6), position(line, 7));
      assertEquals(sample(7, 23), line.samples().trace(7)[23]);
    }
  }

  @Test
  void theIntervalAndStartAreAskedForUnlessStated() throws IOException {
    Path file = written(rows(row -> ""));
    assertMentions(
        "--start", List.of(assertThrows(BadFileException.class, () -> add(file)).getMessage()));
    Traces stated = traces(written("200 2 24\n" + rows(row -> "")));
    assertEquals(new Sampling(24, 0.2, 0.002), stated.axis().sampling());
    assertEquals(8, stated.geometry().traceCount());
  }

  @Test
  void lineNumbersAreExtrapolatedThroughTheProjectsVolume() throws IOException {
    SegyBuilder segy = new SegyBuilder(1);
    for (int n = 0; n < 4; n++) {
      int i = n / 2;
      int j = n % 2;
      segy.trace(
          h ->
              h.i4(189, 360 + 2 * i)
                  .i4(193, 300 + j)
                  .at(181, new Point2(5e5 + 10 * j, 6e6 + 50 * i)),
          1);
    }
    Project project = add(segy.write(folder.resolve("cube.sgy"))).project();
    Layer layer = imported(rows(row -> "361 " + (300 + row) + " "), project);
    assertTrue(layer.positioned());
    assertNear(new Point2(500_070, 6_000_025), position((Traces) layer.data(), 7), 1e-6);
    assertMentions("extrapolated by up to 60 m", layer.assumptions());
  }

  @Test
  void aWordAmongTheSamplesIsNamedWithItsLine() throws IOException {
    Path file = written(rows(row -> "") + "1 2 x3" + " 4".repeat(21) + "\n");
    assertMentions(
        "line 9: 'x3'",
        List.of(assertThrows(BadFileException.class, () -> draft(file)).getMessage()));
  }
}
