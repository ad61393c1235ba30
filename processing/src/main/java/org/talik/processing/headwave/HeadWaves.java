package org.talik.processing.headwave;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.headwave.HeadWaveChoice;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Gathers;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.SincInterpolation;

/** The steps of head-wave imaging (Nieto 2005). */
public final class HeadWaves {
  public static final List<Operation<?>> ALL =
      List.of(
          Operation.onGathers(
              "head-wave-scan",
              "Head-wave scan",
              "Finds the direct wave, and the refractor's velocity by a scan of linear moveout, for later steps. It keeps the wave's component from the shot's true time on. Put it before any filter, since it reads onsets.",
              Scan.class,
              HeadWaves::scan),
          Operation.onGathers(
              "bin-offsets",
              "Bin offsets",
              "Averages the traces of a gather that have nearly the same offset, whatever their azimuth, and orders them by offset.",
              Bins.class,
              HeadWaves::binOffsets),
          Operation.onGathers(
              "linear-moveout",
              "Linear moveout",
              "Takes the offset over a velocity off each trace's times, which makes a head wave level.",
              Moveout.class,
              HeadWaves::moveout),
          HeadWaveStack.OPERATION);

  record Scan(
      @Param(
              about =
                  "P is the first arrival on the vertical, S follows it on the radial, and SH is the first on the transverse.",
              usual = "p")
          HeadWaveChoice.Wave wave,
      @Param(
              about = "Of the refractor; auto takes the best of the scan.",
              usual = "auto",
              unit = Unit.VELOCITY,
              min = 1)
          OptionalDouble velocity,
      @Param(
              about =
                  "A time within the head wave's first swing at zero offset; auto takes the first strong arrival.",
              usual = "auto",
              unit = Unit.VERTICAL,
              min = 0)
          OptionalDouble intercept,
      @Param(
              about =
                  "Of the top layer; auto fits the direct wave or, for S, gives the P wave's depth.",
              usual = "auto",
              unit = Unit.VELOCITY,
              min = 1)
          OptionalDouble topVelocity,
      @Param(
              about =
                  "The time of the shot on the records; auto is where the direct wave meets zero offset.",
              usual = "auto",
              unit = Unit.VERTICAL)
          OptionalDouble delay,
      @Param(
              about = "For S: the top layer's P velocity and the refractor's. Empty to find them.",
              usual = "",
              unit = Unit.VELOCITY,
              min = 1)
          List<Double> firstArrivals,
      @Param(
              about =
                  "Zero everything from the direct wave on, or from the air wave if that comes first. Both are far stronger than a head wave.",
              usual = "air")
          MoveoutScan.Mute mute) {}

  record Bins(
      @Param(about = "The width of a bin.", usual = "0.1", unit = Unit.METRES, min = 0.0001)
          double size) {}

  record Moveout(
      @Param(
              about = "Auto is the refractor's, from the scan.",
              usual = "auto",
              unit = Unit.VELOCITY,
              min = 1)
          OptionalDouble velocity) {}

  /**
   * Within this share of the first clear offset the mute leaves only noise, which later gains would
   * raise.
   */
  private static final double HIDDEN = 0.8;

  private HeadWaves() {}

  private static GatherWork scan(GatherInput in, Scan given) {
    in.requireTime();
    in.requireCoordinates();
    in.require(
        given.firstArrivals().isEmpty() || given.firstArrivals().size() == 2,
        "two velocities for the first arrivals, or none");
    Motion motion = MoveoutScan.motionOf(given.wave());
    in.require(
        IntStream.range(0, in.gatherCount()).anyMatch(g -> motion.isIn(in.headers(g))),
        MoveoutScan.need(motion));
    double delay = in.onAxis(given.delay().orElse(Double.NaN));
    HeadWaveChoice choice =
        new HeadWaveChoice(
            given.wave(),
            given.velocity().orElse(Double.NaN),
            in.onAxis(given.intercept().orElse(Double.NaN)),
            given.topVelocity().orElse(Double.NaN),
            delay);
    List<Double> p =
        given.firstArrivals().isEmpty() ? List.of(Double.NaN, Double.NaN) : given.firstArrivals();
    HeadWaveChoice first =
        new HeadWaveChoice(HeadWaveChoice.Wave.P, p.get(1), Double.NaN, p.get(0), delay);
    in.leave(new Scanned(Optional.empty()));
    UnaryOperator<TraceTable> headers =
        all -> all.select(sensors(all, motion).stream().mapToInt(sensor -> sensor[0]).toArray());
    UnaryOperator<TraceTable> relabelled =
        all -> {
          TraceTable kept =
              headers.apply(all).with(TraceField.COMPONENT, i -> motion.component().code());
          for (TraceField stale :
              List.of(
                  TraceField.AXIS_X,
                  TraceField.AXIS_Y,
                  TraceField.AXIS_Z,
                  TraceField.FIRST_BREAK,
                  TraceField.DEAD)) {
            kept = kept.with(stale, i -> Double.NaN);
          }
          return kept;
        };
    return GatherWork.afterPass(
        GatherWork.reshaping(relabelled, (gather, job) -> gather.traces()),
        survey -> {
          MoveoutScan scan =
              MoveoutScan.of(ShotRecords.read(survey.traces(), survey.progress()), choice, first);
          Refractor found = scan.refractor();
          in.leave(new Scanned(Optional.of(scan)));
          in.note(
              String.format(
                  Locale.ROOT,
                  "%s: %.0f m/s over %.0f m/s, with an intercept of %.2f ms and the shot at %.2f ms",
                  given.wave(),
                  found.topVelocity(),
                  found.velocity(),
                  1000 * found.intercept(),
                  1000 * found.delay()));
          scan.warnings().forEach(in::warn);
          int count = scan.samplesRead();
          return GatherWork.reshaping(
                  relabelled,
                  (gather, job) ->
                      sensors(gather.headers(), motion).stream()
                          .map(
                              sensor ->
                                  given.mute() == MoveoutScan.Mute.AIR
                                          && gather.headers().offset(sensor[0])
                                              < HIDDEN * scan.nearest()
                                      ? new float[scan.time().count()]
                                      : scan.prepared(
                                          motion.of(gather, sensor, count).orElseThrow(),
                                          Motion.VERTICAL
                                              .of(gather, sensor, count)
                                              .orElse(new float[count]),
                                          gather.headers().offset(sensor[0]),
                                          given.mute()))
                          .toArray(float[][]::new))
              .withAxis(new VerticalAxis(Domain.TIME, scan.time()));
        });
  }

  private static List<int[]> sensors(TraceTable headers, Motion motion) {
    return Gathers.sensors(headers, true).stream()
        .filter(sensor -> motion.weights(headers, sensor).isPresent())
        .toList();
  }

  private static GatherWork binOffsets(GatherInput in, Bins given) {
    in.require(Abscissa.OFFSET);
    return GatherWork.reshaping(
        all -> {
          List<List<Integer>> bins = bins(all, given.size());
          TraceTable first = all.select(bins.stream().mapToInt(bin -> bin.get(0)).toArray());
          double[] offsets =
              bins.stream()
                  .mapToDouble(bin -> bin.stream().mapToDouble(all::offset).average().orElseThrow())
                  .toArray();
          // The first trace's receiver slides along its azimuth to the mean offset.
          BiFunction<TraceField, TraceField, IntToDoubleFunction> slid =
              (source, receiver) ->
                  i ->
                      first.get(source, i)
                          + (first.get(receiver, i) - first.get(source, i))
                              * (first.offset(i) > 0 ? offsets[i] / first.offset(i) : 0);
          return first
              .with(TraceField.OFFSET, offsets)
              .with(TraceField.FOLD, i -> bins.get(i).size())
              .with(TraceField.RECEIVER_X, slid.apply(TraceField.SOURCE_X, TraceField.RECEIVER_X))
              .with(TraceField.RECEIVER_Y, slid.apply(TraceField.SOURCE_Y, TraceField.RECEIVER_Y));
        },
        (gather, job) ->
            bins(gather.headers(), given.size()).stream()
                .map(
                    bin -> {
                      Sum sum = new Sum(gather.sampling().count());
                      bin.forEach(i -> sum.add(gather.traces()[i], 0));
                      return sum.mean();
                    })
                .toArray(float[][]::new));
  }

  private static List<List<Integer>> bins(TraceTable headers, double size) {
    return List.copyOf(
        IntStream.range(0, headers.count())
            .filter(
                i ->
                    Double.isFinite(headers.offset(i))
                        && !headers.isDead(i)
                        && !headers.component(i).isAuxiliary())
            .boxed()
            .sorted(Comparator.comparingDouble(headers::offset))
            .collect(
                Collectors.groupingBy(
                    i ->
                        List.of(
                            Math.round(headers.offset(i) / size + 1e-6),
                            headers.component(i),
                            headers.source(i)),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  private static GatherWork moveout(GatherInput in, Moveout given) {
    in.requireTime();
    in.require(Abscissa.OFFSET);
    Optional<Scanned> scanned = in.found(Scanned.class);
    in.require(
        given.velocity().isPresent() || scanned.isPresent(),
        "a velocity; give one, or put the step 'head-wave-scan' before this one");
    Optional<Double> best = scanned.flatMap(Scanned::scan).map(scan -> scan.refractor().velocity());
    double velocity = given.velocity().orElse(best.orElse(Double.POSITIVE_INFINITY));
    TraceTable headers = in.headers();
    IntToDoubleFunction wanted =
        i -> Double.isFinite(headers.offset(i)) ? -headers.offset(i) / velocity : 0;
    IntToDoubleFunction shift =
        i -> wanted.applyAsDouble(i) - headers.get(TraceField.REDUCTION, i, 0);
    return GatherWork.eachTrace(
            (trace, i) -> {
              double samples = shift.applyAsDouble(i) / in.sampling().step();
              float[] moved = SincInterpolation.shifted(trace, samples);
              for (int k = 0; k < moved.length; k++) {
                long from = Math.round(k - samples);
                moved[k] =
                    from < 0 || from >= trace.length || trace[(int) from] == 0 ? 0 : moved[k];
              }
              return moved;
            })
        .withHeaders(
            headers
                .with(TraceField.REDUCTION, wanted)
                .with(
                    TraceField.STATIC,
                    i -> headers.get(TraceField.STATIC, i, 0) + shift.applyAsDouble(i))
                .with(
                    TraceField.FIRST_BREAK,
                    i -> headers.get(TraceField.FIRST_BREAK, i) + shift.applyAsDouble(i)));
  }
}
