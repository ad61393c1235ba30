package org.talik.processing.migration;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.velocity.StackingVelocities;
import org.talik.model.velocity.VelocityFunction;
import org.talik.model.velocity.VelocityPick;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.Reference;
import org.talik.processing.velocity.Velocities;

/** The velocities that a migration or a depth conversion is given, in any of their forms. */
record Speeds(StackingVelocities field, double factor) {
  static final String CONSTANT =
      "One velocity for everything; auto takes those below, or else those of an earlier step.";
  static final String SCALE = "The velocities are taken at this share of their values.";

  static Speeds of(
      GatherInput in,
      OptionalDouble constant,
      Reference picked,
      List<Point2> typed,
      double percent) {
    if (constant.isEmpty()) {
      in.require(
          !picked.isEmpty() || !typed.isEmpty() || in.found(StackingVelocities.class).isPresent(),
          "velocities; give one velocity, name picked ones, type a function, or put a step that finds them before this one");
      return new Speeds(Velocities.of(in, picked, typed), percent / 100);
    }
    in.require(picked.isEmpty() && typed.isEmpty(), "one velocity or velocity functions, not both");
    StackingVelocities field =
        StackingVelocities.of(
            VelocityFunction.of(
                List.of(
                    new VelocityPick(
                        Math.abs(in.sampling().step()) * in.sampling().count(),
                        constant.getAsDouble()))));
    in.leave(field);
    return new Speeds(field, percent / 100);
  }

  /** The RMS velocity at each sample, in m/s. */
  double[] rms(Point2 place, Sampling time) {
    return Arrays.stream(field.at(place).on(time)).map(velocity -> factor * velocity).toArray();
  }

  /** The interval velocity against two-way time. */
  DoubleUnaryOperator interval(Point2 place) {
    VelocityFunction function = field.at(place);
    return time -> factor * function.intervalAt(time);
  }

  /** Depth against two-way time. */
  DoubleUnaryOperator depth(Point2 place) {
    VelocityModel model = field.at(place).model("velocities");
    return time -> factor * model.depthAt(time);
  }
}
