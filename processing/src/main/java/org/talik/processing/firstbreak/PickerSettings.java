package org.talik.processing.firstbreak;

import java.util.OptionalDouble;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;

/** What the automatic picker may be told. Each is found from the record if it is left out. */
public record PickerSettings(
    @Param(
            about = "The main frequency of the first arrivals.",
            usual = "auto",
            unit = Unit.FREQUENCY,
            min = 0.001)
        OptionalDouble frequency,
    @Param(
            about = "No break comes before this time; auto is the shot.",
            usual = "auto",
            unit = Unit.VERTICAL)
        OptionalDouble earliest,
    @Param(about = "No break comes after this time.", usual = "auto", unit = Unit.VERTICAL)
        OptionalDouble latest,
    @Param(
            about =
                "No break comes sooner than its offset over this speed in m/s; auto for no limit.",
            usual = "auto",
            min = 1)
        OptionalDouble fastest) {
  public static final PickerSettings AUTOMATIC =
      new PickerSettings(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  public PickerSettings {
    if (!(frequency.orElse(1) > 0)) {
      throw new IllegalArgumentException("frequency must be above zero");
    }
    if (!(fastest.orElse(1) > 0)) {
      throw new IllegalArgumentException("fastest must be above zero");
    }
    if (latest.isPresent() && latest.getAsDouble() <= earliest.orElse(0)) {
      throw new IllegalArgumentException("latest must be after earliest");
    }
  }
}
