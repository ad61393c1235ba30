package org.talik.processing.vsp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.SensorGroups;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.SincInterpolation;

/** Rotates on the direct wave's own motion, which needs no geometry. */
final class EnergyRotation {
  static final Operation<Parameters> OPERATION =
      Operation.onGathers(
          "rotate-by-energy",
          "Rotate by energy",
          "Turns each sensor until one component holds the most of the direct wave, with a polarity that carries on from level to level. It needs no positions, and the new axes have no known bearing.",
          Parameters.class,
          EnergyRotation::work);

  enum Target {
    RADIAL,
    TRANSVERSE,
    RAY
  }

  record Parameters(
      @Param(
              about =
                  "Where the wave goes: radial for P or transverse for SH, turning about the tool's axis; or ray, which also tilts P into the wave's direction.",
              usual = "radial")
          Target to,
      @Param(
              about = "The start and end of the window, from the first break.",
              usual = "-2, 10",
              unit = Unit.VERTICAL)
          List<Double> window) {}

  private EnergyRotation() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    in.requireFirstBreaks();
    in.require(
        given.window().size() == 2
            && in.samples(given.window().get(1) - given.window().get(0)) >= 2,
        "a window of two times, at least two samples apart");
    int length =
        (int)
            Math.min(
                in.sampling().count(),
                in.samples(given.window().get(1) - given.window().get(0)) + 1);
    TraceTable all = in.headers();
    double[] codes = all.column(TraceField.COMPONENT);
    BitSet turned = new BitSet();
    for (int gather = 0; gather < in.gatherCount(); gather++) {
      int[] indices = in.tracesOf(gather);
      for (SensorGroups.Triple sensor : SensorGroups.of(in.headers(gather))) {
        codes[indices[sensor.first()]] =
            (given.to() == Target.RAY ? Component.SV : Component.RADIAL).code();
        codes[indices[sensor.second()]] = Component.TRANSVERSE.code();
        turned.set(indices[sensor.first()]);
        turned.set(indices[sensor.second()]);
        if (given.to() == Target.RAY) {
          codes[indices[sensor.third()]] = Component.P.code();
          turned.set(indices[sensor.third()]);
        } else {
          in.require(
              all.component(indices[sensor.third()]) != Component.P,
              "a component along the hole to turn about, and these are on ray axes");
        }
      }
    }
    TraceTable headers = all.with(TraceField.COMPONENT, codes);
    for (TraceField axis : List.of(TraceField.AXIS_X, TraceField.AXIS_Y, TraceField.AXIS_Z)) {
      headers = headers.with(axis, i -> turned.get(i) ? Double.NaN : all.get(axis, i));
    }
    return GatherWork.eachGather(
            (gather, job) -> {
              float[][] out = gather.traces().clone();
              for (Levels levels : Levels.of(gather)) {
                if (levels.sensors().get(0).length == 3) {
                  Levels picked = levels.picked();
                  if (picked.count() < levels.count()) {
                    in.warn("levels without a first break cannot be turned, and are zeroed");
                  }
                  levels.sensors().stream()
                      .flatMapToInt(Arrays::stream)
                      .forEach(trace -> out[trace] = new float[out[trace].length]);
                  turn(picked, given.to(), in.onAxis(given.window().get(0)), length, out);
                }
              }
              return out;
            })
        .withHeaders(headers);
  }

  private static void turn(Levels levels, Target target, double lead, int length, float[][] out) {
    double[] angles = new double[levels.count()];
    float[][][] pulses = new float[angles.length][][];
    float[] pilot = new float[length];
    double vote = 0;
    for (int level = 0; level < angles.length; level++) {
      double start =
          levels.gather().sampling().indexOf(levels.header(TraceField.FIRST_BREAK, level) + lead);
      float[][] pulse =
          Arrays.stream(levels.traces(level))
              .map(trace -> SincInterpolation.window(trace, start, length))
              .toArray(float[][]::new);
      pulses[level] = pulse;
      angles[level] = strongest(pulse[0], pulse[1]);
      float[] wave = Turning.mixed(pulse, Math.cos(angles[level]), Math.sin(angles[level]));
      double sign = Correlation.dot(wave, pilot, 0) < 0 ? -1 : 1;
      double size =
          Math.sqrt(Correlation.dot(wave, wave, 0) + Correlation.dot(pulse[2], pulse[2], 0))
              + Float.MIN_NORMAL;
      angles[level] += sign < 0 ? Math.PI : 0;
      pilot = Turning.mixed(new float[][] {pilot, wave}, 0.8, sign / size);
      // A P wave from above moves down as it moves away from its source.
      vote += sign * Correlation.dot(wave, pulse[2], 0) / size / size;
    }
    for (int level = 0; level < angles.length; level++) {
      double angle =
          angles[level] + (target == Target.TRANSVERSE ? -Math.PI / 2 : vote < 0 ? Math.PI : 0);
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      double tilt =
          target == Target.RAY
              ? strongest(pulses[level][2], Turning.mixed(pulses[level], cos, sin))
              : 0;
      // A ray that arrives from just below level must not flip the trace.
      tilt += tilt < -Math.PI / 4 ? Math.PI : 0;
      float[][] traces = levels.traces(level);
      int[] sensor = levels.sensors().get(level);
      out[sensor[0]] =
          Turning.mixed(traces, cos * Math.cos(tilt), sin * Math.cos(tilt), -Math.sin(tilt));
      out[sensor[1]] = Turning.mixed(traces, -sin, cos);
      out[sensor[2]] =
          Turning.mixed(traces, cos * Math.sin(tilt), sin * Math.sin(tilt), Math.cos(tilt));
    }
  }

  /** The angle from the first component towards the second at which the energy is greatest. */
  private static double strongest(float[] first, float[] second) {
    return Math.atan2(
            2 * Correlation.dot(first, second, 0),
            Correlation.dot(first, first, 0) - Correlation.dot(second, second, 0))
        / 2;
  }
}
