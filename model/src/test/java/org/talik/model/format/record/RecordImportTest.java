package org.talik.model.format.record;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Traces;
import org.talik.model.data.Unavailable;
import org.talik.model.file.BadFileException;
import org.talik.model.format.seismic.HeaderLayouts;
import org.talik.model.importing.Draft;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;

class RecordImportTest {
  @TempDir Path folder;

  private static List<Draft> together(List<Path> files) throws IOException {
    List<Draft> drafts = new ArrayList<>();
    for (Path file : files) {
      drafts.add(Formats.propose(file, Progress.NONE));
    }
    return RecordDraft.together(drafts);
  }

  private Layer reopened(Project project) throws IOException {
    new ProjectFolder(folder.resolve("project")).save(project);
    return new ProjectFolder(folder.resolve("project"))
        .open(Progress.NONE)
        .project()
        .layers()
        .get(0);
  }

  @Test
  void shotFilesBecomeOnePlacedLayerThatOpensAgain() throws IOException {
    List<Path> files =
        List.of(
            Seg2Builder.shot(folder.resolve("10.dat"), 10, "0.001"),
            Seg2Builder.shot(folder.resolve("2.dat"), -2, "0.001"),
            Seg2Builder.shot(folder.resolve("3.dat"), 3, "0.002"));
    List<Draft> drafts = together(files);
    assertEquals(2, drafts.size(), "another interval is another layer");
    RecordDraft northward =
        ((RecordDraft) drafts.get(0))
            .withChoices(
                new RecordDraft.Choices(
                    -0.01, null, null, new SpreadLine(new Point2(1000, 2000), 0, 350), null));
    Project project = northward.addTo(Project.empty(""), Progress.NONE).project();
    Layer layer = reopened(project);
    Traces traces = (Traces) layer.data();
    assertEquals(List.of("2", "10"), traces.geometry().gatherNames());
    assertEquals(
        0,
        new Point3(1000, 1998, 350)
            .vector()
            .distance(traces.headers().source(0).orElseThrow().vector()),
        1e-9);
    assertEquals(6, traces.headers().offset(5), 1e-9);
    assertEquals(-0.01, traces.axis().sampling().first());
    assertArrayEquals(new float[] {10, -1}, traces.samples().trace(3));
    assertTrue(layer.positioned() && traces.prestack());
    Files.delete(files.get(0));
    assertTrue(((Unavailable) reopened(project).data()).toString().contains("10.dat"));
    assertTrue(
        assertThrows(BadFileException.class, () -> TraceFiles.read(files.subList(1, 3)))
            .getMessage()
            .contains("every 2 ms"));
  }

  /** Writes a VSP as another program would: the standard's words and no others. */
  private Path foreignVsp(String name, int sourceEast) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(3600 + 12 * 248);
    file.put("C 1 EPSG:2263".getBytes(StandardCharsets.US_ASCII));
    Arrays.fill(file.array(), file.position(), 3200, (byte) ' ');
    file.putShort(3216, (short) 1000)
        .putShort(3220, (short) 2)
        .putShort(3224, (short) 5)
        .putShort(3254, (short) 2)
        .put(3500, (byte) 1);
    for (int trace = 0; trace < 12; trace++) {
      int at = 3599 + 248 * trace;
      file.putInt(at + 9, 1)
          .putShort(at + 29, (short) (trace == 4 ? 2 : 12 + trace % 3))
          .putShort(at + 69, (short) -10)
          .putShort(at + 71, (short) 10);
      file.putInt(at + 41, -100 * (trace / 3)).putInt(at + 45, 1000).putInt(at + 49, 200);
      file.putInt(at + 73, sourceEast)
          .putInt(at + 77, 20_000)
          .putInt(at + 81, 100_000)
          .putInt(at + 85, 20_000)
          .putShort(at + 115, (short) 2);
    }
    return Files.write(folder.resolve(name), file.array());
  }

  @Test
  void aVspInFeetGetsMetresDepthsAndComponents() throws IOException {
    List<Draft> drafts =
        together(List.of(foreignVsp("a.sgy", 100_010), foreignVsp("b.sgy", 100_020)));
    assertEquals(1, drafts.size());
    TraceTable headers =
        ((Traces) reopened(drafts.get(0).addTo(Project.empty(""), Progress.NONE).project()).data())
            .headers();
    assertEquals(1_000_000 * 1200.0 / 3937, headers.get(TraceField.RECEIVER_X, 0), 1e-3);
    assertEquals(60.96, headers.offset(12), 1e-3);
    assertEquals(80 * 0.3048, headers.get(TraceField.SOURCE_Z, 0), 1e-6);
    assertEquals(130 * 0.3048, headers.get(TraceField.MEASURED_DEPTH, 11), 1e-3);
    assertTrue(headers.isDead(4) && headers.component(4) == Component.H2);
    assertFalse(
        headers.has(TraceField.CMP) || headers.has(TraceField.OFFSET),
        "words of zeros are missing");
  }

  @Test
  void theBrooksRangeLayoutHasThePublishedBytesAndIsFoundAgain() throws IOException {
    Gather shot = RoundTripTest.shot(-2);
    TraceTable headers =
        shot.headers()
            .with(TraceField.RECEIVER_STATION, trace -> 100)
            .with(TraceField.RECORDER_TYPE, trace -> 2)
            .with(TraceField.CLOCK_SHIFT, trace -> 0.012)
            .with(TraceField.REDUCTION, trace -> -25)
            .with(TraceField.STATIC, trace -> -24.988)
            .with(TraceField.SHOT_TIME, trace -> 647_762_400.5);
    shot.traces()[0][0] = -118.625f;
    Path file = folder.resolve("archive.sgy");
    assertEquals(
        List.of(),
        TraceFiles.write(
            file,
            Traces.of(List.of(shot.withHeaders(headers))),
            WriteOptions.NONE.withLayout(HeaderLayouts.named("brooks-range")),
            Progress.NONE));
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    assertEquals(
        List.of(1990, 193, 6, 0, 0, 2),
        Stream.of(189, 191, 193, 195, 197, 211)
            .map(at -> (int) bytes.getShort(3599 + at))
            .toList());
    assertEquals(
        List.of(500_000, 100, 12, -25_000, -24_988, -24_988, 0xC276A000),
        Stream.of(199, 213, 217, 221, 225, 229, 241).map(at -> bytes.getInt(3599 + at)).toList());
    Traces read =
        (Traces)
            reopened(
                    Formats.propose(file, Progress.NONE)
                        .addTo(Project.empty(""), Progress.NONE)
                        .project())
                .data();
    assertEquals(
        -0.01,
        read.axis().sampling().first(),
        1e-12,
        "station 100 is not the time scalar at byte 215");
    assertEquals(-24.988, read.headers().get(TraceField.STATIC, 5), 1e-9);
    assertEquals(-118.625f, read.samples().trace(0)[0]);
  }

  @Test
  void aLayoutOfOnesOwnMovesWordsAndItsFaultsAreNamed() throws IOException {
    Path own =
        Files.writeString(
            folder.resolve("contractor.yaml"),
            "extends: standard\nwords:\n  - {field: measured_depth, byte: 49, type: INT32, unit: 0.5}\n");
    TraceTable headers =
        TraceFiles.read(
                List.of(foreignVsp("a.sgy", 100_010)),
                ReadOptions.NONE.withLayout(HeaderLayouts.named(own.toString())),
                Progress.NONE)
            .traces()
            .headers();
    assertEquals(30.48, headers.get(TraceField.MEASURED_DEPTH, 0), 1e-6);
    assertFalse(headers.has(TraceField.SOURCE_DEPTH));
    Map<String, String> faults =
        Map.of(
            "{field: DEPTH, byte: 49, type: int32}",
            "'DEPTH' is not a header field",
            "{field: SHOT, byte: 239, type: int32}",
            "bytes 1 to 240",
            "{field: SHOT, bite: 9, type: int32}",
            "'bite' is not a key",
            "{field: SHOT, byte: 9, type: int32}, {field: CMP, byte: 11, type: int16}",
            "overlaps SHOT");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Files.writeString(own, "words: [" + fault.getKey() + "]");
      String message =
          assertThrows(BadFileException.class, () -> HeaderLayouts.read(own)).getMessage();
      assertTrue(
          message.contains("contractor.yaml") && message.contains(fault.getValue()), message);
    }
  }
}
