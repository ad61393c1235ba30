package org.talik.model.format.seismic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.crs.Crs;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Layer;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

class SegyCopyTest {
  @TempDir Path folder;

  /** Inlines at byte 9 and crosslines at 21, sorted by crossline, with a hole and a repeat. */
  private static SegyBuilder cube(ByteOrder order) {
    SegyBuilder cube =
        new SegyBuilder(3, order).text("EPSG:23031", "INLINE BYTE 9", "XLINE BYTE 21", "ACME 1987");
    for (int bin : IntStream.concat(IntStream.range(0, 36), IntStream.of(8)).toArray()) {
      int inline = 100 + bin % 6;
      int crossline = 300 + bin / 6;
      if (bin != 14) {
        cube.trace(
            words ->
                words
                    .i4(9, inline)
                    .i4(21, crossline)
                    .i2(115, 3)
                    .i2(117, 4000)
                    .i2(201, -10)
                    .i4(205, 70_000 + bin)
                    .at(181, new Point2(6e5 + 25 * (crossline - 300), 6e6 + 25 * (inline - 100))),
            bin,
            -bin,
            0.5f);
      }
    }
    return cube;
  }

  private byte[] copied(Path... files) throws IOException {
    List<Layer> inputs = new ArrayList<>();
    for (Path file : files) {
      inputs.add(Imports.layer(Imports.add(file)));
    }
    Path out = folder.resolve("out.sgy");
    new SegyCopy(inputs, List.of("nothing"), Crs.ofEpsg(23031))
        .write(out, UnaryOperator.identity(), Progress.NONE);
    return traceBytes(out);
  }

  private static byte[] traceBytes(Path file) throws IOException {
    byte[] all = Files.readAllBytes(file);
    return Arrays.copyOfRange(all, 3600, all.length);
  }

  @Test
  void everyTraceKeepsItsPlaceAndHeaderInEitherByteOrder() throws IOException {
    Path big = cube(ByteOrder.BIG_ENDIAN).write(folder.resolve("big.sgy"));
    Path little = cube(ByteOrder.LITTLE_ENDIAN).write(folder.resolve("little.sgy"));

    assertArrayEquals(traceBytes(big), copied(big));
    assertArrayEquals(traceBytes(big), copied(little));
    assertEquals(Imports.volume(big).grid(), Imports.volume(folder.resolve("out.sgy")).grid());
    assertTrue(Imports.draft(folder.resolve("out.sgy")).text().contains("ACME 1987"));
  }

  @Test
  void tracesWithTheirOwnDelaysKeepThemAndFilesFollowEachOther() throws IOException {
    SegyBuilder line = new SegyBuilder(3);
    for (int delay : new int[] {8, 0, 20}) {
      line.trace(words -> words.i2(109, delay).i2(115, 3).i2(117, 4000), delay + 1, 2, 3);
    }
    Path file = line.write(folder.resolve("line.sgy"));
    byte[] once = traceBytes(file);

    assertArrayEquals(
        ByteBuffer.allocate(2 * once.length).put(once).put(once).array(), copied(file, file));
  }

  @Test
  void filesOnDifferentAxesAreRefusedAndNothingIsWritten() throws IOException {
    Path three = new SegyBuilder(3).trace(words -> {}, 1, 2, 3).write(folder.resolve("a.sgy"));
    Path two = new SegyBuilder(2).trace(words -> {}, 1, 2).write(folder.resolve("b.sgy"));

    String message = assertThrows(BadFileException.class, () -> copied(three, two)).getMessage();
    assertTrue(message.contains("b.sgy: its sample count"), message);
    assertFalse(Files.exists(folder.resolve("out.sgy")));
  }
}
