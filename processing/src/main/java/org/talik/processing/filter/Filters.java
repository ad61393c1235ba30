package org.talik.processing.filter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Span;

/** The operations that suit traces of any kind, in the order to offer them. */
public final class Filters {
  public static final List<Operation<?>> EDITING =
      List.of(
          Choosing.SELECT,
          Choosing.KILL,
          Choosing.REVERSE,
          Sorting.OPERATION,
          Timing.WINDOW,
          Timing.RESAMPLE,
          Timing.SHIFT,
          Mutes.LINE,
          Mutes.POLYGON,
          VerticalStack.OPERATION,
          Vibroseis.OPERATION);
  public static final List<Operation<?>> AMPLITUDE = List.of(Gains.GAIN, Gains.AGC, Gains.EQUALISE);
  public static final List<Operation<?>> FREQUENCY =
      List.of(
          BandPass.FIXED,
          BandPass.TIME_VARIANT,
          BandPass.NOTCH,
          Hum.OPERATION,
          Deconvolution.OPERATION,
          Whitening.OPERATION);
  public static final List<Operation<?>> DIP =
      List.of(DipFilters.POLYGON, DipFilters.FAN, DipFilters.TAU_P);

  static final String TOGETHER =
      "Treat the three components of a sensor alike, which keeps the direction of motion.";
  static final String ALONG = "What the traces are laid out by.";
  static final String GATE =
      "The start and end of the part that is measured. Empty for the whole trace.";

  /** The subtraction of mains hum, for what must clean raw records outside a flow. */
  public static final Operation<?> HUM = Hum.OPERATION;

  private Filters() {}

  /** The samples between two times or depths; all of them for an empty list. */
  static Span gate(GatherInput in, List<Double> ends) {
    Sampling sampling = in.sampling();
    if (ends.isEmpty()) {
      return new Span(0, sampling.count());
    }
    in.require(
        ends.size() == 2 && ends.get(0) < ends.get(1),
        "a gate of two numbers, its start and then its end");
    int first = sampling.nearestIndex(in.onAxis(ends.get(0)));
    int last = sampling.nearestIndex(in.onAxis(ends.get(1)));
    in.require(last > first, "a gate that lies on the traces, which run " + extent(in));
    return new Span(first, last + 1);
  }

  static String extent(GatherInput in) {
    VerticalAxis axis = in.axis();
    return "from %s to %s %s"
        .formatted(
            brief(axis.displayValueAt(0)),
            brief(axis.displayValueAt(in.sampling().count() - 1)),
            axis.displayUnit());
  }

  static String brief(double value) {
    return new BigDecimal(value, new MathContext(5)).stripTrailingZeros().toPlainString();
  }

  static float[] times(float[] trace, float[] gains) {
    float[] out = new float[trace.length];
    for (int k = 0; k < out.length; k++) {
      out[k] = trace[k] * gains[k];
    }
    return out;
  }

  static float[] times(float[] trace, double gain) {
    float[] out = new float[trace.length];
    for (int k = 0; k < out.length; k++) {
      out[k] = (float) (trace[k] * gain);
    }
    return out;
  }

  static float[][] each(float[][] traces, UnaryOperator<float[]> change) {
    return Arrays.stream(traces).map(change).toArray(float[][]::new);
  }

  /** The traces that may shape a filter or a gain. */
  static float[][] live(Gather gather) {
    return IntStream.range(0, gather.count())
        .filter(gather::isLive)
        .mapToObj(i -> gather.traces()[i])
        .toArray(float[][]::new);
  }
}
