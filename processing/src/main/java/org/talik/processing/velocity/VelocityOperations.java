package org.talik.processing.velocity;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.velocity.Analysis;
import org.talik.model.velocity.StackingVelocities;
import org.talik.model.velocity.VelocityFunction;
import org.talik.model.velocity.VelocityPick;
import org.talik.processing.binning.Bin;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reference;
import org.talik.processing.operation.Unit;

/** The steps that find stacking velocities and take off moveout. */
public final class VelocityOperations {
  public static final Operation<?> PICK =
      Operation.onGathers(
          "pick-velocities",
          "Automatic velocities",
          "Finds the reflections on supergathers across the survey, and leaves their stacking velocities for the steps after it. The traces do not change.",
          Picking.class,
          VelocityOperations::pick);

  public static final Operation<?> NMO =
      Operation.onGathers(
          "nmo",
          "Normal moveout",
          "Moves each reflection to its time at zero offset, and mutes what that stretches too much.",
          Correcting.class,
          VelocityOperations::correct);

  private static final int WIDENING = 4;
  private static final int WIDEST = 400;

  /** The longest offset over the depth, below which moveout is under 1 % of the time. */
  private static final double SHORTEST_SPREAD = 0.28;

  record Picking(
      @Param(about = "The slowest velocity tried.", usual = "150", unit = Unit.VELOCITY, min = 1)
          double slowest,
      @Param(about = "The fastest.", usual = "8000", unit = Unit.VELOCITY, min = 1) double fastest,
      @Param(
              about =
                  "The bins in a supergather; auto is 11, or enough for 240 traces, and widens while that finds more.",
              usual = "auto",
              min = 1,
              max = 10_000)
          OptionalDouble supergather,
      @Param(
              about =
                  "Between analyses; auto is a sixth of the longest offset, or more on a large survey.",
              usual = "auto",
              unit = Unit.METRES,
              min = 0)
          OptionalDouble spacing,
      @Param(
              about = "Traces that moveout would stretch by more do not count.",
              usual = "70",
              unit = Unit.PERCENT,
              min = 1,
              max = 1000)
          double stretch) {}

  record Correcting(
      @Param(about = Velocities.PICKED, usual = "", refers = StackingVelocities.class)
          Reference velocities,
      @Param(
              about = Velocities.TYPED,
              usual = "",
              axes = {"Time (ms)", "Velocity (m/s)"})
          List<Point2> function,
      @Param(
              about =
                  "Samples whose time is shortened by more than this part of what is left are muted.",
              usual = "70",
              unit = Unit.PERCENT,
              min = 1,
              max = 1000)
          double stretch,
      @Param(about = "Put the moveout back instead.", usual = "false") boolean inverse) {}

  private VelocityOperations() {}

  private static void requireMoveout(GatherInput in) {
    in.requireTime();
    in.require(
        !in.headers().has(TraceField.MOVEOUT_CORRECTED),
        "traces that still have their moveout; an earlier step took it off");
  }

  private static GatherWork pick(GatherInput in, Picking given) {
    requireMoveout(in);
    Bin.require(in);
    in.require(given.fastest() > given.slowest(), "a fastest velocity above the slowest");
    List<Bin> bins = Bin.all(in.headers());
    in.require(
        IntStream.range(0, in.headers().count())
                .mapToDouble(in.headers()::offset)
                .distinct()
                .limit(4)
                .count()
            == 4,
        "traces at four or more offsets");
    Analysis analysis =
        new Analysis(
            "",
            "",
            (int) given.supergather().orElse(AutomaticVelocities.supergatherFor(bins)),
            given.slowest(),
            given.fastest(),
            given.stretch());
    in.leave(
        StackingVelocities.of(
            VelocityFunction.of(
                List.of(new VelocityPick(1, Math.sqrt(given.slowest() * given.fastest()))))));
    return GatherWork.afterPass(
        List.of(),
        survey -> {
          List<Bin> places = AutomaticVelocities.places(in.headers(), bins, given.spacing());
          List<VelocityFunction> functions =
              AutomaticVelocities.of(survey.traces(), bins, places, analysis, survey.progress());
          Analysis used = analysis;
          // Wider supergathers average out noise and statics, at the cost of smearing dips.
          for (int wider = WIDENING * analysis.supergather();
              given.supergather().isEmpty() && wider < WIDENING * Math.min(bins.size(), WIDEST);
              wider *= WIDENING) {
            Analysis wide = analysis.withSupergather(wider);
            List<VelocityFunction> more =
                AutomaticVelocities.of(survey.traces(), bins, places, wide, survey.progress());
            if (pickCount(more) > 1.2 * pickCount(functions)) {
              functions = more;
              used = wide;
            } else if (!functions.isEmpty()) {
              break;
            }
          }
          if (!functions.isEmpty() && 2 * functions.size() < places.size()) {
            in.warn(
                "reflections were found at only %d of %d places; check them in the velocity analysis"
                    .formatted(functions.size(), places.size()));
          }
          in.require(
              !functions.isEmpty(),
              "reflections, and none stands out from the noise; filter or mute the records first, or pick or type the velocities for 'nmo' yourself");
          StackingVelocities found =
              new StackingVelocities(functions, in.headers().has(TraceField.BIN_INLINE), used);
          in.note(found.summary() + ", on supergathers of " + used.supergather() + " bins");
          warnOfShortSpread(in, functions);
          in.leave(found);
          return GatherWork.unchanged();
        });
  }

  private static void warnOfShortSpread(GatherInput in, List<VelocityFunction> functions) {
    double longest =
        IntStream.range(0, in.headers().count())
            .mapToDouble(in.headers()::offset)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    functions.stream()
        .flatMap(function -> function.picks().stream())
        .filter(pick -> longest < SHORTEST_SPREAD * pick.time() * pick.velocity() / 2)
        .mapToDouble(VelocityPick::time)
        .min()
        .ifPresent(
            time ->
                in.warn(
                    String.format(
                        Locale.ROOT,
                        "from %.0f ms on the spread is too short to fix velocities; the stack holds, but depths there may be far off",
                        1000 * time)));
  }

  private static int pickCount(List<VelocityFunction> functions) {
    return functions.stream().mapToInt(function -> function.picks().size()).sum();
  }

  private static GatherWork correct(GatherInput in, Correcting given) {
    TraceTable headers = in.headers();
    if (given.inverse()) {
      in.requireTime();
    } else {
      requireMoveout(in);
    }
    in.require(Abscissa.OFFSET);
    StackingVelocities field = Velocities.of(in, given.velocities(), given.function());
    if (field.functions().size() > 1) {
      in.requireCoordinates();
    }
    return GatherWork.eachGather(
            (gather, job) -> {
              Map<Point2, Moveout> known = new ConcurrentHashMap<>();
              return job.traces(
                  i -> {
                    double offset = gather.headers().offset(i);
                    Point2 place =
                        field.functions().size() > 1
                            ? Bin.placeOf(gather.headers(), i)
                            : new Point2(0, 0);
                    if (Double.isNaN(offset + place.x())) {
                      return new float[in.sampling().count()];
                    }
                    Moveout moveout =
                        known.computeIfAbsent(
                            place, at -> new Moveout(in.sampling(), field.at(at), given.stretch()));
                    return given.inverse()
                        ? moveout.restored(gather.traces()[i], offset)
                        : moveout.corrected(gather.traces()[i], offset);
                  });
            })
        .withHeaders(
            headers.with(TraceField.MOVEOUT_CORRECTED, i -> given.inverse() ? Double.NaN : 1));
  }
}
