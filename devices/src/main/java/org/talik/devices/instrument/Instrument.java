package org.talik.devices.instrument;

import java.util.List;

/** An entry of the catalogue. */
public sealed interface Instrument
    permits Source,
        Sensor,
        Wiring,
        Recorder,
        ShootingBox,
        ResistivityMeter,
        Radar,
        SonicProbe,
        DensityProbe,
        LaserScanner {
  String name();

  String about();

  /** The keys of the figures that are typical of its kind rather than published for it. */
  List<String> assumed();
}
