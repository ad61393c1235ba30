package org.talik.processing.filter;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.talik.model.seismic.Gather;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Gathers;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;

/** Finds power-line noise and subtracts it. */
final class Hum {
  static final Operation<Parameters> OPERATION =
      Operation.onGathers(
          "hum",
          "Subtract hum",
          "Fits the mains frequency, its drift and its harmonics on each sensor, and subtracts those that stand out. Strong arrivals count little in the fit, so the signal at those frequencies stays.",
          Parameters.class,
          Hum::work);
  private static final int TRIAL_SENSORS = 8;

  record Parameters(
      @Param(
              about = "The nominal frequency; auto chooses 50 or 60 for each gather.",
              usual = "auto",
              unit = Unit.FREQUENCY,
              min = 5)
          OptionalDouble frequency,
      @Param(about = "The highest multiple to fit.", usual = "7", min = 1, max = 30) int harmonics,
      @Param(
              about = "How far the frequency may be from nominal.",
              usual = "0.5",
              unit = Unit.FREQUENCY,
              min = 0,
              max = 2)
          double tolerance,
      @Param(
              about = "A longer trace is fitted in overlapping parts of this length.",
              usual = "3000",
              unit = Unit.VERTICAL,
              min = 200)
          double window,
      @Param(about = "Fit one frequency to the three components of a sensor.", usual = "true")
          boolean together) {}

  private Hum() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    in.requireTime();
    List<Double> nominal =
        given.frequency().isPresent()
            ? List.of(given.frequency().getAsDouble())
            : List.of(50.0, 60.0);
    in.require(
        Collections.max(nominal) < 0.9 * in.nyquist(),
        "a frequency well below the Nyquist frequency, which is " + BandPass.nyquist(in));
    in.require(
        in.cycles(Collections.min(nominal))
                * Math.min(in.sampling().count(), in.samples(given.window()))
            >= HumModel.FEWEST_PERIODS,
        "traces and a window at least " + HumModel.FEWEST_PERIODS + " periods of the hum long");
    List<HumModel> models =
        nominal.stream()
            .map(
                hz ->
                    new HumModel(
                        in.sampling().count(),
                        in.cycles(hz),
                        given.harmonics(),
                        given.tolerance() / hz,
                        in.samples(given.window())))
            .toList();
    return GatherWork.eachGather(
        (gather, job) -> {
          List<int[]> sensors =
              Gathers.sensors(gather.headers(), given.together()).stream()
                  .map(sensor -> Arrays.stream(sensor).filter(gather::isLive).toArray())
                  .filter(sensor -> sensor.length > 0)
                  .toList();
          double[] evidence =
              models.stream()
                  .mapToDouble(model -> models.size() == 1 ? 1 : evidence(model, gather, sensors))
                  .toArray();
          int best = evidence[0] > evidence[evidence.length - 1] ? 0 : evidence.length - 1;
          float[][] out = gather.traces().clone();
          AtomicBoolean found = new AtomicBoolean();
          job.inParallel(
              sensors.size(),
              s -> {
                int[] sensor = sensors.get(s);
                HumModel.Fit fit = models.get(best).fit(gather.select(sensor).traces());
                for (int c = 0; fit.evidence() > 0 && c < sensor.length; c++) {
                  out[sensor[c]] = fit.subtractedFrom(out[sensor[c]], c);
                  found.set(true);
                }
              });
          in.note(
              found.get()
                  ? "hum near " + Filters.brief(nominal.get(best)) + " Hz is subtracted"
                  : "a gather shows no hum, and is left as it was");
          return out;
        });
  }

  private static double evidence(HumModel model, Gather gather, List<int[]> sensors) {
    int trials = Math.min(TRIAL_SENSORS, sensors.size());
    return IntStream.range(0, trials)
        .mapToDouble(
            k ->
                model
                    .fit(gather.select(sensors.get(k * sensors.size() / trials)).traces())
                    .evidence())
        .sum();
  }
}
