package org.talik.model.editing;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.Locale;
import org.talik.model.data.Study;

/**
 * The statistics within which the traces of some records are kept.
 *
 * @param layer the id of the records
 * @param quietest in dB against a trace's neighbours
 * @param lowest of its mean frequency, in Hz
 */
@JsonTypeName("trace-limits")
public record TraceLimits(
    String layer, double quietest, double loudest, double lowest, double highest) implements Study {
  public TraceLimits {
    if (!(quietest < loudest && lowest < highest)) {
      throw new IllegalArgumentException("Each lower limit must be below the upper one.");
    }
  }

  public TraceLimits withLevels(double from, double to) {
    return new TraceLimits(layer, from, to, lowest, highest);
  }

  public TraceLimits withFrequencies(double from, double to) {
    return new TraceLimits(layer, quietest, loudest, from, to);
  }

  /** False for a silent trace, whose statistics are NaN. */
  public boolean admit(double level, double frequency) {
    return level >= quietest && level <= loudest && frequency >= lowest && frequency <= highest;
  }

  @Override
  public String kind() {
    return "trace-limits";
  }

  @Override
  public Shelf shelf() {
    return Shelf.INTERPRETATION;
  }

  @Override
  public String summary() {
    return String.format(
        Locale.ROOT,
        "Keeps %.0f to %.0f dB and %.0f to %.0f Hz",
        quietest,
        loudest,
        lowest,
        highest);
  }
}
