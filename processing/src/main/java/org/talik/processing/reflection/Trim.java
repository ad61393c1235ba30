package org.talik.processing.reflection;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.model.velocity.StackingVelocities;
import org.talik.model.velocity.VelocityPick;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;

/** Cuts off the part of the traces in which no reflection was picked. */
final class Trim {
  static final Operation<?> OPERATION =
      Operation.onGathers(
          "trim",
          "Trim below the picks",
          "Ends the traces some way below the deepest velocity pick of an earlier step. Velocities are unknown down there, and a migration's cost grows with the square of the length.",
          Parameters.class,
          Trim::work);

  record Parameters(
      @Param(
              about = "How much is kept below that pick, as a part of its time.",
              usual = "75",
              unit = Unit.PERCENT,
              min = 1)
          double margin) {}

  private Trim() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    in.requireTime();
    Optional<StackingVelocities> field = in.found(StackingVelocities.class);
    in.require(field.isPresent(), "velocities; put it after 'nmo'");
    double deepest =
        field.orElseThrow().functions().stream()
            .flatMap(function -> function.picks().stream())
            .mapToDouble(VelocityPick::time)
            .max()
            .orElse(0);
    Sampling old = in.sampling();
    int count = old.nearestIndex(deepest * (1 + given.margin() / 100)) + 1;
    if (deepest <= Math.max(0, old.first()) || count == old.count()) {
      return GatherWork.unchanged();
    }
    in.note(
        String.format(Locale.ROOT, "the traces now end at %.0f ms", 1000 * old.valueAt(count - 1)));
    return GatherWork.eachTrace((trace, index) -> Arrays.copyOf(trace, count))
        .withAxis(new VerticalAxis(Domain.TIME, new Sampling(count, old.first(), old.step())));
  }
}
