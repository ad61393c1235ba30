package org.talik.processing.operation;

/**
 * Something that a step tells the person who runs it.
 *
 * @param step its place in the flow, from zero
 */
public record Note(int step, String operation, boolean warning, String text) {
  @Override
  public String toString() {
    return "step " + (step + 1) + " (" + operation + "): " + text;
  }
}
