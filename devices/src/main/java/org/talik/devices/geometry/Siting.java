package org.talik.devices.geometry;

import java.nio.file.Path;
import org.talik.model.survey.Baseline;

/** How a spread is put on the map. It is moved and turned as a whole, which keeps its offsets. */
public sealed interface Siting {
  /** Where its coordinates say. */
  record AsGiven() implements Siting {}

  /** With its first station at a line's origin, and its last in the line's direction. */
  record Along(Baseline line) implements Siting {}

  /**
   * Fitted to a table of some of its stations' map coordinates.
   *
   * @param line which of the table's lines; may be empty if it has one
   */
  record Fitted(Path file, String line) implements Siting {}
}
