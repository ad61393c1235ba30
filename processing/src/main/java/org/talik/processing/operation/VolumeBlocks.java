package org.talik.processing.operation;

import org.talik.model.data.Volume;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;

/** Reads a region of a volume in whichever way touches the least of it. */
record VolumeBlocks(Volume volume) implements BlockSource {
  /** A smaller volume is read whole as quickly as a few levels of it. */
  private static final long SMALL = 2_000_000;

  private static final long MOST_HELD = Runtime.getRuntime().maxMemory() / 4 / Float.BYTES;

  /** How many traces of a slice are read in the time of one trace alone. */
  private static final int LONE_TRACE_COST = 4;

  @Override
  public Region limits(int trace) {
    return new Region(
        new Span(0, volume.sliceCount(SliceDirection.INLINE)),
        new Span(0, volume.sliceCount(SliceDirection.CROSSLINE)),
        new Span(0, volume.sliceCount(SliceDirection.HORIZONTAL)));
  }

  @Override
  public boolean readsByLevel(long levels) {
    long bins = limits(0).traceCount();
    int all = limits(0).samples().count();
    return 2 * levels <= all
        && bins * all >= SMALL
        && bins * levels <= MOST_HELD
        && !volume.samples().needsCache();
  }

  @Override
  public Block read(Region region) {
    Block block = new Block(region);
    Region whole = limits(0);
    long byInline = (long) region.lines().count() * whole.traces().count();
    long byCrossline = (long) region.traces().count() * whole.lines().count();
    if (region.traceCount() == whole.traceCount() && readsByLevel(region.samples().count())) {
      readLevels(block);
    } else if ((long) LONE_TRACE_COST * region.traceCount() < Math.min(byInline, byCrossline)) {
      region.forEachTrace((i, j) -> block.fill(i, j, volume.samples().trace(i, j), 0));
    } else if (byInline <= byCrossline) {
      for (int i = region.lines().first(); i < region.lines().end(); i++) {
        Panel panel = volume.samples().slice(SliceDirection.INLINE, i);
        for (int j = region.traces().first(); j < region.traces().end(); j++) {
          block.fill(i, j, panel.values(), j * panel.rows());
        }
      }
    } else {
      for (int j = region.traces().first(); j < region.traces().end(); j++) {
        Panel panel = volume.samples().slice(SliceDirection.CROSSLINE, j);
        for (int i = region.lines().first(); i < region.lines().end(); i++) {
          block.fill(i, j, panel.values(), i * panel.rows());
        }
      }
    }
    return block;
  }

  private void readLevels(Block block) {
    Span samples = block.region().samples();
    for (int k = 0; k < samples.count(); k++) {
      KernelRun.stopIfInterrupted(Thread.currentThread());
      Panel panel = volume.samples().slice(SliceDirection.HORIZONTAL, samples.first() + k);
      int level = k;
      block.region().forEachTrace((i, j) -> block.trace(i, j)[level] = panel.at(i, j));
    }
  }
}
