package org.talik.processing.velocity;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.velocity.StackingVelocities;
import org.talik.model.velocity.VelocityFunction;
import org.talik.model.velocity.VelocityPick;
import org.talik.model.velocity.VelocityTable;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.Reference;

/** Where a step gets its stacking velocities. */
public final class Velocities {
  /** For the {@link Param} of a {@link Reference} that refers to {@link StackingVelocities}. */
  public static final String PICKED =
      "Picked velocities, or a table with the columns x, y, time_ms and velocity_m_s. Empty for those of an earlier step.";

  /** For the {@link Param} of a list of points, on the axes time (ms) and velocity (m/s). */
  public static final String TYPED =
      "In their place, one function for everywhere: the time (ms) and RMS velocity (m/s) of each point.";

  private Velocities() {}

  /**
   * The typed function, or else the named velocities, or else those of an earlier step. They are
   * passed on to later steps. After a stack to a datum, they count from that datum.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static StackingVelocities of(GatherInput in, Reference picked, List<Point2> typed) {
    in.require(
        typed.isEmpty() || picked.isEmpty(), "picked velocities or a typed function, not both");
    Optional<StackingVelocities> given =
        !typed.isEmpty()
            ? Optional.of(typed(typed))
            : !picked.isEmpty()
                ? Optional.of(named(in, picked))
                : in.found(StackingVelocities.class);
    in.require(
        given.isPresent(),
        "velocities; name picked ones, type a function, or put the step 'pick-velocities' before this one");
    StackingVelocities field = given.orElseThrow();
    in.require(
        !field.functions().isEmpty(),
        "velocities, and none are picked yet in '" + picked.name() + "'");
    TraceTable headers = in.headers();
    if (!headers.has(TraceField.FLOATING_DATUM) && headers.has(TraceField.REPLACEMENT_VELOCITY)) {
      field =
          field.fromDatum(
              first(headers, TraceField.DATUM), first(headers, TraceField.REPLACEMENT_VELOCITY));
    }
    in.leave(field);
    return field;
  }

  private static double first(TraceTable headers, TraceField field) {
    return Arrays.stream(headers.column(field))
        .filter(Double::isFinite)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static StackingVelocities typed(List<Point2> points) {
    return StackingVelocities.of(
        VelocityFunction.of(
            points.stream().map(point -> new VelocityPick(point.x() / 1000, point.y())).toList()));
  }

  private static StackingVelocities named(GatherInput in, Reference picked) {
    if (in.project().layers().stream()
        .anyMatch(
            layer -> layer.id().equals(picked.name()) || layer.name().equals(picked.name()))) {
      return in.dataset(picked, StackingVelocities.class);
    }
    try {
      return VelocityTable.read(in.file(picked));
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }
}
