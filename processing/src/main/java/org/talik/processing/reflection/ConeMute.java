package org.talik.processing.reflection;

import java.util.OptionalDouble;
import org.talik.model.seismic.TraceField;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.ZeroPhaseFilter;

/** Mutes what travels between two velocities. */
final class ConeMute {
  static final Operation<?> OPERATION =
      Operation.onGathers(
          "cone-mute",
          "Noise-cone mute",
          "Zeroes the wedge between two velocities: the cone of ground roll, or with both near 340 m/s the air wave. With no fastest velocity it is a top mute.",
          Parameters.class,
          ConeMute::work);

  record Parameters(
      @Param(
              about = "The velocity of the wedge's late edge; 0 mutes to the end of the trace.",
              usual = "0",
              unit = Unit.VELOCITY,
              min = 0)
          double slowest,
      @Param(
              about = "That of its early edge; auto mutes from the start of the trace.",
              usual = "400",
              unit = Unit.VELOCITY,
              min = 1)
          OptionalDouble fastest,
      @Param(
              about = "How much longer the noise rings after the late edge.",
              usual = "20",
              unit = Unit.VERTICAL)
          double length,
      @Param(
              about = "The length over which amplitudes return, outside the mute.",
              usual = "10",
              unit = Unit.VERTICAL,
              min = 0)
          double taper) {}

  private ConeMute() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    in.requireTime();
    in.require(Abscissa.OFFSET);
    in.require(
        given.fastest().isPresent()
            ? given.fastest().getAsDouble() >= given.slowest()
            : given.slowest() > 0,
        "a fastest velocity from the slowest up, and at least one of them");
    in.require(!in.headers().has(TraceField.MOVEOUT_CORRECTED), "to come before 'nmo'");
    double taper = in.onAxis(given.taper());
    return GatherWork.eachTrace(
        (trace, index) -> {
          double offset = in.headers().offset(index);
          double from =
              given.fastest().isPresent()
                  ? offset / given.fastest().getAsDouble()
                  : Double.NEGATIVE_INFINITY;
          double to =
              given.slowest() > 0
                  ? offset / given.slowest() + in.onAxis(given.length())
                  : Double.POSITIVE_INFINITY;
          float[] out = trace.clone();
          for (int k = 0; k < out.length; k++) {
            double outside =
                Math.max(from - in.sampling().valueAt(k), in.sampling().valueAt(k) - to);
            if (outside <= taper) {
              out[k] =
                  outside <= 0 ? 0 : (float) (out[k] * ZeroPhaseFilter.ramp(outside, 0, taper));
            }
          }
          return out;
        });
  }
}
