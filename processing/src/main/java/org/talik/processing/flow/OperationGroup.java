package org.talik.processing.flow;

import java.util.List;
import org.talik.processing.operation.Operation;

/** Operations that a menu offers together. */
public record OperationGroup(String title, List<Operation<?>> operations) {
  public OperationGroup {
    operations = List.copyOf(operations);
  }
}
