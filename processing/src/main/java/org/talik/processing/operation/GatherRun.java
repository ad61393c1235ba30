package org.talik.processing.operation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

/** Turns each kind of {@link GatherWork} into lazy traces. */
record GatherRun(Traces in, Changes changes, boolean rehearsal, Progress progress) {
  /** The share of a pass that goes to computing the steps before it. */
  private static final double UPSTREAM = 0.7;

  @FunctionalInterface
  interface Plan {
    Dataset carryOut(GatherRun run);
  }

  /** How the result differs from what its kind of work gives anyway. */
  record Changes(
      @Nullable TraceTable headers,
      @Nullable VerticalAxis axis,
      @Nullable Quantity quantity,
      @Nullable IntFunction<Point2> places,
      @Nullable BinGrid grid) {
    static final Changes NONE = new Changes(null, null, null, null, null);
  }

  Traces unchanged() {
    TraceTable headers = headersOr(in.headers());
    return new Traces(placed(kept(headers)), axis(), quantity(), in.samples(), headers);
  }

  Traces eachTrace(GatherWork.TraceBody body) {
    boolean sameAxis = axis().equals(in.axis());
    TraceTable headers = headersOr(in.headers());
    return lazy(
        kept(headers),
        headers,
        ComputedGathers.worksByGather(in),
        (job, span, asker) -> {
          float[][] raw = ComputedGathers.read(in, span, asker);
          return missingAgain(
              raw,
              job.traces(
                  i ->
                      sameAxis && in.headers().component(span.first() + i) == Component.PILOT
                          ? raw[i]
                          : body.compute(Gathers.finite(raw[i]), span.first() + i)));
        });
  }

  Traces eachGather(GatherWork.Body body) {
    TraceTable headers = headersOr(in.headers());
    return lazy(
        kept(headers),
        headers,
        true,
        (job, span, asker) -> {
          Gather raw = gather(job.index(), asker);
          return missingAgain(raw.traces(), body.compute(Gathers.finite(raw), job));
        });
  }

  Traces reshaping(UnaryOperator<TraceTable> reshape, GatherWork.Body body) {
    List<Outline> all =
        gathers()
            .mapToObj(g -> new Outline(name(g), reshape.apply(Gathers.rows(in.headers(), span(g)))))
            .toList();
    int[] from = gathers().filter(g -> all.get(g).headers().count() > 0).toArray();
    return outlined(
        Arrays.stream(from).mapToObj(all::get).toList(),
        (job, span, asker) -> body.compute(Gathers.finite(gather(from[job.index()], asker)), job));
  }

  /** The choice is given the index of a gather's first trace, and its headers. */
  Traces selecting(BiFunction<Integer, TraceTable, int[]> choice) {
    List<int[]> chosen =
        gathers()
            .mapToObj(g -> choice.apply(span(g).first(), Gathers.rows(in.headers(), span(g))))
            .toList();
    int[] from = gathers().filter(g -> chosen.get(g).length > 0).toArray();
    return picked(
        Arrays.stream(from).mapToObj(this::name).toList(),
        Arrays.stream(from)
            .mapToObj(g -> Arrays.stream(chosen.get(g)).map(i -> i + span(g).first()).toArray())
            .toList(),
        (job, span, asker) ->
            gather(from[job.index()], asker).select(chosen.get(from[job.index()])).traces());
  }

  Traces regrouping(List<String> names, List<int[]> members) {
    TraceSamples all = stored(progress).samples();
    return picked(
        names,
        members,
        (job, span, asker) ->
            Arrays.stream(members.get(job.index())).mapToObj(all::trace).toArray(float[][]::new));
  }

  Traces combining(List<Outline> gathers, GatherWork.SurveyBody body) {
    Traces all = stored(progress);
    return outlined(
        gathers, (job, span, asker) -> body.compute(new Survey(all, Progress.NONE), job));
  }

  Dataset measuring(List<TraceField> fields, Function<Gather, TraceTable> measure) {
    return afterPass(
        GatherWork.unchanged().withHeaders(pretending(fields).headers()),
        survey -> GatherWork.unchanged().withHeaders(TraceTable.joined(survey.map(measure))));
  }

  Traces pretending(List<TraceField> fields) {
    TraceTable headers = in.headers();
    for (TraceField field : fields) {
      // A copy, by which a rehearsal can tell that the column will change.
      headers =
          headers.with(
              field, headers.has(field) ? headers.column(field) : new double[headers.count()]);
    }
    return in.withHeaders(headers);
  }

  Dataset afterPass(GatherWork standIn, Function<Survey, GatherWork> pass) {
    Traces all = stored(progress.stage(0, UPSTREAM));
    GatherWork work =
        rehearsal ? standIn : pass.apply(new Survey(all, progress.stage(UPSTREAM, 1)));
    Dataset result = work.applyTo(all, rehearsal, Progress.NONE);
    return result instanceof Traces traces
        ? new GatherRun(traces, changes, rehearsal, progress).unchanged()
        : result;
  }

  @FunctionalInterface
  private interface Maker {
    float[][] make(GatherJob job, Span span, Runnable asker);
  }

  private Traces picked(List<String> names, List<int[]> members, Maker maker) {
    int[] order = members.stream().flatMapToInt(Arrays::stream).toArray();
    TraceGeometry geometry =
        new TraceGeometry(
            Arrays.stream(order).mapToDouble(i -> in.geometry().x()[i]).toArray(),
            Arrays.stream(order).mapToDouble(i -> in.geometry().y()[i]).toArray(),
            starts(members.stream().mapToInt(gather -> gather.length).toArray()),
            names);
    return lazy(geometry, headersOr(in.headers().select(order)), true, maker);
  }

  private Traces outlined(List<Outline> gathers, Maker maker) {
    TraceTable headers =
        headersOr(TraceTable.joined(gathers.stream().map(Outline::headers).toList()));
    int[] starts = starts(gathers.stream().mapToInt(gather -> gather.headers().count()).toArray());
    List<String> names = gathers.stream().map(Outline::name).toList();
    return lazy(TraceGeometry.atReceivers(headers, starts, names), headers, true, maker);
  }

  private Traces lazy(TraceGeometry geometry, TraceTable headers, boolean whole, Maker maker) {
    if (headers.count() == 0) {
      throw new IllegalArgumentException("it leaves no traces");
    }
    Sampling sampling = axis().sampling();
    ComputedGathers.Maker checked =
        (gather, span, asker) -> {
          float[][] out =
              maker.make(
                  new GatherJob(gather, sampling, Gathers.rows(headers, span), asker), span, asker);
          if (out.length != span.count()
              || Arrays.stream(out).anyMatch(trace -> trace.length != sampling.count())) {
            throw new IllegalStateException("A step's traces are not those that it declared");
          }
          return out;
        };
    int atOnce =
        Math.min(
            Gathers.atOnce(in),
            Gathers.atOnce(new Traces(geometry, axis(), quantity(), in.samples())));
    return new Traces(
        placed(geometry),
        axis(),
        quantity(),
        new ComputedGathers(geometry, whole, atOnce, checked),
        headers);
  }

  private static float[][] missingAgain(float[][] raw, float[][] computed) {
    float[][] out = computed.clone();
    for (int i = 0; i < Math.min(raw.length, out.length); i++) {
      if (Gathers.isMissing(raw[i])) {
        out[i] = new float[out[i].length];
        Arrays.fill(out[i], Float.NaN);
      }
    }
    return out;
  }

  private static int[] starts(int[] counts) {
    int[] starts = new int[counts.length];
    for (int g = 1; g < starts.length; g++) {
      starts[g] = starts[g - 1] + counts[g - 1];
    }
    return starts;
  }

  private TraceGeometry kept(TraceTable headers) {
    boolean moved =
        Stream.of(TraceField.RECEIVER_X, TraceField.RECEIVER_Y)
            .anyMatch(
                field ->
                    !Arrays.equals(
                        headers.columns().get(field), in.headers().columns().get(field)));
    TraceGeometry old = in.geometry();
    return moved ? TraceGeometry.atReceivers(headers, old.gatherStarts(), old.gatherNames()) : old;
  }

  private TraceGeometry placed(TraceGeometry geometry) {
    IntFunction<Point2> places = changes.places();
    if (places == null) {
      return geometry;
    }
    List<Point2> all = IntStream.range(0, geometry.traceCount()).mapToObj(places).toList();
    return new TraceGeometry(
        all.stream().mapToDouble(Point2::x).toArray(),
        all.stream().mapToDouble(Point2::y).toArray(),
        geometry.gatherStarts(),
        geometry.gatherNames());
  }

  private Traces stored(Progress storing) {
    return rehearsal ? in : ComputedGathers.stored(in, storing);
  }

  private Gather gather(int index, Runnable asker) {
    return new Gather(
        name(index),
        in.axis().sampling(),
        Gathers.rows(in.headers(), span(index)),
        ComputedGathers.read(in, span(index), asker));
  }

  private IntStream gathers() {
    return IntStream.range(0, in.geometry().gatherCount());
  }

  private Span span(int gather) {
    return new Span(in.geometry().gatherStarts()[gather], in.geometry().gatherEnd(gather));
  }

  private String name(int gather) {
    return in.geometry().gatherNames().get(gather);
  }

  private TraceTable headersOr(TraceTable usual) {
    return Objects.requireNonNullElse(changes.headers(), usual);
  }

  private VerticalAxis axis() {
    return Objects.requireNonNullElse(changes.axis(), in.axis());
  }

  private Quantity quantity() {
    return Objects.requireNonNullElse(changes.quantity(), in.quantity());
  }
}
