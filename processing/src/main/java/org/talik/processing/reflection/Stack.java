package org.talik.processing.reflection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.velocity.StackingVelocities;
import org.talik.processing.binning.Bin;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Outline;
import org.talik.processing.operation.Param;
import org.talik.processing.signal.SincInterpolation;

/** Sums the traces of each midpoint bin into a line or a volume. */
final class Stack {
  static final Operation<?> OPERATION =
      Operation.onGathers(
          "stack",
          "Stack",
          "Averages the traces of each bin into a line, or a volume if they were binned on a grid. Dead traces and muted samples do not count. After field statics it moves each trace to the level datum, and the time axis grows to hold it.",
          Parameters.class,
          Stack::work);

  private static final int MOST_SAMPLES = 4_000_000;

  enum Method {
    MEAN,
    ROOT,
    MEDIAN
  }

  record Parameters(
      @Param(
              about =
                  "Root divides the sum by the root of the fold, which keeps the noise even. The median ignores bursts.",
              usual = "mean")
          Method method) {}

  private Stack() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    Bin.require(in);
    TraceTable headers = in.headers();
    List<Bin> filled = Bin.all(headers);
    in.require(!filled.isEmpty(), "binned traces with coordinates");
    if (in.axis().domain() == Domain.TIME
        && !headers.has(TraceField.MOVEOUT_CORRECTED)
        && IntStream.range(0, headers.count()).anyMatch(i -> headers.offset(i) > 0)) {
      in.warn(
          "no step has taken off the moveout; put 'nmo' before this one unless the records came corrected");
    }
    Optional<BinGrid> grid = Bin.gridOf(headers);
    List<Bin> bins = grid.isPresent() ? onGrid(filled, grid.get()) : alongLine(in, filled);
    double datum = mean(Arrays.stream(headers.column(TraceField.DATUM)));
    double replacement = mean(Arrays.stream(headers.column(TraceField.REPLACEMENT_VELOCITY)));
    Sampling old = in.sampling();
    boolean floating = headers.has(TraceField.FLOATING_DATUM) && in.axis().domain() == Domain.TIME;
    double[] shifts =
        bins.stream()
            .mapToDouble(
                bin ->
                    floating && bin.traces().length > 0
                        ? 2 * (datum - bin.datum()) / replacement / old.step()
                        : 0)
            .toArray();
    double earlier = Math.min(0, Math.floor(Arrays.stream(shifts).min().orElseThrow()));
    double count =
        old.count() - earlier + Math.max(0, Math.ceil(Arrays.stream(shifts).max().orElseThrow()));
    in.require(
        count <= Math.min(MOST_SAMPLES, 20.0 * old.count()),
        "a datum nearer to the ground, or a faster replacement velocity");
    Sampling sampling = new Sampling((int) count, old.valueAt(earlier), old.step());
    hang(in, filled, datum, replacement);
    int length = grid.map(known -> known.crosslines().count()).orElse(bins.size());
    List<Outline> outlines =
        IntStream.range(0, bins.size() / length)
            .mapToObj(
                k ->
                    new Outline(
                        grid.map(known -> "Inline " + known.inlines().numberAt(k)).orElse("Stack"),
                        headersOf(
                            headers,
                            bins.subList(k * length, (k + 1) * length),
                            datum,
                            replacement)))
            .toList();
    GatherWork work =
        GatherWork.combining(
                outlines,
                (survey, job) ->
                    job.traces(
                        i -> {
                          int k = job.index() * length + i;
                          float[][] live =
                              Arrays.stream(bins.get(k).traces())
                                  .filter(trace -> !headers.isDead(trace))
                                  .mapToObj(survey::trace)
                                  .toArray(float[][]::new);
                          return SincInterpolation.window(
                              summed(live, old.count(), given.method()),
                              earlier - shifts[k],
                              sampling.count());
                        }))
            .withAxis(new VerticalAxis(in.axis().domain(), sampling));
    return grid.map(work::onGrid).orElse(work);
  }

  /** Leaves the velocities as seen from the datum, and how the result hangs by them. */
  private static void hang(GatherInput in, List<Bin> bins, double datum, double replacement) {
    double top = Double.isNaN(datum) ? mean(bins.stream().mapToDouble(Bin::datum)) : datum;
    Optional<StackingVelocities> field = in.found(StackingVelocities.class);
    DoubleSummaryStatistics ground =
        bins.stream().mapToDouble(Bin::datum).filter(Double::isFinite).summaryStatistics();
    if (Double.isNaN(datum) && ground.getMax() - ground.getMin() > 1) {
      in.note(
          String.format(
              Locale.ROOT,
              "without statics, time zero is the ground, at %.1f to %.1f m; the stack hangs from its mean",
              ground.getMin(),
              ground.getMax()));
    }
    if (field.isPresent() || !Double.isNaN(top)) {
      in.leave(
          new Hanging(
              Double.isNaN(top) ? 0 : top,
              field
                  .map(known -> known.fromDatum(datum, replacement).model())
                  .orElse(Hanging.DEFAULT.velocity())));
    }
  }

  /** With empty bins in the gaps, so that the traces are evenly spaced. */
  private static List<Bin> alongLine(GatherInput in, List<Bin> filled) {
    double[] numbers = filled.stream().mapToDouble(Bin::number).toArray();
    in.require(
        numbers[numbers.length - 1] - numbers[0] < 1000 + 50.0 * in.headers().count(),
        "bins that are numbered along a line; put the step 'bin' before this one");
    List<Bin> bins = new ArrayList<>(List.of(filled.get(0)));
    for (Bin next : filled.subList(1, filled.size())) {
      Bin last = bins.get(bins.size() - 1);
      for (int number = last.number() + 1; number < next.number(); number++) {
        double part = (double) (number - last.number()) / (next.number() - last.number());
        bins.add(
            new Bin(
                number,
                new Point2(
                    last.centre().x() + part * (next.centre().x() - last.centre().x()),
                    last.centre().y() + part * (next.centre().y() - last.centre().y())),
                last.datum() + part * (next.datum() - last.datum()),
                new int[0]));
      }
      bins.add(next);
    }
    return bins;
  }

  private static List<Bin> onGrid(List<Bin> filled, BinGrid grid) {
    int length = grid.crosslines().count();
    Bin[] bins = new Bin[grid.inlines().count() * length];
    Arrays.setAll(
        bins,
        k ->
            new Bin(
                k + 1,
                grid.lattice().toMap(Math.floorDiv(k, length), k % length),
                Double.NaN,
                new int[0]));
    for (Bin bin : filled) {
      Point2 at = grid.lattice().toIndices(bin.centre().x(), bin.centre().y());
      bins[(int) Math.rint(at.x()) * length + (int) Math.rint(at.y())] = bin;
    }
    return List.of(bins);
  }

  private static TraceTable headersOf(
      TraceTable before, List<Bin> bins, double datum, double replacement) {
    IntFunction<Point3> place = k -> bins.get(k).centre().at(bins.get(k).datum());
    double[] fold =
        bins.stream()
            .mapToDouble(
                bin ->
                    (double)
                        Arrays.stream(bin.traces()).filter(trace -> !before.isDead(trace)).count())
            .toArray();
    return TraceTable.empty(bins.size())
        .withSources(place)
        .withReceivers(place)
        .with(TraceField.CMP, k -> bins.get(k).number())
        .with(TraceField.FOLD, fold)
        .with(TraceField.DEAD, k -> fold[k] == 0 ? 1 : Double.NaN)
        .with(TraceField.DATUM, k -> datum)
        .with(TraceField.REPLACEMENT_VELOCITY, k -> replacement);
  }

  private static float[] summed(float[][] traces, int count, Method method) {
    float[] stack = new float[count];
    float[] live = new float[traces.length];
    for (int k = 0; k < count; k++) {
      int fold = 0;
      double sum = 0;
      for (float[] trace : traces) {
        if (trace[k] != 0) {
          live[fold++] = trace[k];
          sum += trace[k];
        }
      }
      if (method == Method.MEDIAN && fold > 0) {
        Arrays.sort(live, 0, fold);
        stack[k] = (live[fold / 2] + live[(fold - 1) / 2]) / 2;
      } else if (fold > 0) {
        stack[k] = (float) (sum / (method == Method.ROOT ? Math.sqrt(fold) : fold));
      }
    }
    return stack;
  }

  private static double mean(DoubleStream values) {
    return values.filter(Double::isFinite).average().orElse(Double.NaN);
  }
}
