package org.talik.devices.coverage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.talik.devices.earth.Earth;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.Source;
import org.talik.model.space.Point3;
import org.talik.model.survey.Material;
import org.talik.model.survey.RecorderSettings;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.VspLayout;

/** Aliasing, resolution and reach of a seismic survey, over the earth under its middle station. */
final class SeismicChecks {
  /** The top of a pulse's useful band, as a multiple of its dominant frequency. */
  private static final double BAND = 2;

  private final Survey survey;
  private final List<DesignCheck> checks = new ArrayList<>();

  private SeismicChecks(Survey survey) {
    this.survey = survey;
  }

  static List<DesignCheck> of(Survey survey, Catalogue catalogue, FoldMap fold) {
    SeismicChecks made = new SeismicChecks(survey);
    made.checks.add(
        DesignCheck.figure(
            "Fold",
            "Up to {}, {} on average, in bins {} m long; {} traces reach an offset of {} m",
            fold.mostFold(),
            fold.meanFold(),
            fold.bins().along(),
            fold.traces(),
            fold.longestOffset()));
    RecorderSettings settings = survey.settings();
    if (survey.equipment().source().isEmpty() || settings == null) {
      made.checks.add(
          DesignCheck.figure(
              "Aliasing",
              "Choose instruments and add an earth model to check aliasing and resolution"));
      return made.checks;
    }
    Source source = catalogue.get(Source.class, survey.equipment().source());
    RecorderSettings.Sweep sweep = settings.sweep() == null ? source.sweep() : settings.sweep();
    double dominant =
        sweep == null
            ? source.dominantHzOf(survey.shots().get(0).charge())
            : (sweep.fromHz() + sweep.toHz()) / 2;
    double top = sweep == null ? BAND * dominant : Math.max(sweep.fromHz(), sweep.toHz());
    made.checks.add(
        DesignCheck.rule(
            "Sampling in time",
            top <= 0.4 / settings.interval(),
            "sample faster",
            "The source reaches {} Hz, and the Nyquist frequency is {} Hz",
            top,
            0.5 / settings.interval()));
    if (survey.earth() != null) {
      made.overEarth(dominant, top, settings, fold);
    }
    return made.checks;
  }

  private void overEarth(double dominant, double top, RecorderSettings settings, FoldMap fold) {
    SeismicLayout layout = (SeismicLayout) survey.layout();
    List<Point3> receivers = layout.receiverPoints(survey.ground());
    Point3 middle = receivers.get(receivers.size() / 2);
    Earth earth = Earth.of(survey);
    if (layout instanceof VspLayout vsp) {
      Material slowest =
          receivers.stream()
              .map(earth::materialAt)
              .min(Comparator.comparingDouble(Material::vp))
              .orElseThrow();
      aliasing("P waves", vsp.spacing(), slowest.vp(), top);
      aliasing("Shear waves", vsp.spacing(), slowest.vs(), top);
      resolution(earth.materialAt(receivers.get(receivers.size() - 1)).vp(), dominant);
      length(
          Math.hypot(vsp.bottom(), fold.longestOffset()) / earth.materialAt(middle).vs(),
          "The direct shear wave",
          settings);
      return;
    }
    List<Earth.Slab> column = earth.column(middle.x(), middle.y());
    IntFunction<Material> material =
        k -> earth.material(column.get(k).layer(), middle.x(), middle.y());
    double spacing = Binning.spacing(receivers);
    aliasing("Direct waves", spacing, material.apply(0).vp(), top);
    aliasing("Ground roll", spacing, 0.92 * material.apply(0).vs(), dominant / 2);
    int last = column.size() - 1;
    resolution(material.apply(Math.max(0, last - 1)).vp(), dominant);
    if (last == 0) {
      return;
    }
    double time = 0;
    double squares = 0;
    for (int k = 0; k < last; k++) {
      double velocity = material.apply(k).vp();
      double own = 2 * (column.get(k).top() - column.get(k).base()) / velocity;
      time += own;
      squares += own * velocity * velocity;
    }
    double rms = Math.sqrt(squares / time);
    double depth = column.get(0).top() - column.get(last).top();
    checks.add(
        DesignCheck.figure(
            "Lateral resolution",
            "The Fresnel zone at {} m has a radius of {} m before migration",
            depth,
            rms / 2 * Math.sqrt(time / dominant)));
    checks.add(
        DesignCheck.rule(
            "Offsets",
            fold.longestOffset() >= depth,
            "lengthen the spread to measure velocities",
            "They reach {} m, for a deepest contact at {} m",
            fold.longestOffset(),
            depth));
    length(Math.hypot(time, fold.longestOffset() / rms), "The deepest reflection", settings);
  }

  /** Two stations to a wavelength. */
  private void aliasing(String wave, double spacing, double velocity, double hz) {
    double limit = velocity / (2 * hz);
    checks.add(
        DesignCheck.rule(
            wave,
            spacing <= limit,
            "closer stations would avoid spatial aliasing",
            "At {} m/s and {} Hz stations may be {} m apart, and they are {} m",
            velocity,
            hz,
            limit,
            spacing));
  }

  private void resolution(double velocity, double hz) {
    checks.add(
        DesignCheck.figure(
            "Vertical resolution",
            "A quarter wavelength is {} m, at {} m/s and {} Hz",
            velocity / (4 * hz),
            velocity,
            hz));
  }

  private void length(double arrival, String event, RecorderSettings settings) {
    double end = settings.delay() + settings.length();
    checks.add(
        DesignCheck.rule(
            "Record length",
            arrival <= end,
            "record for longer",
            "{} comes at about {} ms at the far offset, and the record ends at {} ms",
            event,
            1000 * arrival,
            1000 * end));
  }
}
