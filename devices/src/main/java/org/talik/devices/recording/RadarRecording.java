package org.talik.devices.recording;

import java.util.List;
import java.util.SplittableRandom;
import org.talik.devices.earth.Earth;
import org.talik.devices.earth.RadarRays;
import org.talik.devices.earth.RadarRays.Echo;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.Radar;
import org.talik.devices.layout.SurveyCheck;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep.Sounding;

/**
 * The synthetic traces of a radar survey, in counts. Time is in seconds from the pulse's peak
 * leaving.
 */
public final class RadarRecording {
  /** The share of full scale that a wave of 1 at a metre gives across the antennas' separation. */
  private static final double DRIVE = 0.8;

  private final Survey survey;
  private final RadarLayout layout;
  private final Radar radar;
  private final Earth earth;
  private final Sampling sampling;

  /**
   * Throws an {@link IllegalArgumentException} with the reason if the survey cannot be recorded.
   */
  public RadarRecording(Survey survey, Catalogue catalogue) {
    if (!(survey.layout() instanceof RadarLayout grid)) {
      throw new IllegalArgumentException("'" + survey.name() + "' is not a radar survey");
    }
    SurveyCheck.require(survey, catalogue);
    this.survey = survey;
    layout = grid;
    radar = catalogue.get(Radar.class, survey.equipment().recorder());
    earth = Earth.of(survey);
    double interval = radar.intervalNs() * 1e-9;
    sampling =
        survey.settings() != null
            ? survey.settings().sampling()
            : new Sampling(
                (int) Math.round(radar.windowNs() / radar.intervalNs()),
                -interval * Math.ceil(1000 / radar.centreMhz() / radar.intervalNs()),
                interval);
  }

  /** The waves of one trace with their rays. The transmitter trails the receiver along the line. */
  public List<Echo> echoes(Sounding step) {
    return RadarRays.between(earth, antenna(step, -1), antenna(step, 1));
  }

  /** One line, counted from 0. */
  public Gather line(int line) {
    List<Sounding> steps = layout.line(line, survey.ground());
    TraceTable headers =
        TraceTable.empty(steps.size())
            .withSources(trace -> antenna(steps.get(trace), -1))
            .withReceivers(trace -> antenna(steps.get(trace), 1))
            .with(TraceField.SHOT, trace -> line + 1)
            .with(TraceField.CHANNEL, trace -> trace + 1)
            .with(TraceField.OFFSET, trace -> radar.separation());
    return new Gather(
        "Line " + (line + 1),
        sampling,
        headers,
        steps.stream().map(this::trace).toArray(float[][]::new));
  }

  private float[] trace(Sounding step) {
    double period = 1e-6 / radar.centreMhz();
    double[] field = new double[sampling.count()];
    for (Echo echo : echoes(step)) {
      for (int i = sampling.nearestIndex(echo.time() - 2 * period);
          i <= sampling.nearestIndex(echo.time() + 2 * period);
          i++) {
        field[i] +=
            DRIVE
                * radar.separation()
                * echo.amplitude()
                * radar.pulse(sampling.valueAt(i) - echo.time());
      }
    }
    SplittableRandom random = Chance.NOISE.of(survey.seed(), step.line(), step.trace());
    double noise = earth.model().noise() == null ? 0 : radar.noise();
    double limit = Math.scalb(1.0, radar.bits() - 1);
    float[] counts = new float[field.length];
    for (int i = 0; i < counts.length; i++) {
      double swell = Math.max(0, sampling.valueAt(i) / (4 * period));
      double value =
          field[i] + radar.wow() * swell * Math.exp(1 - swell) + noise * random.nextGaussian();
      counts[i] = (float) Math.max(-limit, Math.min(limit - 1, Math.rint(value * limit)));
    }
    return counts;
  }

  private Point3 antenna(Sounding step, int side) {
    return survey
        .ground()
        .on(
            new Baseline(step.position().x(), step.position().y(), step.heading())
                .at(side * radar.separation() / 2, 0));
  }
}
