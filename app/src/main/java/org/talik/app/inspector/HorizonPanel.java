package org.talik.app.inspector;

import org.talik.model.data.Horizon;

/** How a horizon is drawn. */
final class HorizonPanel {
  private HorizonPanel() {}

  static void add(LayerPanel panel, Horizon horizon) {}
}
