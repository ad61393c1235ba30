package org.talik.processing.operation;

import java.util.Arrays;
import org.talik.model.data.Traces;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.task.Progress;

/** Reads part of one gather or 2D line. */
record GatherBlocks(Traces traces) implements BlockSource {
  @Override
  public Region limits(int trace) {
    TraceGeometry geometry = traces.geometry();
    int found = Arrays.binarySearch(geometry.gatherStarts(), trace);
    int gather = found >= 0 ? found : -found - 2;
    return new Region(
        Span.at(0),
        new Span(geometry.gatherStarts()[gather], geometry.gatherEnd(gather)),
        new Span(0, traces.axis().sampling().count()));
  }

  @Override
  public boolean readsByLevel(long levels) {
    return false;
  }

  @Override
  public Block read(Region region) {
    Block block = new Block(region);
    float[][] read =
        ComputedGathers.read(traces, region.traces(), ComputedGathers.watch(Progress.NONE));
    region.forEachTrace(
        (line, trace) -> block.fill(line, trace, read[trace - region.traces().first()], 0));
    return block;
  }

  @Override
  public boolean worksByGather() {
    return ComputedGathers.worksByGather(traces);
  }
}
