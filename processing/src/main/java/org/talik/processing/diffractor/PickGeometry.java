package org.talik.processing.diffractor;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.talik.model.diffractor.EventPick;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point3;
import org.talik.processing.ray.Leg;

/** What the places of the sources and receivers alone say about where to look. */
final class PickGeometry {
  /** Stations this close to a plane, as a fraction of their spread, cannot tell its sides apart. */
  private static final double FLAT = 1e-3;

  private final List<EventPick> picks;
  private final WaveSpeeds speeds;
  private final Vector3D receivers;
  private final List<Point3> stations;
  private final double ground;

  PickGeometry(List<EventPick> picks, WaveSpeeds speeds) {
    this.picks = picks;
    this.speeds = speeds;
    receivers = mean(picks.stream().map(EventPick::receiver).toList());
    stations = picks.stream().flatMap(pick -> Stream.of(pick.source(), pick.receiver())).toList();
    ground = stations.stream().mapToDouble(Point3::z).max().orElseThrow();
  }

  static Vector3D mean(List<Point3> points) {
    return points.stream()
        .map(Point3::vector)
        .reduce(Vector3D.ZERO, Vector3D::add)
        .scalarMultiply(1.0 / points.size());
  }

  /** Whether a point is no higher than the highest station, which stands in for the ground. */
  boolean isBuried(Point3 point) {
    return point.z() <= ground;
  }

  double rangeOf(Point3 point) {
    return receivers.distance(point.vector());
  }

  /** A point in any direction from a pick's receiver that gives about that pick's time. */
  double[] anyStart(Random random) {
    EventPick pick = picks.get(random.nextInt(picks.size()));
    Vector3D direction =
        new Vector3D(2 * Math.PI * random.nextDouble(), Math.asin(2 * random.nextDouble() - 1));
    double near = 1;
    double far =
        Math.max(
            2,
            pick.time()
                * speeds.strata().stream().mapToDouble(WaveSpeeds.Stratum::vp).max().orElseThrow());
    for (int halving = 0; halving < 12; halving++) {
      double middle = (near + far) / 2;
      Point3 tried = Point3.of(pick.receiver().vector().add(middle, direction));
      if (Leg.scatteredTime(speeds, pick.mode(), pick.source(), tried, pick.receiver())
          < pick.time()) {
        near = middle;
      } else {
        far = middle;
      }
    }
    Vector3D start = pick.receiver().vector().add(far, direction);
    return new double[] {
      start.getX(), start.getY(), ground - Math.abs(ground - start.getZ()), 0, 0
    };
  }

  /** The image of a point in the plane that holds every station, if there is such a plane. */
  Optional<Point3> mirrorOf(Point3 point) {
    EigenDecomposition axes =
        new EigenDecomposition(
            new Covariance(
                    stations.stream().map(at -> at.vector().toArray()).toArray(double[][]::new))
                .getCovarianceMatrix());
    if (axes.getRealEigenvalue(2) > FLAT * FLAT * axes.getRealEigenvalue(0)) {
      return Optional.empty();
    }
    Vector3D normal = new Vector3D(axes.getEigenvector(2).toArray());
    return Optional.of(
        Point3.of(
            point
                .vector()
                .subtract(2 * point.vector().subtract(mean(stations)).dotProduct(normal), normal)));
  }
}
