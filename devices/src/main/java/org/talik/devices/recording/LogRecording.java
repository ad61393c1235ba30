package org.talik.devices.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.talik.devices.earth.Earth;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.DensityProbe;
import org.talik.devices.instrument.Instrument;
import org.talik.devices.instrument.SonicProbe;
import org.talik.devices.layout.SurveyCheck;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.survey.LoggingLayout;
import org.talik.model.survey.Material;
import org.talik.model.survey.Require;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep.Stop;
import org.talik.model.well.LogCurve;

/** The synthetic logs of a hole, measured the way the probes measure them. */
public final class LogRecording {
  private static final double MUD_VELOCITY = 1500;

  /** The time that a sonic pulse spends in the mud, in and out. */
  private static final double MUD_TIME = 30e-6;

  private static final int SAMPLES_ALONG = 6;

  private final Survey survey;
  private final Earth earth;
  private final DoubleFunction<Point3> course;
  private final List<Stop> stops;
  private final double countingTime;
  private final List<Instrument> probes;

  /**
   * Throws an {@link IllegalArgumentException} with the reason if the survey cannot be recorded.
   */
  public LogRecording(Survey survey, Catalogue catalogue) {
    if (!(survey.layout() instanceof LoggingLayout layout)) {
      throw new IllegalArgumentException("'" + survey.name() + "' is not the logging of a hole");
    }
    SurveyCheck.require(survey, catalogue);
    this.survey = survey;
    earth = Earth.of(survey);
    course = layout.hole().course(survey.ground());
    stops = layout.steps(survey.ground());
    countingTime = layout.step() / LoggingLayout.SPEED;
    probes =
        survey.equipment().probes().stream()
            .map(name -> catalogue.get(Instrument.class, name))
            .toList();
  }

  /** VP in m/s for a sonic probe; COUNTS a second and RHOB in g/cm3 for a density probe. */
  public List<LogCurve> curves() {
    List<LogCurve> curves = new ArrayList<>();
    for (Instrument probe : probes) {
      if (probe instanceof SonicProbe sonic) {
        curves.add(curve("VP", "m/s", stop -> velocity(sonic, stop)));
      } else if (probe instanceof DensityProbe density) {
        curves.add(curve("COUNTS", "cps", stop -> countRate(density, stop)));
        curves.add(curve("RHOB", "g/cm3", stop -> density.density(countRate(density, stop))));
      }
    }
    return curves;
  }

  /** What the near and far receivers hear, with the stop midway between them. */
  public Gather waveforms(SonicProbe probe, Stop stop) {
    double interval = probe.intervalMicroseconds() * 1e-6;
    Sampling sampling =
        new Sampling(
            (int) ((probe.far() / MUD_VELOCITY + 0.004 / probe.sourceKhz() + MUD_TIME) / interval),
            0,
            interval);
    double source = stop.measuredDepth() + (probe.near() + probe.far()) / 2;
    ToDoubleFunction<Material> slowness = rock -> 1 / Math.max(MUD_VELOCITY, rock.vp());
    double near = MUD_TIME + probe.near() * mean(source - probe.near(), source, slowness);
    double[] times = {
      near,
      near
          + (probe.far() - probe.near())
              * mean(source - probe.far(), source - probe.near(), slowness)
    };
    double[] distances = {probe.near(), probe.far()};
    SplittableRandom random =
        Chance.NOISE.of(survey.seed(), Double.doubleToLongBits(stop.measuredDepth()));
    double noise = earth.model().noise() == null ? 0 : probe.noise();
    float[][] traces = new float[2][sampling.count()];
    for (int k = 0; k < 2; k++) {
      for (int i = 0; i < sampling.count(); i++) {
        double time = sampling.valueAt(i);
        traces[k][i] =
            (float)
                (probe.pulse(time - times[k])
                    + 2 * probe.pulse(time - MUD_TIME - distances[k] / MUD_VELOCITY)
                    + noise * random.nextGaussian());
      }
    }
    return new Gather(
        Require.words("Sonic at {} m", stop.measuredDepth()),
        sampling,
        TraceTable.empty(2)
            .with(TraceField.OFFSET, distances)
            .with(TraceField.CHANNEL, trace -> trace + 1),
        traces);
  }

  /** NaN in rock slower than the mud, whose own wave then comes first. */
  private double velocity(SonicProbe probe, Stop stop) {
    Gather heard = waveforms(probe, stop);
    double delay =
        (firstCrossing(heard.traces()[1]) - firstCrossing(heard.traces()[0]))
            * heard.sampling().step();
    double velocity = (probe.far() - probe.near()) / delay;
    return velocity > 1.08 * MUD_VELOCITY ? velocity : Double.NaN;
  }

  /** Where the first strong lobe falls through zero, in samples. */
  private static double firstCrossing(float[] trace) {
    boolean risen = false;
    for (int i = 1; i < trace.length; i++) {
      if (risen && trace[i] <= 0) {
        return i + (double) trace[i] / (trace[i - 1] - trace[i]);
      }
      risen |= trace[i] > 0.4;
    }
    return Double.NaN;
  }

  private double countRate(DensityProbe probe, Stop stop) {
    double depth = stop.measuredDepth();
    double counts =
        countingTime
            * probe.countRate(
                mean(depth - probe.spacing() / 2, depth + probe.spacing() / 2, Material::density));
    double scatter =
        earth.model().noise() == null
            ? 0
            : Chance.BLOW.of(survey.seed(), Double.doubleToLongBits(depth)).nextGaussian();
    return Math.max(1, Math.rint(counts + scatter * Math.sqrt(counts))) / countingTime;
  }

  private double mean(double top, double bottom, ToDoubleFunction<Material> property) {
    double sum = 0;
    for (int i = 0; i < SAMPLES_ALONG; i++) {
      sum +=
          property.applyAsDouble(
              earth.materialAt(
                  course.apply(Math.max(0, top + (bottom - top) * (i + 0.5) / SAMPLES_ALONG))));
    }
    return sum / SAMPLES_ALONG;
  }

  private LogCurve curve(String name, String unit, ToDoubleFunction<Stop> reading) {
    double[] depths = new double[stops.size()];
    float[] values = new float[depths.length];
    for (int i = 0; i < depths.length; i++) {
      Stop stop = stops.get(depths.length - 1 - i);
      depths[i] = stop.measuredDepth();
      values[i] = (float) reading.applyAsDouble(stop);
    }
    return new LogCurve(name, unit, depths, values);
  }
}
