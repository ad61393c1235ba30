package org.talik.app.ert;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.ert.EarthSketch;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.ert.ErtTrial;
import org.talik.model.project.Layer;

/**
 * The earth and the survey of a trial, as a form. It is made anew when layers, bodies or lines come
 * or go.
 */
final class TrialForm {
  private TrialForm() {}

  static Form of(Bound<ErtTrial> trial, List<Layer> lines) {
    Form form = new Form();
    addEarth(form, trial.part(ErtTrial::earth, ErtTrial::withEarth));
    form.section("Survey");
    Map<String, String> names = new LinkedHashMap<>(Map.of("", "An even spread"));
    lines.forEach(layer -> names.put(layer.id(), layer.name()));
    Bound<String> line =
        trial.part(
            now -> names.containsKey(now.readingsId()) ? now.readingsId() : "",
            ErtTrial::withReadingsId);
    if (!lines.isEmpty()) {
      form.row(
          "Line",
          Controls.choice(
              "Simulated line",
              List.copyOf(names.keySet()),
              id -> names.getOrDefault(id, ""),
              line));
    }
    Node array =
        Controls.choice(
            "Array",
            List.of(ElectrodeArray.values()),
            ElectrodeArray::label,
            trial.part(ErtTrial::array, ErtTrial::withArray));
    Node electrodes =
        OptionRows.whole("Electrodes", trial.part(ErtTrial::electrodes, ErtTrial::withElectrodes));
    Node spacing =
        Controls.number("Spacing", 4, trial.part(ErtTrial::spacing, ErtTrial::withSpacing));
    Node levels = OptionRows.whole("Levels", trial.part(ErtTrial::levels, ErtTrial::withLevels));
    form.row("Array", array);
    form.row("Electrodes", electrodes);
    form.row("Spacing (m)", spacing);
    form.row("Levels", levels);
    line.watch(
        id ->
            Stream.of(array, electrodes, spacing, levels)
                .forEach(control -> control.setVisible(id.isEmpty())));
    form.row(
        "Noise (%)",
        Controls.number(
            "Noise",
            3,
            trial.part(now -> 100 * now.noise(), (now, percent) -> now.withNoise(percent / 100))));
    OptionRows.addModel(
        form, OptionRows.checked(trial.part(ErtTrial::options, ErtTrial::withOptions)));
    return form;
  }

  private static void addEarth(Form form, Bound<EarthSketch> earth) {
    form.section("Earth");
    form.note("Resistivity in Ω·m, and the depth of the top in m.");
    for (int i = 0; i < earth.get().layers().size(); i++) {
      int index = i;
      String name = "Layer " + (i + 1);
      Bound<EarthSketch.Band> layer =
          earth.part(
              now -> now.layers().get(index), (now, changed) -> now.withLayer(index, changed));
      NumberField top =
          Controls.number(
              name + " top",
              4,
              layer.part(
                  EarthSketch.Band::top,
                  (old, typed) -> new EarthSketch.Band(typed, old.resistivity())));
      Button remove = remover(name, earth, now -> now.withoutLayer(index));
      top.setDisable(i == 0);
      remove.setVisible(i > 0);
      form.row(
          name,
          Controls.number(
              name + " resistivity",
              4,
              layer.part(
                  EarthSketch.Band::resistivity,
                  (old, typed) -> new EarthSketch.Band(old.top(), typed))),
          top,
          remove);
    }
    for (int i = 0; i < earth.get().bodies().size(); i++) {
      int index = i;
      String name = "Body " + (i + 1);
      form.row(
          name,
          Controls.number(
              name + " resistivity",
              4,
              earth.part(
                  now -> now.bodies().get(index).resistivity(),
                  (now, typed) ->
                      now.withBody(
                          index, new EarthSketch.Body(now.bodies().get(index).corners(), typed)))),
          remover(name, earth, now -> now.withoutBody(index)));
    }
    form.row(
        "Start from",
        Controls.button(
            "Five layers", () -> earth.set("Five-layer earth", EarthSketch.FIVE_LAYERS)),
        Controls.button("Uniform", () -> earth.set("Uniform earth", EarthSketch.UNIFORM)));
  }

  private static Button remover(
      String name, Bound<EarthSketch> earth, UnaryOperator<EarthSketch> change) {
    String label = "Remove " + name.toLowerCase(Locale.ROOT);
    Button remove = Controls.removeButton(label);
    remove.setOnAction(event -> earth.edit(label, change));
    return remove;
  }
}
