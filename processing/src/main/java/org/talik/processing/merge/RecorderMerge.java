package org.talik.processing.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.merge.MergePlan;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.signal.SincInterpolation;

/**
 * The records of several kinds of recorder as one set of shot gathers, computed as it is read.
 *
 * @param pairs the collocated traces, as they were before scaling
 * @param names what each recorder type is called
 * @param notes what was done and found
 */
public record RecorderMerge(
    Traces traces,
    List<Collocation.Pair> pairs,
    SortedMap<Integer, String> names,
    List<String> notes,
    List<String> warnings) {
  private static final double WATER_LEVEL = 0.02;
  private static final double SAME_STATION = 0.5;
  private static final int MOST_SAMPLES = 5_000_000;

  /** One set of records. Its response is null if it is not known. */
  public record Input(String name, Traces traces, @Nullable InstrumentResponse response) {}

  /** The surest way of matching shots that all these records allow. */
  public static MergePlan.ShotKey likelyKey(List<Traces> records) {
    Predicate<TraceField> everywhere =
        field ->
            records.stream()
                .allMatch(
                    traces ->
                        Arrays.stream(traces.headers().column(field)).allMatch(Double::isFinite));
    return everywhere.test(TraceField.SHOT)
        ? MergePlan.ShotKey.NUMBER
        : everywhere.test(TraceField.SHOT_TIME)
            ? MergePlan.ShotKey.TIME
            : everywhere.test(TraceField.SOURCE_X)
                ? MergePlan.ShotKey.POSITION
                : MergePlan.ShotKey.ORDER;
  }

  /**
   * Merges the inputs, which stand for those that the plan names.
   *
   * @throws IllegalArgumentException saying what the records lack
   */
  public static RecorderMerge of(List<Input> inputs, MergePlan plan, Progress progress) {
    List<String> notes = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Remarks remarks = new Remarks(notes::add, warnings::add);
    SortedMap<Integer, String> names = new TreeMap<>();
    List<Input> typed = typed(inputs, names);
    Traces joined = joined(typed, plan, remarks);
    Sampling axis = joined.axis().sampling();
    Retiming timing =
        ClockChecks.apply(Retiming.none(joined.headers()), plan.timing().checks(), remarks);
    List<Collocation.Pair> pairs =
        Collocation.pairs(
            timing.applyTo(joined, axis),
            SAME_STATION,
            plan.timing().largest(),
            progress.stage(0, 0.2));
    if (plan.amplitudes().collocated() && names.size() > 1) {
      double[] factors =
          Collocation.factors(
              joined.headers(),
              pairs,
              Clock.typeOf(typed.get(0).traces().headers(), 0),
              type -> names.getOrDefault(type, ""),
              remarks);
      TraceSamples unscaled = joined.samples();
      timing = new Retiming(Collocation.noted(timing.headers(), factors), timing.shifts());
      joined =
          new Traces(
              joined.geometry(),
              joined.axis(),
              joined.quantity(),
              SpreadSample.samples(
                  factors.length,
                  trace -> Collocation.scaled(unscaled.trace(trace), factors[trace])),
              timing.headers());
    }
    if (plan.timing().neighbours()) {
      timing =
          timing.correcting(
              TraceField.CLOCK_DRIFT,
              new NeighbourDrift(
                      timing.applyTo(joined, axis),
                      plan.timing().smallest(),
                      plan.timing().largest())
                  .corrections(remarks, progress.stage(0.2, 1)));
    }
    double velocity = plan.output().reduction();
    if (velocity > 0) {
      MergeOperations.requireOffsets(joined.headers());
      notes.add("Times are reduced at " + Math.round(velocity) + " m/s.");
    }
    timing = timing.reducing(velocity);
    return new RecorderMerge(
        timing.applyTo(joined, timing.covering(axis)), pairs, names, notes, warnings);
  }

  /** A set that states no recorder type is given one that no other has. */
  private static List<Input> typed(List<Input> inputs, SortedMap<Integer, String> names) {
    if (inputs.isEmpty()) {
      throw new IllegalArgumentException("Add the layers of records that are to be merged");
    }
    for (Input input : inputs) {
      if (input.traces.axis().domain() != Domain.TIME) {
        throw new IllegalArgumentException(
            input.name + " is in depth, and only records in time can be merged");
      }
      TraceTable headers = input.traces.headers();
      int[] types =
          IntStream.range(0, headers.has(TraceField.RECORDER_TYPE) ? headers.count() : 0)
              .map(trace -> Clock.typeOf(headers, trace))
              .distinct()
              .toArray();
      Arrays.stream(types)
          .forEach(
              type -> names.putIfAbsent(type, types.length == 1 ? input.name : "Type " + type));
    }
    List<Input> typed = new ArrayList<>();
    for (Input input : inputs) {
      TraceTable headers = input.traces.headers();
      if (!headers.has(TraceField.RECORDER_TYPE)) {
        int type = names.isEmpty() ? 1 : names.lastKey() + 1;
        names.put(type, input.name);
        headers = headers.with(TraceField.RECORDER_TYPE, trace -> type);
      }
      typed.add(new Input(input.name, input.traces.withHeaders(headers), input.response));
    }
    return typed;
  }

  private static Traces joined(List<Input> inputs, MergePlan plan, Remarks remarks) {
    Sampling axis = commonAxis(inputs, plan.output().interval());
    List<IntFunction<float[]>> readers = new ArrayList<>();
    int[] starts = new int[inputs.size() + 1];
    for (int set = 0; set < inputs.size(); set++) {
      Traces own = inputs.get(set).traces;
      UnaryOperator<float[]> response =
          conversion(inputs.get(set), inputs.get(0), plan.amplitudes().responses(), remarks);
      UnaryOperator<float[]> resample = SincInterpolation.resampler(own.axis().sampling(), axis);
      readers.add(
          trace ->
              resample.apply(
                  response.apply(InstrumentResponse.finite(own.samples().trace(trace)))));
      starts[set + 1] = starts[set] + own.headers().count();
    }
    TraceTable all =
        TraceTable.joined(inputs.stream().map(input -> input.traces.headers()).toList());
    List<ShotMatch.Shot> shots = ShotMatch.of(inputs, all, plan.output().key(), remarks);
    int[] order = shots.stream().flatMapToInt(shot -> Arrays.stream(shot.traces())).toArray();
    int[] gatherStarts = new int[shots.size()];
    for (int shot = 1; shot < gatherStarts.length; shot++) {
      gatherStarts[shot] = gatherStarts[shot - 1] + shots.get(shot - 1).traces().length;
    }
    TraceTable headers = all.select(order);
    remarks.note(
        "%s traces in %s shots, sampled every %s ms."
            .formatted(order.length, shots.size(), Remarks.figure(1000 * axis.step())));
    return new Traces(
        TraceGeometry.atReceivers(
            headers, gatherStarts, shots.stream().map(ShotMatch.Shot::name).toList()),
        new VerticalAxis(Domain.TIME, axis),
        Quantity.AMPLITUDE,
        SpreadSample.samples(
            order.length,
            trace -> {
              int found = Arrays.binarySearch(starts, order[trace]);
              int set = found >= 0 ? found : -found - 2;
              return readers.get(set).apply(order[trace] - starts[set]);
            }),
        headers);
  }

  /** From the earliest sample to the latest, with time zero on a sample. */
  private static Sampling commonAxis(List<Input> inputs, double interval) {
    List<Sampling> axes = inputs.stream().map(input -> input.traces.axis().sampling()).toList();
    double step =
        interval > 0 ? interval : axes.stream().mapToDouble(Sampling::step).min().orElseThrow();
    double first =
        Math.floor(axes.stream().mapToDouble(Sampling::first).min().orElseThrow() / step + 1e-6);
    double count =
        Math.ceil(axes.stream().mapToDouble(Sampling::last).max().orElseThrow() / step - 1e-6)
            - first
            + 1;
    if (count > MOST_SAMPLES) {
      throw new IllegalArgumentException(
          "Each trace would have " + Math.round(count) + " samples. Give a longer interval");
    }
    return new Sampling((int) count, first * step, step);
  }

  private static UnaryOperator<float[]> conversion(
      Input input, Input first, MergePlan.Responses responses, Remarks remarks) {
    if (responses == MergePlan.Responses.KEEP) {
      return trace -> trace;
    }
    InstrumentResponse own = input.response;
    InstrumentResponse wanted =
        responses == MergePlan.Responses.REMOVE ? InstrumentResponse.FLAT : first.response;
    if (own == null || wanted == null) {
      throw new IllegalArgumentException(
          "Choose the sensor of " + input.name + ", or leave the responses as recorded");
    }
    if (!own.equals(wanted)) {
      remarks.note(
          "The response of "
              + input.name
              + (responses == MergePlan.Responses.REMOVE
                  ? " is removed."
                  : " is matched to that of " + first.name + "."));
    }
    return own.converting(wanted, input.traces.axis().sampling(), WATER_LEVEL);
  }
}
