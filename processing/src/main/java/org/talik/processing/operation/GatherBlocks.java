package org.talik.processing.operation;

import java.util.Arrays;
import org.talik.model.data.Traces;
import org.talik.model.seismic.TraceGeometry;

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
    region.forEachTrace((line, trace) -> block.fill(line, trace, traces.samples().trace(trace), 0));
    return block;
  }
}
