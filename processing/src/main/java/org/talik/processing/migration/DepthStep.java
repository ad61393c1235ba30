package org.talik.processing.migration;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.talik.model.data.Traces;
import org.talik.model.horizon.Carrier;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.velocity.StackingVelocities;
import org.talik.model.velocity.VelocityFunction;
import org.talik.processing.depth.DepthTraces;
import org.talik.processing.depth.VelocityField;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reference;
import org.talik.processing.operation.Unit;
import org.talik.processing.velocity.Velocities;

/** Depth conversion by stacking velocities, as a step of a flow. */
final class DepthStep {
  static final Operation<?> OPERATION =
      Operation.onGathers(
          "depth-convert",
          "Depth conversion",
          "Stretches each trace from two-way time to depth below its time zero, by the Dix interval velocities at its place. Migrate first: nothing moves sideways.",
          Settings.class,
          DepthStep::prepare);

  record Settings(
      @Param(about = Speeds.CONSTANT, usual = "auto", unit = Unit.VELOCITY, min = 1)
          OptionalDouble velocity,
      @Param(about = Velocities.PICKED, usual = "", refers = StackingVelocities.class)
          Reference velocities,
      @Param(
              about = Velocities.TYPED,
              usual = "",
              axes = {"Time (ms)", "Velocity (m/s)"})
          List<Point2> function,
      @Param(about = Speeds.SCALE, usual = "100", unit = Unit.PERCENT, min = 10, max = 300)
          double scale,
      @Param(
              about = "The depth interval; auto keeps the detail of all but the slowest tenth.",
              usual = "auto",
              unit = Unit.METRES,
              min = 0.0001)
          OptionalDouble step,
      @Param(
              about = "The greatest depth to keep; auto keeps all.",
              usual = "auto",
              unit = Unit.METRES,
              min = 0.001)
          OptionalDouble deepest) {}

  private record Field(Speeds speeds) implements VelocityField {
    @Override
    public String description() {
      return "stacking velocities";
    }

    @Override
    public DoubleUnaryOperator curveAt(Carrier carrier, int station, Point2 position) {
      return speeds.depth(position);
    }

    @Override
    public List<Layer> layers() {
      return List.of();
    }
  }

  private DepthStep() {}

  private static GatherWork prepare(GatherInput in, Settings given) {
    in.requireTime();
    Speeds speeds =
        Speeds.of(in, given.velocity(), given.velocities(), given.function(), given.scale());
    if (!speeds.field().functions().stream().allMatch(VelocityFunction::isPhysical)) {
      in.warn(
          "some picks allow no real interval velocity, and the RMS velocity stands in for it there");
    }
    Traces shape =
        new Traces(
            in.geometry(),
            in.axis(),
            in.quantity(),
            SpreadSample.samples(in.headers().count(), trace -> new float[in.sampling().count()]));
    DepthTraces conversion = new DepthTraces(Layer.stored("the input", shape), new Field(speeds));
    Sampling all = conversion.depths(given.step().orElse(Double.NaN));
    double last = all.indexOf(given.deepest().orElse(Double.POSITIVE_INFINITY));
    in.require(last >= 1, "a greatest depth below the first sample");
    Sampling depths =
        new Sampling((int) Math.min(all.count(), last + 1 + 1e-6), all.first(), all.step());
    return GatherWork.eachTrace((trace, index) -> conversion.converted(trace, index, depths))
        .withAxis(new VerticalAxis(Domain.DEPTH, depths));
  }
}
