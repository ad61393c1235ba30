package org.talik.app.picture;

import java.util.Locale;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.Region;
import javafx.scene.transform.Transform;
import org.talik.app.document.Services;

/** Saves a view just as it stands in the window, at twice the screen's resolution. */
public final class ViewPicture {
  private static final double SCALE = 2;

  private ViewPicture() {}

  /** Asks where to save a view, given its name, such as "Map". */
  public static void save(Services services, Region view, String name) {
    SnapshotParameters parameters = new SnapshotParameters();
    double scale = Math.min(SCALE, 4096 / Math.max(view.getWidth(), view.getHeight()));
    parameters.setTransform(Transform.scale(scale, scale));
    save(services, view.snapshot(parameters, null), name);
  }

  /** Asks where to save a picture that a view has made of itself. */
  public static void save(Services services, Image image, String name) {
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    int[] pixels = new int[width * height];
    image
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    services
        .prompts()
        .placeToSave("Save a picture of the " + name.toLowerCase(Locale.ROOT), name + ".png")
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Saving the picture",
                        progress -> {
                          PictureFile.write(pixels, width, file);
                          return file;
                        },
                        written -> services.messages().inform("Saved " + written)));
  }
}
