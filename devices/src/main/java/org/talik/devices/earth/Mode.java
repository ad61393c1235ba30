package org.talik.devices.earth;

import org.talik.model.survey.Material;

/** How a wave travels along one leg of its ray. */
enum Mode {
  P,
  S,
  RADIO;

  double velocityIn(Material material) {
    return this == S ? material.vs() : material.vp();
  }
}
