package org.talik.processing.correlation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.data.CellBlock;
import org.talik.model.data.CellModel;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.ert.Reading;
import org.talik.model.project.Layer;
import org.talik.model.section.CellLookup;
import org.talik.model.section.Constraint;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.CellStyle;

/** Reads the cell that a point is in, or that it is projected into at right angles to a section. */
final class CellReader implements PointSampler {
  /** The corners of the tetrahedra that make up a cell, by its count of nodes. */
  private static final Map<Integer, int[][]> TETRAHEDRA =
      Map.of(
          4, new int[][] {{0, 1, 2, 3}},
          5, new int[][] {{0, 1, 2, 4}, {0, 2, 3, 4}},
          6, new int[][] {{0, 1, 2, 3}, {1, 2, 3, 4}, {2, 3, 4, 5}},
          8,
              new int[][] {
                {0, 1, 2, 6}, {0, 2, 3, 6}, {0, 3, 7, 6}, {0, 7, 4, 6}, {0, 4, 5, 6}, {0, 5, 1, 6}
              });

  private final Quantity quantity;
  private final double[] values;
  private final Optional<Constraint> constraint;
  private final Function<Point3, Place> finder;

  /**
   * @param cell -1 outside the model
   */
  private record Place(int cell, double offset) {}

  CellReader(Layer layer, CellModel model, Quantity quantity) {
    this.quantity = quantity;
    String property = quantity.name();
    values = model.property(property).values();
    constraint =
        layer.style() instanceof CellStyle style
            ? Constraint.chosen(model, style.fading())
                .filter(found -> !found.property().quantity().name().equals(property))
            : Optional.empty();
    finder = model instanceof CellSection section ? onSection(section) : inBlock((CellBlock) model);
  }

  @Override
  public Quantity quantity() {
    return quantity;
  }

  @Override
  public Reading at(Point3 point) {
    Place place = finder.apply(point);
    return place.cell() < 0
        ? new Reading(Double.NaN, place.offset(), true)
        : new Reading(
            values[place.cell()],
            place.offset(),
            constraint.map(found -> found.holds(place.cell())).orElse(true));
  }

  private static Function<Point3, Place> onSection(CellSection section) {
    CellLookup lookup = new CellLookup(section);
    DoubleSummaryStatistics ends =
        Arrays.stream(section.distance()).filter(Double::isFinite).summaryStatistics();
    double[] knots =
        DoubleStream.concat(
                DoubleStream.of(ends.getMin(), ends.getMax()),
                Arrays.stream(section.path().distance())
                    .filter(at -> at > ends.getMin() && at < ends.getMax()))
            .sorted()
            .toArray();
    List<Point2> corners = Arrays.stream(knots).mapToObj(section.path()::pointAt).toList();
    return point -> {
      double least = Double.POSITIVE_INFINITY;
      double along = knots[0];
      for (int k = 1; k < knots.length; k++) {
        Point2 from = corners.get(k - 1);
        double east = corners.get(k).x() - from.x();
        double north = corners.get(k).y() - from.y();
        // Just short of the ends, where rounding would miss the outermost cells.
        double t =
            Math.max(
                1e-9,
                Math.min(
                    1 - 1e-9,
                    ((point.x() - from.x()) * east + (point.y() - from.y()) * north)
                        / (east * east + north * north)));
        double offset =
            point.onMap().distanceTo(new Point2(from.x() + t * east, from.y() + t * north));
        if (offset < least) {
          least = offset;
          along = knots[k - 1] + t * (knots[k] - knots[k - 1]);
        }
      }
      return new Place(lookup.cellAt(along, point.z()), least);
    };
  }

  private static Function<Point3, Place> inBlock(CellBlock block) {
    BlockIndex index = new BlockIndex(block);
    return point ->
        new Place(
            index
                .cellsAround(point)
                .filter(cell -> holds(block, block.cells()[cell], point))
                .findFirst()
                .orElse(-1),
            0);
  }

  private static boolean holds(CellBlock block, int[] nodes, Point3 point) {
    for (int[] corners : TETRAHEDRA.getOrDefault(nodes.length, new int[0][])) {
      Vector3D[] arms =
          Arrays.stream(corners)
              .mapToObj(corner -> nodeOf(block, nodes[corner]).vector().subtract(point.vector()))
              .toArray(Vector3D[]::new);
      // Inside, the four tetrahedra that the point makes with the faces have volumes of one sign.
      double[] parts =
          IntStream.range(0, 4)
              .mapToDouble(
                  k ->
                      (k % 2 == 0 ? 1 : -1)
                          * arms[(k + 1) % 4].dotProduct(
                              arms[(k + 2) % 4].crossProduct(arms[(k + 3) % 4])))
              .toArray();
      double whole = Arrays.stream(parts).sum();
      if (whole != 0 && Arrays.stream(parts).allMatch(part -> part / whole > -1e-9)) {
        return true;
      }
    }
    return false;
  }

  private static Point3 nodeOf(CellBlock block, int node) {
    return new Point3(block.x()[node], block.y()[node], block.z()[node]);
  }
}
