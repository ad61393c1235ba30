package org.talik.devices.recording;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.talik.devices.earth.Arrival;
import org.talik.model.seismic.Component;
import org.talik.model.survey.EarthModel.Ambience;
import org.talik.model.survey.Receiver;

/** The noise of a site: random ground motion, hum, and stations that are planted unevenly. */
final class Background {
  private static final double HOLE_QUIET = 0.5;
  private static final double BAD_STATION = 10;

  private final Ambience ambience;
  private final Grid grid;
  private final float[] correlation;
  private final long seed;
  private final double floor;
  private final double[] shape;

  Background(Ambience ambience, Grid grid, Signature signature, long seed) {
    this.ambience = ambience;
    this.grid = grid;
    this.seed = seed;
    correlation = signature.noiseGain();
    floor = 0.003 * ambience.rms() * signature.noiseShare();
    shape = new double[grid.binsBelow(10 * ambience.highHz())];
    Arrays.setAll(
        shape,
        bin ->
            bin == 0
                ? 0
                : 1
                    / Math.sqrt(
                        (1 + Math.pow(ambience.lowHz() / grid.hz(bin), 4))
                            * (1 + Math.pow(grid.hz(bin) / ambience.highHz(), 4))));
    double scale =
        ambience.rms()
            * grid.fft().length()
            / (2 * Math.sqrt(Arrays.stream(shape).map(value -> value * value).sum()));
    Arrays.setAll(shape, bin -> shape[bin] * scale * correlation[bin]);
  }

  /** A motion so far under the noise that no stack of a survey would find it. */
  double floor() {
    return floor;
  }

  /** How well a shot and a station are coupled to the ground, about 1. */
  double coupling(int record, Receiver receiver) {
    double plant =
        receiver.inHole() == null ? Chance.PLANT.of(seed, receiver.station()).nextGaussian() : 0;
    return Math.exp(0.1 * (plant + Chance.BLOW.of(seed, record).nextGaussian()));
  }

  /** Adds random motion to a spectrum, of which a stack of blows leaves a share. */
  void addMotion(
      float[] spectrum,
      Receiver receiver,
      Component component,
      double share,
      SplittableRandom random) {
    boolean bad =
        receiver.inHole() == null
            && component != Component.REFERENCE
            && Chance.PLANT.of(seed, receiver.station(), 1).nextDouble() < ambience.badChannels();
    double level =
        share
            * unit(component)
            * (bad ? BAD_STATION : receiver.inHole() == null ? 1 : HOLE_QUIET)
            * Math.exp(0.2 * random.nextGaussian());
    for (int bin = 1; bin < shape.length; bin++) {
      spectrum[2 * bin] += (float) (level * shape[bin] * random.nextGaussian());
      spectrum[2 * bin + 1] += (float) (level * shape[bin] * random.nextGaussian());
    }
  }

  /**
   * Adds the mains and its odd harmonics to a trace in volts. Each cable picks up its own share.
   */
  void addHum(
      float[] volts, float[] response, int record, int channel, Component component, double share) {
    SplittableRandom pickup = Chance.PICKUP.of(seed, channel);
    SplittableRandom mains = Chance.HUM.of(seed, record);
    double hz = ambience.mainsHz() + 0.02 * mains.nextGaussian();
    for (int harmonic = 1; harmonic <= 5 && ambience.hum() > 0; harmonic += 2) {
      int bin = (int) Math.round(harmonic * hz / grid.hz(1));
      if (bin < 1 || bin >= correlation.length) {
        return;
      }
      double size =
          share
              * unit(component)
              * ambience.hum()
              / harmonic
              * Math.exp(0.5 * pickup.nextGaussian())
              * correlation[bin]
              * Math.hypot(response[2 * bin], response[2 * bin + 1]);
      double phase = mains.nextDouble(2 * Math.PI) + pickup.nextDouble(2 * Math.PI);
      double turn = 2 * Math.PI * harmonic * hz * grid.sampling().step();
      double twice = 2 * Math.cos(turn);
      double before = size * Math.sin(phase - turn);
      double now = size * Math.sin(phase);
      for (int i = 0; i < volts.length; i++) {
        volts[i] += (float) now;
        double next = twice * now - before;
        before = now;
        now = next;
      }
    }
  }

  private static double unit(Component component) {
    return component == Component.PRESSURE ? Arrival.WATER_IMPEDANCE : 1;
  }
}
