package org.talik.processing.statics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;
import org.talik.processing.binning.Bin;
import org.talik.processing.binning.Stations;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;

/**
 * Statics from elevations and first breaks. Traces are moved only to a floating datum near the
 * ground, where reflections are still hyperbolas; the stack moves them on to the level datum.
 */
public final class FieldStatics {
  public static final Operation<?> ELEVATION =
      Operation.onGathers(
          "elevation-statics",
          "Elevation statics",
          "Moves each source and receiver to a floating datum, which is the smoothed ground at their midpoint. Velocities count from there, and 'stack' makes the rest of the move to the level datum.",
          Elevation.class,
          FieldStatics::elevation);

  public static final Operation<?> REFRACTION =
      Operation.onGathers(
          "refraction-statics",
          "Refraction statics",
          "Elevation statics that also replace the weathered layer. Its delay under each station comes from the first breaks of all shots at once (the plus-minus method by least squares), on a line or in 3D.",
          Refraction.class,
          FieldStatics::refraction);

  static final String DATUM =
      "The elevation of the stack's time zero; auto is the top of the floating datum.";
  static final String SMOOTHING =
      "The standard deviation of the Gaussian that smooths the ground; auto is a quarter of the longest offset.";
  private static final int FEWEST_PICKS = 10;

  record Elevation(
      @Param(about = DATUM, usual = "auto", unit = Unit.METRES) OptionalDouble datum,
      @Param(
              about = "The velocity between the ground and the datum.",
              usual = "1500",
              unit = Unit.VELOCITY,
              min = 1)
          double replacement,
      @Param(about = SMOOTHING, usual = "auto", unit = Unit.METRES, min = 0.01)
          OptionalDouble smoothing) {}

  record Refraction(
      @Param(
              about =
                  "The weathered layer's velocity; auto takes it from each shot's nearest first break.",
              usual = "auto",
              unit = Unit.VELOCITY,
              min = 1)
          OptionalDouble weathering,
      @Param(
              about =
                  "The least and greatest offset at which the head wave comes first. Empty for all beyond a fifth of the longest.",
              usual = "",
              unit = Unit.METRES,
              min = 0)
          List<Double> offsets,
      @Param(about = DATUM, usual = "auto", unit = Unit.METRES) OptionalDouble datum,
      @Param(
              about =
                  "The velocity between the floating and the level datum; auto is the refractor's median.",
              usual = "auto",
              unit = Unit.VELOCITY,
              min = 1)
          OptionalDouble replacement,
      @Param(about = SMOOTHING, usual = "auto", unit = Unit.METRES, min = 0.01)
          OptionalDouble smoothing) {}

  /** The seconds to add to a trace so that its source and receiver stand at an elevation. */
  private interface Correction {
    double of(int trace, double level);
  }

  private FieldStatics() {}

  private static void require(GatherInput in) {
    in.requireTime();
    in.requireCoordinates();
    in.require(
        !in.headers().has(TraceField.DATUM),
        "traces that are not yet on a datum; keep only one of elevation and refraction statics");
    in.require(!in.headers().has(TraceField.MOVEOUT_CORRECTED), "to come before 'nmo'");
  }

  /** A SEG-Y file cannot tell an elevation of zero from none, so level ground at zero has none. */
  private static double climb(TraceTable headers, int trace, double level) {
    return 2 * level
        - headers.get(TraceField.SOURCE_Z, trace, 0)
        - headers.get(TraceField.RECEIVER_Z, trace, 0);
  }

  private static GatherWork elevation(GatherInput in, Elevation given) {
    require(in);
    in.require(
        "the elevations of sources and receivers; assign the geometry first",
        TraceField.SOURCE_Z,
        TraceField.RECEIVER_Z);
    return toDatum(
        in,
        given.datum(),
        given.replacement(),
        given.smoothing(),
        (trace, level) -> climb(in.headers(), trace, level) / given.replacement());
  }

  private static GatherWork refraction(GatherInput in, Refraction given) {
    require(in);
    in.requireFirstBreaks();
    in.require(
        given.offsets().isEmpty()
            || (given.offsets().size() == 2 && given.offsets().get(0) < given.offsets().get(1)),
        "two rising offsets, or none");
    in.require(
        in.headers().has(TraceField.SOURCE_Z) == in.headers().has(TraceField.RECEIVER_Z),
        "the elevations of both sources and receivers, or of neither");
    return GatherWork.afterPass(
        GatherWork.unchanged()
            .withHeaders(
                in.headers()
                    .with(TraceField.STATIC, i -> 0)
                    .with(TraceField.DATUM, i -> 0)
                    .with(TraceField.FLOATING_DATUM, i -> 0)
                    .with(TraceField.REPLACEMENT_VELOCITY, i -> 1)),
        survey -> weathered(in, given, survey.progress()));
  }

  private static GatherWork weathered(GatherInput in, Refraction given, Progress progress) {
    TraceTable headers = in.headers();
    IntPredicate picked =
        i ->
            headers.offset(i) > 0
                && headers.source(i).isPresent()
                && headers.receiver(i).isPresent()
                && !headers.isDead(i)
                && !headers.component(i).isAuxiliary()
                && headers.get(TraceField.FIRST_BREAK, i) > 0;
    double from = given.offsets().isEmpty() ? longest(headers) / 5 : given.offsets().get(0);
    double to = given.offsets().isEmpty() ? longest(headers) : given.offsets().get(1);
    int[] picks =
        IntStream.range(0, headers.count())
            .filter(picked)
            .filter(i -> headers.offset(i) >= from && headers.offset(i) <= to)
            .toArray();
    in.require(
        picks.length >= FEWEST_PICKS,
        "at least %d first breaks within its offsets, and has %d"
            .formatted(FEWEST_PICKS, picks.length));
    DelayTimes delays = new DelayTimes(headers, picks, progress);
    double slow =
        given
            .weathering()
            .orElseGet(
                () ->
                    median(
                        Stations.sources(headers).members().stream()
                            .flatMap(
                                shot ->
                                    Arrays.stream(shot)
                                        .filter(picked)
                                        .boxed()
                                        .min(Comparator.comparingDouble(headers::offset))
                                        .stream())
                            .mapToDouble(
                                i -> headers.offset(i) / headers.get(TraceField.FIRST_BREAK, i))));
    double[] fast =
        Arrays.stream(picks)
            .mapToDouble(i -> delays.velocityAt(Bin.midpoint(headers, i)))
            .sorted()
            .toArray();
    in.require(
        fast[0] > 1.05 * slow,
        String.format(
            Locale.ROOT,
            "a refractor that is faster than the weathering's %.0f m/s, and the first breaks give %.0f m/s",
            slow,
            fast[0]));
    double refractor = fast[fast.length / 2];
    double thickness =
        median(
                Arrays.stream(picks)
                    .mapToDouble(i -> (delays.sourceDelay(i) + delays.receiverDelay(i)) / 2))
            * slow
            / Math.sqrt(1 - Math.pow(slow / refractor, 2));
    in.note(
        String.format(
            Locale.ROOT,
            "%d first breaks give about %.1f m of weathering at %.0f m/s on %.0f to %.0f m/s, and miss by a median of %.2f ms",
            picks.length,
            thickness,
            slow,
            fast[0],
            fast[fast.length - 1],
            1000 * delays.misfit()));
    if (thickness < 0) {
      in.warn("the delays are negative; check the records' time zero and the picks");
    }
    if (!headers.has(TraceField.RECEIVER_Z)) {
      in.warn("there are no elevations, so the ground is taken to be level at 0 m");
    }
    return toDatum(
        in,
        given.datum(),
        given.replacement().orElse(Math.rint(refractor)),
        given.smoothing(),
        (trace, level) -> {
          double local = Math.max(1.05 * slow, delays.velocityAt(Bin.midpoint(headers, trace)));
          // A thickness h delays a head wave by h cos / v0, and a vertical ray by h (1 / v0 - 1 /
          // v1).
          return climb(headers, trace, level) / local
              - (delays.sourceDelay(trace) + delays.receiverDelay(trace))
                  * Math.sqrt((local - slow) / (local + slow));
        });
  }

  private static GatherWork toDatum(
      GatherInput in,
      OptionalDouble datum,
      double replacement,
      OptionalDouble smoothing,
      Correction correction) {
    TraceTable headers = in.headers();
    boolean level = !headers.has(TraceField.RECEIVER_Z);
    FloatingDatum ground =
        new FloatingDatum(
            Stations.receivers(headers).places().stream()
                .map(place -> level ? place.onMap().at(0) : place)
                .filter(place -> Double.isFinite(place.z()))
                .toList(),
            smoothing.orElse(Math.max(0.01, longest(headers) / 4)));
    double[] floating = new double[headers.count()];
    double[] shifts = new double[floating.length];
    int lacking = 0;
    for (int i = 0; i < shifts.length; i++) {
      Point2 middle = Bin.midpoint(headers, i);
      double heights =
          level ? 0 : headers.get(TraceField.SOURCE_Z, i) + headers.get(TraceField.RECEIVER_Z, i);
      boolean auxiliary = headers.component(i).isAuxiliary();
      boolean placed = Double.isFinite(middle.x() + middle.y() + heights) && !auxiliary;
      floating[i] = placed ? ground.at(middle) : Double.NaN;
      shifts[i] = placed ? correction.of(i, floating[i]) : 0;
      lacking += placed || auxiliary ? 0 : 1;
    }
    in.require(
        Arrays.stream(floating).anyMatch(Double::isFinite),
        "traces with both coordinates and elevations");
    if (lacking > 0) {
      in.warn(lacking + " traces lack a position or an elevation, and are not moved");
    }
    double top =
        datum.orElse(
            Math.ceil(Arrays.stream(floating).filter(Double::isFinite).max().orElseThrow() - 1e-6)
                + 0.0);
    in.note(
        String.format(
            Locale.ROOT,
            "statics of %s; the stack will count from %.1f m, through %.0f m/s",
            Shifts.range(shifts),
            top,
            replacement));
    return Shifts.applied(
        in.sampling(),
        headers
            .with(TraceField.FLOATING_DATUM, floating)
            .with(TraceField.DATUM, i -> top)
            .with(TraceField.REPLACEMENT_VELOCITY, i -> replacement),
        shifts);
  }

  private static double longest(TraceTable headers) {
    return IntStream.range(0, headers.count())
        .mapToDouble(headers::offset)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
