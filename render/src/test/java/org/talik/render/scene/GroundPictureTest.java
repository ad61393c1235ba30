package org.talik.render.scene;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.render.scene.Fixtures.EAST;
import static org.talik.render.scene.Fixtures.NORTH;
import static org.talik.render.scene.Fixtures.SCALE;
import static org.talik.render.scene.Fixtures.at;
import static org.talik.render.scene.Fixtures.byElevation;
import static org.talik.render.scene.Fixtures.layer;
import static org.talik.render.scene.Fixtures.project;
import static org.talik.render.scene.Fixtures.slope;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point3;
import org.talik.model.style.CloudColouring;
import org.talik.model.style.CloudStyle;
import org.talik.model.style.ColourScale;
import org.talik.model.style.CutAway;
import org.talik.model.style.ImageStyle;
import org.talik.model.style.TerrainColouring;
import org.talik.model.style.TerrainStyle;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMaps;

class GroundPictureTest {
  private static final Viewpoint OBLIQUE = new Viewpoint(ground(50, 50), 320, 50, 300);
  private static final int[] QUARTERS = {0xffff0000, 0xff00ff00, 0xff0000ff, 0xffffff00};

  private static Point3 ground(double east, double north) {
    return at(east, north, 0.2 * east + 0.1 * north);
  }

  private static Layer photo(double elevation) {
    return layer(
        new Orthophoto(
            100,
            100,
            new Lattice(EAST + 0.5, NORTH + 99.5, 1, 0, 0, -1),
            IntStream.range(0, 10_000).map(k -> QUARTERS[k / 5000 * 2 + k % 100 / 50]).toArray(),
            elevation),
        new ImageStyle());
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 300_000})
  void terrainOfAnySizeShowsEachElevationInItsPlace(double size) throws Exception {
    ColourScale scale = SCALE.withRange(0, 0.3 * size);
    Photograph picture =
        Photograph.of(
            project(layer(slope(size), byElevation(scale))),
            new Viewpoint(ground(size / 2, size / 2), 320, 50, 3 * size));
    for (double[] place : new double[][] {{0.1, 0.1}, {0.9, 0.2}, {0.2, 0.9}, {0.7, 0.8}}) {
      Point3 point = ground(place[0] * size, place[1] * size);
      picture.assertValue(scale, point.z(), point);
    }
    picture.assertBackground(ground(-0.02 * size, size / 2));
  }

  @Test
  void aDrapedPhotoLiesTheRightWayRoundAndIsNotAlsoDrawnFlat() throws Exception {
    Layer photo = photo(60);
    Photograph picture =
        Photograph.of(
            project(
                photo,
                layer(
                    slope(100),
                    byElevation(SCALE)
                        .withColouring(TerrainColouring.IMAGE)
                        .withImageLayerId(photo.id()))),
            OBLIQUE);
    picture.assertColour(QUARTERS[0], ground(48, 52), 1);
    picture.assertColour(QUARTERS[1], ground(52, 52), 1);
    picture.assertColour(QUARTERS[2], ground(48, 48), 1);
    picture.assertColour(QUARTERS[3], ground(52, 48), 1);
  }

  @Test
  void aTallPictureShowsWhatAWideOneDoesAndMoreAboveAndBelow() throws Exception {
    Project project = project(layer(slope(100), byElevation(SCALE)));
    Photograph wide = Photograph.of(project, OBLIQUE);
    int[] tall =
        ScenePicture.render(
                project.withScene(wide.settings()), Photograph.WIDTH, Photograph.HEIGHT + 400, true)
            .get();
    Photograph middle =
        new Photograph(
            Arrays.copyOfRange(tall, 200 * Photograph.WIDTH, tall.length), wide.settings());
    for (Point3 corner : List.of(ground(3, 3), ground(97, 97), ground(97, 3))) {
      middle.assertValue(SCALE, corner.z(), corner);
    }
  }

  @Test
  void theCutAwayAndHolesEndWhereTheyShould() throws Exception {
    Surface surface = slope(100);
    surface.elevations()[41 * 8 + 32] = Float.NaN;
    Photograph picture =
        Photograph.of(
            project(
                layer(
                    surface,
                    byElevation(SCALE)
                        .withCutAway(
                            new CutAway(EAST + 21.3, NORTH + 11.1, EAST + 58.6, NORTH + 43.7)))),
            OBLIQUE);
    picture.assertBackground(ground(21.9, 30));
    picture.assertBackground(ground(58, 43.1));
    picture.assertBackground(ground(80, 80));
    for (Point3 kept :
        List.of(
            ground(20.7, 30),
            ground(59.2, 30),
            ground(40, 44.3),
            ground(40, 10.5),
            ground(82.5, 80))) {
      picture.assertValue(SCALE, kept.z(), kept);
    }
  }

  @Test
  void slopeIsColouredInDegreesAndContoursLieOnTheirLevels() throws Exception {
    Photograph picture =
        Photograph.of(
            project(
                layer(
                    slope(100),
                    byElevation(SCALE)
                        .withColouring(TerrainColouring.SLOPE)
                        .withContourInterval(2))),
            new Viewpoint(ground(25, 50), 0, 90, 40));
    picture.assertValue(SCALE, 12.604, ground(30, 50));
    assertTrue(
        Argb.blue(picture.colourAt(ground(25, 50)))
            < 0.7 * Argb.blue(picture.colourAt(ground(30, 50))));
  }

  @Test
  void groundThatFacesNorthWestIsTheBrighter() throws Exception {
    TerrainStyle style =
        byElevation(SCALE).withColouring(TerrainColouring.PLAIN).withHillshade(true);
    float[] ridge = {0, 5, 10, 5, 0, 0, 5, 10, 5, 0};
    Viewpoint above = new Viewpoint(at(0, 0, 5), 0, 90, 200);
    Photograph northSouth =
        Photograph.of(
            project(
                layer(
                    new Surface(5, 2, new Lattice(EAST - 20, NORTH - 20, 10, 0, 0, 40), ridge),
                    style)),
            above);
    Photograph eastWest =
        Photograph.of(
            project(
                layer(
                    new Surface(5, 2, new Lattice(EAST - 20, NORTH - 20, 0, 10, 40, 0), ridge),
                    style)),
            above);
    assertTrue(
        Argb.red(northSouth.colourAt(at(-10, 0, 5)))
            > Argb.red(northSouth.colourAt(at(10, 0, 5))) + 30);
    assertTrue(
        Argb.red(eastWest.colourAt(at(0, 10, 5)))
            > Argb.red(eastWest.colourAt(at(0, -10, 5))) + 30);
  }

  @ParameterizedTest
  @CsvSource({"false,1", "true,1", "false,0.6", "true,0.6"})
  void theNearerLayerIsLaidOverTheFartherWhateverTheirOrder(boolean orthographic, double opacity)
      throws Exception {
    Project project =
        project(
            photo(60).withOpacity(opacity),
            layer(slope(100), byElevation(SCALE)).withOpacity(opacity));
    Photograph picture =
        Photograph.of(
            project.withScene(project.scene().withOrthographic(orthographic)),
            new Viewpoint(ground(30, 70), 0, 90, 300));
    int below = Argb.mix(0xff151b24, ColourMaps.byName("turbo").argb(0.13), opacity);
    picture.assertColour(Argb.mix(below, QUARTERS[0], opacity), ground(30, 70), 4);
  }

  @Test
  void pointsAreDrawnWhereTheyAreAndCanBeLimitedToTheGround() throws Exception {
    PointCloud cloud =
        new PointCloud(
            at(0, 0, 0),
            new float[] {10, 90, 20},
            new float[] {10, 30, 90},
            new float[] {0, 30, 10},
            new byte[] {2, 5, 2},
            new int[] {0xff0000, 0x00ff00, 0x0000ff},
            null,
            3);
    CloudStyle style = new CloudStyle(SCALE, CloudColouring.PHOTO, 4, false);
    Photograph all = Photograph.of(project(layer(cloud, style)), OBLIQUE);
    Photograph groundOnly =
        Photograph.of(project(layer(cloud, style.withGroundOnly(true))), OBLIQUE);
    all.assertColour(QUARTERS[0], at(10, 10, 0), 1);
    all.assertColour(QUARTERS[1], at(90, 30, 30), 1);
    groundOnly.assertColour(QUARTERS[2], at(20, 90, 10), 1);
    groundOnly.assertBackground(at(90, 30, 30));
  }
}
