package org.talik.processing.reflection;

import java.util.List;
import org.talik.processing.binning.Binning;
import org.talik.processing.operation.Operation;
import org.talik.processing.statics.FieldStatics;
import org.talik.processing.statics.ResidualStatics;
import org.talik.processing.velocity.VelocityOperations;

/** The steps from shot records to a stack. */
public final class ReflectionOperations {
  public static final List<Operation<?>> ALL =
      List.of(
          TraceStatistics.OPERATION,
          ConeMute.OPERATION,
          FieldStatics.ELEVATION,
          FieldStatics.REFRACTION,
          Binning.OPERATION,
          VelocityOperations.PICK,
          ResidualStatics.OPERATION,
          VelocityOperations.NMO,
          Trim.OPERATION,
          Stack.OPERATION);

  private ReflectionOperations() {}
}
