package org.talik.devices.demo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.devices.earth.Earth;
import org.talik.model.data.CellBlock;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.Material;

/** An earth model's layers, planes and bodies as cells that the scene can draw. */
final class ModelShapes {
  static final String NOTE =
      "This is the earth model that the records are computed over, not a result drawn from them.";

  private static final Quantity DENSITY = new Quantity("Density", "g/cm³");
  private static final int RINGS = 8;
  private static final int SECTORS = 14;

  private final List<Vector3D> nodes = new ArrayList<>();
  private final List<int[]> cells = new ArrayList<>();
  private final List<Material> materials = new ArrayList<>();

  private ModelShapes() {}

  /** The layers under a path, down to an elevation. */
  static CellSection section(Earth earth, List<Point2> route, int columns, double floor) {
    MapPath path = MapPath.through(route, 0);
    double length = path.distance()[path.distance().length - 1];
    int layers = earth.model().layers().size();
    double[] distance = new double[(columns + 1) * (layers + 1)];
    double[] elevation = new double[distance.length];
    List<int[]> cells = new ArrayList<>();
    List<Material> materials = new ArrayList<>();
    for (int column = 0; column <= columns; column++) {
      Point2 at = path.pointAt(length * column / columns);
      for (int level = 0; level <= layers; level++) {
        int node = column * (layers + 1) + level;
        int before = node - layers - 1;
        distance[node] = length * column / columns;
        elevation[node] =
            level == 0
                ? earth.ground(at.x(), at.y())
                : Math.max(floor, earth.base(level - 1, at.x(), at.y()));
        if (column > 0
            && level > 0
            && (elevation[node] < elevation[node - 1]
                || elevation[before] < elevation[before - 1])) {
          cells.add(new int[] {before - 1, before, node, node - 1});
          materials.add(earth.material(level - 1, at.x(), at.y()));
        }
      }
    }
    return new CellSection(
        path, distance, elevation, cells.toArray(int[][]::new), properties(materials));
  }

  /** Each scatterer as a ball of its radius. */
  static CellBlock bodies(List<EarthModel.Scatterer> bodies) {
    ModelShapes shapes = new ModelShapes();
    bodies.forEach(shapes::ball);
    return shapes.block();
  }

  /** Each plane as a thin plate that reaches so far along its strike and down its dip. */
  static CellBlock planes(List<EarthModel.Mirror> planes, double along, double down) {
    ModelShapes shapes = new ModelShapes();
    for (EarthModel.Mirror plane : planes) {
      double dip = Math.toRadians(plane.dip());
      Vector3D strike = ToolFrame.level(plane.strike());
      Vector3D slope =
          new Vector3D(
              Math.cos(dip), ToolFrame.level(plane.strike() + 90), Math.sin(dip), Vector3D.MINUS_K);
      int first = shapes.nodes.size();
      for (double below : new double[] {along / 200, 0}) {
        for (int[] corner : new int[][] {{-1, -1}, {-1, 1}, {1, 1}, {1, -1}}) {
          shapes.nodes.add(
              plane
                  .point()
                  .vector()
                  .add(corner[0] * along, strike)
                  .add(corner[1] * down, slope)
                  .add(below, Vector3D.MINUS_K));
        }
      }
      shapes.cells.add(IntStream.range(first, first + 8).toArray());
      shapes.materials.add(plane.material());
    }
    return shapes.block();
  }

  /** Pyramids from the centre, and tetrahedra at the poles. */
  private void ball(EarthModel.Scatterer body) {
    int centre = nodes.size();
    Vector3D middle = body.point().vector();
    nodes.addAll(
        List.of(
            middle,
            middle.add(-body.radius(), Vector3D.PLUS_K),
            middle.add(body.radius(), Vector3D.PLUS_K)));
    for (int ring = 1; ring < RINGS; ring++) {
      for (int sector = 0; sector < SECTORS; sector++) {
        int here = nodes.size();
        int next = here - sector + (sector + 1) % SECTORS;
        nodes.add(
            middle.add(
                body.radius(),
                new Vector3D(
                    2 * Math.PI * sector / SECTORS, Math.PI * ring / RINGS - Math.PI / 2)));
        cells.add(
            ring == 1
                ? new int[] {centre + 1, here, next, centre}
                : new int[] {here - SECTORS, here, next, next - SECTORS, centre});
        if (ring == RINGS - 1) {
          cells.add(new int[] {centre + 2, next, here, centre});
        }
      }
    }
    materials.addAll(Collections.nCopies(cells.size() - materials.size(), body.material()));
  }

  private CellBlock block() {
    return new CellBlock(
        nodes.stream().mapToDouble(Vector3D::getX).toArray(),
        nodes.stream().mapToDouble(Vector3D::getY).toArray(),
        nodes.stream().mapToDouble(Vector3D::getZ).toArray(),
        cells.toArray(int[][]::new),
        properties(materials));
  }

  private static List<CellProperty> properties(List<Material> materials) {
    return List.of(
        new CellProperty(Quantity.VELOCITY, materials.stream().mapToDouble(Material::vp).toArray()),
        new CellProperty(DENSITY, materials.stream().mapToDouble(Material::density).toArray()));
  }
}
