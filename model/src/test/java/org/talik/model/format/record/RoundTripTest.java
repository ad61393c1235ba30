package org.talik.model.format.record;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.crs.Crs;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

class RoundTripTest {
  @TempDir Path folder;

  /** Two shots into three 3C levels of a leaning hole, with all that processing adds. */
  static Traces vsp(Sampling sampling) {
    List<Gather> gathers = new ArrayList<>();
    Random random = new Random(1);
    for (int shot = 1; shot <= 2; shot++) {
      int number = shot;
      TraceTable headers =
          TraceTable.empty(9)
              .withSources(trace -> new Point3(503_400.25 + number, 5_178_030.5, 370))
              .withReceivers(
                  trace ->
                      new Point3(
                          503_000 + Math.floorDiv(trace, 3),
                          5_178_000,
                          25 - 5 * Math.floorDiv(trace, 3)))
              .with(TraceField.SHOT, trace -> 7)
              .with(TraceField.CHANNEL, trace -> trace + 1)
              .with(TraceField.SOURCE_DEPTH, trace -> 5)
              .with(TraceField.SOURCE_STATION, trace -> 100.5 + number)
              .with(TraceField.RECEIVER_STATION, trace -> 1001 + Math.floorDiv(trace, 3))
              .with(TraceField.COMPONENT, trace -> 12 + trace % 3)
              .with(TraceField.DEAD, trace -> trace == 4 ? 1 : Double.NaN)
              .with(TraceField.MEASURED_DEPTH, trace -> 350.4 + 5.1 * Math.floorDiv(trace, 3))
              .with(TraceField.HOLE_AZIMUTH, trace -> 90)
              .with(TraceField.HOLE_INCLINATION, trace -> 11.31)
              .with(TraceField.CHAIN_LEVEL, trace -> 1 + Math.floorDiv(trace, 3))
              .with(TraceField.H1_AZIMUTH, trace -> trace < 3 ? 0 : trace < 6 ? Double.NaN : 271.25)
              .with(TraceField.AXIS_X, trace -> 0.6)
              .with(TraceField.AXIS_Y, trace -> 0)
              .with(TraceField.AXIS_Z, trace -> -0.8)
              .with(TraceField.FIRST_BREAK, trace -> trace == 1 ? Double.NaN : 0.00123 * trace)
              .with(TraceField.STATIC, trace -> -0.0271)
              .with(TraceField.SHOT_TIME, trace -> 933_000_000.25 + number);
      float[][] traces = new float[9][sampling.count()];
      for (float[] trace : traces) {
        for (int k = 0; k < trace.length; k++) {
          trace[k] = (float) random.nextGaussian();
        }
      }
      gathers.add(new Gather("Shot " + shot, sampling, headers, traces));
    }
    return Traces.of(gathers);
  }

  private Records again(Traces traces, String name, WriteOptions options) throws IOException {
    assertEquals(List.of(), TraceFiles.write(folder.resolve(name), traces, options, Progress.NONE));
    return TraceFiles.read(List.of(folder.resolve(name)), ReadOptions.NONE, Progress.NONE);
  }

  private static void assertKept(Traces written, Traces read, String name) {
    assertEquals(written.axis().sampling().count(), read.axis().sampling().count(), name);
    assertEquals(written.axis().sampling().first(), read.axis().sampling().first(), 1e-9, name);
    assertEquals(written.axis().sampling().step(), read.axis().sampling().step(), 1e-9, name);
    assertArrayEquals(written.geometry().gatherStarts(), read.geometry().gatherStarts(), name);
    for (TraceField field : written.headers().columns().keySet()) {
      assertArrayEquals(
          written.headers().column(field), read.headers().column(field), 1e-5, name + " " + field);
    }
    for (int trace = 0; trace < written.headers().count(); trace++) {
      assertArrayEquals(written.samples().trace(trace), read.samples().trace(trace), name);
    }
  }

  @Test
  void everyFormatKeepsWhatProcessingNeedsOnAnyAxis() throws IOException {
    for (Sampling sampling :
        List.of(
            new Sampling(50, 0, 0.001),
            new Sampling(50, -0.500625, 1 / 48_000.0),
            new Sampling(50, 41.5, 1 / 120.0),
            new Sampling(50, -0.00025, 0.1))) {
      for (String name : List.of("a.sgy", "a.SG2", "a.su")) {
        assertKept(
            vsp(sampling),
            again(vsp(sampling), name, WriteOptions.NONE).traces(),
            name + " " + sampling);
      }
    }
  }

  @Test
  void theCoordinateSystemAndTheSyntheticLabelSurvive() throws IOException {
    for (String name : List.of("a.sgy", "a.sg2")) {
      Records read =
          again(
              vsp(new Sampling(9, 0, 0.001)),
              name,
              WriteOptions.NONE.withCrs(Crs.ofEpsg(26917)).withSynthetic(true));
      assertEquals(Crs.ofEpsg(26917), read.crs());
      assertTrue(read.synthetic() && read.positioned(), name);
    }
  }

  static Gather shot(double sourceX) {
    float[][] traces = new float[6][20];
    for (int trace = 0; trace < 6; trace++) {
      traces[trace][trace + 2] = 1;
    }
    return new Gather(
        "Shot",
        new Sampling(20, -0.01, 0.00025),
        TraceTable.empty(6)
            .withSources(trace -> new Point3(sourceX, 0, Double.NaN))
            .withReceivers(trace -> new Point3(0.125 + 0.25 * trace, 0, Double.NaN)),
        traces);
  }

  @Test
  void distancesAlongATapeStayAsTheyAreEvenAtZero() throws IOException {
    for (String name : List.of("a.sgy", "a.sg2", "a.su")) {
      for (Traces traces :
          List.of(Traces.of(List.of(shot(0))), Traces.of(List.of(shot(-2), shot(0))))) {
        Records read = again(traces, name, WriteOptions.NONE);
        assertKept(traces, read.traces(), name);
        assertFalse(read.positioned());
      }
    }
  }

  @Test
  void aStackKeepsItsPlaceOnTheMap() throws IOException {
    Traces stack =
        new Traces(
            new TraceGeometry(
                new double[] {500_000, 500_010, 500_020},
                new double[] {6e6, 6e6 + 1, 6e6 + 3},
                new int[] {0},
                List.of("Line")),
            new VerticalAxis(Domain.DEPTH, new Sampling(4, 10, 0.5)),
            Quantity.AMPLITUDE,
            SpreadSample.samples(3, trace -> new float[] {trace, 1, 2, 3}));
    for (String name : List.of("a.sgy", "a.sg2", "a.su")) {
      Traces read = again(stack, name, WriteOptions.NONE).traces();
      assertEquals(stack.axis(), read.axis(), name);
      assertArrayEquals(stack.geometry().x(), read.geometry().x(), name);
      assertArrayEquals(stack.geometry().y(), read.geometry().y(), name);
    }
  }

  @Test
  void theStandardsWordsAreWhereOtherProgramsLookForThem() throws IOException {
    again(vsp(new Sampling(50, -0.01, 0.00025)), "a.sgy", WriteOptions.NONE);
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.sgy")));
    assertEquals(3600 + 18 * (240 + 200), file.capacity());
    assertEquals(
        List.of(250, 50, 5),
        Stream.of(3217, 3221, 3225).map(at -> (int) file.getShort(at - 1)).toList());
    assertEquals(
        List.of(7, 1, 402, 2500, 37_500, 500, 50_340_125, 517_803_050, 50_300_000),
        Stream.of(9, 13, 37, 41, 45, 49, 73, 77, 81).map(at -> file.getInt(3599 + at)).toList());
    assertEquals(
        List.of(12, -100, -100, -10, 50, 250, 1999, 207),
        Stream.of(29, 69, 71, 109, 115, 117, 157, 159)
            .map(at -> (int) file.getShort(3599 + at))
            .toList());
  }

  @Test
  void aFailedWriteLeavesNothing() throws IOException {
    Traces good = vsp(new Sampling(9, 0, 0.001));
    Traces failing =
        new Traces(
            good.geometry(),
            good.axis(),
            good.quantity(),
            SpreadSample.samples(
                18,
                trace -> {
                  throw new IllegalArgumentException("no such trace");
                }),
            good.headers());
    for (String name : List.of("a.sgy", "a.sg2", "a.su", "a.txt")) {
      assertThrows(
          BadFileException.class,
          () -> TraceFiles.write(folder.resolve(name), failing, WriteOptions.NONE, Progress.NONE));
    }
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(List.of(), left.toList());
    }
  }
}
