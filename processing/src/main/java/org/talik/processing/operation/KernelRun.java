package org.talik.processing.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** A kernel over a source: it reads a region with its margin once and shares it among the cores. */
record KernelRun(BlockSource source, TraceKernel kernel) implements BlockSource {
  private static final int TILE_LINES = 16;
  private static final int TILE_TRACES = 32;

  @Override
  public Region limits(int trace) {
    return source.limits(trace);
  }

  @Override
  public boolean readsByLevel(long levels) {
    return source.readsByLevel(levels + 2L * kernel.reach().samples());
  }

  @Override
  public boolean worksByGather() {
    return kernel.reach().equals(Reach.GATHER) || source.worksByGather();
  }

  @Override
  public Block read(Region region) {
    Region wider = region.grown(kernel.reach(), limits(region.traces().first()));
    Block in = source.read(wider);
    if (!kernel.reach().equals(Reach.GATHER)) {
      return compute(in, region, TILE_LINES, TILE_TRACES);
    }
    Block gathers = compute(in, wider, 1, wider.traces().count());
    Block wanted = new Block(region);
    region.forEachTrace((line, trace) -> wanted.fill(line, trace, gathers.trace(line, trace), 0));
    return wanted;
  }

  /** A view that no longer wants a slice says so by interrupting the thread that asked for it. */
  static void stopIfInterrupted(Thread asker) {
    if (asker.isInterrupted()) {
      throw new CancellationException();
    }
  }

  private Block compute(Block in, Region region, int tileLines, int tileTraces) {
    Block out = new Block(region);
    List<Region> tiles = new ArrayList<>();
    for (Span lines : region.lines().pieces(tileLines)) {
      for (Span traces : region.traces().pieces(tileTraces)) {
        tiles.add(new Region(lines, traces, region.samples()));
      }
    }
    Thread asker = Thread.currentThread();
    tiles.parallelStream()
        .forEach(
            tile -> {
              stopIfInterrupted(asker);
              Region around = tile.grown(kernel.reach(), in.region());
              kernel
                  .body()
                  .compute(
                      in.part(around.lines(), around.traces()),
                      out.part(tile.lines(), tile.traces()));
            });
    return out;
  }
}
