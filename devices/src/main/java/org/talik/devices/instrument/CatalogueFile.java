package org.talik.devices.instrument;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.talik.model.file.Omissible;
import org.talik.model.survey.Require;

/** One YAML file of instruments. */
record CatalogueFile(
    @Omissible List<Source> sources,
    @Omissible List<Sensor> sensors,
    @Omissible List<Wiring> wirings,
    @Omissible List<Recorder> recorders,
    @Omissible List<ShootingBox> shootingBoxes,
    @Omissible List<ResistivityMeter> resistivityMeters,
    @Omissible List<Radar> radars,
    @Omissible List<SonicProbe> sonicProbes,
    @Omissible List<DensityProbe> densityProbes,
    @Omissible List<LaserScanner> laserScanners) {

  /** Throws an {@link IllegalArgumentException} for a name used twice or an unknown assumed key. */
  List<Instrument> instruments() {
    List<Instrument> all = new ArrayList<>();
    Stream.of(
            sources,
            sensors,
            wirings,
            recorders,
            shootingBoxes,
            resistivityMeters,
            radars,
            sonicProbes,
            densityProbes,
            laserScanners)
        .forEach(all::addAll);
    Set<String> names = new HashSet<>();
    for (Instrument instrument : all) {
      Require.that(!instrument.name().isBlank(), "every instrument needs a name");
      Require.that(
          names.add(instrument.name().toLowerCase(Locale.ROOT)),
          "two instruments are named '{}'",
          instrument.name());
      List<String> keys = Figure.of(instrument).stream().map(Figure::key).toList();
      for (String key : instrument.assumed()) {
        Require.that(
            keys.contains(key),
            "'{}' lists '{}' as assumed, but its figures are {}",
            instrument.name(),
            key,
            String.join(", ", keys));
      }
    }
    return all;
  }
}
