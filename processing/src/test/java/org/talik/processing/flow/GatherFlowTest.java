package org.talik.processing.flow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.format.record.WriteOptions;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Gathers;
import org.talik.processing.operation.Note;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reference;
import org.talik.processing.operation.Step;

class GatherFlowTest {
  private static final Sampling TIME = new Sampling(8, 0, 0.002);

  private final AtomicInteger reads = new AtomicInteger();
  private final List<Note> notes = new CopyOnWriteArrayList<>();
  private final FlowContext context = new FlowContext(Project.empty(""), Path.of(""), notes::add);

  @TempDir Path folder;

  record Named(@Param(about = "", usual = "", refers = Traces.class) Reference other) {}

  /** Three shots of four traces, each holding its own index plus one. */
  private Traces survey() {
    TraceTable headers =
        TraceTable.empty(12)
            .withSources(i -> new Point3(Math.floorDiv(i, 4), 0, 0))
            .withReceivers(i -> new Point3(10 + i % 4, 0, 0));
    IntFunction<float[]> fetch =
        index -> {
          reads.incrementAndGet();
          float[] trace = new float[TIME.count()];
          Arrays.fill(trace, index + 1);
          return trace;
        };
    return new Traces(
        TraceGeometry.atReceivers(headers, new int[] {0, 4, 8}, List.of("A", "B", "C")),
        new VerticalAxis(Domain.TIME, TIME),
        Quantity.AMPLITUDE,
        SpreadSample.samples(12, fetch),
        headers);
  }

  private static List<Step> steps(String yaml) throws IOException {
    return Flow.parse(yaml, "test").steps();
  }

  private static Step picker() {
    return Operation.onGathers(
            "picker",
            "",
            "",
            Operation.NoParameters.class,
            (in, none) ->
                GatherWork.measuring(
                    List.of(TraceField.FIRST_BREAK),
                    gather -> {
                      in.note("picked");
                      return gather
                          .headers()
                          .with(TraceField.FIRST_BREAK, i -> gather.traces()[i][0] / 1000.0);
                    }))
        .step();
  }

  @Test
  void headersAndAxisAreKnownWithoutReadingAndOneGatherCostsOneGather() throws IOException {
    Flow flow =
        new Flow(
            steps(
                "- {operation: gain, power: 0, factor: 2}\n- {operation: select, values: 2..3}\n- {operation: window, end: 6}\n- rms"));
    Traces result = (Traces) flow.apply(survey(), Progress.NONE);
    assertEquals(4, result.axis().sampling().count());
    assertArrayEquals(
        new double[] {11, 12, 11, 12, 11, 12}, result.headers().column(TraceField.RECEIVER_X));
    assertEquals(0, reads.get());
    assertArrayEquals(
        new float[][] {{12, 12, 12, 12}, {14, 14, 14, 14}},
        Gathers.read(result, 1, Progress.NONE).traces());
    assertEquals(4, reads.get());
  }

  @Test
  void passesComputeWhatComesBeforeThemOnce() throws IOException {
    List<Step> steps =
        new ArrayList<>(
            steps(
                "- {operation: gain, power: 0, factor: 2}\n- {operation: sort, gathers: receiver}\n- {operation: reverse}"));
    steps.add(1, picker());
    Traces result = (Traces) new Flow(steps).apply(survey(), context, Progress.NONE);
    for (int trace : new int[] {11, 0, 7, 3, 11}) {
      double source = 4 * (trace % 3) + Math.floorDiv(trace, 3) + 1;
      assertEquals(-2 * source, result.samples().trace(trace)[5]);
      assertEquals(2 * source / 1000, result.headers().get(TraceField.FIRST_BREAK, trace), 1e-9);
    }
    assertEquals(12, reads.get());
    assertEquals(
        List.of("step 2 (picker): picked"),
        notes.stream().filter(note -> note.step() == 1).map(Note::toString).toList());
  }

  @Test
  void aLackIsFoundBeforeAnyPassAndAnEarlierStepCanSupplyIt() throws IOException {
    List<Step> late =
        steps("- {operation: sort, gathers: receiver}\n- {operation: mute, from: first-break}");
    String message =
        assertThrows(
                IllegalArgumentException.class, () -> new Flow(late).apply(survey(), Progress.NONE))
            .getMessage();
    assertTrue(message.startsWith("step 2 (mute): it needs first breaks"), message);
    assertEquals(
        Optional.empty(),
        Rehearsal.of(List.of(picker(), late.get(1)), survey(), context).refusal());
    assertTrue(
        Rehearsal.of(List.of(picker().withEnabled(false), late.get(1)), survey(), context)
            .refusal()
            .isPresent());
    assertEquals(0, reads.get());
  }

  @Test
  void changingTheLastStepReadsNothingAgain() throws IOException {
    Stages stages = new Stages(survey(), Project.empty(""));
    for (int factor = 1; factor <= 3; factor++) {
      Dataset result =
          stages.after(
              steps("- reverse\n- {operation: gain, power: 0, factor: " + factor + "}"),
              Progress.NONE);
      assertEquals(-9 * factor, Gathers.read((Traces) result, 2, Progress.NONE).traces()[0][0]);
    }
    assertEquals(4, reads.get());
  }

  @Test
  void aCancelStopsAGatherPartWay() throws IOException {
    Dataset result = new Flow(steps("- gain")).apply(survey(), Progress.NONE);
    Traces stopped =
        (Traces)
            Gathers.cancellable(
                result,
                () -> {
                  throw new CancellationException();
                });
    assertThrows(CancellationException.class, () -> stopped.samples().trace(0));
    assertEquals(0, reads.get());
  }

  @Test
  void aReferenceIsALayerOrElseAFileBesideTheFlow() throws IOException {
    Step step =
        Operation.onGathers(
                "count",
                "",
                "",
                Named.class,
                (in, given) -> {
                  in.note(
                      in.dataset(given.other(), Traces.class).geometry().traceCount() + " traces");
                  return GatherWork.unchanged();
                })
            .step();
    TraceFiles.write(
        folder.resolve("other.sgy"),
        Traces.of(List.of(survey().gather(0))),
        WriteOptions.NONE,
        Progress.NONE);
    FlowContext inProject =
        new FlowContext(
            Project.empty("").adding(Layer.stored("Shots", survey())), Path.of(""), notes::add);
    new Flow(List.of(step.with("other", "Shots"), step.with("other", "other.sgy")))
        .withFilesFrom(folder.resolve("flow.yaml"))
        .apply(survey(), inProject, Progress.NONE);
    assertEquals(
        List.of("12 traces", "4 traces"),
        notes.stream().filter(note -> !note.warning()).map(Note::text).toList());
    assertThrows(
        IllegalArgumentException.class,
        () -> new Flow(List.of(step.with("other", "Gone"))).check(survey(), inProject));
  }

  @Test
  void everyKindOfValueSurvivesAFile() throws IOException {
    List<Step> steps = new ArrayList<>(Operations.all().stream().map(Operation::step).toList());
    steps.addAll(
        steps(
            "- {operation: mute, line: [[-5.5, 1e2], [7, 9]], enabled: false}\n- {operation: agc, window: 12.5}\n- {operation: notch, frequencies: [50]}"));
    steps.add(Operations.named("kill").orElseThrow().step().with("values", "a: \"b\" # \\ [ü]"));
    new Flow(steps).write(folder.resolve("all.yaml"));
    assertEquals(steps, Flow.read(folder.resolve("all.yaml")).steps());
    assertTrue(
        Files.readString(folder.resolve("all.yaml")).contains("  line: [[-5.5, 100], [7, 9]]\n"));
  }

  @Test
  void aListOfNumbersCanBeWrittenInAnyUsualWay() throws IOException {
    for (String corners :
        List.of(
            "[40, 70.5, 160, 190]",
            "40,70.5,160,190",
            "40-70.5-160-190",
            "40 70,5 160 190",
            "40; 70,5; 160; 190",
            "\n  - 40\n  - 70,5\n  - 160\n  - 190")) {
      assertEquals(
          "40, 70.5, 160, 190",
          steps("- operation: band-pass\n  corners: " + corners).get(0).value("corners"),
          corners);
    }
    assertThrows(BadFileException.class, () -> steps("- {operation: mute, line: [[1, 2, 3]]}"));
    assertThrows(BadFileException.class, () -> steps("- {operation: mute, line: [[[1]]]}"));
  }

  @Test
  void everyPresetReadsAndSaysWhatItIsFor() {
    for (String name : Presets.names()) {
      assertTrue(
          Presets.named(name.toUpperCase(Locale.ROOT)).isPresent()
              && !Presets.description(name).isEmpty(),
          name);
    }
    assertEquals(Optional.empty(), Presets.named("../theme/workbench"));
  }
}
