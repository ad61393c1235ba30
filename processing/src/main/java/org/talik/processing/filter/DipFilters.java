package org.talik.processing.filter;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.Drawn;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Gathers;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.PlaneWaves;
import org.talik.processing.signal.ZeroPhaseFilter;

/** Filters that tell events apart by their slope across a gather. Each component is taken alone. */
final class DipFilters {
  static final Operation<Area> POLYGON =
      Operation.onGathers(
          "fk-polygon",
          "F-k polygon",
          "Rejects or keeps a polygon of the f-k spectrum. Wavenumber is positive for events that get later along the gather, such as downgoing waves. A polygon that runs past the Nyquist wavenumber wraps round to meet aliased energy.",
          Area.class,
          DipFilters::polygon);
  static final Operation<Fan> FAN =
      Operation.onGathers(
          "fk-fan",
          "F-k fan",
          "Rejects or keeps the events whose apparent velocity lies between two values.",
          Fan.class,
          DipFilters::fan);
  static final Operation<TauP> TAU_P =
      Operation.onGathers(
          "tau-p",
          "Tau-p filter",
          "Keeps or rejects a range of slownesses in the linear tau-p domain. The transform is a least-squares one over every slowness that the spacing holds, so it has a true inverse, also for unevenly spaced traces.",
          TauP.class,
          DipFilters::tauP);
  static final String ACTION = "What happens to the chosen events.";
  private static final int FEWEST_TRACES = 4;

  enum Action {
    REJECT,
    KEEP
  }

  enum Direction {
    BOTH,
    LATER,
    EARLIER
  }

  record Area(
      @Param(
              about =
                  "Wavenumber in cycles per km (or per 1000 traces) and frequency of each corner.",
              usual = "",
              drawn = Drawn.POLYGON_ON_FK)
          List<Point2> polygon,
      @Param(about = ACTION, usual = "reject") Action action,
      @Param(about = "Also take its mirror image, as for a split spread.", usual = "false")
          boolean mirror,
      @Param(
              about = "The soft edge outside the polygon, as a part of its size.",
              usual = "5",
              unit = Unit.PERCENT,
              min = 0,
              max = 50)
          double taper,
      @Param(about = Filters.ALONG, usual = "auto") Abscissa along) {}

  record Fan(
      @Param(
              about = "The slowest apparent velocity; 0 for no limit.",
              usual = "0",
              unit = Unit.VELOCITY,
              min = 0)
          double slowest,
      @Param(
              about = "The fastest; auto for no limit.",
              usual = "1000",
              unit = Unit.VELOCITY,
              min = 1)
          OptionalDouble fastest,
      @Param(
              about =
                  "Whether the events get later along the gather (downgoing, in a hole) or earlier.",
              usual = "both")
          Direction direction,
      @Param(about = ACTION, usual = "reject") Action action,
      @Param(
              about = "The soft edge outside the fan, as a part of its slowness.",
              usual = "20",
              unit = Unit.PERCENT,
              min = 0,
              max = 100)
          double taper,
      @Param(about = Filters.ALONG, usual = "auto") Abscissa along) {}

  record TauP(
      @Param(
              about =
                  "The least slowness. It is positive for events that get later along the gather.",
              usual = "-0.5",
              unit = Unit.SLOWNESS)
          double from,
      @Param(about = "The greatest slowness.", usual = "0.5", unit = Unit.SLOWNESS) double to,
      @Param(about = ACTION, usual = "keep") Action action,
      @Param(
              about = "The soft edge outside the range.",
              usual = "0.1",
              unit = Unit.SLOWNESS,
              min = 0)
          double taper,
      @Param(
              about =
                  "Work on time less distance over this velocity, and count slownesses from there; 0 for none. It brings steep events out of aliasing.",
              usual = "0",
              unit = Unit.VELOCITY,
              min = 0)
          double reduction,
      @Param(about = Filters.ALONG, usual = "auto") Abscissa along) {}

  private DipFilters() {}

  private static GatherWork polygon(GatherInput in, Area given) {
    in.require(given.along());
    if (given.polygon().size() < 3) {
      in.warn("no polygon is drawn, so nothing is filtered");
      return GatherWork.unchanged();
    }
    Polygon polygon = new Polygon(given.polygon());
    double rate = 2 * in.nyquist();
    return filtering(
        in,
        given.along(),
        given.action(),
        0,
        spacing ->
            (wavenumber, frequency) -> {
              double cover = 0;
              for (int wrap = -1; wrap <= 1; wrap++) {
                double perKm = 1000 * (wavenumber + wrap / spacing);
                for (int side = given.mirror() ? -1 : 1; side <= 1; side += 2) {
                  cover =
                      Math.max(
                          cover,
                          polygon.cover(side * perKm, frequency * rate, given.taper() / 100));
                }
              }
              return cover;
            });
  }

  private static GatherWork fan(GatherInput in, Fan given) {
    in.requireTime();
    requireMetres(in, given.along());
    double least = 1000 / given.fastest().orElse(Double.POSITIVE_INFINITY);
    double most = 1000 / given.slowest();
    in.require(least < most, "a slowest velocity below the fastest");
    double soft = given.taper() / 100;
    DoubleUnaryOperator later =
        p -> ZeroPhaseFilter.band(p, least * (1 - soft), least, most, most * (1 + soft));
    return bySlowness(
        in,
        given.along(),
        given.action(),
        0,
        switch (given.direction()) {
          case BOTH -> p -> later.applyAsDouble(Math.abs(p));
          case LATER -> later;
          case EARLIER -> p -> later.applyAsDouble(-p);
        });
  }

  private static GatherWork tauP(GatherInput in, TauP given) {
    requireMetres(in, given.along());
    in.require(
        given.from() < given.to(), "a range that runs from the lesser slowness to the greater");
    if (given.reduction() > 0) {
      in.requireTime();
    }
    return bySlowness(
        in,
        given.along(),
        given.action(),
        given.reduction(),
        p ->
            ZeroPhaseFilter.band(
                p,
                given.from() - given.taper(),
                given.from(),
                given.to(),
                given.to() + given.taper()));
  }

  private static void requireMetres(GatherInput in, Abscissa along) {
    in.require(along);
    in.require(
        IntStream.range(0, in.gatherCount())
            .anyMatch(g -> along.resolved(in.headers(g)) != Abscissa.TRACE),
        "offsets, depths or positions in metres; assign the geometry first, or use fk-polygon, which can work by trace");
  }

  private static GatherWork bySlowness(
      GatherInput in, Abscissa along, Action action, double reduction, DoubleUnaryOperator chosen) {
    double interval = in.interval();
    return filtering(
        in,
        along,
        action,
        reduction,
        spacing ->
            (wavenumber, frequency) ->
                chosen.applyAsDouble(wavenumber * interval / Math.max(1e-12, frequency)));
  }

  /** The response, which is made for a trace spacing, picks the events to keep or reject. */
  private static GatherWork filtering(
      GatherInput in,
      Abscissa along,
      Action action,
      double reduction,
      DoubleFunction<PlaneWaves.Response> chosen) {
    return GatherWork.eachGather(
        (gather, job) -> {
          double[] all = along.of(gather.headers());
          float[][] out = gather.traces().clone();
          for (int[] live : Gathers.panels(gather)) {
            job.stopIfCancelled();
            int[] panel = Arrays.stream(live).filter(i -> Double.isFinite(all[i])).toArray();
            double[] positions = Arrays.stream(panel).mapToDouble(i -> all[i]).toArray();
            boolean enough = Arrays.stream(positions).distinct().count() >= FEWEST_TRACES;
            if (!enough || panel.length < live.length) {
              in.warn(
                  "traces without a position, and gathers with under four positions, are not filtered");
            }
            if (enough) {
              PlaneWaves waves = new PlaneWaves(positions, gather.sampling().count());
              if (waves.movesTraces()) {
                in.warn(
                    "over "
                        + PlaneWaves.MOST_UNEVEN
                        + " unevenly spaced traces are taken to stand on an even grid");
              }
              double[] delays =
                  Arrays.stream(positions)
                      .map(
                          x ->
                              reduction > 0
                                  ? Math.abs(x) / reduction / gather.sampling().step()
                                  : 0)
                      .toArray();
              float[][] traces = gather.select(panel).traces();
              PlaneWaves.Response response = chosen.apply(waves.spacing());
              float[][] picked =
                  action == Action.REJECT
                      ? waves.modelled(traces, delays, response)
                      : waves.filtered(traces, delays, response);
              for (int n = 0; n < panel.length; n++) {
                for (int k = 0; action == Action.REJECT && k < picked[n].length; k++) {
                  picked[n][k] = out[panel[n]][k] - picked[n][k];
                }
                out[panel[n]] = picked[n];
              }
            }
          }
          return out;
        });
  }
}
