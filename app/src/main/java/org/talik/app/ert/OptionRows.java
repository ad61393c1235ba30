package org.talik.app.ert;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.ert.ErtOptions;
import org.talik.processing.ert.ErtJobs;

/** The settings of an inversion, as rows of a form. */
final class OptionRows {
  private OptionRows() {}

  /** Refuses options that the inversion would. */
  static Bound<ErtOptions> checked(Bound<ErtOptions> options) {
    return options.part(
        now -> now,
        (old, changed) -> {
          ErtJobs.settings(changed);
          return changed;
        });
  }

  static void addData(Form form, Bound<ErtOptions> options) {
    form.section("Readings");
    form.row(
        "Error (%)",
        Controls.number(
            "Error",
            3,
            options.part(
                now -> 100 * now.error(), (now, percent) -> now.withError(percent / 100))));
    form.wide(
        Controls.toggle(
            "Keep errors that readings have",
            options.part(ErtOptions::ownErrors, ErtOptions::withOwnErrors)));
    form.row(
        "Fit",
        either(
            "Data norm",
            "Least squares",
            "Robust",
            options.part(ErtOptions::robustData, ErtOptions::withRobustData)));
  }

  static void addModel(Form form, Bound<ErtOptions> options) {
    form.section("Section");
    form.row(
        "Style",
        either(
            "Model norm",
            "Smooth",
            "Robust (blocky)",
            options.part(ErtOptions::robustModel, ErtOptions::withRobustModel)));
    NumberField ratio =
        Controls.number(
            "Vertical ratio",
            3,
            options.part(ErtOptions::verticalRatio, ErtOptions::withVerticalRatio));
    ratio.setTooltip(
        new Tooltip(
            "Vertical against horizontal smoothing. Below 1 favours layers, above 1 upright bodies."));
    form.row("Vertical ratio", ratio);
    form.row(
        "Damping",
        automatic("Damping", options.part(ErtOptions::damping, ErtOptions::withDamping)));
    form.row(
        "Depth (m)",
        automatic("Section depth", options.part(ErtOptions::depth, ErtOptions::withDepth)));
    form.row(
        "Iterations",
        whole("Iterations", options.part(ErtOptions::iterations, ErtOptions::withIterations)));
    form.row(
        "Fade by",
        either(
            "Fade by",
            "Sensitivity",
            "Depth of investigation",
            options.part(
                ErtOptions::byDepthOfInvestigation, ErtOptions::withByDepthOfInvestigation)));
  }

  static NumberField whole(String label, Bound<Integer> value) {
    return Controls.number(
        label, 6, value.part(Integer::doubleValue, (old, typed) -> (int) Math.rint(typed)));
  }

  private static ComboBox<Boolean> either(
      String label, String no, String yes, Bound<Boolean> value) {
    return Controls.choice(label, List.of(false, true), chosen -> chosen ? yes : no, value);
  }

  /** Empty stands for zero, which is automatic. */
  private static NumberField automatic(String label, Bound<Double> value) {
    NumberField field =
        Controls.number(
            label, 4, value.part(now -> now == 0 ? Double.NaN : now, (old, typed) -> typed));
    field.setPromptText("Automatic");
    field
        .textProperty()
        .addListener(
            (property, before, text) -> {
              if (text.isBlank() && value.get() != 0) {
                value.set(label, 0.0);
              }
            });
    return field;
  }
}
