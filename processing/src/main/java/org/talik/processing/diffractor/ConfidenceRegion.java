package org.talik.processing.diffractor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.talik.model.diffractor.EventPick;
import org.talik.model.diffractor.Location;
import org.talik.model.space.Point3;

/**
 * The places whose misfit is within an allowance of the least. Where they do not form a small
 * ellipsoid they are sampled, by solving again with noise added, from starts in every direction.
 */
final class ConfidenceRegion {
  private static final int DRAWS = 700;

  /** The added noise is this much too strong, so that draws reach the region's edge. */
  private static final double OVERSHOOT = 1.5;

  /** An ellipsoid longer than this share of its range from the receivers is bent out of shape. */
  private static final double STRAIGHT = 0.04;

  /** A region longer than this share of its range leaves the direction open. */
  private static final double OPEN = 0.25;

  private final PickMisfit.Fit best;
  private final RealMatrix covariance;
  private final List<Point3> semiAxes;
  private final List<Point3> cloud;
  private final Location.Shape shape;

  ConfidenceRegion(
      PickMisfit misfit,
      PickGeometry geometry,
      List<PickMisfit.Fit> minima,
      double allowance,
      Random random) {
    best = minima.get(0);
    double limit = best.cost + allowance;
    RealMatrix spatial = best.covariance().getSubMatrix(0, 2, 0, 2);
    covariance = spatial.add(spatial.transpose()).scalarMultiply(0.5);
    EigenDecomposition axes = new EigenDecomposition(covariance);
    semiAxes =
        IntStream.range(0, 3)
            .mapToObj(
                k ->
                    Point3.of(
                        new Vector3D(axes.getEigenvector(k).toArray())
                            .scalarMultiply(
                                Math.sqrt(allowance * Math.max(1e-6, axes.getRealEigenvalue(k))))))
            .toList();
    double longest = semiAxes.get(0).vector().getNorm();
    double range = geometry.rangeOf(best.position());
    Optional<Point3> mirror =
        geometry
            .mirrorOf(best.position())
            .filter(geometry::isBuried)
            .filter(
                image ->
                    misfit.at(
                                new double[] {
                                  image.x(),
                                  image.y(),
                                  image.z(),
                                  best.unknowns[3],
                                  best.unknowns[4]
                                })
                            .cost
                        <= limit);
    List<Point3> found =
        new ArrayList<>(
            minima.stream()
                .filter(fit -> fit.cost <= limit)
                .map(PickMisfit.Fit::position)
                .toList());
    mirror.ifPresent(found::add);
    if (mirror.isEmpty() && longest < STRAIGHT * range && reach(found) < longest) {
      cloud = List.of();
      shape = Location.Shape.POINT;
      return;
    }
    for (int draw = 0; draw < DRAWS; draw++) {
      List<EventPick> noisy =
          misfit.picks().stream().map(pick -> disturbed(pick, misfit.sigma(), random)).toList();
      PickMisfit.Fit fit = misfit.withPicks(noisy).descend(geometry.anyStart(random));
      if (geometry.isBuried(fit.position()) && misfit.at(fit.unknowns).cost <= limit) {
        found.add(fit.position());
      }
    }
    cloud = List.copyOf(found);
    boolean broken = isBroken(found, Math.max(0.3 * Math.min(longest, range), 0.12 * reach(found)));
    shape =
        broken
            ? Location.Shape.SEVERAL_PLACES
            : (mirror.isPresent()
                        && misfit.picks().stream().allMatch(pick -> pick.motion() == null))
                    || reach(found) > OPEN * range
                ? Location.Shape.ARC
                : Location.Shape.POINT;
  }

  Location.Shape shape() {
    return shape;
  }

  List<Point3> semiAxes() {
    return semiAxes;
  }

  List<Point3> cloud() {
    return cloud;
  }

  Point3 sigma() {
    return new Point3(sigma(0, Point3::x), sigma(1, Point3::y), sigma(2, Point3::z));
  }

  private double sigma(int axis, ToDoubleFunction<Point3> part) {
    double centre = part.applyAsDouble(best.position());
    return Math.sqrt(
        shape == Location.Shape.POINT
            ? covariance.getEntry(axis, axis)
            : cloud.stream()
                .mapToDouble(point -> Math.pow(part.applyAsDouble(point) - centre, 2))
                .average()
                .orElseThrow());
  }

  private double reach(List<Point3> points) {
    return points.stream().mapToDouble(best.position()::distanceTo).max().orElse(0);
  }

  /** Whether steps of this length from the first point fail to reach all the others. */
  private static boolean isBroken(List<Point3> points, double step) {
    List<Point3> unreached = new ArrayList<>(points);
    Deque<Point3> edge = new ArrayDeque<>(List.of(points.get(0)));
    while (!edge.isEmpty()) {
      Vector3D from = edge.pop().vector();
      unreached.removeIf(point -> point.vector().distance(from) <= step && edge.add(point));
    }
    return !unreached.isEmpty();
  }

  private static EventPick disturbed(EventPick pick, double sigma, Random random) {
    EventPick.Motion motion = pick.motion();
    if (motion != null) {
      Vector3D noise =
          new Vector3D(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      motion =
          new EventPick.Motion(
              Point3.of(
                  motion
                      .axis()
                      .vector()
                      .add(OVERSHOOT * Math.toRadians(motion.error()), noise)
                      .normalize()),
              motion.error());
    }
    return new EventPick(
        pick.gather(),
        pick.source(),
        pick.receiver(),
        pick.mode(),
        pick.time() + OVERSHOOT * sigma * random.nextGaussian(),
        motion);
  }
}
