package org.talik.processing.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.talik.model.seismic.TraceSamples;

/** Lines or gathers that are computed as they are read, a batch of traces ahead. */
final class LazyTraces implements TraceSamples {
  private static final int PIECE_TRACES = 64;
  private static final int BATCH_PIECES = 2 * Runtime.getRuntime().availableProcessors();

  private final BlockSource source;
  private final int traceCount;
  private final TypicalValues typical;
  private volatile List<Block> recent = List.of();

  LazyTraces(BlockSource source, int traceCount) {
    this.source = source;
    this.traceCount = traceCount;
    typical = new TypicalValues(source, traceCount);
  }

  BlockSource source() {
    return source;
  }

  @Override
  public float[] trace(int index) {
    Objects.checkIndex(index, traceCount);
    List<Block> known = recent;
    for (Block block : known) {
      if (block.region().holds(0, index)) {
        return block.trace(0, index).clone();
      }
    }
    Region first = pieceAt(index);
    boolean inOrder =
        !known.isEmpty()
            && known.get(known.size() - 1).region().traces().end() == first.traces().first();
    List<Region> pieces = new ArrayList<>(List.of(first));
    int next = first.traces().end();
    while (inOrder && next < traceCount && pieces.size() < BATCH_PIECES) {
      Region piece = pieceAt(next);
      pieces.add(piece);
      next = piece.traces().end();
    }
    List<Block> batch = pieces.parallelStream().map(source::read).toList();
    recent = batch;
    return batch.get(0).trace(0, index).clone();
  }

  @Override
  public float[] typicalValues() {
    return typical.get();
  }

  private Region pieceAt(int index) {
    Region gather = source.limits(index);
    if (source.worksByGather()) {
      return gather;
    }
    int first = index - (index - gather.traces().first()) % PIECE_TRACES;
    Span traces = new Span(first, Math.min(gather.traces().end(), first + PIECE_TRACES));
    return new Region(gather.lines(), traces, gather.samples());
  }
}
