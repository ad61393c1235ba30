package org.talik.model.project;

/**
 * A tool that is open on a layer.
 *
 * @param tool the name of the tool, such as "well-panel"
 * @param besideViews whether the scene, section and map stay in sight beside it
 */
public record ViewTab(String tool, String layerId, boolean besideViews) {
  /** What tells it from other tabs. */
  public String key() {
    return tool + "/" + layerId;
  }
}
