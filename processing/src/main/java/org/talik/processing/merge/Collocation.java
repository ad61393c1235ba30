package org.talik.processing.merge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

/** Compares kinds of recorder where they stood at one station. */
public final class Collocation {

  private static final double LEAST_LIKENESS = 0.7;
  private static final double MOST_SCATTER = 0.2;

  /**
   * Two traces of one shot and station.
   *
   * @param ratio of the second's amplitude to the first's; negative if their polarities differ
   * @param lag how many seconds later the second is
   * @param time of the arrival that was compared, in the first
   * @param period its dominant one, in seconds
   */
  public record Pair(
      int first,
      int second,
      double ratio,
      double lag,
      double likeness,
      double time,
      double period) {
    Pair swapped() {
      return new Pair(second, first, 1 / ratio, -lag, likeness, time + lag, period);
    }
  }

  private Collocation() {}

  /**
   * Every live pair of different types within a distance in metres.
   *
   * @param largestLag in seconds
   */
  static List<Pair> pairs(Traces traces, double distance, double largestLag, Progress progress) {
    TraceTable headers = traces.headers();
    TraceGeometry geometry = traces.geometry();
    Sampling time = traces.axis().sampling();
    List<Pair> pairs = new ArrayList<>();
    for (int gather = 0; gather < geometry.gatherCount(); gather++) {
      progress.report((double) gather / geometry.gatherCount());
      int[] members =
          IntStream.range(geometry.gatherStarts()[gather], geometry.gatherEnd(gather))
              .filter(trace -> !headers.isDead(trace) && !headers.component(trace).isAuxiliary())
              .toArray();
      int[] types = Arrays.stream(members).map(trace -> Clock.typeOf(headers, trace)).toArray();
      for (int i = 0; i < members.length; i++) {
        for (int j = 0; j < members.length; j++) {
          if (types[i] < types[j] && together(headers, members[i], members[j], distance)) {
            compare(
                    traces,
                    members[i],
                    members[j],
                    (int) Math.min(time.count(), largestLag / time.step() + 1))
                .ifPresent(pairs::add);
          }
        }
      }
    }
    return pairs;
  }

  private static boolean together(TraceTable headers, int one, int other, double distance) {
    double apart =
        Math.abs(
            headers.get(TraceField.RECEIVER_X, one) - headers.get(TraceField.RECEIVER_X, other));
    boolean near =
        Double.isNaN(apart)
            ? headers.get(TraceField.RECEIVER_STATION, one)
                == headers.get(TraceField.RECEIVER_STATION, other)
            : apart <= distance
                && headers
                        .receiver(one)
                        .orElseThrow()
                        .onMap()
                        .distanceTo(headers.receiver(other).orElseThrow().onMap())
                    <= distance;
    return near
        && Math.abs(
                headers.get(TraceField.MEASURED_DEPTH, one, 0)
                    - headers.get(TraceField.MEASURED_DEPTH, other, 0))
            <= distance
        && upright(headers.component(one)) == upright(headers.component(other));
  }

  private static Component upright(Component component) {
    return component == Component.SINGLE ? Component.VERTICAL : component;
  }

  private static Optional<Pair> compare(Traces traces, int first, int second, int reach) {
    float[] one = InstrumentResponse.finite(traces.samples().trace(first));
    float[] other = InstrumentResponse.finite(traces.samples().trace(second));
    double scale = Arrival.scaleOf(other);
    if (!Double.isFinite(scale + Arrival.scaleOf(one))) {
      return Optional.empty();
    }
    double period = BalancedTrace.period(one);
    int onset = BalancedTrace.of(one, period).onset();
    Arrival arrival = Arrival.of(one, Arrival.scaleOf(one), onset, period, 3, 6);
    Arrival.Found found =
        Collections.max(
            List.of(arrival.in(other, scale, reach), arrival.in(other, -scale, reach)),
            Comparator.comparingDouble(Arrival.Found::likeness));
    Sampling time = traces.axis().sampling();
    return Optional.of(
        new Pair(
            first,
            second,
            found.ratio(),
            found.lag() * time.step(),
            found.likeness(),
            time.valueAt(onset),
            period * time.step()));
  }

  /**
   * What to multiply each trace by to make it like those of one type. A type that never stood
   * beside that one is reached through others.
   */
  static double[] factors(
      TraceTable headers,
      List<Pair> pairs,
      int reference,
      IntFunction<String> names,
      Remarks remarks) {
    List<Pair> both =
        pairs.stream()
            .filter(pair -> pair.likeness >= LEAST_LIKENESS)
            .flatMap(pair -> Stream.of(pair, pair.swapped()))
            .toList();
    Set<Integer> left =
        IntStream.range(0, headers.count())
            .mapToObj(trace -> Clock.typeOf(headers, trace))
            .collect(Collectors.toCollection(TreeSet::new));
    Map<Integer, Double> factors = new HashMap<>(Map.of(reference, 1.0));
    left.remove(reference);
    for (Deque<Integer> known = new ArrayDeque<>(List.of(reference)); !known.isEmpty(); ) {
      int from = known.remove();
      for (int type : List.copyOf(left)) {
        List<Pair> own =
            both.stream()
                .filter(
                    pair ->
                        Clock.typeOf(headers, pair.first) == from
                            && Clock.typeOf(headers, pair.second) == type)
                .toList();
        if (!own.isEmpty()) {
          double factor =
              factors.getOrDefault(from, 1.0) / ratioOf(own, names.apply(type), remarks);
          remarks.note(
              String.format(
                  Locale.ROOT,
                  "%s is multiplied by %s%s, from %s collocated pairs with %s, in which it is %+.1f ms late.",
                  names.apply(type),
                  Remarks.figure(factor),
                  factor < 0 ? " (reversed)" : "",
                  own.size(),
                  names.apply(from),
                  1000 * Neighbourhood.median(own.stream().mapToDouble(Pair::lag))));
          factors.put(type, factor);
          left.remove(type);
          known.add(type);
        }
      }
    }
    left.forEach(
        type ->
            remarks.warn(
                names.apply(type)
                    + " is not scaled: no collocated traces that look alike link it to "
                    + names.apply(reference)
                    + ". If they share a station, match the responses first."));
    return IntStream.range(0, headers.count())
        .mapToDouble(trace -> factors.getOrDefault(Clock.typeOf(headers, trace), 1.0))
        .toArray();
  }

  private static double ratioOf(List<Pair> pairs, String name, Remarks remarks) {
    double size =
        Neighbourhood.median(pairs.stream().mapToDouble(pair -> Math.log(Math.abs(pair.ratio))));
    double scatter =
        1.4826
            * Neighbourhood.median(
                pairs.stream()
                    .mapToDouble(pair -> Math.abs(Math.log(Math.abs(pair.ratio)) - size)));
    long negative = pairs.stream().filter(pair -> pair.ratio < 0).count();
    if (scatter > MOST_SCATTER) {
      remarks.warn(
          "The scale of "
              + name
              + " varies by "
              + Math.round(100 * scatter)
              + " % between pairs; check the gains and the responses.");
    }
    if (4 * Math.min(negative, pairs.size() - negative) > pairs.size()
        || Neighbourhood.median(pairs.stream().mapToDouble(Pair::likeness)) < 0.9
        // A sensor's phase can pass for a reversal and a shift of part of a period.
        || Math.abs(
                Neighbourhood.median(pairs.stream().mapToDouble(pair -> pair.lag / pair.period)))
            > 0.1) {
      remarks.warn(
          "The polarity of "
              + name
              + " is uncertain, since its collocated traces differ in shape or time. Match the responses and correct the clocks.");
    }
    return Math.exp(size) * (2 * negative > pairs.size() ? -1 : 1);
  }

  static TraceTable noted(TraceTable headers, double[] factors) {
    return headers.with(
        TraceField.SCALE, trace -> headers.get(TraceField.SCALE, trace, 1) * factors[trace]);
  }

  static float[] scaled(float[] trace, double factor) {
    float[] out = new float[trace.length];
    for (int k = 0; k < out.length; k++) {
      out[k] = (float) (trace[k] * factor);
    }
    return out;
  }
}
