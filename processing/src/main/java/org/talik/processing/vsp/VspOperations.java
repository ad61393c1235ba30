package org.talik.processing.vsp;

import java.util.List;
import org.talik.processing.operation.Operation;

/** The operations for borehole records. */
public final class VspOperations {
  /** In the order of a flow. */
  public static final List<Operation<?>> ALL =
      List.of(
          HoleGeometry.OPERATION,
          Statics.DRIFT,
          HoleSort.OPERATION,
          HolePicker.OPERATION,
          Turning.ORIENT,
          Turning.ROTATE,
          EnergyRotation.OPERATION,
          ShotStatic.OPERATION,
          Separation.MEDIAN,
          Separation.TUBE,
          Statics.TWO_WAY,
          Corridor.STACK,
          Corridor.SPLICE);

  private VspOperations() {}
}
