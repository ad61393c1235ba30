package org.talik.processing.filter;

import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.SincInterpolation;

/** Operations that move samples along the axis. */
final class Timing {
  static final Operation<Window> WINDOW =
      Operation.onGathers(
          "window",
          "Window",
          "Keeps part of each trace, or pads it with zeros. Times do not change.",
          Window.class,
          Timing::window);
  static final Operation<Resample> RESAMPLE =
      Operation.onGathers(
          "resample",
          "Resample",
          "Changes the sample interval by sinc interpolation. A coarser one first loses the frequencies that it cannot hold.",
          Resample.class,
          Timing::resample);
  static final Operation<Shift> SHIFT =
      Operation.onGathers(
          "shift",
          "Static shift",
          "Moves traces by any fraction of a sample. First breaks move along, and the shift is added to each trace's static.",
          Shift.class,
          Timing::shift);
  private static final int MOST_SAMPLES = 4_000_000;

  enum Basis {
    NOTHING,
    OFFSET,
    FIRST_BREAK,
    STATIC
  }

  record Window(
      @Param(
              about = "The first sample to keep; auto is the first there is.",
              usual = "auto",
              unit = Unit.VERTICAL)
          OptionalDouble start,
      @Param(
              about = "The last sample to keep; auto is the last there is.",
              usual = "auto",
              unit = Unit.VERTICAL)
          OptionalDouble end) {}

  record Resample(
      @Param(
              about = "The new interval; auto doubles it.",
              usual = "auto",
              unit = Unit.VERTICAL,
              min = 0)
          OptionalDouble interval,
      @Param(about = "Also resample data that is coarser than this.", usual = "true")
          boolean finer) {}

  record Shift(
      @Param(about = "Positive makes events later.", usual = "0", unit = Unit.VERTICAL) double time,
      @Param(
              about =
                  "What to take off as well: offset over velocity (reduced time), the first break (flattening), or all statics so far (which undoes them).",
              usual = "nothing")
          Basis subtract,
      @Param(
              about = "The reduction velocity, used with offset.",
              usual = "6000",
              unit = Unit.VELOCITY,
              min = 1)
          double velocity) {}

  private Timing() {}

  private static GatherWork window(GatherInput in, Window given) {
    Sampling old = in.sampling();
    double first =
        given.start().isPresent()
            ? Math.rint(old.indexOf(in.onAxis(given.start().getAsDouble())))
            : 0;
    double last =
        given.end().isPresent()
            ? Math.rint(old.indexOf(in.onAxis(given.end().getAsDouble())))
            : old.count() - 1;
    in.require(
        last >= first && last >= 0 && first < old.count(),
        "a start before the end, and a window that meets the traces, which run "
            + Filters.extent(in));
    Sampling sampling = sized(in, last - first + 1, old.valueAt(first), old.step());
    return GatherWork.eachTrace(
            (trace, index) -> SincInterpolation.window(trace, first, sampling.count()))
        .withAxis(new VerticalAxis(in.axis().domain(), sampling));
  }

  private static GatherWork resample(GatherInput in, Resample given) {
    Sampling old = in.sampling();
    double step = in.onAxis(given.interval().orElse(2 * in.interval()));
    in.require(
        step > 0 && step <= old.last() - old.first(),
        "an interval above zero and within the traces' length");
    if (!given.finer() && step < old.step() * (1 + 1e-9)) {
      in.note("the data is no finer than this, and stays as it is");
      return GatherWork.unchanged();
    }
    Sampling sampling =
        sized(in, Math.floor((old.last() - old.first()) / step + 1e-6) + 1, old.first(), step);
    UnaryOperator<float[]> resampler = SincInterpolation.resampler(old, sampling);
    return GatherWork.eachTrace((trace, index) -> resampler.apply(trace))
        .withAxis(new VerticalAxis(in.axis().domain(), sampling));
  }

  private static Sampling sized(GatherInput in, double count, double first, double step) {
    in.require(count <= MOST_SAMPLES, "a result of at most four million samples a trace");
    return new Sampling((int) count, first, step);
  }

  /** Keeps the headers that say what the static is made of true. */
  private static TraceTable withParts(TraceTable headers, Shift given) {
    return switch (given.subtract()) {
      case OFFSET -> headers.with(TraceField.REDUCTION, i -> -headers.offset(i) / given.velocity());
      case STATIC ->
          headers
              .with(TraceField.REDUCTION, i -> Double.NaN)
              .with(TraceField.CLOCK_SHIFT, i -> Double.NaN);
      case NOTHING, FIRST_BREAK -> headers;
    };
  }

  private static GatherWork shift(GatherInput in, Shift given) {
    TraceTable headers = in.headers();
    if (given.subtract() == Basis.OFFSET) {
      in.requireTime();
      in.require(Abscissa.OFFSET);
    } else if (given.subtract() == Basis.FIRST_BREAK) {
      in.requireFirstBreaks();
    }
    double[] shifts = new double[headers.count()];
    int unknown = 0;
    for (int i = 0; i < shifts.length; i++) {
      double basis =
          switch (given.subtract()) {
            case NOTHING -> 0;
            case OFFSET ->
                headers.offset(i) / given.velocity() + headers.get(TraceField.REDUCTION, i, 0);
            case FIRST_BREAK -> headers.get(TraceField.FIRST_BREAK, i);
            case STATIC -> headers.get(TraceField.STATIC, i, 0);
          };
      boolean pilot = headers.component(i) == Component.PILOT;
      shifts[i] = pilot || Double.isNaN(basis) ? 0 : in.onAxis(given.time()) - basis;
      unknown += Double.isNaN(basis) && !pilot && !headers.isDead(i) ? 1 : 0;
    }
    if (unknown > 0) {
      in.warn(unknown + " traces lack what is to be subtracted, and are not moved");
    }
    return GatherWork.eachTrace(
            (trace, index) ->
                SincInterpolation.shifted(trace, shifts[index] / in.sampling().step()))
        .withHeaders(
            withParts(headers, given)
                .with(TraceField.STATIC, i -> headers.get(TraceField.STATIC, i, 0) + shifts[i])
                .with(
                    TraceField.FIRST_BREAK,
                    i -> headers.get(TraceField.FIRST_BREAK, i) + shifts[i]));
  }
}
