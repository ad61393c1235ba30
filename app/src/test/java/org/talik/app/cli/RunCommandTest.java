package org.talik.app.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.app.SampleSite;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.format.record.WriteOptions;
import org.talik.model.importing.Imported;
import org.talik.model.project.Project;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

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

  @Test
  void severalRecordsAreOneSurveyWhoseAxisAndTracesMayChange() throws IOException {
    List<Path> records = List.of(folder.resolve("1.sg2"), folder.resolve("2.sgy"));
    for (int n = 0; n < 2; n++) {
      float level = 2 + 4 * n;
      TraceTable headers =
          TraceTable.empty(2)
              .withSources(i -> new Point3(5, 0, 0))
              .withReceivers(i -> new Point3(10 + i, 0, 0));
      float[][] traces = {{0, level, level, level}, {0, 1, 1, 1}};
      TraceFiles.write(
          records.get(n),
          Traces.of(List.of(new Gather("", new Sampling(4, 0, 0.001), headers, traces))),
          WriteOptions.NONE,
          Progress.NONE);
    }
    Path flow =
        Files.writeString(
            folder.resolve("f.yaml"),
            "- vertical-stack\n- {operation: window, start: 1, end: 2}\n- reverse\n");
    assertEquals(
        0, run(flow, records.get(0), records.get(1), "--set", "3.enabled=false", "--out", out()));
    assertSaid("4 traces are stacked into 2");
    Traces result = TraceFiles.read(List.of(out()));
    assertEquals(new Sampling(2, 0.001, 0.001), result.axis().sampling());
    assertArrayEquals(new float[][] {{4, 4}, {1, 1}}, result.gather(0).traces());
    assertEquals(1, run("correlate", records.get(0), "--out", folder.resolve("no.su")));
    assertSaid("step 1 (correlate): it needs a pilot sweep");
    assertFalse(Files.exists(folder.resolve("no.su")));
  }

  @Test
  void aResampledVolumeIsStillAVolume() throws IOException {
    Path cube = SampleSite.cube(folder);
    assertEquals(0, run("resample", cube, "--out", out()));
    Imported imported =
        Formats.propose(out(), Progress.NONE).addTo(Project.empty(""), Progress.NONE);
    Volume volume = (Volume) imported.project().layers().get(0).data();
    assertEquals(51, volume.axis().sampling().count());
    assertEquals(SampleSite.LINES, volume.grid().inlines().count());
    assertEquals(0, run("--show", "resample", "--set", "interval=2"));
    assertSaid("- operation: resample");
  }
}
