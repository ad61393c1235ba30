package org.talik.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.app.SampleSite;

class RunCommandTest {
  private static final int TRACE_BYTES = 240 + 4 * 101;

  @TempDir Path folder;
  private final ByteArrayOutputStream said = new ByteArrayOutputStream();

  private int run(Object... arguments) {
    said.reset();
    return TalikCommand.run(
        Stream.concat(Stream.of("run"), Arrays.stream(arguments).map(String::valueOf))
            .toArray(String[]::new),
        said,
        said);
  }

  private void assertSaid(String words) {
    String text = said.toString(StandardCharsets.UTF_8);
    assertTrue(text.contains(words), text);
  }

  private Path out() {
    return folder.resolve("out.sgy");
  }

  private void assertMidTraceValuesUnderTheSameHeaders(Path input, double value, double tolerance)
      throws IOException {
    ByteBuffer before = ByteBuffer.wrap(Files.readAllBytes(input));
    ByteBuffer after = ByteBuffer.wrap(Files.readAllBytes(out()));
    assertEquals(before.capacity(), after.capacity());
    for (int at = 3600; at < after.capacity(); at += TRACE_BYTES) {
      assertEquals(before.slice(at, 240), after.slice(at, 240));
      assertEquals(value, after.getFloat(at + 240 + 4 * 50), tolerance);
    }
  }

  @Test
  void anOperationsNameIsAFlow() throws IOException {
    Path cube = SampleSite.cube(folder);
    assertEquals(0, run("dip", cube, "--set", "component=crossline", "--out", out()));
    // The phase gains 0.1 an inline and 0.4 a sample: a quarter of 4 ms up in 25 m.
    assertMidTraceValuesUnderTheSameHeaders(cube, -40, 0.5);
  }

  @Test
  void aFlowFileRunsItsStepsInOrder() throws IOException {
    Path cube = SampleSite.cube(folder);
    Path flow =
        Files.writeString(folder.resolve("f.yaml"), "- envelope\n- operation: rms\n  window: 80\n");
    assertEquals(0, run(flow, cube, "--out", out()));
    assertSaid("envelope; rms window=80");
    assertMidTraceValuesUnderTheSameHeaders(cube, 1, 0.03);
  }

  @Test
  void failuresSayWhatIsWrongAndLeaveNothing() throws IOException {
    Path cube = SampleSite.cube(folder);
    Path flow = Files.writeString(folder.resolve("f.yaml"), "- operation: rms\n  window: wide\n");
    Path terrain = SampleSite.terrain(folder);

    assertEquals(1, run(flow, cube, "--out", out()));
    assertSaid("f.yaml: line 2: step 1 (rms): window must be");
    assertEquals(1, run("spectral-decomposition", cube, "--set", "frequency=200", "--out", out()));
    assertSaid("cube.sgy: step 1 (spectral-decomposition): frequency must lie");
    assertEquals(1, run("rms", terrain, "--out", out()));
    assertSaid("it holds no traces");
    assertEquals(2, run("envelop", cube, "--out", out()));
    assertSaid("the operations are envelope,");
    assertEquals(2, run("rms", cube, "--set", "windw=3", "--out", out()));
    assertEquals(2, run("rms", cube, "--out", cube));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(Set.of(cube, flow, terrain), files.collect(Collectors.toSet()));
    }
  }

  @Test
  void listsTheOperationsWithoutAnyFile() {
    assertEquals(0, run("--list"));
    assertSaid("## coherence");
  }
}
