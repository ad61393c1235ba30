package org.talik.app.export;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import javafx.application.Platform;
import org.talik.app.figure.Stages;
import org.talik.app.picture.FxToolkit;
import org.talik.app.story.Theatre;
import org.talik.model.format.dxf.DxfFile;
import org.talik.model.format.geojson.GeoJsonFile;
import org.talik.model.format.linework.Linework;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.store.ProjectZip;
import org.talik.render.export.scene.GlbFile;
import org.talik.render.export.scene.PackedImage;
import org.talik.render.export.web.WebPage;

/** The exporters of the scene and of the lines and picks. */
public final class Exporters {
  private static final int PICTURE_WIDTH = 1400;
  private static final int PICTURE_HEIGHT = 800;

  private Exporters() {}

  /**
   * By the ending of the file.
   *
   * @param lines the layers whose lines and picks are wanted
   */
  public static Map<String, Exporter> byEnding(Stages stages, Predicate<Layer> lines) {
    Map<String, Exporter> all = new LinkedHashMap<>();
    all.put(
        "html",
        (project, file, progress) -> {
          FxToolkit.start();
          return WebPage.write(project, shown -> picture(shown, stages), file, progress);
        });
    all.put(
        "glb",
        (project, file, progress) -> {
          FxToolkit.start();
          return GlbFile.write(project, file, progress);
        });
    all.put(
        "geojson",
        (project, file, progress) ->
            GeoJsonFile.write(project, Linework.of(project, lines), file, progress));
    all.put(
        "dxf",
        (project, file, progress) ->
            DxfFile.write(project, Linework.of(project, lines), file, progress));
    all.put("zip", ProjectZip::write);
    return all;
  }

  private static PackedImage picture(Project shown, Stages stages) throws IOException {
    Theatre room = FxToolkit.call(() -> stages.open(PICTURE_WIDTH, PICTURE_HEIGHT, true));
    try {
      FxToolkit.await(FxToolkit.call(() -> room.settled(shown)));
      return PackedImage.of(
          FxToolkit.call(() -> room.pixels(PICTURE_WIDTH, PICTURE_HEIGHT)), PICTURE_WIDTH);
    } finally {
      Platform.runLater(room::dispose);
    }
  }
}
