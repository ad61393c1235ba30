package org.talik.processing.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Outline;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;

/** Sums repeated records. */
final class VerticalStack {
  static final Operation<Parameters> OPERATION =
      Operation.onGathers(
          "vertical-stack",
          "Vertical stack",
          "Averages the traces that one sensor recorded of repeated shots at one place. Dead traces and muted samples do not count.",
          Parameters.class,
          VerticalStack::work);

  enum Method {
    MEAN,
    MEDIAN,
    DIVERSITY
  }

  record Parameters(
      @Param(
              about =
                  "The median, or weights of one over the local power (diversity), keep a burst of noise on one record out of the sum.",
              usual = "mean")
          Method method,
      @Param(
              about =
                  "Stack every so many gathers in turn; 0 matches them by the source's position.",
              usual = "0",
              min = 0)
          int repeats,
      @Param(
              about = "Subtract every second record, for a shear source that is struck both ways.",
              usual = "false")
          boolean alternate,
      @Param(
              about = "Over which the diversity stack measures power.",
              usual = "100",
              unit = Unit.VERTICAL,
              min = 0)
          double window) {}

  private record Sensor(
      double source,
      Optional<Point3> position,
      double station,
      double depth,
      Component component) {}

  /** The turn tells apart the sensors of one record that the headers do not. */
  private record Repeat(Sensor sensor, int turn) {}

  private record InRecord(Sensor sensor, double shot) {}

  private VerticalStack() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    TraceTable all = in.headers();
    in.require(
        given.repeats() > 0 || all.has(TraceField.SOURCE_STATION) || all.has(TraceField.SOURCE_X),
        "the source's position or station to match records by; assign the geometry, or give the number of repeats");
    List<List<List<Integer>>> sums = new ArrayList<>();
    List<Outline> outlines = new ArrayList<>();
    List<Integer> firsts = new ArrayList<>();
    List<List<List<Integer>>> matched = matched(in, given.repeats());
    for (int g = 0; g < matched.size(); g++) {
      List<List<Integer>> members = matched.get(g);
      if (!members.isEmpty()) {
        int[] first = members.stream().mapToInt(traces -> traces.get(0)).toArray();
        double[] fold =
            members.stream()
                .mapToDouble(
                    traces ->
                        traces.stream()
                            .filter(i -> !all.isDead(i))
                            .mapToDouble(i -> all.get(TraceField.FOLD, i, 1))
                            .sum())
                .toArray();
        sums.add(members);
        Arrays.stream(first).forEach(firsts::add);
        outlines.add(
            new Outline(
                in.geometry().gatherNames().get(g),
                all.select(first)
                    .with(TraceField.FOLD, fold)
                    .with(TraceField.DEAD, i -> fold[i] == 0 ? 1 : Double.NaN)));
      }
    }
    if (firsts.size() == all.count()) {
      in.warn("no trace has a repeat, so nothing is stacked");
    } else {
      in.note(all.count() + " traces are stacked into " + firsts.size());
    }
    int half = (int) Math.max(1, Math.min(in.sampling().count(), in.samples(given.window()) / 2));
    return GatherWork.combining(
            outlines,
            (survey, job) ->
                job.traces(
                    i -> {
                      List<Integer> members = sums.get(job.index()).get(i);
                      float[][] traces =
                          IntStream.range(0, members.size())
                              .filter(n -> !all.isDead(members.get(n)))
                              .mapToObj(
                                  n ->
                                      Filters.times(
                                          survey.trace(members.get(n)),
                                          given.alternate() && n % 2 == 1 ? -1 : 1))
                              .toArray(float[][]::new);
                      return stacked(traces, in.sampling().count(), given.method(), half);
                    }))
        .drawnAt(
            i -> new Point2(in.geometry().x()[firsts.get(i)], in.geometry().y()[firsts.get(i)]));
  }

  /** For each gather, the sets of repeats whose first trace lies in it. */
  private static List<List<List<Integer>>> matched(GatherInput in, int repeats) {
    TraceTable all = in.headers();
    double[] sources = repeats > 0 ? new double[0] : TraceKey.SOURCE.of(in);
    Map<Repeat, List<Integer>> known = new HashMap<>();
    List<List<List<Integer>>> gathers = new ArrayList<>();
    for (int g = 0; g < in.gatherCount(); g++) {
      List<List<Integer>> begun = new ArrayList<>();
      Map<InRecord, Integer> turns = new HashMap<>();
      for (int i : in.tracesOf(g)) {
        // A record whose source is unknown is stacked with no other.
        double source =
            repeats > 0
                ? Math.floorDiv(g, repeats)
                : Double.isNaN(sources[i]) ? -0.5 - i : sources[i];
        Sensor sensor =
            new Sensor(
                source,
                all.receiver(i),
                all.get(TraceField.RECEIVER_STATION, i),
                all.get(TraceField.MEASURED_DEPTH, i),
                all.component(i));
        int turn = turns.merge(new InRecord(sensor, all.get(TraceField.SHOT, i)), 1, Integer::sum);
        List<Integer> members =
            known.computeIfAbsent(new Repeat(sensor, turn), first -> new ArrayList<>());
        if (members.isEmpty()) {
          begun.add(members);
        }
        members.add(i);
      }
      gathers.add(begun);
    }
    return gathers;
  }

  private static float[] stacked(float[][] traces, int count, Method method, int half) {
    float[][] gains =
        method == Method.DIVERSITY
            ? Filters.each(
                traces,
                trace -> AutomaticGain.gains(new float[][] {trace}, half, AutomaticGain.Level.RMS))
            : new float[0][];
    float[] out = new float[count];
    float[] column = new float[traces.length];
    for (int k = 0; k < count; k++) {
      int live = 0;
      double sum = 0;
      double weights = 0;
      for (int n = 0; n < traces.length; n++) {
        // Whole-number data passes through zero, so only a run of zeros is a mute.
        if (traces[n][k] != 0
            || traces[n][Math.max(0, k - 1)] != 0
            || traces[n][Math.min(count - 1, k + 1)] != 0) {
          double weight = gains.length == 0 ? 1 : (double) gains[n][k] * gains[n][k];
          column[live++] = traces[n][k];
          sum += weight * traces[n][k];
          weights += weight;
        }
      }
      if (method == Method.MEDIAN && live > 0) {
        Arrays.sort(column, 0, live);
        out[k] = (column[live / 2] + column[(live - 1) / 2]) / 2;
      } else if (weights > 0) {
        out[k] = (float) (sum / weights);
      }
    }
    return out;
  }
}
