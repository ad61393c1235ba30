package org.talik.model.format.seismic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.model.format.seismic.Imports.assertMentions;
import static org.talik.model.format.seismic.Imports.volume;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

/** A ragged cube with too many traces for every header to be read on import. */
class BigCubeTest {
  private static final int INLINES = 130;
  private static final int CROSSLINES = 150;

  @TempDir Path folder;

  private static boolean recorded(int i, int j) {
    return j >= i / 4 && !(i == 70 && j > 40 && j < 50);
  }

  private static float value(int i, int j, int k) {
    return recorded(i, j) ? 1000 * i + j + k / 8f : Float.NaN;
  }

  /** Crosslines 90 and 91 of inline 40 are stored the wrong way round. */
  private Path cube(float added) throws IOException {
    Path file = folder.resolve("cube.sgy");
    try (SegyWriter out =
        new SegyWriter(file, List.of(), new VerticalAxis(Domain.TIME, new Sampling(3, 0, 0.004)))) {
      for (int i = 0; i < INLINES; i++) {
        for (int n = 0; n < CROSSLINES; n++) {
          int j = i == 40 && (n == 90 || n == 91) ? 181 - n : n;
          if (recorded(i, j)) {
            out.write(
                new TraceLabel(100 + i, 300 + j, 5e5 + 25 * j, 6e6 + 25 * i),
                new float[] {
                  value(i, j, 0) + added, value(i, j, 1) + added, value(i, j, 2) + added
                });
          }
        }
      }
    }
    return file;
  }

  private static void assertLevel(VolumeSamples samples, int k, float added) {
    Panel slice = samples.slice(SliceDirection.HORIZONTAL, k);
    for (int i = 0; i < INLINES; i++) {
      for (int j = 0; j < CROSSLINES; j++) {
        assertEquals(value(i, j, k) + added, slice.at(i, j));
      }
    }
  }

  private List<Path> cacheFiles() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("bricks"))) {
      return files.toList();
    }
  }

  @Test
  void aTraceOutOfOrderIsNeverDrawnInTheWrongBin() throws IOException {
    Path file = cube(0);
    BinIndex presumed =
        BinIndex.of(new SegyFormat().open(file, Progress.NONE), LineBytes.STANDARD, Progress.NONE);
    assertTrue(presumed.traces()[40 * CROSSLINES + 90] < presumed.traces()[40 * CROSSLINES + 91]);
    VolumeSamples samples = volume(file).samples();
    assertLevel(samples, 1, 0);
    for (int i : new int[] {70, 40}) {
      Panel inline = samples.slice(SliceDirection.INLINE, i);
      for (int j = 0; j < CROSSLINES; j++) {
        assertEquals(value(i, j, 2), inline.at(j, 2));
      }
    }
  }

  @Test
  void theCacheIsLosslessAndServesSlicesWithoutTheFile() throws IOException {
    Path file = cube(0);
    VolumeSamples samples = volume(file).samples();
    samples.buildCache(folder, Progress.NONE);
    Files.delete(file);
    for (int k = 0; k < 3; k++) {
      assertLevel(samples, k, 0);
    }
    assertMentions(
        "cube.sgy",
        List.of(assertThrows(UncheckedIOException.class, () -> samples.trace(0, 0)).getMessage()));
  }

  @Test
  void aDamagedCacheIsMendedAndADeletedOneRebuilt() throws IOException {
    VolumeSamples samples = volume(cube(0)).samples();
    samples.buildCache(folder, Progress.NONE);
    Path cache = cacheFiles().get(0);
    byte[] sound = Files.readAllBytes(cache);
    byte[] damaged = sound.clone();
    Arrays.fill(damaged, 500, 60_000, (byte) 0);
    Files.write(cache, damaged);
    assertLevel(samples, 0, 0);
    assertArrayEquals(sound, Files.readAllBytes(cache));

    Files.delete(cache);
    assertLevel(samples, 2, 0);
    samples.buildCache(folder, Progress.NONE);
    assertArrayEquals(sound, Files.readAllBytes(cache));
  }

  @Test
  void aChangedFileDoesNotTakeUpTheOldCache() throws IOException {
    volume(cube(0)).samples().buildCache(folder, Progress.NONE);
    VolumeSamples changed = volume(cube(5)).samples();
    changed.buildCache(folder, Progress.NONE);
    assertLevel(changed, 1, 5);
  }

  @Test
  void cancellingAndInterruptingLeaveNothingBroken() throws IOException {
    VolumeSamples samples = volume(cube(0)).samples();
    Progress cancelled =
        fraction -> {
          if (fraction > 0.5) {
            throw new CancellationException();
          }
        };
    assertThrows(CancellationException.class, () -> samples.buildCache(folder, cancelled));
    assertEquals(List.of(), cacheFiles());
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> samples.slice(SliceDirection.HORIZONTAL, 0));
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertLevel(samples, 0, 0);
  }
}
