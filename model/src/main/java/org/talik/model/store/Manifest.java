package org.talik.model.store;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.data.Dataset;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Recipe;
import org.talik.model.project.SavedView;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.ViewLayout;
import org.talik.model.seismic.Hanging;
import org.talik.model.style.LayerStyle;

/** The content of a project's manifest file. Its fields are the project format. */
record Manifest(
    int format,
    String name,
    @Nullable Crs crs,
    List<Entry> layers,
    SceneSettings scene,
    List<SavedView> views,
    ViewLayout layout) {
  static final int FORMAT = 1;

  /**
   * One layer.
   *
   * @param recipe how to read the first source; null if {@code stored} names the data instead
   * @param stored the file that holds the data, or the headers of linked traces
   */
  record Entry(
      String id,
      String name,
      String kind,
      List<SourceLink> sources,
      @Nullable Recipe recipe,
      @Nullable String stored,
      LayerStyle style,
      Hanging hanging,
      List<String> assumptions,
      boolean positioned,
      boolean synthetic,
      boolean visible,
      double opacity) {

    static Entry of(Layer layer, List<SourceLink> sources, @Nullable String stored) {
      return new Entry(
          layer.id(),
          layer.name(),
          layer.data().kind(),
          sources,
          layer.origin().recipe(),
          stored,
          layer.style(),
          layer.hanging(),
          layer.assumptions(),
          layer.positioned(),
          layer.synthetic(),
          layer.visible(),
          layer.opacity());
    }

    Layer toLayer(Dataset data, List<Path> files) {
      return new Layer(
          id,
          name,
          data,
          new Origin(files, recipe),
          style,
          hanging,
          assumptions,
          positioned,
          synthetic,
          visible,
          opacity);
    }
  }
}
