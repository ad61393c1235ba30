package org.talik.processing.radar;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.talik.model.file.CsvFile;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Survey;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.SincInterpolation;
import org.talik.processing.signal.ZeroPhaseFilter;

/** The steps that radar needs beyond those it shares with seismic data. */
public final class RadarOperations {
  public static final List<Operation<?>> ALL =
      List.of(
          Operation.onGathers(
              "dc-removal",
              "DC removal",
              "Takes each trace's constant level off. The level is the median, which strong direct waves do not sway.",
              None.class,
              (in, none) -> GatherWork.eachTrace((trace, index) -> Pulse.centred(trace))),
          TimeZero.OPERATION,
          Operation.onGathers(
              "dewow",
              "Dewow",
              "Takes off the slow swell that follows the direct waves, by subtracting a twice-applied running mean.",
              Dewow.class,
              RadarOperations::dewow),
          Operation.onGathers(
              "high-cut",
              "Radar high cut",
              "Takes off noise above the antenna's band, without changing phase.",
              HighCut.class,
              RadarOperations::highCut),
          Operation.onGathers(
              "background-removal",
              "Background removal",
              "Subtracts the mean of neighbouring traces, which removes direct waves and ringing, and level reflectors too. CMP and WARR gathers are passed by.",
              Background.class,
              RadarOperations::background),
          RadarMigration.OPERATION,
          Operation.onGathers(
              "topography",
              "Topographic correction",
              "Delays each trace by its two-way time from a level datum down to the ground, and lengthens the traces to hold it.",
              Topography.class,
              RadarOperations::topography));

  private static final int MOST_SAMPLES = 200_000;

  record None() {}

  record Dewow(
      @Param(
              about = "The length of the running mean; auto is 1.8 dominant periods.",
              usual = "auto",
              unit = Unit.NANOSECONDS,
              min = 0)
          OptionalDouble window) {}

  record HighCut(
      @Param(
              about =
                  "Where the cut starts; it is complete half as high again. Auto is three times the dominant frequency.",
              usual = "auto",
              unit = Unit.MEGAHERTZ,
              min = 1)
          OptionalDouble frequency) {}

  enum Part {
    ALL,
    DIRECT_WAVES
  }

  record Background(
      @Param(
              about = "How many traces the mean is of; 0 is the whole line.",
              usual = "0",
              unit = Unit.TRACES,
              min = 0)
          int traces,
      @Param(
              about =
                  "Direct waves stops one to two periods after a ground wave at 0.1 m/ns, which spares level reflectors below.",
              usual = "all")
          Part part) {}

  record Topography(
      @Param(
              about = "Of the ground; auto is that of an earlier migration, or else 0.1.",
              usual = "auto",
              unit = Unit.RADAR_VELOCITY,
              min = 0.01,
              max = 0.3)
          OptionalDouble velocity,
      @Param(
              about = "The elevation of time zero; auto is the highest ground.",
              usual = "auto",
              unit = Unit.METRES)
          OptionalDouble datum) {}

  private RadarOperations() {}

  static void requireRadar(GatherInput in) {
    in.requireTime();
    in.require(TimeScale.of(in.axis()) == TimeScale.RADAR, "radar data, sampled in nanoseconds");
  }

  /** The dominant period of all the data, in samples. */
  static double period(Survey survey) {
    return Pulse.period(survey.traces().geometry().traceCount(), survey::trace);
  }

  /** Whether the antennas move apart. */
  static boolean spreads(TraceTable headers) {
    DoubleSummaryStatistics offsets =
        IntStream.range(0, headers.count())
            .mapToDouble(k -> Pulse.separation(headers, k))
            .summaryStatistics();
    return offsets.getMax() > 1.5 * offsets.getMin() + 0.05;
  }

  private static GatherWork dewow(GatherInput in, Dewow given) {
    requireRadar(in);
    double nanoseconds = 1e9 * in.sampling().step();
    in.require(
        given.window().orElse(2 * nanoseconds) >= 2 * nanoseconds,
        "a window of at least two samples");
    return GatherWork.afterPass(
        List.of(),
        survey -> {
          double window =
              given.window().orElseGet(() -> Pulse.WOW_PERIODS * period(survey) * nanoseconds);
          in.note("the window is " + CsvFile.significant(window, 3) + " ns");
          return GatherWork.eachTrace((trace, index) -> Pulse.dewowed(trace, window / nanoseconds));
        });
  }

  private static GatherWork highCut(GatherInput in, HighCut given) {
    requireRadar(in);
    double perMegahertz = 1e6 * in.sampling().step();
    return GatherWork.afterPass(
        List.of(),
        survey -> {
          double start =
              given.frequency().isPresent()
                  ? given.frequency().getAsDouble() * perMegahertz
                  : 3 / period(survey);
          in.note("the cut starts at " + CsvFile.significant(start / perMegahertz, 3) + " MHz");
          ZeroPhaseFilter filter =
              new ZeroPhaseFilter(
                  in.sampling().count(),
                  cycles -> 1 - ZeroPhaseFilter.ramp(cycles, start, 1.5 * start));
          return GatherWork.eachTrace((trace, index) -> filter.apply(trace));
        });
  }

  private static GatherWork background(GatherInput in, Background given) {
    in.require(
        given.traces() == 0 || given.traces() >= 3,
        "a mean of at least three traces, or 0 for the whole line");
    if (given.part() == Part.ALL) {
      return GatherWork.eachPanel(
          line -> withoutBackground(line, given.traces(), Double.POSITIVE_INFINITY, 1));
    }
    requireRadar(in);
    return GatherWork.afterPass(
        List.of(),
        survey -> {
          double period = period(survey);
          return GatherWork.eachPanel(
              line ->
                  withoutBackground(
                      line,
                      given.traces(),
                      line.sampling().indexOf(Pulse.separation(line.headers(), 0) / 1e8) + period,
                      period));
        });
  }

  private static float[][] withoutBackground(Gather line, int width, double end, double fade) {
    int count = line.count();
    if (count < 3 || spreads(line.headers())) {
      return line.traces();
    }
    int half = width == 0 ? count : Math.min(count, width / 2);
    float[][] out = new float[count][line.sampling().count()];
    double[] sums = new double[count + 1];
    for (int k = 0; k < line.sampling().count(); k++) {
      double share = Math.max(0, Math.min(1, 1 - (k - end) / fade));
      for (int i = 0; i < count; i++) {
        sums[i + 1] = sums[i] + line.traces()[i][k];
      }
      for (int i = 0; i < count; i++) {
        int from = Math.max(0, i - half);
        int to = Math.min(count, i + half + 1);
        out[i][k] = (float) (line.traces()[i][k] - share * (sums[to] - sums[from]) / (to - from));
      }
    }
    return out;
  }

  /** The ground's elevation under each trace; NaN where it is not known. */
  static double[] ground(TraceTable headers) {
    return IntStream.range(0, headers.count())
        .mapToDouble(
            k -> {
              double receiver = headers.get(TraceField.RECEIVER_Z, k);
              return (receiver + headers.get(TraceField.SOURCE_Z, k, receiver)) / 2;
            })
        .toArray();
  }

  private static GatherWork topography(GatherInput in, Topography given) {
    requireRadar(in);
    TraceTable headers = in.headers();
    in.require(!headers.has(TraceField.DATUM), "traces that are not on a datum yet");
    double[] ground = ground(headers);
    DoubleSummaryStatistics known =
        Arrays.stream(ground).filter(Double::isFinite).summaryStatistics();
    if (known.getCount() == 0) {
      in.warn("the traces have no elevations and stay as they are; import them with coordinates");
      return GatherWork.unchanged();
    }
    if (known.getCount() < ground.length) {
      in.warn((ground.length - known.getCount()) + " traces have no elevation and are not moved");
    }
    double velocity =
        given.velocity().isPresent()
            ? 1e9 * given.velocity().getAsDouble()
            : in.found(Hanging.class).orElse(Hanging.RADAR).velocity().surfaceVelocity();
    double datum = given.datum().orElse(Math.ceil(100 * known.getMax() - 1e-6) / 100);
    Sampling old = in.sampling();
    double[] delays =
        Arrays.stream(ground).map(z -> Double.isNaN(z) ? 0 : 2 * (datum - z) / velocity).toArray();
    double early = Math.floor(Math.min(0, 2 * (datum - known.getMax()) / velocity) / old.step());
    double count =
        old.count()
            - early
            + Math.ceil(Math.max(0, 2 * (datum - known.getMin()) / velocity) / old.step());
    in.require(
        count <= MOST_SAMPLES,
        "a datum nearer the ground, which lies at "
            + CsvFile.number(known.getMin(), 1)
            + " to "
            + CsvFile.number(known.getMax(), 1)
            + " m");
    Sampling sampling = new Sampling((int) count, old.valueAt(early), old.step());
    in.leave(new Hanging(datum, VelocityModel.constant(velocity)));
    in.note(
        "time zero is at "
            + CsvFile.number(datum, 2)
            + " m, with "
            + TimeScale.RADAR.velocityText(velocity));
    return GatherWork.eachTrace(
            (trace, index) ->
                SincInterpolation.window(
                    trace, early - delays[index] / old.step(), sampling.count()))
        .withAxis(new VerticalAxis(Domain.TIME, sampling))
        .withHeaders(
            headers
                .with(TraceField.DATUM, k -> datum)
                .with(TraceField.STATIC, k -> headers.get(TraceField.STATIC, k, 0) + delays[k]));
  }
}
