package org.talik.model.project;

import org.jspecify.annotations.Nullable;

/**
 * How the 3D scene as a whole is shown.
 *
 * @param exaggeration the factor that heights are stretched by
 * @param viewpoint null to frame all the data
 */
public record SceneSettings(
    double exaggeration,
    boolean orthographic,
    boolean axes,
    boolean legends,
    @Nullable Viewpoint viewpoint) {
  public static final SceneSettings DEFAULT = new SceneSettings(1, false, true, true, null);

  public SceneSettings withExaggeration(double changed) {
    return new SceneSettings(changed, orthographic, axes, legends, viewpoint);
  }

  public SceneSettings withOrthographic(boolean changed) {
    return new SceneSettings(exaggeration, changed, axes, legends, viewpoint);
  }

  public SceneSettings withAxes(boolean changed) {
    return new SceneSettings(exaggeration, orthographic, changed, legends, viewpoint);
  }

  public SceneSettings withLegends(boolean changed) {
    return new SceneSettings(exaggeration, orthographic, axes, changed, viewpoint);
  }

  public SceneSettings withViewpoint(@Nullable Viewpoint changed) {
    return new SceneSettings(exaggeration, orthographic, axes, legends, changed);
  }
}
