package org.talik.model.format.seismic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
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
import static org.talik.model.format.seismic.Imports.summary;
import static org.talik.model.format.seismic.Imports.traces;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.Draft;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

class SegyQuirksTest {
  private static final List<ByteOrder> ORDERS =
      List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN);

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("traces.dat");
  }

  private static SegyBuilder withTwoTraces(SegyBuilder segy) {
    return segy.trace(h -> h.i2(115, 3), 1, 2, 3).trace(h -> h.i2(115, 3), 4, 5, 6);
  }

  private void assertTwoTraces(SegyBuilder segy) throws IOException {
    Traces read = traces(segy.write(file()));
    assertEquals(2, read.geometry().traceCount());
    assertArrayEquals(new float[] {1, 2, 3}, read.samples().trace(0));
    assertArrayEquals(new float[] {4, 5, 6}, read.samples().trace(1));
  }

  @Test
  void everySampleFormatDecodesInBothByteOrders() throws IOException {
    record Word(int code, String hex, double value) {}
    for (Word word :
        List.of(
            new Word(1, "C276A000", -118.625),
            new Word(1, "44000100", 1),
            new Word(2, "FFFFFF00", -256),
            new Word(3, "8001", -32767),
            new Word(4, "0003FFF4", -1.5),
            new Word(5, "3FC00000", 1.5),
            new Word(6, "C004000000000000", -2.5),
            new Word(7, "FFFE00", -512),
            new Word(8, "80", -128),
            new Word(9, "FFFFFF0000000000", -0x1p40),
            new Word(10, "FFFFFFFE", 4294967294.0),
            new Word(11, "FF00", 65280),
            new Word(12, "C000000000000000", 0x1.8p63),
            new Word(15, "FF0001", 16711681),
            new Word(16, "FE", 254))) {
      for (ByteOrder order : ORDERS) {
        byte[] big = HexFormat.of().parseHex(word.hex());
        byte[] bytes = big.clone();
        for (int i = 0; order == ByteOrder.LITTLE_ENDIAN && i < big.length; i++) {
          bytes[i] = big[big.length - 1 - i];
        }
        SegyBuilder segy = new SegyBuilder(2, order).header(h -> {}).raw(bytes).raw(bytes);
        segy.binary().i2(3225, word.code());
        TraceSummary summary = summary(segy.write(file()));
        assertEquals(word.value(), summary.min(), word + " " + order);
        assertEquals(word.value(), summary.max(), word + " " + order);
      }
    }
  }

  @Test
  void extendedTextIsSkippedByCountOrByEndMark() throws IOException {
    for (int count : new int[] {2, -1}) {
      SegyBuilder segy = new SegyBuilder(3).block("Grid: EPSG:32633").block("((SEG: EndText))");
      segy.binary().i2(3501, 0x100).i2(3505, count);
      assertTwoTraces(withTwoTraces(segy));
      assertEquals(32633, summary(file()).epsg());
    }
  }

  @Test
  void junkInUnassignedBytesIsIgnoredBeforeRevisionTwo() throws IOException {
    SegyBuilder segy = new SegyBuilder(3);
    for (int at = 3261; at < 3600; at += 2) {
      segy.binary().i2(at, 0x3030);
    }
    assertTwoTraces(withTwoTraces(segy));
    assertEquals(0.004, summary(file()).intervalS());
  }

  @Test
  void revisionTwoOverridesCountIntervalAndFirstTrace() throws IOException {
    for (ByteOrder order : ORDERS) {
      SegyBuilder segy = new SegyBuilder(9, order).raw(new byte[100]);
      segy.binary().i1(3501, 2).i4(3269, 3).f8(3273, 20.8333).i8(3521, 3700).i4(3529, 1);
      assertTwoTraces(withTwoTraces(segy).block("((Trailer)) about this file"));
      assertEquals(20.8333e-6, summary(file()).intervalS(), 1e-15);
      assertEquals(List.of(), summary(file()).warnings());
      segy.block("and more of the trailer").binary().i4(3529, -1);
      assertTwoTraces(segy);
      segy.binary().i8(3513, 2);
      assertTwoTraces(segy);
    }
  }

  @Test
  void extensionHeadersGiveExactCoordinatesAndMayVaryInNumber() throws IOException {
    SegyBuilder segy = new SegyBuilder(1);
    segy.binary().i1(3501, 2).i4(3507, 2);
    segy.header(h -> h.i4(181, 7).i4(185, 7));
    segy.trace(h -> h.i2(157, 1).f8(161, 500_000.125).f8(169, 6e6), 1);
    segy.header(h -> {})
        .header(h -> h.i2(157, 2).f8(161, 500_010.125).f8(169, 6e6))
        .trace(h -> {}, 2);
    Traces line = traces(segy.write(file()));
    assertEquals(new Point2(500_010.125, 6e6), position(line, 1));
    assertArrayEquals(new float[] {2}, line.samples().trace(1));
  }

  @Test
  void sampleCountAndIntervalAreUnsigned() throws IOException {
    SegyBuilder segy = new SegyBuilder(40_000).trace(h -> h.i2(115, 40_000), new float[40_000]);
    segy.binary().i2(3217, 50_000);
    TraceSummary summary = summary(segy.write(file()));
    assertEquals(40_000, summary.samples());
    assertEquals(0.05, summary.intervalS());
  }

  @Test
  void aWrongSampleCountOnEitherSideIsOutvotedByTheFile() throws IOException {
    assertTwoTraces(withTwoTraces(new SegyBuilder(0)));
    assertTwoTraces(withTwoTraces(new SegyBuilder(7)));
    assertTwoTraces(
        new SegyBuilder(3).trace(h -> h.i2(115, 462), 1, 2, 3).trace(h -> h.i2(115, 462), 4, 5, 6));
  }

  @Test
  void shortTracesAreEmptyBelowTheirEnd() throws IOException {
    new SegyBuilder(2)
        .trace(h -> h.i2(115, 2), 1, 2)
        .trace(h -> h.i2(115, 1), 3)
        .trace(h -> h.i2(115, 3), 4, 5, 6)
        .write(file());
    assertArrayEquals(new float[] {3, Float.NaN, Float.NaN}, traces(file()).samples().trace(1));
    assertEquals(Math.sqrt(91 / 6.0), summary(file()).rms(), 1e-12);
  }

  @Test
  void aTruncatedFileYieldsItsWholeTracesWithAWarning() throws IOException {
    assertTwoTraces(withTwoTraces(new SegyBuilder(3)).trace(h -> h.i2(115, 3), 7));
    assertMentions("ends inside trace 3", add(file()).warnings());
  }

  @Test
  void aMissingOrConflictingIntervalIsAskedFor() throws IOException {
    SegyBuilder segy = new SegyBuilder(1).trace(h -> h.i2(117, 2000), 1);
    segy.write(file());
    assertMentions(
        "4 or 2 ms", List.of(assertThrows(BadFileException.class, () -> add(file())).getMessage()));
    Draft answered = draft(file()).answering(answers(2.0, null, List.of()), Progress.NONE);
    assertEquals(
        0.002,
        ((Traces) layer(answered.addTo(EMPTY, Progress.NONE)).data()).axis().sampling().step());

    segy = new SegyBuilder(1).trace(h -> {}, 1);
    segy.binary().i2(3217, 0);
    assertNull(summary(segy.write(file())).intervalS());
    assertMentions(
        "--interval",
        List.of(assertThrows(BadFileException.class, () -> add(file())).getMessage()));
  }

  @Test
  void eachTraceHangsFromItsOwnScaledDelay() throws IOException {
    new SegyBuilder(2)
        .trace(h -> h.i2(109, 1080).i2(215, -10), 1, 2)
        .trace(h -> h.i2(109, 100), 3, 4)
        .write(file());
    Traces line = traces(file());
    assertEquals(100, line.axis().displayValueAt(0), 1e-9);
    assertArrayEquals(new float[] {Float.NaN, Float.NaN, 1, 2}, line.samples().trace(0));
    assertArrayEquals(new float[] {3, 4, Float.NaN, Float.NaN}, line.samples().trace(1));
  }

  @Test
  void suIsReadInEitherOrderEvenWhenItsCountReadsTheSameInBoth() throws IOException {
    for (ByteOrder order : ORDERS) {
      for (int count : new int[] {50, 257}) {
        float[] samples = new float[count];
        for (int k = 0; k < count; k++) {
          samples[k] = (float) Math.sin(k + 1);
        }
        SegyBuilder su = new SegyBuilder(0, order);
        for (int trace = 0; trace < 3; trace++) {
          su.trace(h -> h.i2(115, count).i2(117, 2000), samples);
        }
        Traces read = traces(su.writeSu(file()));
        assertArrayEquals(samples, read.samples().trace(2));
        assertEquals(0.002, read.axis().sampling().step());
      }
    }
  }

  @Test
  void writtenFilesRoundTheirIntervalAndReadBack() throws IOException {
    VerticalAxis axis =
        new VerticalAxis(Domain.TIME, new Sampling(2, -0.0015, Math.nextDown(20e-6)));
    try (SegyWriter writer = new SegyWriter(file(), List.of("SYNTHETIC, EPSG:26911"), axis)) {
      for (int n = 0; n < 4; n++) {
        writer.write(
            new TraceLabel(5 + n / 2, 7 + n % 2, 476_000.29 + n % 2, 6_232_000 + (n > 1 ? 2 : 0)),
            new float[] {n, -n});
      }
    }
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file()));
    assertEquals(20, bytes.getShort(3216));
    assertEquals(47_600_029, bytes.getInt(3600 + 180));
    Layer layer = layer(add(file()));
    Volume cube = (Volume) layer.data();
    assertTrue(layer.synthetic());
    assertEquals(-1.5, cube.axis().displayValueAt(0), 1e-9);
    assertArrayEquals(new float[] {3, -3}, cube.samples().trace(1, 1));
    assertNear(new Point2(476_001.29, 6_232_002), cube.grid().positionOf(6, 8), 1e-6);
  }

  @Test
  void damageGivesDataOrAMessageThatNamesTheFile() throws IOException {
    SegyBuilder segy = new SegyBuilder(4);
    segy.binary().i1(3501, 2);
    for (int n = 0; n < 12; n++) {
      int i = n / 4;
      int j = n % 4;
      segy.trace(
          h ->
              h.i2(115, 4)
                  .i4(189, i + 1)
                  .i4(193, j + 1)
                  .at(181, new Point2(5e5 + 25 * j, 6e6 + 25 * i)),
          1,
          2,
          3,
          4);
    }
    byte[] whole = Files.readAllBytes(segy.write(file()));
    SplittableRandom random = new SplittableRandom(7);
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      byte[] bytes =
          Arrays.copyOf(whole, round % 4 == 0 ? random.nextInt(1, whole.length) : whole.length);
      for (int hit = 0; round % 4 != 0 && hit < 24; hit++) {
        bytes[random.nextInt(3200, round % 4 == 1 ? 3600 : whole.length)] = (byte) random.nextInt();
      }
      Files.write(file(), bytes);
      try {
        assertTrue(summary(file()).traces() <= 13);
        assertFalse(layer(add(file())).extent().isEmpty());
      } catch (BadFileException e) {
        assertTrue(e.getMessage().startsWith(file().toString()));
        assertNull(e.getCause(), e::getMessage);
        refused++;
      }
    }
    assertTrue(refused > 20 && refused < 380);
  }
}
