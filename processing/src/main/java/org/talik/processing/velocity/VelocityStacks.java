package org.talik.processing.velocity;

import java.util.ArrayList;
import java.util.List;
import org.talik.model.seismic.Gather;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.model.velocity.VelocityFunction;
import org.talik.model.velocity.VelocityPick;

/** Stacks of a few neighbouring bins, each at one velocity for all times. */
public final class VelocityStacks {
  private VelocityStacks() {}

  /** For each velocity a small section, with a trace for each bin in their order. */
  public static List<float[][]> of(
      List<Supergather> bins, Sampling velocities, double stretch, Progress progress) {
    List<float[][]> panels = new ArrayList<>();
    for (int k = 0; k < velocities.count(); k++) {
      progress.report((double) k / velocities.count());
      VelocityFunction constant =
          VelocityFunction.of(List.of(new VelocityPick(0, velocities.valueAt(k))));
      panels.add(
          bins.stream()
              .map(bin -> stacked(bin.corrected(constant, stretch)))
              .toArray(float[][]::new));
    }
    return panels;
  }

  /** Over the root of the number of live samples, so that noise is alike at every fold. */
  private static float[] stacked(Gather gather) {
    float[] stack = new float[gather.sampling().count()];
    for (int k = 0; k < stack.length; k++) {
      int live = 0;
      for (float[] trace : gather.traces()) {
        stack[k] += trace[k];
        live += trace[k] == 0 ? 0 : 1;
      }
      stack[k] /= (float) Math.sqrt(Math.max(1, live));
    }
    return stack;
  }
}
