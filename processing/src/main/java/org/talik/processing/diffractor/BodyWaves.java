package org.talik.processing.diffractor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.seismic.Gather;
import org.talik.processing.polarization.Envelope;
import org.talik.processing.signal.PlaneWaves;
import org.talik.processing.signal.ZeroPhaseFilter;

/** Shows where P and S waves are in a gather, in a picture too small for their cycles. */
public final class BodyWaves {
  /** The energy is averaged over this many levels each way. */
  private static final int MIXED = 2;

  /** The multiple of the noise that comes out as zero, so that noise is drawn dark. */
  private static final double THRESHOLD = 1.6;

  private BodyWaves() {}

  /**
   * The envelope of all components, in multiples of each level's noise less a threshold. Whatever
   * runs along the hole slower than S, such as a tube wave and much of the noise, is taken out
   * first.
   */
  public static Gather strength(GroundMotion gather, WaveSpeeds speeds) {
    int levels = gather.levels();
    double[] along = new double[levels];
    for (int level = 1; level < levels; level++) {
      along[level] =
          along[level - 1]
              + gather.receivers().get(level).distanceTo(gather.receivers().get(level - 1));
    }
    double slowest =
        gather.receivers().stream().mapToDouble(at -> speeds.at(at.z()).vs()).min().orElseThrow()
            * gather.sampling().step();
    List<float[][]> components =
        IntStream.range(0, gather.traces()[0].length)
            .parallel()
            .mapToObj(
                part ->
                    Arrays.stream(gather.traces())
                        .map(level -> level[part])
                        .toArray(float[][]::new))
            .map(
                traces ->
                    along[levels - 1] == 0 || levels < 8
                        ? traces
                        : new PlaneWaves(along, gather.sampling().count())
                            .filtered(
                                traces,
                                new double[levels],
                                (wavenumber, frequency) ->
                                    frequency == 0
                                        ? 0
                                        : 1
                                            - ZeroPhaseFilter.ramp(
                                                Math.abs(wavenumber) * slowest / frequency,
                                                1,
                                                1.3)))
            .toList();
    double[][] energy =
        IntStream.range(0, levels)
            .parallel()
            .mapToObj(
                level ->
                    Envelope.energy(
                        components.stream().map(traces -> traces[level]).toArray(float[][]::new)))
            .toArray(double[][]::new);
    return gather
        .along(receiver -> Vector3D.MINUS_K)
        .withTraces(
            IntStream.range(0, levels)
                .parallel()
                .mapToObj(level -> overNoise(energy, level))
                .toArray(float[][]::new));
  }

  private static float[] overNoise(double[][] energy, int level) {
    double[] mixed = new double[energy[level].length];
    for (int other = Math.max(0, level - MIXED);
        other <= Math.min(energy.length - 1, level + MIXED);
        other++) {
      for (int k = 0; k < mixed.length; k++) {
        mixed[k] += energy[other][k];
      }
    }
    double noise =
        Math.max(DirectWaves.median(mixed.clone()), 1e-4 * Arrays.stream(mixed).max().orElseThrow())
            + Double.MIN_NORMAL;
    float[] strength = new float[mixed.length];
    for (int k = 0; k < strength.length; k++) {
      strength[k] = (float) (Math.sqrt(mixed[k] / noise) - THRESHOLD);
    }
    return strength;
  }
}
