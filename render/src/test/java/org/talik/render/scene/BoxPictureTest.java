package org.talik.render.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.render.scene.Fixtures.EAST;
import static org.talik.render.scene.Fixtures.NORTH;
import static org.talik.render.scene.Fixtures.SCALE;
import static org.talik.render.scene.Fixtures.at;
import static org.talik.render.scene.Fixtures.layer;
import static org.talik.render.scene.Fixtures.project;
import static org.talik.render.scene.Fixtures.volume;

import java.util.List;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Point3D;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Viewpoint;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.style.ColourScale;
import org.talik.model.style.IndexRange;
import org.talik.model.style.VolumeBox;
import org.talik.model.style.VolumeStyle;
import org.talik.render.colour.Argb;
import org.talik.render.drawing.Viewing;
import org.talik.render.layer.LayerDrawer;
import org.talik.render.mesh.Geometry;
import org.testfx.api.FxToolkit;

class BoxPictureTest {
  private static final ColourScale GREY = new ColourScale("grey", 0, 1, false, false);
  private static final List<Double> EXTREMES =
      List.of(1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0);
  private static final int[][] SIDES = {{0, 0}, {90, 0}, {180, 0}, {270, 0}, {0, 90}, {0, -90}};
  private static final Point3 MIDDLE = at(150, 150, -100);

  /** A cube of 300 m a side, sampled 10 m apart to the north, 5 m to the east and unevenly down. */
  private static Layer box(
      ColourScale scale, List<Double> opacities, Double isoValue, ToDoubleFunction<Point3> field) {
    Volume volume =
        Cubes.of(
            Cubes.grid(31, 61, new Lattice(EAST, NORTH, 0, 10, 5, 0)),
            new VerticalAxis(Domain.TIME, new Sampling(101, 0, 0.002)),
            Quantity.AMPLITUDE,
            (i, j, k) ->
                field.applyAsDouble(at(5.0 * j, 10.0 * i, k <= 50 ? 50 - 2 * k : 150 - 4 * k)));
    VolumeBox box =
        new VolumeBox(
            new IndexRange(0, 30),
            new IndexRange(0, 60),
            new IndexRange(0, 999),
            isoValue == null,
            opacities,
            isoValue);
    return layer(volume, new VolumeStyle(scale, List.of(), null, box));
  }

  private static Photograph from(Project project, int[] side) throws Exception {
    return Photograph.of(project, new Viewpoint(MIDDLE, side[0], side[1], 1200));
  }

  @Test
  void fromEachOfSixSidesTheNearBodyHidesTheFarOne() throws Exception {
    // High to the east, to the north and above the middle, and low opposite each.
    Layer bodies =
        box(
            SCALE,
            EXTREMES,
            null,
            point -> {
              double sum = point.x() - MIDDLE.x() + point.y() - MIDDLE.y() + point.z() - MIDDLE.z();
              return Math.abs(point.distanceTo(MIDDLE) - 100) > 30 ? Double.NaN : sum > 0 ? 95 : 5;
            });
    double[] nearest = {5, 5, 95, 95, 95, 5};
    for (int side = 0; side < SIDES.length; side++) {
      Photograph picture = from(project(bodies), SIDES[side]);
      picture.assertValue(SCALE, nearest[side], MIDDLE);
    }
  }

  @Test
  void aHazeFollowsBeersLawAlongEachAxisWhateverItsSpacing() throws Exception {
    Project haze = project(box(GREY, List.of(0.015, 0.015), null, point -> 1));
    int expected = Argb.mix(0xff151b24, 0xffffffff, 1 - Math.pow(1 - 0.015, 50));
    for (int side : new int[] {0, 1, 4}) {
      from(haze, SIDES[side]).assertColour(expected, MIDDLE, 8);
    }
  }

  @Test
  void theIsoSurfaceOfADistanceIsAClosedSphereWithNormalsOutward() throws Exception {
    FxToolkit.registerPrimaryStage();
    Layer ball = box(SCALE, List.of(), 100.0, MIDDLE::distanceTo);
    Geometry sphere =
        LayerDrawer.of(ball.data(), 1)
            .draw(new LayerDrawer.Request(ball, null, new Viewing(1, Double.NaN, 0, 0)))
            .pieces()
            .get(0)
            .geometry();
    float[] points = sphere.mesh().getPoints().toArray(null);
    float[] normals = sphere.mesh().getNormals().toArray(null);
    Point3 origin = sphere.origin();
    for (int k = 0; k < points.length; k += 3) {
      Point3D out =
          new Point3D(points[k], points[k + 1], points[k + 2])
              .add(origin.x() - MIDDLE.x(), origin.y() - MIDDLE.y(), origin.z() - MIDDLE.z());
      assertEquals(100, out.magnitude(), 0.5);
      assertEquals(0, out.angle(normals[k], normals[k + 1], normals[k + 2]), 4);
    }
    // Euler's formula for a closed surface of triangles with no handles.
    assertEquals(2, points.length / 3 - sphere.mesh().getFaces().size() / 9 / 2);
    Photograph picture = from(project(ball), SIDES[0]);
    picture.assertValue(SCALE, 100, MIDDLE);
    assertTrue(
        Argb.red(picture.colourAt(at(245, 150, -100))) < 0.85 * Argb.red(picture.colourAt(MIDDLE)));
    picture.assertBackground(at(260, 150, -100));
  }
}
