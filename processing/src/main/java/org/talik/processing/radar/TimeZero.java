package org.talik.processing.radar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.talik.model.file.CsvFile;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.SincInterpolation;

/** Puts the moment at which the pulse left at time zero. */
final class TimeZero {
  static final Operation<Settings> OPERATION =
      Operation.onGathers(
          "time-zero",
          "Time zero",
          "Moves traces so that the air wave comes at the antenna separation over the speed of light, and drops what lies before zero.",
          Settings.class,
          TimeZero::plan);

  private static final int NEAR_TRACES = 3;
  private static final int LAST_SAMPLES = 4;

  enum Mark {
    PEAK,
    ONSET,
    GIVEN
  }

  enum Each {
    LINE,
    TRACE
  }

  record Settings(
      @Param(
              about =
                  "The part of the air wave to go by: its first strong peak, which suits picks on peaks, its onset, or the time given.",
              usual = "peak")
          Mark at,
      @Param(
              about =
                  "One shift for each line, or one for each trace, which takes out drift and jitter.",
              usual = "line")
          Each each,
      @Param(
              about = "The present time that is to become zero, used with given.",
              usual = "0",
              unit = Unit.NANOSECONDS)
          double time) {}

  private TimeZero() {}

  /** When the pulse left, by the median trace of a profile or the nearest traces of a gather. */
  static double of(Gather line, double[] offsets, boolean spreading, double period, boolean peak) {
    double zero =
        Pulse.median(
            IntStream.range(0, line.count())
                .filter(line::isLive)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> offsets[k]))
                .limit(spreading ? NEAR_TRACES : line.count())
                .mapToDouble(k -> ofTrace(line, k, offsets[k], period, peak)));
    return Double.isNaN(zero) ? 0 : zero;
  }

  private static double ofTrace(
      Gather line, int trace, double offset, double period, boolean peak) {
    return line.sampling().valueAt(Pulse.firstArrival(line.traces()[trace], period, peak))
        - offset / Pulse.LIGHT;
  }

  private static GatherWork plan(GatherInput in, Settings given) {
    RadarOperations.requireRadar(in);
    in.require(
        !in.headers().has(TraceField.DATUM),
        "traces that are not on a datum yet; set time zero before the topographic correction");
    Sampling old = in.sampling();
    in.require(
        given.at() != Mark.GIVEN || given.time() / 1e9 < old.last(),
        "a time before the traces end");
    int count = (int) Math.max(2, old.count() - Math.max(0, Math.rint(old.indexOf(0))));
    return GatherWork.afterPass(
        shifting(in, new double[in.headers().count()], count),
        survey -> {
          double period = RadarOperations.period(survey);
          double[] zeros =
              survey.map(line -> zeros(line, given, period)).stream()
                  .flatMapToDouble(Arrays::stream)
                  .toArray();
          in.note(
              "time zero was at "
                  + CsvFile.number(1e9 * Pulse.median(Arrays.stream(zeros)), 2)
                  + " ns");
          return shifting(in, zeros, count);
        });
  }

  private static double[] zeros(Gather line, Settings given, double period) {
    double[] offsets =
        IntStream.range(0, line.count())
            .mapToDouble(k -> Pulse.separation(line.headers(), k))
            .toArray();
    boolean spreading = RadarOperations.spreads(line.headers());
    boolean peak = given.at() == Mark.PEAK;
    double common =
        given.at() == Mark.GIVEN ? given.time() / 1e9 : of(line, offsets, spreading, period, peak);
    return IntStream.range(0, line.count())
        .mapToDouble(
            k ->
                given.each() == Each.LINE
                        || given.at() == Mark.GIVEN
                        || spreading
                        || !line.isLive(k)
                    ? common
                    : ofTrace(line, k, offsets[k], period, peak))
        .toArray();
  }

  private static GatherWork shifting(GatherInput in, double[] zeros, int count) {
    Sampling old = in.sampling();
    return GatherWork.eachTrace((trace, index) -> moved(trace, old.indexOf(zeros[index]), count))
        .withAxis(new VerticalAxis(Domain.TIME, new Sampling(count, 0, old.step())))
        .withHeaders(
            in.headers()
                .with(
                    TraceField.STATIC, k -> in.headers().get(TraceField.STATIC, k, 0) - zeros[k]));
  }

  /** Pads with the level at which the trace ends, since a step there would pass for a reflector. */
  private static float[] moved(float[] trace, double start, int count) {
    float level =
        (float)
            IntStream.range(Math.max(0, trace.length - LAST_SAMPLES), trace.length)
                .mapToDouble(k -> trace[k])
                .average()
                .orElse(0);
    float[] lowered = new float[trace.length];
    for (int k = 0; k < lowered.length; k++) {
      lowered[k] = trace[k] - level;
    }
    float[] moved = SincInterpolation.window(lowered, start, count);
    for (int k = 0; k < count; k++) {
      moved[k] += level;
    }
    return moved;
  }
}
