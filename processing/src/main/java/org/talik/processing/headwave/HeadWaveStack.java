package org.talik.processing.headwave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Outline;
import org.talik.processing.operation.Param;

/** Stacks each source point to one trace, and reads the intercept off it. */
final class HeadWaveStack {
  static final Operation<?> OPERATION =
      Operation.onGathers(
          "head-wave-stack",
          "Head-wave stack",
          "Stacks the traces of each source point, after linear moveout, to one trace there: a line, or a volume if the points fill a grid. The head wave then stands at its intercept time, which goes to the first-break header.",
          Settings.class,
          HeadWaveStack::prepare);

  /** The least correlation with the survey's mean head wave at which an intercept is believed. */
  static final double ALIKE = 0.75;

  record Settings(
      @Param(
              about =
                  "Shape the head wave to a symmetric peak at its onset, so that the peak is the refractor. It needs the scan.",
              usual = "true")
          boolean zeroPhase) {}

  private HeadWaveStack() {}

  private static GatherWork prepare(GatherInput in, Settings given) {
    in.requireTime();
    in.requireCoordinates();
    in.require(
        "linear moveout taken off; put the step 'linear-moveout' before this one",
        TraceField.REDUCTION);
    Optional<Scanned> scanned = in.found(Scanned.class);
    in.require(
        scanned.isPresent() || !given.zeroPhase(),
        "the head wave's onset to make it zero-phase; put the step 'head-wave-scan' first, or switch that off");
    in.require(
        IntStream.range(0, in.headers().count())
                .mapToObj(in.headers()::component)
                .distinct()
                .count()
            == 1,
        "one component; 'head-wave-scan' or 'select' chooses it");
    SourcePoints points = SourcePoints.of(in.headers());
    double[] unpicked = new double[points.places().size()];
    return GatherWork.afterPass(
        image(in, points, List.of(), unpicked),
        survey -> {
          List<float[]> traces = new ArrayList<>();
          for (List<Integer> members : points.members()) {
            survey.progress().report((double) traces.size() / unpicked.length);
            Sum sum = new Sum(in.sampling().count());
            members.forEach(trace -> sum.add(survey.trace(trace), 0));
            traces.add(sum.mean());
          }
          double[] intercepts = new double[traces.size()];
          Arrays.fill(intercepts, Double.NaN);
          scanned
              .flatMap(Scanned::scan)
              .ifPresent(scan -> pick(in, scan, points, traces, intercepts, given.zeroPhase()));
          return image(in, points, traces, intercepts);
        });
  }

  /**
   * Filters move a wave's onset, so the times are tied to those that the scan read off unfiltered
   * traces.
   */
  private static void pick(
      GatherInput in,
      MoveoutScan scan,
      SourcePoints points,
      List<float[]> traces,
      double[] intercepts,
      boolean zeroPhase) {
    Sampling time = in.sampling();
    Refractor refractor = scan.refractor();
    int[] held =
        IntStream.range(0, traces.size()).filter(i -> !points.members().get(i).isEmpty()).toArray();
    Pilot pilot =
        new Pilot(
            Arrays.stream(held).mapToObj(traces::get).toList(),
            time.indexOf(refractor.intercept()),
            scan.period() / time.step());
    Map<Point2, Double> known = scan.intercepts();
    double[] raw =
        Arrays.stream(held)
            .mapToDouble(
                i ->
                    known.getOrDefault(
                        in.headers().source(points.members().get(i).get(0)).orElseThrow().onMap(),
                        Double.NaN))
            .toArray();
    double[] ties =
        IntStream.range(0, held.length)
            .filter(n -> pilot.likeness(n) >= ALIKE)
            .mapToDouble(n -> raw[n] - pilot.lag(n) * time.step())
            .filter(Double::isFinite)
            .toArray();
    double onset = ties.length == 0 ? refractor.intercept() : StatUtils.percentile(ties, 50);
    DoubleSummaryStatistics seen = known.values().stream().mapToDouble(t -> t).summaryStatistics();
    UnaryOperator<float[]> shape =
        zeroPhase ? pilot.peakingAt(time.indexOf(onset)) : trace -> trace;
    for (int n = 0; n < held.length; n++) {
      double found = onset + pilot.lag(n) * time.step();
      // A match beyond all that the unfiltered traces show has slipped a cycle.
      boolean likely =
          known.isEmpty()
              || (found > seen.getMin() - scan.period() / 4
                  && found < seen.getMax() + scan.period() / 4);
      // A swing that the mute cuts short seems to come early.
      boolean whole =
          points.members().get(held[n]).stream()
              .anyMatch(i -> in.headers().offset(i) >= scan.nearest());
      intercepts[held[n]] =
          Double.isFinite(raw[n])
              ? raw[n]
              : whole && likely && pilot.likeness(n) >= ALIKE ? found : Double.NaN;
      traces.set(held[n], shape.apply(traces.get(held[n])));
    }
    DoubleSummaryStatistics depths =
        Arrays.stream(intercepts)
            .filter(Double::isFinite)
            .map(refractor::depthAt)
            .summaryStatistics();
    if (depths.getCount() > 0) {
      in.note(
          String.format(
              Locale.ROOT,
              "the refractor is %.2f m deep on average, and from %.2f to %.2f m",
              depths.getAverage(),
              depths.getMin(),
              depths.getMax()));
    }
    if (depths.getCount() < held.length) {
      in.warn(
          String.format(
              Locale.ROOT,
              "the head wave is not clear at %d of %d source points, which get no depth",
              held.length - depths.getCount(),
              held.length));
    }
  }

  private static GatherWork image(
      GatherInput in, SourcePoints points, List<float[]> traces, double[] intercepts) {
    TraceTable shots = in.headers();
    double[] ground =
        points.members().stream()
            .mapToDouble(
                members ->
                    members.stream()
                        .mapToDouble(i -> shots.get(TraceField.SOURCE_Z, i, 0))
                        .average()
                        .orElse(Double.NaN))
            .toArray();
    DoubleSummaryStatistics levels =
        Arrays.stream(ground).filter(Double::isFinite).summaryStatistics();
    in.found(Scanned.class)
        .flatMap(Scanned::scan)
        .map(MoveoutScan::refractor)
        .ifPresent(
            refractor -> {
              in.leave(
                  new Hanging(
                      levels.getAverage(), VelocityModel.constant(refractor.imageVelocity())));
              if (!traces.isEmpty()
                  && levels.getMax() - levels.getMin()
                      > 0.2 * refractor.depthAt(refractor.intercept())) {
                in.warn(
                    "the ground is not level; the image hangs from its mean elevation, but depths are below each source");
              }
            });
    IntFunction<Point3> place = i -> points.places().get(i).at(ground[i]);
    TraceTable headers =
        TraceTable.empty(ground.length)
            .withSources(place)
            .withReceivers(place)
            .with(TraceField.CMP, i -> i + 1)
            .with(TraceField.FOLD, i -> points.members().get(i).size())
            .with(TraceField.DEAD, i -> points.members().get(i).isEmpty() ? 1 : Double.NaN)
            .with(TraceField.MOVEOUT_CORRECTED, i -> 1)
            .with(TraceField.FIRST_BREAK, intercepts);
    int width = points.grid().map(grid -> grid.crosslines().count()).orElse(ground.length);
    List<Outline> lines =
        IntStream.range(0, ground.length / width)
            .mapToObj(
                line ->
                    new Outline(
                        points.grid().isPresent() ? "Inline " + (line + 1) : "Head-wave stack",
                        headers.select(
                            IntStream.range(line * width, (line + 1) * width).toArray())))
            .toList();
    Sampling time = in.sampling();
    // Later on there is little but the mute.
    double end =
        in.found(Scanned.class)
            .flatMap(Scanned::scan)
            .map(scan -> 2 * scan.refractor().intercept() + scan.period())
            .orElse(time.last());
    Sampling kept =
        new Sampling(
            (int) Math.max(2, Math.min(time.count(), Math.ceil(time.indexOf(end)) + 1)),
            time.first(),
            time.step());
    GatherWork work =
        GatherWork.combining(
                lines,
                (survey, job) ->
                    job.traces(
                        i -> Arrays.copyOf(traces.get(job.index() * width + i), kept.count())))
            .withAxis(new VerticalAxis(Domain.TIME, kept));
    return points.grid().map(work::onGrid).orElse(work);
  }
}
