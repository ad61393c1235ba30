package org.talik.render.scene;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.TimeUnit;
import org.talik.model.project.Project;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Point3;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMaps;
import org.testfx.api.FxToolkit;

/** A picture of a project, and a pinhole camera of its own to say where points should be in it. */
record Photograph(int[] pixels, SceneSettings settings) {
  static final int WIDTH = 640;
  static final int HEIGHT = 480;

  static Photograph of(Project project, Viewpoint viewpoint) throws Exception {
    FxToolkit.registerPrimaryStage();
    SceneSettings settings = project.scene().withViewpoint(viewpoint);
    return new Photograph(
        ScenePicture.render(project.withScene(settings), WIDTH, HEIGHT, true)
            .get(2, TimeUnit.MINUTES),
        settings);
  }

  /** Works from the bearing and range of a point, as a surveyor would. */
  int colourAt(Point3 point) {
    Viewpoint view = settings.viewpoint();
    double east = point.x() - view.target().x();
    double north = point.y() - view.target().y();
    double rise = (point.z() - view.target().z()) * settings.exaggeration();
    double bearing = Math.atan2(east, north) - Math.toRadians(view.azimuth());
    double toTheRight = Math.hypot(east, north) * Math.sin(bearing);
    double beyond = Math.hypot(east, north) * Math.cos(bearing);
    double above = Math.atan2(rise, beyond) + Math.toRadians(view.plunge());
    double range =
        view.distance()
            + (settings.orthographic() ? 0 : Math.hypot(rise, beyond) * Math.cos(above));
    double pixelsPerMetre = HEIGHT / (2 * range * Math.tan(Math.toRadians(14)));
    int x = (int) (WIDTH / 2.0 + toTheRight * pixelsPerMetre);
    int y = (int) (HEIGHT / 2.0 - Math.hypot(rise, beyond) * Math.sin(above) * pixelsPerMetre);
    assertTrue(x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT, point + " is out of the picture");
    return pixels[y * WIDTH + x];
  }

  void assertColour(int expected, Point3 point, int tolerance) {
    int found = colourAt(point);
    assertTrue(
        difference(expected, found) <= tolerance,
        String.format("%s should be %08x but is %08x", point, expected, found));
  }

  /** Allows for the change of a smooth field over half a pixel. */
  void assertValue(ColourScale scale, double value, Point3 point) {
    assertColour(ColourMaps.byName(scale.map()).argb(scale, value), point, 6);
  }

  void assertBackground(Point3 point) {
    assertColour(0xff151b24, point, 16);
  }

  static int difference(int a, int b) {
    return Math.max(
        Math.abs(Argb.red(a) - Argb.red(b)),
        Math.max(Math.abs(Argb.green(a) - Argb.green(b)), Math.abs(Argb.blue(a) - Argb.blue(b))));
  }
}
