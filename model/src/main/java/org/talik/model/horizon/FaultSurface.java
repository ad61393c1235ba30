package org.talik.model.horizon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.space.Point3;

/**
 * A fault's sticks joined into triangles, whatever the order and direction they were picked in.
 * Sticks that run alike are joined each to the next. Sticks that run across each other, as on
 * crossing lines over a slip surface, are triangulated in the plane that fits them best.
 *
 * @param vertices in project coordinates, on the sticks
 * @param triangles three indices into the vertices for each; none for a single stick
 */
public record FaultSurface(List<Point3> vertices, int[] triangles) {
  /** Sticks are cut into about this many pieces, which keeps triangles from being slivers. */
  private static final int PIECES = 8;

  public FaultSurface {
    vertices = List.copyOf(vertices);
  }

  public static FaultSurface through(List<FaultStick> sticks) {
    List<StickCurve> curves =
        sticks.stream()
            .filter(stick -> stick.size() > 0)
            .map(stick -> StickCurve.of(stick, PIECES))
            .toList();
    if (curves.size() < 2) {
      return new FaultSurface(pointsOf(curves), new int[0]);
    }
    if (curves.stream().anyMatch(one -> curves.stream().anyMatch(one::runsAcross))) {
      List<Point3> points = pointsOf(curves);
      return new FaultSurface(points, PlaneTriangles.of(points));
    }
    List<StickCurve> ordered = inOrder(curves);
    IntStream.Builder triangles = IntStream.builder();
    int first = 0;
    for (int i = 1; i < ordered.size(); i++) {
      join(ordered.get(i - 1), ordered.get(i), first, triangles);
      first += ordered.get(i - 1).points().size();
    }
    return new FaultSurface(pointsOf(ordered), triangles.build().toArray());
  }

  public int triangleCount() {
    return triangles.length / 3;
  }

  /** One of a triangle's corners, from 0 to 2. */
  public Point3 corner(int triangle, int corner) {
    return vertices.get(triangles[3 * triangle + corner]);
  }

  private static List<Point3> pointsOf(List<StickCurve> curves) {
    return curves.stream().flatMap(curve -> curve.points().stream()).toList();
  }

  /** The shortest of the nearest-neighbour tours, with all sticks pointing the same way. */
  private static List<StickCurve> inOrder(List<StickCurve> curves) {
    double[][] gaps =
        curves.stream()
            .map(one -> curves.stream().mapToDouble(one::gapTo).toArray())
            .toArray(double[][]::new);
    int[] tour =
        IntStream.range(0, curves.size())
            .mapToObj(start -> tourFrom(start, gaps))
            .min(Comparator.comparingDouble(visits -> lengthOf(visits, gaps)))
            .orElseThrow();
    List<StickCurve> ordered = new ArrayList<>();
    StickCurve guide = curves.get(tour[0]);
    for (int index : tour) {
      StickCurve next = curves.get(index).pointingLike(guide);
      ordered.add(next);
      guide = next.points().size() > 1 ? next : guide;
    }
    return ordered;
  }

  private static int[] tourFrom(int start, double[][] gaps) {
    int[] tour = new int[gaps.length];
    boolean[] visited = new boolean[gaps.length];
    tour[0] = start;
    for (int step = 1; step < tour.length; step++) {
      visited[tour[step - 1]] = true;
      double[] from = gaps[tour[step - 1]];
      int nearest = -1;
      for (int other = 0; other < from.length; other++) {
        if (!visited[other] && (nearest < 0 || from[other] < from[nearest])) {
          nearest = other;
        }
      }
      tour[step] = nearest;
    }
    return tour;
  }

  private static double lengthOf(int[] tour, double[][] gaps) {
    return IntStream.range(1, tour.length).mapToDouble(i -> gaps[tour[i - 1]][tour[i]]).sum();
  }

  /** Walks down two sticks together, keeping to the same fraction of each. */
  private static void join(StickCurve one, StickCurve next, int first, IntStream.Builder out) {
    int second = first + one.points().size();
    int lastOfOne = one.points().size() - 1;
    int lastOfNext = next.points().size() - 1;
    int i = 0;
    int j = 0;
    while (i < lastOfOne || j < lastOfNext) {
      out.add(first + i).add(second + j);
      if (j == lastOfNext || (i < lastOfOne && one.fractions()[i + 1] <= next.fractions()[j + 1])) {
        i++;
        out.add(first + i);
      } else {
        j++;
        out.add(second + j);
      }
    }
  }
}
