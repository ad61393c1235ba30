package org.talik.model.format.record;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.SharedData;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

class Seg2Test {
  private static final String EVERY_MS = "SAMPLE_INTERVAL 0.001";

  @TempDir Path folder;

  private Records read(Seg2Builder builder, ReadOptions options) throws IOException {
    return TraceFiles.read(List.of(builder.write(folder.resolve("1.dat"))), options, Progress.NONE);
  }

  private static Seg2Builder one(String ofFile, String... ofTrace) {
    return new Seg2Builder(ByteOrder.LITTLE_ENDIAN, ofFile)
        .trace(1, 2, data -> data.putShort((short) 4).putShort((short) -8), ofTrace);
  }

  @Test
  void everySampleCodeReadsInEitherByteOrder() throws IOException {
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      Seg2Builder builder =
          new Seg2Builder(order, EVERY_MS)
              .trace(
                  1,
                  4,
                  data ->
                      IntStream.of(3, -10, 20, -32_768)
                          .forEach(value -> data.putShort((short) value)))
              .trace(2, 4, data -> IntStream.of(3, -10, 20, -32_768).forEach(data::putInt))
              // Exponents 0, 1, 2 and 15, then 3, -5, 5 and -1 in one's complement.
              .trace(
                  3,
                  4,
                  data ->
                      IntStream.of(0xF210, 3, 0xFFFA, 5, 0xFFFE)
                          .forEach(word -> data.putShort((short) word)))
              .trace(4, 4, data -> IntStream.of(3, -10, 20, -32_768).forEach(data::putFloat))
              .trace(5, 4, data -> IntStream.of(3, -10, 20, -32_768).forEach(data::putDouble));
      for (float[] trace : read(builder, ReadOptions.NONE).traces().gather(0).traces()) {
        assertArrayEquals(new float[] {3, -10, 20, -32_768}, trace, order.toString());
      }
    }
  }

  @Test
  void tracesAreDescaledButTheSummaryIsOfStoredValues() throws IOException {
    Records records = read(one("", EVERY_MS, "descaling_factor 2,5E-001"), ReadOptions.NONE);
    assertArrayEquals(new float[] {1, -2}, records.traces().samples().trace(0));
    assertEquals(
        -8.0, ((RecordSummary) Formats.summarise(records.files().get(0), Progress.NONE)).min());
  }

  @Test
  void aPositiveDelayGoesByTheRecorderAndCanBeOverruled() throws IOException {
    Records standard = read(one("INSTRUMENT Geode", EVERY_MS, "DELAY 0.2"), ReadOptions.NONE);
    assertEquals(0.2, standard.traces().axis().sampling().first());
    assertTrue(standard.warnings().toString().contains("-200 ms"));
    assertEquals(
        -0.2,
        read(one("INSTRUMENT SUMMIT X One", EVERY_MS, "DELAY 0.2"), ReadOptions.NONE)
            .traces()
            .axis()
            .sampling()
            .first());
    assertEquals(
        -0.05,
        read(one("", EVERY_MS, "DELAY 0.2"), ReadOptions.NONE.withStart(-0.05))
            .traces()
            .axis()
            .sampling()
            .first());
  }

  @Test
  void tracesOfDifferentDelaysShareOneAxis() throws IOException {
    Traces traces =
        read(
                one(EVERY_MS, "DELAY -0.002")
                    .trace(1, 1, data -> data.putShort((short) 7), "DELAY 0"),
                ReadOptions.NONE)
            .traces();
    assertEquals(new Sampling(3, -0.002, 0.001), traces.axis().sampling());
    assertArrayEquals(new float[] {Float.NaN, Float.NaN, 7}, traces.samples().trace(1));
  }

  @Test
  void locationsComeInMetresAndZerosThroughoutAreMissing() throws IOException {
    TraceTable feet =
        read(
                one("UNITS FEET", EVERY_MS, "SOURCE_LOCATION 0", "RECEIVER_LOCATION 100, 200, 10"),
                ReadOptions.NONE)
            .traces()
            .headers();
    assertEquals(Optional.of(new Point3(0, 0, 0)), feet.source(0));
    assertEquals(
        0,
        new Point3(30.48, 60.96, 3.048).vector().distance(feet.receiver(0).orElseThrow().vector()),
        1e-9);
    assertTrue(
        Double.isNaN(
            read(
                    one("", EVERY_MS, "SOURCE_LOCATION 0", "RECEIVER_LOCATION 0 0 0"),
                    ReadOptions.NONE)
                .traces()
                .headers()
                .offset(0)));
  }

  @Test
  void aMissingIntervalIsAskedFor() throws IOException {
    assertTrue(
        assertThrows(BadFileException.class, () -> read(one(""), ReadOptions.NONE))
            .getMessage()
            .contains("trace 1 has no SAMPLE_INTERVAL"));
    assertTrue(
        ((RecordDraft) Formats.propose(folder.resolve("1.dat"), Progress.NONE)).asksForInterval());
    assertEquals(
        0.002,
        read(one(""), ReadOptions.NONE.withInterval(0.002)).traces().axis().sampling().step());
  }

  @Test
  void aCutFileGivesItsWholeTracesOrSaysWhereItEnds() throws IOException {
    Path file = Seg2Builder.shot(folder.resolve("1.dat"), 5, "0.001");
    byte[] whole = Files.readAllBytes(file);
    Records cut =
        TraceFiles.read(
            List.of(Files.write(file, Arrays.copyOf(whole, whole.length - 1))),
            ReadOptions.NONE,
            Progress.NONE);
    assertEquals(2, cut.traces().headers().count());
    assertTrue(cut.warnings().get(0).startsWith("Only 2 of its 3 traces"));
    Files.write(file, Arrays.copyOf(whole, 110));
    assertTrue(
        assertThrows(BadFileException.class, () -> TraceFiles.read(List.of(file)))
            .getMessage()
            .contains("trace 1, at byte 101"));
  }

  @Test
  void damageAnywhereIsReadOrExplained() throws IOException {
    Path file =
        Seg2Builder.shot(
            folder.resolve("1.dat"),
            5,
            "0.001",
            "ACQUISITION_DATE 1/JAN/2020",
            "ACQUISITION_TIME 1:2:3");
    byte[] whole = Files.readAllBytes(file);
    for (int at = 4; at < whole.length; at += 3) {
      byte[] damaged = whole.clone();
      damaged[at] = (byte) 0xFE;
      try {
        assertTrue(TraceFiles.read(List.of(Files.write(file, damaged))).gather(0).count() > 0);
      } catch (BadFileException e) {
        assertFalse(e.getCause() instanceof IndexOutOfBoundsException, e.getMessage());
      }
    }
  }

  @Test
  void packedSamplesMatchTheRecordersOwnExport() throws IOException {
    float[] read =
        TraceFiles.read(List.of(SharedData.file("seg2/20180307_031245000.0.seg2")))
            .samples()
            .trace(0);
    double[] exported =
        Files.readAllLines(SharedData.file("seg2/20180307_031245000.0.DAT")).stream()
            .map(String::strip)
            .filter(line -> line.matches("[-+.\\deE]+"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    assertArrayEquals(
        exported, IntStream.range(0, read.length).mapToDouble(k -> read[k]).toArray(), 1e-3);
  }
}
