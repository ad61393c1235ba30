package org.talik.processing.correlation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.talik.model.data.CellBlock;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;

/** Finds the cells of a block whose boxes hold a point, without trying each. */
final class BlockIndex {
  private final Extent whole;
  private final int side;
  private final Extent[] boxes;
  private final Map<Integer, List<Integer>> bins = new HashMap<>();

  BlockIndex(CellBlock block) {
    whole = block.extent(Hanging.DEFAULT);
    side = 1 + (int) Math.cbrt(block.cells().length / 8.0);
    boxes = new Extent[block.cells().length];
    for (int cell = 0; cell < boxes.length; cell++) {
      Extent box = Extent.EMPTY;
      for (int node : block.cells()[cell]) {
        box = box.including(block.x()[node], block.y()[node], block.z()[node]);
      }
      boxes[cell] = box;
      int[] low = binOf(box.minX(), box.minY(), box.minZ());
      int[] high = binOf(box.maxX(), box.maxY(), box.maxZ());
      for (int i = low[0]; i <= high[0]; i++) {
        for (int j = low[1]; j <= high[1]; j++) {
          for (int k = low[2]; k <= high[2]; k++) {
            bins.computeIfAbsent(keyOf(i, j, k), key -> new ArrayList<>()).add(cell);
          }
        }
      }
    }
  }

  IntStream cellsAround(Point3 point) {
    int[] bin = binOf(point.x(), point.y(), point.z());
    return bins.getOrDefault(keyOf(bin[0], bin[1], bin[2]), List.of()).stream()
        .mapToInt(cell -> cell)
        .filter(cell -> boxes[cell].including(point).equals(boxes[cell]));
  }

  private int[] binOf(double x, double y, double z) {
    return new int[] {
      step(x, whole.minX(), whole.maxX()),
      step(y, whole.minY(), whole.maxY()),
      step(z, whole.minZ(), whole.maxZ())
    };
  }

  private int step(double value, double from, double to) {
    return Math.max(0, Math.min(side - 1, (int) (side * (value - from) / (to - from))));
  }

  private int keyOf(int i, int j, int k) {
    return (i * side + j) * side + k;
  }
}
