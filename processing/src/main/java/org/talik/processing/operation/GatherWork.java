package org.talik.processing.operation;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/**
 * What an operation does to gathers. The headers, axis and trace count of the result are declared,
 * so they are known at once; samples are computed as they are read.
 *
 * <p>A body runs on many threads and keeps no state. It must not change the arrays that it is
 * given, but may return them. It never sees NaN: a missing sample arrives as zero, and a wholly
 * missing trace is missing again afterwards if the traces keep their places.
 */
public final class GatherWork {
  /** Computes the traces of one gather. */
  @FunctionalInterface
  public interface Body {
    float[][] compute(Gather in, GatherJob job);
  }

  /** Computes one trace. */
  @FunctionalInterface
  public interface TraceBody {
    /** The index is among all traces, as in {@link GatherInput#headers()}. */
    float[] compute(float[] in, int index);
  }

  /** Computes one gather from any traces of the input. */
  @FunctionalInterface
  public interface SurveyBody {
    float[][] compute(Survey in, GatherJob job);
  }

  private final GatherRun.Plan plan;
  private final GatherRun.Changes changes;

  private GatherWork(GatherRun.Plan plan, GatherRun.Changes changes) {
    this.plan = plan;
    this.changes = changes;
  }

  private static GatherWork of(GatherRun.Plan plan) {
    return new GatherWork(plan, GatherRun.Changes.NONE);
  }

  /** Leaves the samples alone. With {@link #withHeaders} it changes only headers. */
  public static GatherWork unchanged() {
    return of(GatherRun::unchanged);
  }

  /** Takes each trace alone. Pilot sweeps are passed by, unless the axis changes. */
  public static GatherWork eachTrace(TraceBody body) {
    return of(run -> run.eachTrace(body));
  }

  /** Takes a whole gather, and gives a trace for each of its traces. */
  public static GatherWork eachGather(Body body) {
    return of(run -> run.eachGather(body));
  }

  /** Takes the live traces of one component of a gather; the others are passed by. */
  public static GatherWork eachPanel(Function<Gather, float[][]> body) {
    return eachGather((in, job) -> Gathers.replacing(in, Gathers.panels(in), job, body));
  }

  /** Takes the three components of a sensor if {@code together}, and otherwise single traces. */
  public static GatherWork eachSensor(boolean together, Function<Gather, float[][]> body) {
    return eachGather(
        (in, job) -> Gathers.replacing(in, Gathers.sensors(in.headers(), together), job, body));
  }

  /**
   * Makes one gather from each, with any number of traces. One that is left with none is dropped.
   *
   * @param headers gives the headers of a result from those of its input
   */
  public static GatherWork reshaping(UnaryOperator<TraceTable> headers, Body body) {
    return of(run -> run.reshaping(headers, body));
  }

  /** Keeps some traces of each gather, in the order given by their indices within it. */
  public static GatherWork selecting(Function<TraceTable, int[]> choice) {
    return of(run -> run.selecting((first, headers) -> choice.apply(headers)));
  }

  /** Keeps the traces whose indices among all pass a test. */
  public static GatherWork keeping(IntPredicate kept) {
    return of(
        run ->
            run.selecting(
                (first, headers) ->
                    IntStream.range(0, headers.count())
                        .filter(i -> kept.test(first + i))
                        .toArray()));
  }

  /** Sorts within each gather, by comparing the traces' indices among all. */
  public static GatherWork ordering(Comparator<Integer> order) {
    return of(
        run ->
            run.selecting(
                (first, headers) ->
                    IntStream.range(first, first + headers.count())
                        .boxed()
                        .sorted(order)
                        .mapToInt(i -> i - first)
                        .toArray()));
  }

  /** Sorts traces into new gathers, each given by its name and its traces' indices among all. */
  public static GatherWork regrouping(List<String> names, List<int[]> members) {
    return of(run -> run.regrouping(names, members));
  }

  /** Makes new gathers from any traces of the input, as a stack or a migration does. */
  public static GatherWork combining(List<Outline> gathers, SurveyBody body) {
    return of(run -> run.combining(gathers, body));
  }

  /**
   * Fills headers from each gather's samples, as a picker does.
   *
   * @param fields those it fills
   * @param measure gives all the headers of the gather
   */
  public static GatherWork measuring(
      List<TraceField> fields, Function<Gather, TraceTable> measure) {
    return of(run -> run.measuring(fields, measure));
  }

  /**
   * Looks at all the data and then decides what to do, as for statics or a tool's orientation.
   *
   * @param fields the headers it fills; a rehearsal takes the rest to be unchanged
   */
  public static GatherWork afterPass(List<TraceField> fields, Function<Survey, GatherWork> pass) {
    return afterPass(of(run -> run.pretending(fields)), pass);
  }

  /**
   * A pass whose result is shaped unlike its input.
   *
   * @param standIn has the result's shape and stands for it in a rehearsal; its body never runs
   */
  public static GatherWork afterPass(GatherWork standIn, Function<Survey, GatherWork> pass) {
    return of(run -> run.afterPass(standIn, pass));
  }

  /** With these headers for all traces of the result. */
  public GatherWork withHeaders(TraceTable headers) {
    return new GatherWork(
        plan,
        new GatherRun.Changes(
            headers, changes.axis(), changes.quantity(), changes.places(), changes.grid()));
  }

  /** With the result on another axis. */
  public GatherWork withAxis(VerticalAxis axis) {
    return new GatherWork(
        plan,
        new GatherRun.Changes(
            changes.headers(), axis, changes.quantity(), changes.places(), changes.grid()));
  }

  public GatherWork withQuantity(Quantity quantity) {
    return new GatherWork(
        plan,
        new GatherRun.Changes(
            changes.headers(), changes.axis(), quantity, changes.places(), changes.grid()));
  }

  /**
   * With each trace of the result drawn here. New and moved traces are otherwise at their
   * receivers.
   */
  public GatherWork drawnAt(IntFunction<Point2> places) {
    return new GatherWork(
        plan,
        new GatherRun.Changes(
            changes.headers(), changes.axis(), changes.quantity(), places, changes.grid()));
  }

  /** With the result as a volume. Its gathers must be the inlines, with a trace for every bin. */
  public GatherWork onGrid(BinGrid grid) {
    return new GatherWork(
        plan,
        new GatherRun.Changes(
            changes.headers(), changes.axis(), changes.quantity(), changes.places(), grid));
  }

  Dataset applyTo(Traces in, boolean rehearsal, Progress progress) {
    Dataset result = plan.carryOut(new GatherRun(in, changes, rehearsal, progress));
    BinGrid grid = changes.grid();
    return grid == null ? result : new Inlines(grid, Gathers.of(result)).volume();
  }
}
