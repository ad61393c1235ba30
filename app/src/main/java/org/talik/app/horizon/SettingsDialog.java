package org.talik.app.horizon;

import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.processing.horizon.TrackingSettings;

/** Asks how boldly to track. */
final class SettingsDialog {
  private SettingsDialog() {}

  static void show(Picking picking) {
    TrackingSettings now = picking.settings();
    TrackingSettings usual = TrackingSettings.DEFAULT;
    Form form = new Form();
    form.setPrefWidth(460);
    NumberField correlation =
        add(
            form,
            "Least correlation",
            now.leastCorrelation(),
            usual.leastCorrelation(),
            "Raise it to stop sooner in poor data; lower it to press on.");
    NumberField window =
        add(
            form,
            "Window (cycles)",
            now.windowCycles(),
            usual.windowCycles(),
            "The length of waveform that is compared.");
    NumberField step =
        add(
            form,
            "Largest step (cycles)",
            now.stepCycles(),
            usual.stepCycles(),
            "How far the event may leave its dip in one trace.");
    FormDialog dialog = new FormDialog(picking.services().window(), "Tracking settings", form);
    dialog.addCancel("Cancel", () -> {});
    dialog.addAccept(
        "OK",
        () ->
            new TrackingSettings(
                correlation.required("the correlation"),
                window.required("the window"),
                step.required("the step")),
        picking::setSettings);
    dialog.show();
  }

  private static NumberField add(Form form, String label, double value, double usual, String help) {
    NumberField field = new NumberField(value);
    form.row(label, field);
    form.note(help + " Usually " + Numbers.format(usual, 3) + ".").setWrapText(false);
    return field;
  }
}
