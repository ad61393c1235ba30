package org.talik.app.inspector;

import org.talik.model.data.Fault;

/** How a fault is drawn. */
final class FaultPanel {
  private FaultPanel() {}

  static void add(LayerPanel panel, Fault fault) {}
}
