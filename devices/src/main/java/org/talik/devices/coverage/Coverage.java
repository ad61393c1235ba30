package org.talik.devices.coverage;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.devices.earth.Earth;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.LaserScanner;
import org.talik.devices.instrument.Radar;
import org.talik.devices.recording.ErtRecording;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.PseudoPosition;
import org.talik.model.space.Point2;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.FlightLayout;
import org.talik.model.survey.Layout;
import org.talik.model.survey.LoggingLayout;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.Require;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.Survey;
import org.talik.model.task.Progress;

/**
 * What a survey would see, and what speaks against it.
 *
 * @param fold null unless it is seismic
 * @param readings where each resistivity reading senses; empty for other surveys
 */
public record Coverage(
    @Nullable FoldMap fold, List<PseudoPosition> readings, List<DesignCheck> checks) {
  private static final double LIGHT = 299.792458;
  private static final int MOST_READINGS = 200_000;

  /** Throws an {@link IllegalArgumentException} if the catalogue lacks an instrument it needs. */
  public static Coverage of(Survey survey, Catalogue catalogue, Progress progress) {
    Layout layout = survey.layout();
    if (layout instanceof SeismicLayout) {
      FoldMap fold = FoldMap.of(survey, progress);
      return new Coverage(fold, List.of(), SeismicChecks.of(survey, catalogue, fold));
    }
    if (layout instanceof ErtLayout spread) {
      return resistivity(survey, spread);
    }
    List<DesignCheck> checks = List.of();
    String meter = survey.equipment().recorder();
    if (layout instanceof RadarLayout grid && !meter.isEmpty()) {
      checks = radar(survey, grid, catalogue.get(Radar.class, meter));
    } else if (layout instanceof FlightLayout flight && !meter.isEmpty()) {
      checks = flight(survey, flight, catalogue.get(LaserScanner.class, meter));
    } else if (layout instanceof LoggingLayout run) {
      checks =
          List.of(
              DesignCheck.figure(
                  "Resolution",
                  "A bed needs two readings, so {} m; the run takes {} minutes",
                  2 * run.step(),
                  (run.bottom() - run.top()) / LoggingLayout.SPEED / 60));
    }
    return new Coverage(null, List.of(), checks);
  }

  private static Coverage resistivity(Survey survey, ErtLayout spread) {
    Require.that(
        spread.electrodes() * spread.levels() <= MOST_READINGS,
        "so many readings are too many to plot");
    ErtReadings planned = ErtRecording.planned(spread, survey.ground());
    List<PseudoPosition> places = PseudoPosition.of(planned);
    DoubleSummaryStatistics depths =
        places.stream().mapToDouble(PseudoPosition::depth).summaryStatistics();
    double factor =
        IntStream.range(0, places.size())
            .mapToDouble(i -> Math.abs(planned.geometricFactor(i)))
            .max()
            .orElse(0);
    List<DesignCheck> checks = new ArrayList<>();
    checks.add(
        DesignCheck.figure(
            "Coverage",
            "{} readings have median depths of investigation from {} to {} m",
            places.size(),
            depths.getMin(),
            depths.getMax()));
    checks.add(
        DesignCheck.figure(
            "Resolution",
            "About {} m near the surface, half the electrode spacing, and coarser with depth",
            spread.spacing() / 2));
    checks.add(
        DesignCheck.rule(
            "Signal",
            factor <= 5000,
            "use fewer levels or the Wenner array, or expect weak voltages",
            "The largest geometric factor is {} m",
            factor));
    if (survey.earth() != null) {
      Point2 middle = spread.line().at(spread.spacing() * (spread.electrodes() - 1) / 2, 0);
      List<Earth.Slab> column = Earth.of(survey).column(middle.x(), middle.y());
      double depth = column.get(0).top() - column.get(column.size() - 1).top();
      if (depth > 0) {
        checks.add(
            DesignCheck.rule(
                "Depth",
                depths.getMax() >= depth,
                "add levels or widen the spacing to reach it",
                "The deepest contact is at {} m",
                depth));
      }
    }
    return new Coverage(null, places, checks);
  }

  private static List<DesignCheck> radar(Survey survey, RadarLayout grid, Radar radar) {
    double permittivity =
        survey.earth() == null ? 0 : survey.earth().layers().get(0).material().permittivity();
    if (permittivity == 0) {
      return List.of(
          DesignCheck.figure(
              "Aliasing", "Give the top layer a permittivity to check aliasing and resolution"));
    }
    double velocity = LIGHT / Math.sqrt(permittivity);
    double quarter = velocity / radar.centreMhz() / 4;
    double window = survey.settings() == null ? radar.windowNs() : survey.settings().length() * 1e9;
    List<DesignCheck> checks = new ArrayList<>();
    checks.add(
        DesignCheck.rule(
            "Along the lines",
            grid.traceSpacing() <= quarter,
            "diffractions will be aliased",
            "Traces may be {} m apart, and they are {} m",
            quarter,
            grid.traceSpacing()));
    if (grid.lines() > 1) {
      checks.add(
          DesignCheck.rule(
              "Across the lines",
              grid.lineSpacing() <= quarter,
              "that is too wide for 3D migration",
              "Lines may be {} m apart, and they are {} m",
              quarter,
              grid.lineSpacing()));
    }
    checks.add(
        DesignCheck.figure(
            "Vertical resolution",
            "A quarter wavelength is {} m, at {} m/ns and {} MHz",
            quarter,
            velocity / 1000,
            radar.centreMhz()));
    checks.add(
        DesignCheck.figure(
            "Depth",
            "The window of {} ns reaches {} m at that velocity",
            window,
            velocity * window / 2000));
    return checks;
  }

  private static List<DesignCheck> flight(
      Survey survey, FlightLayout flight, LaserScanner scanner) {
    double height =
        flight.steps(survey.ground()).stream()
            .mapToDouble(
                pass -> flight.altitude() - survey.ground().on(pass.position().onMap()).z())
            .min()
            .orElse(0);
    if (height <= 0) {
      return List.of();
    }
    double swath = scanner.swath(height);
    List<DesignCheck> checks = new ArrayList<>();
    checks.add(
        DesignCheck.figure(
            "Density",
            "{} pulses a square metre in a swath of {} m, over the highest ground",
            scanner.pulseHz() / flight.speed() / swath,
            swath));
    if (flight.lines() > 1) {
      checks.add(
          DesignCheck.rule(
              "Overlap",
              flight.lineSpacing() <= 0.8 * swath,
              "fly closer lines or higher for 20 %",
              "Neighbouring swaths overlap by {} %",
              Math.max(0, 100 * (1 - flight.lineSpacing() / swath))));
    }
    return checks;
  }
}
