package org.talik.app.inspector;

import org.talik.model.data.Volume;

/** The box of a volume that is drawn as a body or an iso-surface. */
final class VolumeBoxPanel {
  private VolumeBoxPanel() {}

  static void add(LayerPanel panel, Volume volume) {}
}
