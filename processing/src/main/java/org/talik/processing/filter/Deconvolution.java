package org.talik.processing.filter;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Span;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.Wiener;

/** Wiener prediction-error filtering, designed from each sensor's own autocorrelation. */
final class Deconvolution {
  static final Operation<Parameters> OPERATION =
      Operation.onGathers(
          "deconvolve",
          "Deconvolution",
          "Removes what earlier samples predict. With a lag it is predictive, and removes ringing and short multiples; without one it is spiking, which assumes a minimum-phase wavelet.",
          Parameters.class,
          Deconvolution::work);
  private static final int MOST_POINTS = 5000;

  record Parameters(
      @Param(
              about = "The length of the prediction operator; auto is 40 samples.",
              usual = "auto",
              unit = Unit.VERTICAL,
              min = 0)
          OptionalDouble length,
      @Param(
              about = "How much of the wavelet is left alone; 0 for spiking.",
              usual = "0",
              unit = Unit.VERTICAL,
              min = 0)
          double lag,
      @Param(
              about = "White noise added in the design, which steadies the filter.",
              usual = "1",
              unit = Unit.PERCENT,
              min = 0,
              max = 100)
          double prewhitening,
      @Param(about = Filters.GATE, usual = "", unit = Unit.VERTICAL) List<Double> gate,
      @Param(about = "What the gate is counted from.", usual = "zero") TimeOrigin from,
      @Param(about = Filters.TOGETHER, usual = "true") boolean together) {}

  private Deconvolution() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    double points = given.length().isPresent() ? in.samples(given.length().getAsDouble()) : 40;
    in.require(
        points >= 0.5 && points <= MOST_POINTS, "an operator of 1 to " + MOST_POINTS + " samples");
    int length = (int) Math.round(points);
    int lag =
        (int) Math.max(1, Math.min(in.sampling().count(), Math.round(in.samples(given.lag()))));
    boolean follows = given.from() == TimeOrigin.FIRST_BREAK;
    given.from().check(in);
    in.require(
        !follows || given.gate().size() == 2,
        "a gate of two numbers to count from the first break");
    double gateLength =
        follows
            ? in.samples(given.gate().get(1) - given.gate().get(0)) + 1
            : Filters.gate(in, given.gate()).count();
    in.require(
        gateLength > lag + length, "a gate that is longer than the lag and the operator together");
    if (gateLength < 4.0 * length) {
      in.warn("the gate is under four operators long, so the filter will also remove geology");
    }
    Function<float[][], UnaryOperator<float[]>> design =
        gated -> {
          double[] filter =
              Wiener.predictionError(
                  autocorrelation(gated, lag + length), lag, length, given.prewhitening() / 100);
          return trace -> Wiener.apply(filter, trace);
        };
    if (!follows) {
      Span gate = Filters.gate(in, given.gate());
      return Gains.bySensor(in, given.together(), live -> design.apply(cut(live, gate)));
    }
    return GatherWork.eachSensor(
        given.together(),
        sensor ->
            Filters.each(
                sensor.traces(),
                design.apply(cut(Filters.live(sensor), following(in, sensor, given.gate())))));
  }

  private static Span following(GatherInput in, Gather sensor, List<Double> gate) {
    Sampling sampling = sensor.sampling();
    OptionalDouble pick =
        Arrays.stream(sensor.headers().column(TraceField.FIRST_BREAK))
            .filter(Double::isFinite)
            .findFirst();
    if (pick.isEmpty()) {
      in.warn("where there is no first break, the filter is designed on the whole trace");
      return new Span(0, sampling.count());
    }
    return new Span(
        sampling.nearestIndex(pick.getAsDouble() + in.onAxis(gate.get(0))),
        sampling.nearestIndex(pick.getAsDouble() + in.onAxis(gate.get(1))) + 1);
  }

  private static float[][] cut(float[][] traces, Span gate) {
    return Filters.each(traces, trace -> Arrays.copyOfRange(trace, gate.first(), gate.end()));
  }

  /** Summed over the components, which makes it the same however the sensor is turned. */
  private static double[] autocorrelation(float[][] traces, int lags) {
    double[] sums = new double[lags];
    for (float[] trace : traces) {
      for (int lag = 0; lag < lags; lag++) {
        sums[lag] += Correlation.dot(trace, trace, lag);
      }
    }
    return sums;
  }
}
