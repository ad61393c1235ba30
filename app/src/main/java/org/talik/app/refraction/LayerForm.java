package org.talik.app.refraction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.traveltime.LayerSettings;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.refraction.LayeredModel;
import org.talik.processing.refraction.Materials;

/** The method's settings, and what it found. */
final class LayerForm {
  private static final int MATERIALS_NAMED = 4;
  private static final int MISTRIGGERS_OFFERED = 3;
  private final Form form = new Form();
  private final Bound<TravelTimes> study;
  private final VBox mistriggers = new VBox(6);
  private final VBox layers = new VBox(8);
  private final Label fit = Form.wrapped("");
  private final Label notes;
  private final Notice doubts = new Notice(Notice.Level.WARNING, "");

  LayerForm(Bound<TravelTimes> study) {
    this.study = study;
    Bound<LayerSettings> settings = study.part(TravelTimes::settings, TravelTimes::withSettings);
    form.wide(mistriggers);
    form.section("Layers");
    ComboBox<LayerSettings.Method> method =
        Controls.choice(
            "Method",
            List.of(LayerSettings.Method.values()),
            LayerSettings.Method::label,
            settings.part(LayerSettings::method, LayerSettings::withMethod));
    method.setId("layer-method");
    form.row("Method", method);
    ComboBox<Integer> count =
        Controls.choice(
            "Layers",
            List.of(2, 3),
            String::valueOf,
            settings.part(LayerSettings::layers, LayerSettings::withLayers));
    count.setId("layer-count");
    form.row("Layers", count);
    Slider smoothing =
        Controls.slider(
            "Smoothing",
            -1,
            1,
            settings.part(
                now -> Math.log10(now.smoothing()),
                (old, log) -> old.withSmoothing(Math.pow(10, log))));
    form.row("Smoothing", smoothing);
    List<Integer> shots =
        IntStream.concat(IntStream.of(-1), Arrays.stream(study.get().shots())).boxed().toList();
    Function<Integer, String> name = shot -> shot < 0 ? "Best" : study.get().label(shot);
    ComboBox<Integer> forward =
        Controls.choice(
            "Forward shot",
            shots,
            name,
            settings.part(
                LayerSettings::forwardShot, (old, shot) -> old.withShots(shot, old.reverseShot())));
    form.row(
        "Shots",
        forward,
        Controls.choice(
            "Reverse shot",
            shots,
            name,
            settings.part(
                LayerSettings::reverseShot,
                (old, shot) -> old.withShots(old.forwardShot(), shot))));
    NumberField xy =
        Controls.number("XY", 4, settings.part(LayerSettings::xy, LayerSettings::withXy));
    xy.setPromptText("best");
    form.row(
        "XY (m)",
        xy,
        Controls.button("Best", () -> settings.edit("XY", old -> old.withXy(Double.NaN))));
    Button refit =
        Controls.button(
            "Fit again", () -> settings.edit("Fit segments", old -> old.withDrawn(List.of())));
    form.row("Segments", refit);
    settings.watch(
        now -> {
          smoothing.setVisible(now.method() == LayerSettings.Method.TIME_TERM);
          forward.setVisible(
              now.method() == LayerSettings.Method.PLUS_MINUS
                  || now.method() == LayerSettings.Method.GRM);
          xy.setVisible(now.method() == LayerSettings.Method.GRM);
          refit.setVisible(now.method() == LayerSettings.Method.SLOPE_INTERCEPT);
          refit.setDisable(now.drawn().isEmpty());
        });
    form.section("Result");
    fit.setId("layer-fit");
    form.wide(doubts);
    form.wide(layers);
    form.wide(fit);
    notes = form.note("");
  }

  Form form() {
    return form;
  }

  void show(TimesResult reading) {
    mistriggers.getChildren().clear();
    reading.mistriggers().stream()
        .sorted(Comparator.comparingDouble(shot -> -Math.abs(shot.late())))
        .limit(MISTRIGGERS_OFFERED)
        .forEach(
            shot -> {
              Button shift =
                  Controls.button(
                      "Shift its times", () -> study.edit("Shift a shot", shot::shifted));
              shift.setId("mistrigger-shift");
              mistriggers
                  .getChildren()
                  .addAll(
                      new Notice(Notice.Level.WARNING, shot.describe(reading.times())),
                      new HBox(
                          6,
                          shift,
                          Controls.button(
                              "Drop it", () -> study.edit("Drop a shot", shot::dropped))));
            });
    LayeredModel model = reading.model();
    layers.getChildren().clear();
    doubts.setText(model == null ? reading.failure() : String.join("\n", model.warnings()));
    notes.setText(model == null ? "" : String.join(" ", model.notes()));
    fit.setText(
        model == null
            ? ""
            : "Misfit "
                + Numbers.format(1000 * model.rms(reading.times()), 3)
                + " ms RMS on "
                + Numbers.count(model.picksUsed(), "pick"));
    for (int k = 0; model != null && k < model.velocities().length; k++) {
      layers.getChildren().add(describe(model, k));
    }
  }

  private static Node describe(LayeredModel model, int layer) {
    double velocity = model.velocities()[layer];
    double thickness =
        layer < model.thickness().length ? model.meanThicknesses()[layer] : Double.NaN;
    Label figures =
        new Label(
            Math.round(velocity)
                + " m/s"
                + (Double.isNaN(thickness)
                    ? ""
                    : ", mean " + Numbers.format(thickness, 2) + " m thick"),
            new Circle(5, TimesPlot.colourOf(layer + 1)));
    List<Materials.Range> ranges = Materials.at(velocity);
    Label materials =
        Form.wrapped(
            ranges.isEmpty()
                ? "No material in the table has this velocity."
                : "Could be "
                    + ranges.stream()
                        .limit(MATERIALS_NAMED)
                        .map(range -> range.name().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining("; "))
                    + (ranges.size() > MATERIALS_NAMED
                        ? "; or " + (ranges.size() - MATERIALS_NAMED) + " more"
                        : ""));
    materials.getStyleClass().addAll("muted", "small");
    if (!ranges.isEmpty()) {
      materials.setTooltip(
          new Tooltip(
              ranges.stream()
                  .map(
                      range ->
                          range.name()
                              + ": "
                              + Math.round(range.slowest())
                              + " to "
                              + Math.round(range.fastest())
                              + " m/s")
                  .collect(Collectors.joining("\n"))));
    }
    return new VBox(1, figures, materials);
  }
}
