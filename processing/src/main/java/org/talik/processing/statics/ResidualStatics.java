package org.talik.processing.statics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.model.velocity.StackingVelocities;
import org.talik.model.velocity.VelocityFunction;
import org.talik.model.velocity.VelocityPick;
import org.talik.processing.binning.Bin;
import org.talik.processing.binning.Stations;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reference;
import org.talik.processing.operation.Survey;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.SincInterpolation;
import org.talik.processing.velocity.Moveout;
import org.talik.processing.velocity.Velocities;

/** The step that finds and applies surface-consistent residual statics. */
public final class ResidualStatics {
  public static final Operation<?> OPERATION =
      Operation.onGathers(
          "residual-statics",
          "Residual statics",
          "Shifts each source and receiver station to where the stack is strongest. It takes off moveout only to measure, so velocities can be picked again after it. Statics that vary more slowly than a spread's length cannot be told from structure.",
          Parameters.class,
          ResidualStatics::work);

  record Parameters(
      @Param(
              about = "The most that one station may move.",
              usual = "12",
              unit = Unit.VERTICAL,
              min = 0.001,
              max = 500)
          double largest,
      @Param(
              about =
                  "The start and end of the reflections to match, at zero offset. Empty for those of the velocity picks.",
              usual = "",
              unit = Unit.VERTICAL)
          List<Double> gate,
      @Param(
              about =
                  "The bins to each side that are added to a trace's pilot. Many also settle slowly varying statics, but only suit level reflectors: they flatten any structure narrower than that.",
              usual = "3",
              min = 0,
              max = 50)
          int mix,
      @Param(about = "How often moveout is taken off anew.", usual = "3", min = 1, max = 10)
          int rounds,
      @Param(about = Velocities.PICKED, usual = "", refers = StackingVelocities.class)
          Reference velocities,
      @Param(
              about = Velocities.TYPED,
              usual = "",
              axes = {"Time (ms)", "Velocity (m/s)"})
          List<Point2> function,
      @Param(about = "The stretch mute.", usual = "50", unit = Unit.PERCENT, min = 1, max = 1000)
          double stretch) {}

  private final GatherInput in;
  private final Parameters given;
  private final List<VelocityFunction> functions;
  private final Stations sources;
  private final Stations receivers;
  private final int[] used;
  private final List<Point2> centres;
  private final StackPower.Layout layout;

  private ResidualStatics(GatherInput in, Parameters given, Optional<StackingVelocities> field) {
    this.in = in;
    this.given = given;
    TraceTable headers = in.headers();
    List<Bin> bins = Bin.all(headers);
    centres = bins.stream().map(Bin::centre).toList();
    functions =
        bins.stream().flatMap(bin -> field.stream().map(known -> known.at(bin.centre()))).toList();
    sources = Stations.sources(headers);
    receivers = Stations.receivers(headers);
    IntPredicate live =
        i -> !headers.isDead(i) && sources.ofTrace()[i] >= 0 && receivers.ofTrace()[i] >= 0;
    used = bins.stream().flatMapToInt(bin -> Arrays.stream(bin.traces())).filter(live).toArray();
    in.require(used.length > 0, "live traces");
    int[] sourceOf = Arrays.stream(used).map(i -> sources.ofTrace()[i]).toArray();
    int[] receiverOf =
        Arrays.stream(used).map(i -> sources.count() + receivers.ofTrace()[i]).toArray();
    layout =
        new StackPower.Layout(
            Stream.concat(
                    new Stations(sources.places(), sourceOf).members().stream(),
                    new Stations(
                            receivers.places(),
                            Arrays.stream(used).map(i -> receivers.ofTrace()[i]).toArray())
                        .members().stream())
                .toList(),
            sourceOf,
            receiverOf,
            IntStream.range(0, bins.size())
                .flatMap(k -> Arrays.stream(bins.get(k).traces()).filter(live).map(i -> k))
                .toArray(),
            pilots(headers, bins, given.mix()));
  }

  private static GatherWork work(GatherInput in, Parameters given) {
    in.requireTime();
    Bin.require(in);
    Sampling time = in.sampling();
    in.require(
        given.gate().isEmpty()
            || (given.gate().size() == 2
                && given.gate().get(0) < given.gate().get(1)
                && in.onAxis(given.gate().get(0)) < time.last()
                && in.onAxis(given.gate().get(1)) > time.first()),
        "a gate of two rising times that meets the traces, or none");
    Optional<StackingVelocities> field =
        in.headers().has(TraceField.MOVEOUT_CORRECTED)
            ? Optional.empty()
            : Optional.of(Velocities.of(in, given.velocities(), given.function()));
    return GatherWork.afterPass(
        List.of(TraceField.STATIC, TraceField.SOURCE_RESIDUAL, TraceField.RECEIVER_RESIDUAL),
        survey -> new ResidualStatics(in, given, field).solved(survey));
  }

  /** Along the line, or along the inline and the crossline of a grid. */
  private static int[][] pilots(TraceTable headers, List<Bin> bins, int mix) {
    List<Point2> cells =
        bins.stream()
            .map(
                bin ->
                    new Point2(
                        headers.get(TraceField.BIN_CROSSLINE, bin.traces()[0], bin.number()),
                        headers.get(TraceField.BIN_INLINE, bin.traces()[0], 1)))
            .toList();
    Map<Point2, Integer> index = new HashMap<>();
    IntStream.range(0, cells.size()).forEach(k -> index.put(cells.get(k), k));
    return cells.stream()
        .map(
            cell ->
                IntStream.rangeClosed(-mix, mix)
                    .boxed()
                    .flatMap(
                        away ->
                            Stream.of(
                                new Point2(cell.x() + away, cell.y()),
                                new Point2(cell.x(), cell.y() + away)))
                    .mapToInt(near -> index.getOrDefault(near, -1))
                    .filter(k -> k >= 0)
                    .distinct()
                    .toArray())
        .toArray(int[][]::new);
  }

  private double[] gate() {
    if (!given.gate().isEmpty()) {
      return given.gate().stream().mapToDouble(in::onAxis).toArray();
    }
    OptionalDouble last =
        functions.stream()
            .filter(VelocityFunction::automatic)
            .flatMap(function -> function.picks().stream())
            .mapToDouble(VelocityPick::time)
            .max();
    return new double[] {
      0,
      last.isPresent()
          ? 1.25 * last.getAsDouble() + 2 * in.onAxis(given.largest())
          : in.sampling().last()
    };
  }

  private GatherWork solved(Survey survey) {
    Sampling time = in.sampling();
    double largest = in.onAxis(given.largest());
    double[] gate = gate();
    double[] statics = new double[layout.members().size()];
    double before = 0;
    double after = 0;
    for (int round = 0; round < given.rounds(); round++) {
      Progress progress =
          survey.progress().stage((double) round / given.rounds(), (round + 1.0) / given.rounds());
      double[] known = statics;
      AtomicReference<Map.Entry<Integer, Moveout>> last = new AtomicReference<>();
      Spectra spectra =
          new Spectra(
              k -> {
                progress.report(0);
                float[] trace =
                    SincInterpolation.shifted(
                        survey.trace(used[k]),
                        (known[layout.sourceOf()[k]] + known[layout.receiverOf()[k]])
                            / time.step());
                if (!functions.isEmpty()) {
                  int bin = layout.binOf()[k];
                  trace =
                      Objects.requireNonNull(
                              last.updateAndGet(
                                  old ->
                                      old != null && old.getKey() == bin
                                          ? old
                                          : Map.entry(
                                              bin,
                                              new Moveout(
                                                  time, functions.get(bin), given.stretch()))))
                          .getValue()
                          .corrected(trace, in.headers().offset(used[k]));
                }
                return Arrays.copyOfRange(
                    trace, time.nearestIndex(gate[0]), time.nearestIndex(gate[1]) + 1);
              },
              used.length,
              (int) Math.min(time.count(), 4 * largest / time.step()),
              time.step());
      StackPower best = new StackPower(layout, spectra, known, largest);
      before = round == 0 ? best.power() : before;
      best.solve(false, progress.stage(0, 0.5));
      if (round == 0) {
        StackPower other = new StackPower(layout, spectra, known, largest);
        other.solve(true, progress.stage(0.5, 1));
        best = other.power() > best.power() ? other : best;
      }
      after = best.power();
      statics =
          LongWavelengths.settled(
              layout,
              best.statics(),
              best.lags(),
              Arrays.stream(used).mapToDouble(in.headers()::offset).toArray(),
              centres,
              fraction -> progress.report(1));
      statics =
          Arrays.stream(statics)
              .map(shift -> Math.max(-largest, Math.min(largest, shift)))
              .toArray();
      centre(statics, 0, sources.count());
      centre(statics, sources.count(), statics.length);
    }
    in.note(
        String.format(
            Locale.ROOT,
            "stations move by %s, and the stack's power grows by %.0f %%",
            Shifts.range(statics),
            before > 0 ? 100 * (after / before - 1) : 0));
    long stopped = Arrays.stream(statics).filter(shift -> Math.abs(shift) > 0.95 * largest).count();
    if (20 * stopped > statics.length) {
      in.warn(
          stopped + " stations are at the limit; raise it, or check the gate and the velocities");
    }
    return applied(statics);
  }

  /** A shift that all stations share would only move the section. */
  private void centre(double[] statics, int from, int to) {
    int[] seen =
        IntStream.range(from, to).filter(k -> layout.members().get(k).length > 0).toArray();
    double mean =
        Arrays.stream(seen).mapToDouble(k -> statics[k] * layout.members().get(k).length).sum()
            / used.length;
    Arrays.stream(seen).forEach(k -> statics[k] -= mean);
  }

  private GatherWork applied(double[] statics) {
    TraceTable headers = in.headers();
    double[] source =
        Arrays.stream(sources.ofTrace()).mapToDouble(k -> k < 0 ? 0 : statics[k]).toArray();
    double[] receiver =
        Arrays.stream(receivers.ofTrace())
            .mapToDouble(k -> k < 0 ? 0 : statics[sources.count() + k])
            .toArray();
    return Shifts.applied(
        in.sampling(),
        headers
            .with(
                TraceField.SOURCE_RESIDUAL,
                i -> headers.get(TraceField.SOURCE_RESIDUAL, i, 0) + source[i])
            .with(
                TraceField.RECEIVER_RESIDUAL,
                i -> headers.get(TraceField.RECEIVER_RESIDUAL, i, 0) + receiver[i]),
        IntStream.range(0, source.length).mapToDouble(i -> source[i] + receiver[i]).toArray());
  }
}
