package org.talik.processing.headwave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoint;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.talik.model.headwave.HeadWaveChoice;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.processing.signal.SincInterpolation;

/**
 * Finds a head wave by stacking along straight lines of every slope, over what arrives ahead of the
 * direct wave. All shots are first summed by offset, which cancels the effect of dip where they
 * were fired from both sides.
 */
public final class MoveoutScan {
  private static final int TRIALS = 240;
  private static final double FASTEST = 9000;

  /** The least ratio of the two velocities at which the waves can be told apart. */
  private static final double CONTRAST = 1.3;

  private static final double STRONG = 0.3;
  private static final double COHERENT = 0.7;

  /** From which wave on a trace is zeroed. */
  enum Mute {
    NONE,
    DIRECT,
    AIR
  }

  private final ShotRecords records;
  private final HeadWaveChoice choice;
  private final Motion motion;
  private final Sampling time;
  private final DirectWave direct;
  private final double leak;
  private final List<String> warnings = new ArrayList<>();
  private final List<Sum> bins;
  private final double[] velocities;
  private final float[][] stacks;
  private final double period;
  private final double nearest;
  private final Map<Point2, Double> intercepts = new HashMap<>();
  private final Refractor refractor;
  private final Refractor firstArrival;

  private MoveoutScan(ShotRecords records, HeadWaveChoice choice, @Nullable MoveoutScan before) {
    this.records = records;
    this.choice = choice;
    motion = motionOf(choice.wave());
    if (!records.has(motion)) {
      throw new IllegalArgumentException("it needs " + need(motion));
    }
    direct =
        before != null
            ? before.direct
            : DirectWave.fit(directWaves(), records.time(), choice.topVelocity(), choice.delay());
    leak = before == null ? 0 : before.leak();
    double step = records.time().step();
    time =
        new Sampling(
            (int)
                Math.max(
                    32,
                    Math.min(
                        records.time().count(),
                        1.1 * records.farthest() / direct.velocity() / step)),
            0,
            step);
    bins = records.byOffset(this::trace);
    double slowest = CONTRAST * direct.velocity();
    double fastest = Math.max(FASTEST, 2 * slowest);
    velocities =
        IntStream.range(0, TRIALS)
            .mapToDouble(n -> slowest * Math.pow(fastest / slowest, n / (TRIALS - 1.0)))
            .toArray();
    List<float[]> balanced = bins.stream().map(MoveoutScan::balanced).toList();
    stacks =
        Arrays.stream(velocities)
            .mapToObj(v -> stack(balanced, v, 0.4 * records.farthest()))
            .toArray(float[][]::new);

    int earliest = before == null ? 1 : (int) (1.25 * before.refractor.intercept() / step);
    double most = before == null ? fastest : before.refractor.velocity() / CONTRAST;
    // The air wave is a straight line too, and often the stronger.
    double least =
        Math.max(
            CONTRAST * DirectWave.AIR,
            before == null ? slowest : before.refractor.velocity() / 2.5);
    double velocity =
        Double.isFinite(choice.velocity())
            ? choice.velocity()
            : best(
                least,
                most,
                v -> {
                  float[] stack = stack(balanced, v, 0.5 * records.farthest());
                  return IntStream.range(earliest, stack.length)
                      .mapToDouble(k -> Math.abs(stack[k]))
                      .max()
                      .orElse(0);
                });
    Lobe lobe = lobe(stack(balanced, velocity, 0.5 * records.farthest()), earliest);
    double clear = clearOffset(lobe, velocity);
    if (Double.isNaN(choice.velocity())) {
      double scanned = velocity;
      for (int round = 0; before == null && round < 2; round++) {
        double fitted = flankVelocity(lobe, velocity, clear);
        if (fitted > scanned / 2 && fitted < 2 * scanned) {
          double middle = 0.75 * records.farthest();
          double peak = lobe.peak() + (middle / velocity - middle / fitted) / step;
          velocity = fitted;
          lobe =
              Lobe.around(
                  stack(balanced, velocity, clear),
                  (int) Math.max(1, Math.min(time.count() - 1, Math.round(peak))));
          clear = clearOffset(lobe, velocity);
        }
      }
      if (velocity < 1.02 * least || velocity > 0.98 * most) {
        warnings.add(
            "the best velocity lies at the end of the scan, so there may be no such head wave");
      }
    }
    period = lobe.period();
    nearest = clear;
    if (semblance(balanced, lobe, velocity, clear) < COHERENT) {
      warnings.add(
          "no clear head wave lies along this line, and its velocity and depth are not to be trusted");
    }
    double intercept = measure(velocity, lobe, clear);
    if (!(intercept > 0)) {
      throw new IllegalArgumentException(
          "it needs a head wave that would reach zero offset after the shot, and finds none; check the direct wave, or pick the head wave on the scan");
    }
    double top =
        before == null
            ? direct.velocity()
            : Double.isFinite(choice.topVelocity())
                ? choice.topVelocity()
                : 1
                    / Math.hypot(
                        intercept / (2 * before.refractor.depthAt(before.refractor.intercept())),
                        1 / velocity);
    if (velocity <= top) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "it needs a refractor that is faster than the top layer's %.0f m/s",
              top));
    }
    refractor = new Refractor(top, velocity, intercept, direct.delay());
    firstArrival = before == null ? refractor : before.refractor;
    if (before == null
        && Double.isNaN(choice.topVelocity())
        && Math.abs(top - DirectWave.AIR) < 25) {
      warnings.add(
          "the direct wave has the speed of sound, and may be the air wave; if so, give the top layer's velocity");
    }
    if (before != null && Double.isNaN(choice.topVelocity())) {
      warnings.add(
          "the top layer's S velocity is the one that gives the P wave's mean depth, so this depth is no second measurement");
    }
  }

  /**
   * Scans for a wave. The scan for S starts from that for P.
   *
   * @param first the choice for P, which is used only for S
   * @throws IllegalArgumentException saying what the records lack
   */
  public static MoveoutScan of(ShotRecords records, HeadWaveChoice choice, HeadWaveChoice first) {
    return new MoveoutScan(
        records,
        choice,
        choice.wave() == HeadWaveChoice.Wave.S ? new MoveoutScan(records, first, null) : null);
  }

  static Motion motionOf(HeadWaveChoice.Wave wave) {
    return switch (wave) {
      case P -> Motion.VERTICAL;
      case S -> Motion.RADIAL;
      case SH -> Motion.TRANSVERSE;
    };
  }

  static String need(Motion motion) {
    return motion == Motion.VERTICAL
        ? "live vertical traces away from the source"
        : "horizontal traces of known direction; give three-component sensors theirs with the step 'sensor-azimuth'";
  }

  /** Direct P moves the ground along its way, where the air wave does not. */
  private List<Sum> directWaves() {
    Motion clearest =
        choice.wave() != HeadWaveChoice.Wave.SH && records.has(Motion.RADIAL)
            ? Motion.RADIAL
            : motion;
    return records.byOffset(sensor -> sensor.motions().get(clearest));
  }

  private float @Nullable [] trace(ShotRecords.Sensor sensor) {
    float[] own = sensor.motions().get(motion);
    return own == null
        ? null
        : prepared(
            own,
            sensor.motions().getOrDefault(Motion.VERTICAL, new float[own.length]),
            sensor.offset(),
            Mute.AIR);
  }

  /** A trace of this wave's motion, from the shot on, without the P head wave's share in it. */
  float[] prepared(float[] own, float[] vertical, double offset, Mute mute) {
    float[] clean = own.clone();
    // Only up to the air wave, which is on the vertical alone.
    double sound = records.time().indexOf(direct.delay() + offset / DirectWave.AIR);
    for (int k = 0; leak != 0 && k < Math.min(clean.length, sound); k++) {
      clean[k] -= (float) (leak * vertical[k]);
    }
    // The air wave shakes the ground vertically, and a slow head wave would be muted with it.
    boolean air =
        mute == Mute.AIR && motion == Motion.VERTICAL && !(choice.velocity() < 2 * DirectWave.AIR);
    double slowness =
        mute == Mute.NONE
            ? Double.POSITIVE_INFINITY
            : 1 / Math.max(direct.velocity(), air ? DirectWave.AIR : 0);
    return direct.ahead(clean, records.time(), offset, time, slowness);
  }

  /**
   * The ratio of radial to vertical motion in the first swing of the P head wave, which comes up at
   * a slant.
   */
  private double leak() {
    double both = 0;
    double vertical = Double.MIN_NORMAL;
    for (ShotRecords.Sensor sensor : records.sensors()) {
      float[] z = sensor.motions().get(Motion.VERTICAL);
      float[] r = sensor.motions().get(Motion.RADIAL);
      if (z != null && r != null && sensor.offset() > 0.6 * records.farthest()) {
        int first =
            (int)
                Math.max(
                    0,
                    records
                        .time()
                        .indexOf(
                            direct.delay()
                                + refractor.intercept()
                                + sensor.offset() / refractor.velocity()));
        for (int k = first; k < Math.min(z.length, first + period / 2); k++) {
          both += (double) z[k] * r[k];
          vertical += (double) z[k] * z[k];
        }
      }
    }
    return both / vertical;
  }

  private static float[] balanced(Sum bin) {
    float[] trace = bin.mean();
    double[] sizes =
        IntStream.range(0, trace.length)
            .mapToDouble(k -> Math.abs(trace[k]))
            .filter(size -> size > 0)
            .toArray();
    double level = StatUtils.percentile(sizes, 90);
    for (int k = 0; sizes.length > 0 && k < trace.length; k++) {
      trace[k] = (float) Math.max(-2, Math.min(2, trace[k] / level));
    }
    return trace;
  }

  private float[] stack(List<float[]> traces, double velocity, double nearest) {
    float[] sum = new float[time.count()];
    for (int i = 0; i < traces.size(); i++) {
      if (bins.get(i).offset() >= nearest) {
        float[] moved =
            SincInterpolation.shifted(
                traces.get(i), -bins.get(i).offset() / velocity / time.step());
        for (int k = 0; k < sum.length; k++) {
          sum[k] += moved[k];
        }
      }
    }
    return sum;
  }

  private double best(double from, double to, DoubleUnaryOperator score) {
    double best = from;
    double most = Double.NEGATIVE_INFINITY;
    for (double velocity : velocities) {
      double value = velocity >= from && velocity <= to ? score.applyAsDouble(velocity) : most;
      best = value > most ? velocity : best;
      most = Math.max(most, value);
    }
    return best;
  }

  /** The first strong swing, or the one that begins nearest to a person's pick. */
  private Lobe lobe(float[] stack, int earliest) {
    float[] late = stack.clone();
    Arrays.fill(late, 0, Math.min(late.length, earliest), 0);
    Optional<Lobe> first = Lobe.first(late, earliest, STRONG);
    double wanted = time.indexOf(choice.intercept());
    if (first.isPresent() && Double.isFinite(wanted)) {
      return Lobe.around(stack, (int) Math.max(1, Math.min(stack.length - 1, wanted)));
    }
    return first.orElseThrow(
        () ->
            new IllegalArgumentException(
                "it needs a head wave, and nothing arrives ahead of the direct wave"));
  }

  /**
   * The offset beyond which the first swing is past before the direct wave or the air wave comes.
   */
  private double clearOffset(Lobe lobe, double velocity) {
    double first =
        velocity > 2 * DirectWave.AIR
            ? Math.max(DirectWave.AIR, direct.velocity())
            : direct.velocity();
    return Math.min(
        0.7 * records.farthest(),
        time.valueAt((lobe.peak() + lobe.end()) / 2)
            / Math.max(1e-9, DirectWave.UNTOUCHED / first - 1 / velocity));
  }

  /**
   * Finds the intercept at each source that has far enough offsets, on unfiltered traces, and gives
   * their mean.
   */
  private double measure(double velocity, Lobe lobe, double clear) {
    Map<Point2, Sum> shots = new LinkedHashMap<>();
    for (ShotRecords.Sensor sensor : records.sensors()) {
      float[] trace = sensor.offset() >= clear ? trace(sensor) : null;
      if (trace != null) {
        shots
            .computeIfAbsent(sensor.source(), source -> new Sum(time.count()))
            .add(SincInterpolation.shifted(trace, -sensor.offset() / velocity / time.step()), 0);
      }
    }
    if (shots.isEmpty()) {
      return Double.NaN;
    }
    Pilot pilot =
        new Pilot(shots.values().stream().map(Sum::mean).toList(), lobe.onset(), 0.7 * period);
    double onset = Lobe.around(pilot.mean(), lobe.peak()).onset();
    List<Point2> sources = List.copyOf(shots.keySet());
    IntStream.range(0, sources.size())
        .filter(i -> pilot.likeness(i) >= HeadWaveStack.ALIKE)
        .forEach(i -> intercepts.put(sources.get(i), time.valueAt(onset + pilot.lag(i))));
    if (intercepts.size() < 0.6 * sources.size()) {
      warnings.add("the head wave is too weak to be seen from most of the source points");
    }
    return intercepts.values().stream().mapToDouble(t -> t).average().orElse(time.valueAt(onset));
  }

  public Refractor refractor() {
    return refractor;
  }

  /** For S it is still the direct P wave, which is where the mute begins. */
  public DirectWave direct() {
    return direct;
  }

  /** The refractor by the first arrivals, which for S are those of P. */
  public Refractor firstArrival() {
    return firstArrival;
  }

  /** What may spoil the result. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Seconds from the shot. */
  public Sampling time() {
    return time;
  }

  /** The trial velocities, which rise by a steady ratio. */
  public double[] velocities() {
    return velocities.clone();
  }

  /** The stack at each trial velocity, against intercept time. */
  public Gather panel() {
    return new Gather("Scan", time, TraceTable.empty(TRIALS), stacks);
  }

  /**
   * The shots summed by offset: this wave's motion ahead of the direct wave, or else all of that
   * which shows the direct wave best.
   */
  public Gather byOffset(boolean ahead) {
    List<Sum> sums =
        ahead
            ? bins.stream().filter(bin -> bin.offset() > 0.25 * records.farthest()).toList()
            : directWaves();
    return new Gather(
        "All shots",
        time,
        TraceTable.empty(sums.size()).with(TraceField.OFFSET, i -> sums.get(i).offset()),
        sums.stream()
            .map(
                sum ->
                    ahead
                        ? balanced(sum)
                        : direct.ahead(
                            sum.mean(), records.time(), 0, time, Double.POSITIVE_INFINITY))
            .toArray(float[][]::new));
  }

  /** The intercept in seconds at each source point where it is clear without any filter. */
  public Map<Point2, Double> intercepts() {
    return Map.copyOf(intercepts);
  }

  /** Of the head wave, in seconds. */
  public double period() {
    return period * time.step();
  }

  /** The least offset at which the first swing is whole. */
  double nearest() {
    return nearest;
  }

  /** How many samples of a record {@link #prepared} takes. */
  int samplesRead() {
    return records.time().count();
  }

  /**
   * The velocity of the first swing's leading flank, which neither later waves nor the mute
   * disturb; NaN if too few offsets show it.
   */
  private double flankVelocity(Lobe lobe, double velocity, double clear) {
    List<WeightedObservedPoint> flanks = new ArrayList<>();
    for (Sum bin : bins) {
      float[] trace = bin.mean();
      double moveout = bin.offset() / velocity / time.step();
      int expected = (int) Math.round(lobe.peak() + moveout);
      if (bin.offset() >= clear
          && expected > 0
          && expected < trace.length
          && trace[expected] != 0) {
        Lobe own = Lobe.around(trace, expected);
        if (Math.abs(own.peak() - expected) < lobe.period() / 4) {
          flanks.add(new WeightedObservedPoint(bin.fold(), bin.offset(), own.halfway(trace)));
        }
      }
    }
    return flanks.size() < 5
        ? Double.NaN
        : 1 / (time.step() * PolynomialCurveFitter.create(1).fit(flanks)[1]);
  }

  /** How alike the offsets are over the first swing, from 0 to 1. */
  private double semblance(List<float[]> traces, Lobe lobe, double velocity, double nearest) {
    int[] used =
        IntStream.range(0, bins.size()).filter(i -> bins.get(i).offset() >= nearest).toArray();
    double together = 0;
    double apart = Double.MIN_NORMAL;
    for (double at = lobe.onset(); at <= lobe.end(); at++) {
      double sum = 0;
      for (int i : used) {
        double value =
            SincInterpolation.at(traces.get(i), at + bins.get(i).offset() / velocity / time.step());
        sum += value;
        apart += used.length * value * value;
      }
      together += sum * sum;
    }
    return together / apart;
  }
}
