package org.talik.processing.merge;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.signal.SincInterpolation;

/**
 * Shifts of time that are yet to be applied to the samples, and the headers that record them.
 *
 * @param shifts seconds added to each trace's times
 */
record Retiming(TraceTable headers, double[] shifts) {
  private static final int MOST_SAMPLES = 20_000_000;
  private static final List<TraceField> TIMING =
      List.of(
          TraceField.CLOCK_DRIFT,
          TraceField.MASTER_CLOCK_ERROR,
          TraceField.SHOT_TIME_ERROR,
          TraceField.CLOCK_SHIFT);

  static Retiming none(TraceTable headers) {
    return new Retiming(headers, new double[headers.count()]);
  }

  /** Adds a correction of timing, and keeps it in its own field too. */
  Retiming correcting(TraceField part, double[] added) {
    return Arrays.stream(added).allMatch(shift -> shift == 0)
        ? this
        : shifted(added, part, TraceField.CLOCK_SHIFT);
  }

  /** Reduces at a velocity in m/s, in place of any earlier reduction. Zero gives true time. */
  Retiming reducing(double velocity) {
    double[] added =
        each(
            trace ->
                (velocity == 0 || Double.isNaN(headers.offset(trace))
                        ? 0
                        : -headers.offset(trace) / velocity)
                    - headers.get(TraceField.REDUCTION, trace, 0));
    return velocity == 0
        ? shifted(added).without(List.of(TraceField.REDUCTION))
        : shifted(added, TraceField.REDUCTION);
  }

  Retiming uncorrected() {
    return shifted(each(trace -> -headers.get(TraceField.CLOCK_SHIFT, trace, 0))).without(TIMING);
  }

  /** Takes off every shift that the headers know of. */
  Retiming restored() {
    return shifted(each(trace -> -headers.get(TraceField.STATIC, trace, 0)))
        .without(TIMING)
        .without(List.of(TraceField.REDUCTION, TraceField.STATIC));
  }

  /** The axis on the same grid that holds every shifted sample. */
  Sampling covering(Sampling from) {
    DoubleSummaryStatistics range = Arrays.stream(shifts).summaryStatistics();
    double before = Math.floor(range.getMin() / from.step() + 1e-6);
    double count = from.count() + Math.ceil(range.getMax() / from.step() - 1e-6) - before;
    if (!(count <= MOST_SAMPLES)) {
      throw new IllegalArgumentException(
          "the traces would be shifted by up to "
              + Math.round(range.getMax() - range.getMin())
              + " s against each other; check the velocity, which is in m/s, and the offsets");
    }
    return new Sampling((int) count, from.valueAt(before), from.step());
  }

  /** One trace, moved from an axis to another of the same step. */
  float[] apply(float[] trace, int index, Sampling from, Sampling to) {
    return SincInterpolation.window(trace, from.indexOf(to.first() - shifts[index]), to.count());
  }

  GatherWork work(Sampling from, Sampling to) {
    return GatherWork.eachTrace((trace, index) -> apply(trace, index, from, to))
        .withHeaders(headers)
        .withAxis(new VerticalAxis(Domain.TIME, to));
  }

  /** The traces shifted as they are read. They must have no missing sample. */
  Traces applyTo(Traces traces, Sampling to) {
    Sampling from = traces.axis().sampling();
    return new Traces(
        traces.geometry(),
        new VerticalAxis(Domain.TIME, to),
        traces.quantity(),
        SpreadSample.samples(
            headers.count(), index -> apply(traces.samples().trace(index), index, from, to)),
        headers);
  }

  private Retiming shifted(double[] added, TraceField... parts) {
    if (parts.length == 0 && Arrays.stream(added).allMatch(shift -> shift == 0)) {
      return this;
    }
    TraceTable changed =
        headers.with(
            TraceField.FIRST_BREAK,
            trace -> headers.get(TraceField.FIRST_BREAK, trace) + added[trace]);
    for (TraceField field :
        Stream.concat(Stream.of(TraceField.STATIC), Stream.of(parts)).toList()) {
      changed = changed.with(field, trace -> headers.get(field, trace, 0) + added[trace]);
    }
    return new Retiming(changed, each(trace -> shifts[trace] + added[trace]));
  }

  private Retiming without(List<TraceField> fields) {
    TraceTable changed = headers;
    for (TraceField field : fields) {
      changed = changed.with(field, trace -> Double.NaN);
    }
    return new Retiming(changed, shifts);
  }

  private double[] each(IntToDoubleFunction ofTrace) {
    return IntStream.range(0, headers.count()).mapToDouble(ofTrace).toArray();
  }
}
