package org.talik.bench;

import java.util.Locale;

/** Times work from its making on, by the clock and by the processor. */
final class Stopwatch {
  private final long start = System.nanoTime();
  private final double processorStart = processorSeconds();

  void report(String data, int cells) {
    System.out.printf(
        Locale.ROOT,
        "%s, %d cells: %.1f s, %.1f s of processor time, %d processors, %d MB heap%n",
        data,
        cells,
        (System.nanoTime() - start) / 1e9,
        processorSeconds() - processorStart,
        Runtime.getRuntime().availableProcessors(),
        Runtime.getRuntime().maxMemory() >> 20);
  }

  private static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }
}
