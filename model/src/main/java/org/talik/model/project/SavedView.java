package org.talik.model.project;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One stop of a project's story. It holds no data, only how layers are shown, so it is up to date
 * whenever they change.
 *
 * @param name its title
 * @param layers empty to leave layers and annotations as they are; otherwise a layer that is not
 *     listed is hidden
 * @param annotations the ids of those that are shown
 * @param layout null for the 3D scene alone
 */
public record SavedView(
    String name,
    SceneSettings scene,
    String caption,
    List<LayerLook> layers,
    List<String> annotations,
    @Nullable ViewLayout layout) {
  public SavedView {
    // A project may have been saved without them.
    caption = Objects.requireNonNullElse(caption, "");
    layers = List.copyOf(Objects.requireNonNullElse(layers, List.of()));
    annotations = List.copyOf(Objects.requireNonNullElse(annotations, List.of()));
  }

  /** A view that keeps only the camera and the scene's settings. */
  public SavedView(String name, SceneSettings scene) {
    this(name, scene, "", List.of(), List.of(), null);
  }

  public SavedView withName(String changed) {
    return new SavedView(changed, scene, caption, layers, annotations, layout);
  }

  public SavedView withCaption(String changed) {
    return new SavedView(name, scene, changed, layers, annotations, layout);
  }
}
