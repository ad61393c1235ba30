package org.talik.model.format.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.data.CellProperty;
import org.talik.model.space.Interpolation;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;

/** Takes the best geometry that the tables of a Res2DInv export give. */
final class Res2DInvGeometry {
  private final List<Res2DInvPart> parts;
  private final Res2DInvPart centres;
  private final List<String> warnings;
  private final List<String> assumptions = new ArrayList<>();

  Res2DInvGeometry(List<Res2DInvPart> parts, List<String> warnings) {
    this.parts = parts;
    this.warnings = warnings;
    centres = parts.get(0);
  }

  FileSection section(List<CellProperty> properties) {
    Optional<Res2DInvPart> sloping =
        find(
            part ->
                part.givesCentres() && part.hasTopography() && !part.isOnMap() && isWhole(part));
    Optional<Mesh> cornered =
        find(part -> part.givesCorners() && part.hasTopography())
            .flatMap(corners -> fromSlopingCorners(corners, sloping));
    Mesh mesh;
    if (cornered.isPresent()) {
      mesh = cornered.get();
    } else if (centres.heading().contains("elevation")) {
      mesh = Centres.mesh(centres.column(0), centres.column(1), false);
    } else {
      Mesh level = level();
      mesh = sloping.map(part -> bent(level, part)).orElse(level);
      if (sloping.isEmpty() && find(Res2DInvPart::hasTopography).isPresent()) {
        warnings.add(
            "Its topography is incomplete and was left out; drape the section or export it again.");
      }
    }
    Optional<MapPath> path =
        find(part -> part.isOnMap() && part.givesCentres() && isWhole(part))
            .map(
                part ->
                    Curtain.through(
                        sloping.orElse(centres).column(0), part.column(0), part.column(1)));
    return new FileSection(
        mesh.section(path.orElse(Mesh.EASTWARD), properties),
        path.isPresent(),
        assumptions,
        warnings);
  }

  private Optional<Res2DInvPart> find(Predicate<Res2DInvPart> wanted) {
    return parts.stream().filter(wanted).findFirst();
  }

  private boolean isWhole(Res2DInvPart part) {
    return part.rows().size() == centres.rows().size();
  }

  /** Versions differ in the sign that they give to depth. */
  private double[] heights() {
    return Arrays.stream(centres.column(1)).map(depth -> -Math.abs(depth)).toArray();
  }

  private Mesh level() {
    Optional<Res2DInvPart> corners =
        find(part -> part.givesCorners() && !part.hasTopography() && isWhole(part));
    if (corners.isEmpty()) {
      assumptions.add("The file gives block centres only; the edges are worked out from them.");
      return Centres.mesh(centres.column(0), heights(), true);
    }
    List<Block> blocks = new ArrayList<>();
    for (double[] row : corners.get().rows()) {
      DoubleSummaryStatistics along =
          DoubleStream.of(row[1], row[3], row[5], row[7]).summaryStatistics();
      DoubleSummaryStatistics up =
          DoubleStream.of(row[2], row[4], row[6], row[8])
              .map(z -> -Math.abs(z))
              .summaryStatistics();
      blocks.add(
          new Block(along.getMin(), along.getMax(), up.getMin(), up.getMax(), blocks.size()));
    }
    return Block.layered(blocks, 0);
  }

  /** Moves level blocks to where the table with topography has their centres. */
  private Mesh bent(Mesh level, Res2DInvPart sloping) {
    double[] along = centres.column(0);
    double[] heights = heights();
    NavigableMap<Double, NavigableMap<Double, Double>> rises = new TreeMap<>();
    for (int i = 0; i < along.length; i++) {
      rises
          .computeIfAbsent(heights[i], key -> new TreeMap<>())
          .put(along[i], sloping.rows().get(i)[1] - heights[i]);
    }
    double[] levels = unboxed(rises.keySet());
    List<double[]> keys = rises.values().stream().map(layer -> unboxed(layer.keySet())).toList();
    List<double[]> values = rises.values().stream().map(layer -> unboxed(layer.values())).toList();
    int top = levels.length - 1;
    // Deep layers are short and may have damped relief: each adds its own difference to the top's.
    Mesh raised =
        level.raised(
            (distance, height) -> {
              double[] differences = new double[levels.length];
              for (int layer = 0; layer < top; layer++) {
                double[] at = keys.get(layer);
                double inside = Math.max(at[0], Math.min(at[at.length - 1], distance));
                differences[layer] =
                    Interpolation.clamped(at, values.get(layer), inside)
                        - Interpolation.extended(keys.get(top), values.get(top), inside);
              }
              return Interpolation.extended(keys.get(top), values.get(top), distance)
                  + Interpolation.clamped(levels, differences, height);
            });
    // The first table may measure along the ground, where this one measures horizontally.
    MapPath horizontal = Curtain.through(along, sloping.column(0), along);
    return new Mesh(
        Arrays.stream(level.distance()).map(distance -> horizontal.pointAt(distance).x()).toArray(),
        raised.height(),
        level.cells(),
        level.sources());
  }

  /** This table cuts wide blocks into several rows, which repeat their block's resistivity. */
  private Optional<Mesh> fromSlopingCorners(Res2DInvPart corners, Optional<Res2DInvPart> sloping) {
    double[] resistivity = centres.column(2);
    double[] first = corners.rows().get(0);
    double middle = (first[2] + first[4] + first[6] + first[8]) / 4;
    // The first corner is above the second, whichever way z points.
    double sign =
        sloping
            .map(part -> Math.signum(part.rows().get(0)[1] * middle))
            .orElse(Math.signum(first[2] - first[4]));
    Mesh.Builder mesh = new Mesh.Builder();
    int block = -1;
    for (double[] row : corners.rows()) {
      if (block + 1 < resistivity.length
          && (isWhole(corners) || isSame(resistivity[block + 1], row[9]))) {
        block++;
      } else if (block < 0 || !isSame(resistivity[block], row[9])) {
        return Optional.empty();
      }
      mesh.add(
          around(
              IntStream.of(1, 3, 5, 7)
                  .mapToObj(i -> new Point2(row[i], (sign < 0 ? -1 : 1) * row[i + 1]))
                  .toList()),
          block);
    }
    return block + 1 == resistivity.length ? Optional.of(mesh.build()) : Optional.empty();
  }

  private static List<Point2> around(List<Point2> corners) {
    double x = corners.stream().mapToDouble(Point2::x).sum() / corners.size();
    double y = corners.stream().mapToDouble(Point2::y).sum() / corners.size();
    return corners.stream()
        .sorted(Comparator.comparingDouble(corner -> Math.atan2(corner.y() - y, corner.x() - x)))
        .toList();
  }

  private static boolean isSame(double a, double b) {
    return Math.abs(a - b) <= 1e-6 * Math.abs(a);
  }

  private static double[] unboxed(Collection<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
