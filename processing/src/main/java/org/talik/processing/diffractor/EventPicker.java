package org.talik.processing.diffractor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.talik.model.diffractor.EventPick;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.processing.polarization.Envelope;
import org.talik.processing.polarization.Polarization;
import org.talik.processing.ray.Leg;

/**
 * Picks a scattered wave at the peak of its envelope. Neighbouring levels are summed along the wave
 * first, since a diffraction is often no stronger than the noise of one trace.
 */
public final class EventPicker {
  private static final int LEVELS_EACH_WAY = 6;
  private static final int SLANTS_EACH_WAY = 12;

  /** How many periods each way the noise is measured over. */
  private static final int BACKGROUND = 12;

  /**
   * Noise is this many times its median energy once in 2000 places, on three components and one.
   */
  private static final double CLEAR_ON_THREE = 4.5;

  private static final double CLEAR_ON_ONE = 11;

  /** No polarization is believed better than this, in degrees: rock bends and splits waves. */
  private static final double FINEST_MOTION = 8;

  private record Snap(double time, double energy, double usual, float[][] sum, int peak) {}

  private final GroundMotion gather;
  private final WaveSpeeds speeds;

  public EventPicker(GroundMotion gather, WaveSpeeds speeds) {
    this.gather = gather;
    this.speeds = speeds;
  }

  /** The pick just where it was put. */
  public EventPick exactly(int level, double time, WaveMode mode) {
    return new EventPick(
        gather.name(), gather.source(), gather.receivers().get(level), mode, time, null);
  }

  /** The strongest wave of any slope within {@code reach} seconds of a time. */
  public EventPick snapped(int level, double time, double reach, WaveMode mode) {
    Point3 at = gather.receivers().get(level);
    double steepest = 1 / speeds.at(at.z()).velocity(mode.shearOut());
    return IntStream.rangeClosed(-SLANTS_EACH_WAY, SLANTS_EACH_WAY)
        .mapToObj(
            slant ->
                snap(
                    level,
                    Math.max(reach, gather.period()),
                    other ->
                        time
                            + steepest
                                * slant
                                / SLANTS_EACH_WAY
                                * Math.signum(at.z() - other.z())
                                * at.distanceTo(other)))
        .flatMap(Optional::stream)
        .max(Comparator.comparingDouble(Snap::energy))
        .map(snap -> pickOf(level, snap, mode))
        .orElseGet(() -> exactly(level, time, mode));
  }

  /** Picks along a diffractor's curve, wherever a wave within a period of it stands clear. */
  public List<EventPick> following(Point3 diffractor, WaveMode mode) {
    List<EventPick> picks = new ArrayList<>();
    for (int level = Math.min(LEVELS_EACH_WAY, gather.levels() / 2);
        level < gather.levels();
        level += 2 * LEVELS_EACH_WAY + 1) {
      int centre = level;
      snap(
              level,
              gather.period(),
              receiver -> Leg.scatteredTime(speeds, mode, gather.source(), diffractor, receiver))
          .filter(
              snap ->
                  snap.energy()
                      > (gather.hasThreeComponents() ? CLEAR_ON_THREE : CLEAR_ON_ONE)
                          * snap.usual())
          .ifPresent(snap -> picks.add(pickOf(centre, snap, mode)));
    }
    return picks;
  }

  private EventPick pickOf(int level, Snap snap, WaveMode mode) {
    int half = (int) Math.ceil(0.7 * gather.period() / gather.sampling().step());
    Optional<Polarization> motion =
        gather.hasThreeComponents()
            ? Polarization.of(snap.sum(), snap.peak() - half, snap.peak() + half + 1)
            : Optional.empty();
    return new EventPick(
        gather.name(),
        gather.source(),
        gather.receivers().get(level),
        mode,
        snap.time(),
        motion
            .filter(found -> found.error() < 30)
            .map(
                found ->
                    new EventPick.Motion(
                        Point3.of(found.axis()), Math.hypot(FINEST_MOTION, found.error())))
            .orElse(null));
  }

  private Optional<Snap> snap(int level, double reach, ToDoubleFunction<Point3> curve) {
    Sampling time = gather.sampling();
    int near = (int) Math.ceil(reach / time.step());
    int half = near + (int) Math.ceil(BACKGROUND * gather.period() / time.step());
    float[][] sum = new float[gather.traces()[level].length][2 * half + 1];
    int each = Math.min(LEVELS_EACH_WAY, Math.max(2, Math.min(level, gather.levels() - 1 - level)));
    for (int other = Math.max(0, level - each);
        other <= Math.min(gather.levels() - 1, level + each);
        other++) {
      double first = time.indexOf(curve.applyAsDouble(gather.receivers().get(other))) - half;
      for (int part = 0; part < sum.length; part++) {
        float[] trace = gather.traces()[other][part];
        for (int k = (int) Math.max(0, Math.ceil(-first));
            k < sum[part].length && first + k < trace.length - 1;
            k++) {
          int below = (int) (first + k);
          sum[part][k] +=
              (float) (trace[below] + (first + k - below) * (trace[below + 1] - trace[below]));
        }
      }
    }
    double[] energy = Envelope.energy(sum);
    double[] live =
        IntStream.range(0, energy.length)
            .filter(k -> sum[0][k] != 0)
            .mapToDouble(k -> energy[k])
            .sorted()
            .toArray();
    double middle = curve.applyAsDouble(gather.receivers().get(level));
    return IntStream.rangeClosed(half - near, half + near)
        .filter(k -> live.length > half && energy[k] > energy[k - 1] && energy[k] >= energy[k + 1])
        .boxed()
        .max(Comparator.comparingDouble(k -> energy[k]))
        .map(
            peak ->
                new Snap(
                    middle + (Envelope.centreOf(energy, peak) - half) * time.step(),
                    energy[peak],
                    live[live.length / 2],
                    sum,
                    peak));
  }
}
