package org.talik.processing.operation;

/**
 * A parameter that names a layer of the project, or else a file. {@link GatherInput#dataset} finds
 * it.
 */
public record Reference(String name) {
  public boolean isEmpty() {
    return name.isEmpty();
  }
}
