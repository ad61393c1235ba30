package org.talik.model.format.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.talik.model.space.Point2;

/** An upright rectangle of a section, and the row of the file that it came from. */
record Block(double left, double right, double bottom, double top, int source) {

  List<Point2> corners() {
    return List.of(
        new Point2(left, top),
        new Point2(left, bottom),
        new Point2(right, bottom),
        new Point2(right, top));
  }

  /**
   * Meshes layers of blocks so that they can be bent over a slope. Wide blocks are cut at the top
   * layer's edges, since otherwise cracks would open, and empty cells fill the top up to {@code
   * ground}, so that the outline always says where the ground is.
   */
  static Mesh layered(List<Block> blocks, double ground) {
    Block highest = blocks.stream().max(Comparator.comparingDouble(Block::top)).orElseThrow();
    List<Block> topLayer =
        blocks.stream()
            .filter(block -> block.top == highest.top)
            .sorted(Comparator.comparingDouble(Block::left))
            .toList();
    double start = blocks.stream().mapToDouble(Block::left).min().orElseThrow();
    double end = blocks.stream().mapToDouble(Block::right).max().orElseThrow();
    List<Block> all = new ArrayList<>(blocks);
    all.sort(Comparator.comparingInt(Block::source));
    if (highest.top < ground) {
      all.add(new Block(start, end, highest.top, ground, -1));
    } else {
      double covered = start;
      for (Block block : topLayer) {
        all.add(new Block(covered, block.left, highest.bottom, highest.top, -1));
        covered = block.right;
      }
      all.add(new Block(covered, end, highest.bottom, highest.top, -1));
    }
    NavigableSet<Double> cuts = new TreeSet<>();
    topLayer.forEach(block -> cuts.addAll(List.of(block.left, block.right)));
    Mesh.Builder mesh = new Mesh.Builder();
    for (Block block : all) {
      if (block.right > block.left) {
        block.addCut(cuts, mesh);
      }
    }
    return mesh.build();
  }

  private void addCut(NavigableSet<Double> cuts, Mesh.Builder mesh) {
    double sliver = Math.min(0.05, 0.02 * (right - left));
    double from = left;
    for (double cut : cuts.subSet(left + sliver, false, right - sliver, false)) {
      mesh.add(new Block(from, cut, bottom, top, source).corners(), source);
      from = cut;
    }
    mesh.add(new Block(from, right, bottom, top, source).corners(), source);
  }
}
