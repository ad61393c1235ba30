package org.talik.app.inspector;

import org.talik.model.data.Volume;

/** The second volume that is blended on a volume's slices. */
final class BlendPanel {
  private BlendPanel() {}

  static void add(LayerPanel panel, Volume volume) {}
}
