package org.talik.processing.migration;

import java.util.List;
import org.talik.processing.operation.Operation;
import org.talik.processing.radial.RadialFilter;

/** The operations that clean up, migrate and convert an image. */
public final class Imaging {
  public static final List<Operation<?>> ALL =
      List.of(
          RadialFilter.OPERATION,
          DipMoveout.OPERATION,
          FxPrediction.OPERATION,
          Kirchhoff.OPERATION,
          FiniteDifference.OPERATION,
          DepthStep.OPERATION,
          SplitStep.OPERATION);

  private Imaging() {}
}
