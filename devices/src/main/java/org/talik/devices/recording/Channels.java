package org.talik.devices.recording;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.talik.devices.earth.Arrival;
import org.talik.devices.instrument.Recorder;
import org.talik.devices.instrument.Sensor;
import org.talik.devices.layout.Rig;
import org.talik.model.seismic.Component;
import org.talik.model.survey.Receiver;
import org.talik.model.survey.SurveyStep;
import org.talik.processing.response.PoleZero;

/** The way from the ground's motion to counts, for one shot on one bank of recorders. */
final class Channels {
  private final Rig rig;
  private final Rig.Bank bank;
  private final Grid grid;
  private final Signature signature;
  private final @Nullable Background background;
  private final SurveyStep.Shot shot;
  private final long seed;
  private final double inputNoise;
  private final Map<PoleZero, float[]> responses = new ConcurrentHashMap<>();

  Channels(
      Rig rig,
      Rig.Bank bank,
      Grid grid,
      Signature signature,
      @Nullable Background background,
      SurveyStep.Shot shot,
      long seed) {
    this.rig = rig;
    this.bank = bank;
    this.grid = grid;
    this.signature = signature;
    this.background = background;
    this.shot = shot;
    this.seed = seed;
    inputNoise = bank.recorder().noiseMicrovolts() * 1e-6 * signature.noiseShare();
  }

  /** One trace for each of a sensor's components. */
  float[][] record(Planted planted, List<Arrival> arrivals, Wavefield field) {
    Receiver receiver = planted.receiver();

    float[][] surface = field.surfaceWave(planted);
    int blows = Math.max(1, rig.settings().stacks());
    double share = 1 / Math.sqrt(blows);
    double strength =
        rig.source().strengthOf(shot.charge())
            * (background == null ? 1 : background.coupling(shot.record(), receiver));
    double floor =
        background == null || planted.sensor().kind() == Sensor.Kind.HYDROPHONE
            ? 0
            : background.floor() * share / strength;
    float[][] body = field.bodyWaves(planted, arrivals, floor);
    float[][] counts = new float[body.length][];
    for (int part = 0; part < body.length; part++) {
      Component component = planted.components().get(part);
      int key = 3 * receiver.number() + part;
      SplittableRandom random = Chance.NOISE.of(seed, shot.record(), key);
      float[] response =
          response(
              planted
                  .sensor()
                  .response(receiver.inHole() == null ? 0 : receiver.inHole().level(), component));
      float[] motion = shaped(body[part], strength);
      if (background != null) {
        background.addMotion(motion, receiver, component, share, random);
      }
      float[] volts = inTime(motion, response);
      addRoll(
          volts,
          inTime(shaped(surface[part], strength), response),
          arrivals.get(0).time(),
          planted.lateness());
      if (background != null) {
        background.addHum(volts, response, shot.record(), key, component, share);
        double hiss = share * inputNoise;
        for (int i = 0; i < volts.length; i++) {
          volts[i] += (float) (hiss * random.nextGaussian());
        }
      }
      counts[part] = bank.recorder().digitise(volts, bank.gain(), blows);
    }
    return counts;
  }

  private float[] shaped(float[] spectrum, double strength) {
    for (int i = 0; i < 2 * signature.bins(); i++) {
      spectrum[i] *= (float) strength;
    }
    return Grid.multiply(spectrum, signature.spectrum());
  }

  private float[] inTime(float[] motion, float[] response) {
    return grid.fft().inverse(Grid.multiply(motion, response), grid.sampling().count());
  }

  /**
   * One mode alone is not causal, as the whole wavefield is, so it is faded in after the first
   * break.
   */
  private void addRoll(float[] volts, float[] roll, double firstBreak, double lateness) {
    for (int i = 0; i < volts.length; i++) {
      double after =
          (grid.sampling().valueAt(i) - lateness - firstBreak)
              / (firstBreak + 2 * grid.sampling().step());
      double fade =
          !signature.causal() || after >= 1 ? 1 : after <= 0 ? 0 : after * after * (3 - 2 * after);
      volts[i] += (float) (fade * roll[i]);
    }
  }

  private float[] response(PoleZero sensor) {
    double slowest = Math.max(bank.interval(), grid.sampling().step());
    return responses.computeIfAbsent(
        sensor,
        own ->
            grid.spectrum(
                own.then(bank.recorder().response(rig.settings())),
                grid.binsBelow(0.5 / slowest),
                hz -> Recorder.antiAlias(hz, slowest)));
  }
}
