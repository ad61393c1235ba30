package org.talik.app.log;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.log.Log;
import org.talik.processing.log.LogFilters;
import org.talik.render.text.Figures;

/** Takes the spikes out of a curve. */
final class DespikeTask extends LogTask {
  private final ComboBox<String> curve = curve("Curve");
  private final NumberField window = number("Window (m)", 2);
  private final NumberField threshold = number("Threshold (σ)", 4);
  private final ComboBox<Boolean> replace =
      choice("A spike becomes", List.of(true, false), median -> median ? "The median" : "A gap");

  DespikeTask() {
    super("Despike");
    form.note(
        "A spike lies further from the window's median than the threshold. A bed thinner than half the window can count as one.");
  }

  @Override
  String resultName() {
    return nameAfter(curve, "DESPIKED");
  }

  @Override
  Job job() {
    String name = chosen(curve, "curves");
    double length = window.required("the window");
    double deviations = threshold.required("the threshold");
    boolean median = replace.getValue();
    return (well, progress) -> {
      Log before = Log.required(well, name);
      Log after = LogFilters.despike(before, length, deviations, median, progress);
      long spikes =
          IntStream.range(0, before.count())
              .filter(i -> after.at(before.depth(i)) != before.value(i))
              .count();
      return Outcome.of(
              Numbers.count(spikes, "spike")
                  + " in "
                  + Numbers.count(before.count(), "sample")
                  + ".",
              List.of(before),
              Tracks.beforeAndAfter(before, after))
          .giving(
              after,
              "%s despiked over %s at %s deviations"
                  .formatted(name, amount(length, "m"), Figures.brief(deviations)));
    };
  }
}
