package org.talik.processing.terrain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.TerrainStyle;
import org.talik.model.task.Progress;

class BareEarthTest {
  private static final Point3 ORIGIN = new Point3(500_000, 7_000_000, 1200);

  private static double plane(double east, double north) {
    return 0.3 * east - 0.1 * north;
  }

  /** Random points over a square, a third of them in trees, and none where {@code gap} says. */
  private static Project cloud(int count, double side, int groundClass, Predicate<Point2> gap) {
    SplittableRandom random = new SplittableRandom(5);
    float[] east = new float[count];
    float[] north = new float[count];
    float[] up = new float[count];
    byte[] classes = new byte[count];
    for (int i = 0; i < count; i++) {
      do {
        east[i] = (float) random.nextDouble(side);
        north[i] = (float) random.nextDouble(side);
      } while (gap.test(new Point2(east[i], north[i])));
      up[i] = (float) (plane(east[i], north[i]) + (i % 3 == 0 ? 15 : 0));
      classes[i] = (byte) (i % 3 == 0 ? 1 : groundClass);
    }
    PointCloud cloud = new PointCloud(ORIGIN, east, north, up, classes, null, null, count);
    return Project.empty("p").adding(Layer.of("Cloud", cloud, Origin.stored(List.of())));
  }

  private static Imported grid(Project project, double cell) throws IOException {
    return BareEarth.addTo(project, project.layers().get(0).id(), cell, Progress.NONE);
  }

  private static Surface surfaceOf(Imported result) {
    return (Surface) result.project().layer(result.layerId()).orElseThrow().data();
  }

  private static double heightAt(Surface surface, double east, double north) {
    return surface.elevationAt(ORIGIN.x() + east, ORIGIN.y() + north) - ORIGIN.z();
  }

  private static void assertIsPlane(Surface surface, double side) {
    double cell = surface.lattice().stepI();
    double rim = Math.max(side / 20, 2 * cell);
    for (double east = rim; east < side - rim; east += cell) {
      for (double north = rim; north < side - rim; north += cell) {
        assertEquals(plane(east, north), heightAt(surface, east, north), 2e-4);
      }
    }
  }

  @Test
  void aPlaneUnderTreesIsExactAtAnyCellSize() throws IOException {
    for (double cell : new double[] {0.3, 1, 3}) {
      assertIsPlane(surfaceOf(grid(cloud(15_000, 100, 2, at -> false), cell)), 100);
    }
  }

  @Test
  void tilesLeaveNoSeams() throws IOException {
    Surface surface = surfaceOf(grid(cloud(300_000, 500, 2, at -> false), 1));
    assertTrue(surface.columns() > 400);
    assertIsPlane(surface, 500);
  }

  @Test
  void aHouseIsBridgedAndALakeIsNot() throws IOException {
    Predicate<Point2> gaps =
        at -> at.distanceTo(new Point2(130, 130)) < 45 || at.distanceTo(new Point2(40, 40)) < 8;
    Surface surface = surfaceOf(grid(cloud(50_000, 200, 2, gaps), 1));
    assertEquals(plane(40, 40), heightAt(surface, 40, 40), 2e-4);
    assertEquals(Double.NaN, heightAt(surface, 130, 130));
  }

  @Test
  void theProposedCellFollowsTheDensityWhereThereArePoints() {
    Project corridor = cloud(6_000, 100, 2, at -> Math.abs(at.x() - at.y()) > 5);
    // 4000 ground points on 975 square metres are 0.49 m apart; over the whole box, 1.6 m.
    assertEquals(0.5, BareEarth.proposedCellSize((PointCloud) corridor.layers().get(0).data()));
  }

  @Test
  void withoutAGroundClassTheLowestPointsStandInAndThatIsSaid() throws IOException {
    Project project = cloud(15_000, 100, 1, at -> false);
    Imported result =
        grid(project, BareEarth.proposedCellSize((PointCloud) project.layers().get(0).data()));
    assertTrue(result.warnings().get(0).contains("No point is classed as ground"));
    assertIsPlane(surfaceOf(result), 100);
  }

  @Test
  void anOverlappingPictureIsDraped() throws IOException {
    Orthophoto photo =
        new Orthophoto(2, 2, new Lattice(ORIGIN.x(), ORIGIN.y(), 50, 0, 0, 50), new int[4], 0);
    Layer picture = Layer.of("Photo", photo, Origin.stored(List.of()));
    Imported result = grid(cloud(300, 100, 2, at -> false).adding(picture), 5);
    assertEquals(
        picture.id(), ((TerrainStyle) result.project().layers().get(2).style()).imageLayerId());
  }

  @Test
  void impossibleRequestsAreExplained() {
    Project project = cloud(300, 100, 2, at -> false);
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> grid(project, 0.001))
            .getMessage()
            .contains("or more"));
    assertThrows(IllegalArgumentException.class, () -> grid(project, 0));
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> grid(cloud(3, 100, 2, at -> false), 1))
            .getMessage()
            .contains("too few points"));
  }

  @Test
  void canBeCancelled() {
    Project project = cloud(300, 100, 2, at -> false);
    Progress cancelling =
        fraction -> {
          if (fraction >= 0.3) {
            throw new CancellationException();
          }
        };
    assertThrows(
        CancellationException.class,
        () -> BareEarth.addTo(project, project.layers().get(0).id(), 5, cancelling));
  }
}
