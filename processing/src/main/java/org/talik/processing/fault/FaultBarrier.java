package org.talik.processing.fault;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.data.Fault;
import org.talik.model.horizon.FaultStick;
import org.talik.model.horizon.FaultSurface;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.Stations;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;

/** The faults of a project, as walls that a step from one pick to the next may not pass through. */
public final class FaultBarrier {
  private static final int CELLS_ACROSS = 128;
  private static final double TOUCH = 1e-7;

  private record Triangle(Vector3D corner, Vector3D side, Vector3D otherSide) {}

  private final List<List<Triangle>> cells = new ArrayList<>();
  private final Extent extent;

  private FaultBarrier(List<List<Point3>> triangles) {
    extent = extentOf(triangles.stream().flatMap(List::stream).toList());
    for (int cell = 0; !triangles.isEmpty() && cell < CELLS_ACROSS * CELLS_ACROSS; cell++) {
      cells.add(new ArrayList<>(0));
    }
    for (List<Point3> corners : triangles) {
      Vector3D first = vectorOf(corners.get(0));
      Triangle triangle =
          new Triangle(
              first,
              vectorOf(corners.get(1)).subtract(first),
              vectorOf(corners.get(2)).subtract(first));
      Extent box = extentOf(corners);
      for (int row = rowOf(box.minY()); row <= rowOf(box.maxY()); row++) {
        for (int column = columnOf(box.minX()); column <= columnOf(box.maxX()); column++) {
          cells.get(row * CELLS_ACROSS + column).add(triangle);
        }
      }
    }
  }

  /**
   * All faults, shown or not, as they meet the picks on one layer. A stick picked on that layer
   * bars its own section even where it is part of no surface.
   */
  public static FaultBarrier of(Project project, String carrierId, Stations stations) {
    List<List<Point3>> triangles = new ArrayList<>();
    for (Layer layer : project.layers()) {
      if (layer.data() instanceof Fault fault) {
        FaultSurface surface = FaultSurface.through(fault.sticks());
        for (int t = 0; t < surface.triangleCount(); t++) {
          triangles.add(List.of(surface.corner(t, 0), surface.corner(t, 1), surface.corner(t, 2)));
        }
        fault.sticks().stream()
            .filter(stick -> stick.carrier().layerId().equals(carrierId))
            .forEach(stick -> addRibbons(stick, stations, triangles));
      }
    }
    return new FaultBarrier(triangles);
  }

  public boolean isEmpty() {
    return cells.isEmpty();
  }

  /** Whether the straight step between two points touches a fault. */
  public boolean blocks(Point3 from, Point3 to) {
    Extent box = Extent.EMPTY.including(from).including(to);
    if (isEmpty()
        || box.maxX() < extent.minX()
        || box.minX() > extent.maxX()
        || box.maxY() < extent.minY()
        || box.minY() > extent.maxY()) {
      return false;
    }
    Vector3D start = vectorOf(from);
    Vector3D step = vectorOf(to).subtract(start);
    for (int row = rowOf(box.minY()); row <= rowOf(box.maxY()); row++) {
      for (int column = columnOf(box.minX()); column <= columnOf(box.maxX()); column++) {
        for (Triangle triangle : cells.get(row * CELLS_ACROSS + column)) {
          if (pierces(start, step, triangle)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Widens each leg of a stick to both sides of its section. */
  private static void addRibbons(FaultStick stick, Stations stations, List<List<Point3>> out) {
    for (int i = 1; i < stick.size(); i++) {
      Point3 a = stick.pointAt(i - 1);
      Point3 b = stick.pointAt(i);
      double run = a.onMap().distanceTo(b.onMap());
      // A crooked line strays from the straight leg between two of its points.
      double reach =
          stations instanceof GridStations bins
              ? 0.6 * Math.min(bins.grid().lattice().stepI(), bins.grid().lattice().stepJ())
              : Math.max(run, spacingOf(stations));
      if (run > reach / 1000) {
        addRibbon(a, b, reach * (a.y() - b.y()) / run, reach * (b.x() - a.x()) / run, out);
      } else {
        addRibbon(a, b, reach, 0, out);
        addRibbon(a, b, 0, reach, out);
      }
    }
  }

  private static double spacingOf(Stations line) {
    return line.positionOf(0).distanceTo(line.positionOf(line.count() - 1)) / line.count();
  }

  private static void addRibbon(
      Point3 a, Point3 b, double east, double north, List<List<Point3>> out) {
    Point3 left = new Point3(a.x() - east, a.y() - north, a.z());
    Point3 right = new Point3(b.x() + east, b.y() + north, b.z());
    out.add(List.of(left, new Point3(a.x() + east, a.y() + north, a.z()), right));
    out.add(List.of(left, new Point3(b.x() - east, b.y() - north, b.z()), right));
  }

  /** The test of Möller and Trumbore, with edges and ends counted in. */
  private static boolean pierces(Vector3D start, Vector3D step, Triangle triangle) {
    Vector3D p = step.crossProduct(triangle.otherSide);
    double determinant = triangle.side.dotProduct(p);
    Vector3D offset = start.subtract(triangle.corner);
    double u = offset.dotProduct(p) / determinant;
    if (!(u >= -TOUCH && u <= 1 + TOUCH)) {
      return false;
    }
    Vector3D q = offset.crossProduct(triangle.side);
    double v = step.dotProduct(q) / determinant;
    double along = triangle.otherSide.dotProduct(q) / determinant;
    return v >= -TOUCH && u + v <= 1 + TOUCH && along >= -TOUCH && along <= 1 + TOUCH;
  }

  private int columnOf(double x) {
    return cellOf(x, extent.minX(), extent.maxX());
  }

  private int rowOf(double y) {
    return cellOf(y, extent.minY(), extent.maxY());
  }

  private static int cellOf(double value, double low, double high) {
    return (int)
        Math.max(0, Math.min(CELLS_ACROSS - 1, CELLS_ACROSS * (value - low) / (high - low)));
  }

  private static Extent extentOf(List<Point3> points) {
    return points.stream().reduce(Extent.EMPTY, Extent::including, Extent::union);
  }

  private static Vector3D vectorOf(Point3 point) {
    return new Vector3D(point.x(), point.y(), point.z());
  }
}
