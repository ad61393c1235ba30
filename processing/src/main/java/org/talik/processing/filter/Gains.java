package org.talik.processing.filter;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.data.Quantity;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Span;
import org.talik.processing.operation.Unit;

/** Operations that scale amplitudes. */
final class Gains {
  static final Operation<Gain> GAIN =
      Operation.onGathers(
          "gain",
          "Gain",
          "Multiplies by a power of time in seconds (or of depth in km), an exponential and a constant. It is the same for every trace, so relative amplitudes survive.",
          Gain.class,
          Gains::gain);
  static final Operation<Agc> AGC =
      Operation.onGathers(
          "agc",
          "Automatic gain control",
          "Divides each sample by the typical amplitude in a window around it. Muted samples do not count.",
          Agc.class,
          Gains::agc);
  static final Operation<Equalise> EQUALISE =
      Operation.onGathers(
          "equalise",
          "Equalise traces",
          "Scales each trace by one number, so that its RMS amplitude in a gate is 1.",
          Equalise.class,
          Gains::equalise);

  record Gain(
      @Param(
              about = "The n of t^n. Unless it is 0, samples before time zero become zero.",
              usual = "1",
              min = -4,
              max = 4)
          double power,
      @Param(
              about = "The exponential's rise over the whole trace.",
              usual = "0",
              unit = Unit.DECIBELS,
              min = -200,
              max = 200)
          double rise,
      @Param(about = "A constant factor.", usual = "1") double factor) {}

  record Agc(
      @Param(
              about =
                  "From the first sample of the window to the last; auto is a fifth of the trace.",
              usual = "auto",
              unit = Unit.VERTICAL,
              min = 0)
          OptionalDouble window,
      @Param(
              about =
                  "The median is not swayed by a strong event, so it leaves no shadow around one.",
              usual = "rms")
          AutomaticGain.Level level,
      @Param(about = Filters.TOGETHER, usual = "true") boolean together) {}

  record Equalise(
      @Param(about = Filters.GATE, usual = "", unit = Unit.VERTICAL) List<Double> gate,
      @Param(about = Filters.TOGETHER, usual = "true") boolean together) {}

  private Gains() {}

  private static GatherWork gain(GatherInput in, Gain given) {
    float[] gains = new float[in.sampling().count()];
    for (int k = 0; k < gains.length; k++) {
      double at = in.axis().flowValueAt(k) / 1000;
      double power = given.power() == 0 ? 1 : at > 0 ? Math.pow(at, given.power()) : 0;
      gains[k] =
          (float)
              (given.factor()
                  * power
                  * Math.pow(10, given.rise() / 20 * k / Math.max(1, gains.length - 1)));
      in.require(Float.isFinite(gains[k]), "a smaller gain, since this one overflows");
    }
    return GatherWork.eachTrace((trace, index) -> Filters.times(trace, gains));
  }

  private static GatherWork agc(GatherInput in, Agc given) {
    int count = in.sampling().count();
    int half =
        (int)
            Math.min(
                count,
                Math.round(in.samples(given.window().orElse(count * in.interval() / 5)) / 2));
    in.require(half >= 1, "a window of at least two sample intervals");
    return bySensor(
            in,
            given.together(),
            live -> {
              float[] gains = AutomaticGain.gains(live, half, given.level());
              return trace -> Filters.times(trace, gains);
            })
        .withQuantity(Quantity.AMPLITUDE);
  }

  private static GatherWork equalise(GatherInput in, Equalise given) {
    Span gate = Filters.gate(in, given.gate());
    return bySensor(
            in,
            given.together(),
            live -> {
              double sum = 0;
              for (float[] trace : live) {
                for (int k = gate.first(); k < gate.end(); k++) {
                  sum += (double) trace[k] * trace[k];
                }
              }
              if (sum == 0) {
                in.warn("some traces are silent in the gate, and are left as they were");
              }
              double gain = sum == 0 ? 1 : Math.sqrt(gate.count() / sum);
              return trace -> Filters.times(trace, gain);
            })
        .withQuantity(Quantity.AMPLITUDE);
  }

  /** Designs one change from the live traces of each sensor and applies it to them. */
  static GatherWork bySensor(
      GatherInput in, boolean together, Function<float[][], UnaryOperator<float[]>> design) {
    Function<Gather, float[][]> body =
        sensor -> {
          float[][] live = Filters.live(sensor);
          UnaryOperator<float[]> change = live.length == 0 ? trace -> trace : design.apply(live);
          return IntStream.range(0, sensor.count())
              .mapToObj(
                  i -> sensor.isLive(i) ? change.apply(sensor.traces()[i]) : sensor.traces()[i])
              .toArray(float[][]::new);
        };
    if (together
        && IntStream.range(0, in.headers().count())
            .anyMatch(i -> in.headers().component(i) != Component.SINGLE)) {
      return GatherWork.eachSensor(true, body);
    }
    // Single traces need not wait for the rest of a long line.
    return GatherWork.eachTrace(
        (trace, index) ->
            body.apply(
                    new Gather(
                        "",
                        in.sampling(),
                        in.headers().select(new int[] {index}),
                        new float[][] {trace}))[0]);
  }
}
