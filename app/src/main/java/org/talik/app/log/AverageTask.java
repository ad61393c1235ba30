package org.talik.app.log;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.ComboBox;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.log.Log;
import org.talik.processing.log.LogFilters;

/** Smooths a curve by a running mean. */
final class AverageTask extends LogTask {
  private final ComboBox<String> curve = curve("Curve");
  private final NumberField window = number("Window (m)", 1);
  private final ComboBox<LogFilters.Mean> mean = mean();

  AverageTask() {
    super("Average");
    form.note(
        "Travel time is kept by the arithmetic mean of a slowness, or the harmonic mean of a velocity.");
  }

  @Override
  String resultName() {
    return nameAfter(curve, "AVERAGED");
  }

  @Override
  Job job() {
    String name = chosen(curve, "curves");
    double length = window.required("the window");
    LogFilters.Mean kind = mean.getValue();
    return (well, progress) -> {
      Log before = Log.required(well, name);
      Log after = LogFilters.average(before, length, kind, progress);
      return Outcome.of(
              "The window holds about "
                  + Numbers.count(Math.max(1, Math.round(length / before.spacing())), "sample")
                  + ".",
              List.of(before),
              Tracks.beforeAndAfter(before, after))
          .giving(
              after,
              "Running %s mean of %s over %s"
                  .formatted(kind.name().toLowerCase(Locale.ROOT), name, amount(length, "m")));
    };
  }
}
