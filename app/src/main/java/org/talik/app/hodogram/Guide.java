package org.talik.app.hodogram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.DiffractorStudy;
import org.talik.model.diffractor.Location;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.TraceField;
import org.talik.processing.polarization.DirectArrival;

/** What a window follows from level to level. */
interface Guide {
  Guide FIXED = Plain.FIXED;
  Guide FIRST_BREAKS = Plain.FIRST_BREAKS;
  Guide DIRECT_WAVE = Plain.DIRECT_WAVE;

  String label();

  /** In seconds; NaN where it has none. */
  double timeAt(Station station);

  /** The direction (east, north, up) in which its wave travels at a level, if it is a P wave. */
  Optional<Vector3D> travelAt(Station station);

  /** Those that a gather can follow, the most telling first. */
  static List<Guide> allFor(Spread spread, Project project) {
    List<Guide> guides = new ArrayList<>(List.of(FIRST_BREAKS, DIRECT_WAVE, FIXED));
    for (Layer layer : project.layers()) {
      if (layer.data() instanceof DiffractorStudy study) {
        for (Diffractor diffractor : study.diffractors()) {
          WaveSpeeds speeds =
              Optional.ofNullable(diffractor.location())
                  .map(Location::speeds)
                  .orElse(study.speeds());
          for (WaveMode mode : WaveMode.values()) {
            guides.add(new ScatteredWave(diffractor, mode, speeds, true));
            guides.add(new ScatteredWave(diffractor, mode, speeds, false));
          }
        }
      }
    }
    guides.removeIf(
        guide ->
            spread.stations().stream()
                .noneMatch(station -> Double.isFinite(guide.timeAt(station))));
    return guides;
  }

  /** The guides that need nothing but the gather. */
  enum Plain implements Guide {
    FIXED("Nothing (fixed time)"),
    FIRST_BREAKS("First breaks"),
    DIRECT_WAVE("Direct wave's peak");

    private final String label;

    Plain(String label) {
      this.label = label;
    }

    @Override
    public String label() {
      return label;
    }

    @Override
    public double timeAt(Station station) {
      return switch (this) {
        case FIXED -> 0;
        case FIRST_BREAKS -> station.recorded().headers().get(TraceField.FIRST_BREAK, 2);
        case DIRECT_WAVE -> station.direct().map(DirectArrival::time).orElse(Double.NaN);
      };
    }

    @Override
    public Optional<Vector3D> travelAt(Station station) {
      return station.recorded().ray().filter(ray -> this != FIXED).map(Vector3D::normalize);
    }
  }
}
