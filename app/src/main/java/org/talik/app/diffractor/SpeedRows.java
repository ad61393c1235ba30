package org.talik.app.diffractor;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.diffractor.WaveSpeeds;

/** A row of velocities for each layer. */
final class SpeedRows extends GridPane {
  private final Desk desk;
  private final Bound<List<WaveSpeeds.Stratum>> strata;
  private List<WaveSpeeds.Stratum> shown = List.of();

  SpeedRows(Desk desk) {
    this.desk = desk;
    setHgap(6);
    setVgap(4);
    strata =
        desk.study.part(
            study -> study.speeds().strata(),
            (study, changed) -> study.withSpeeds(new WaveSpeeds(changed)));
    strata.watch(this::fill);
  }

  private void fill(List<WaveSpeeds.Stratum> layers) {
    if (layers.equals(shown)) {
      return;
    }
    shown = layers;
    getChildren().clear();
    addRow(
        0, Stream.of("Top (m)", "P (m/s)", "S (m/s)").map(SpeedRows::heading).toArray(Node[]::new));
    for (int k = 0; k < layers.size(); k++) {
      int index = k;
      WaveSpeeds.Stratum layer = layers.get(k);
      add(
          k == 0
              ? new Label("Ground")
              : field(
                  "top",
                  index,
                  layer.top(),
                  top -> new WaveSpeeds.Stratum(top, layer.vp(), layer.vs())),
          0,
          k + 1);
      add(
          field("vp", index, layer.vp(), vp -> new WaveSpeeds.Stratum(layer.top(), vp, layer.vs())),
          1,
          k + 1);
      add(
          field("vs", index, layer.vs(), vs -> new WaveSpeeds.Stratum(layer.top(), layer.vp(), vs)),
          2,
          k + 1);
      if (k > 0) {
        Button remove = Controls.removeButton("Remove this layer");
        remove.setOnAction(
            event -> strata.edit("Remove a layer", all -> Focus.without(all, index)));
        add(remove, 3, k + 1);
      }
    }
    add(Controls.button("Add a layer", this::addLayer), 0, layers.size() + 1, 3, 1);
  }

  private void addLayer() {
    WaveSpeeds.Stratum last = shown.get(shown.size() - 1);
    double top =
        shown.size() > 1
            ? last.top() - 100
            : desk.receivers().isEmpty() ? 0 : Math.rint(desk.receivers().maxZ());
    strata.edit(
        "Add a layer", all -> Focus.with(all, new WaveSpeeds.Stratum(top, last.vp(), last.vs())));
  }

  private NumberField field(
      String name, int index, double value, DoubleFunction<WaveSpeeds.Stratum> changed) {
    NumberField field = new NumberField(value);
    field.setId(name + "-" + index);
    field.setPrefColumnCount(4);
    field.setOnCommit(
        number -> {
          // A refused value is shown as it was.
          field.show(value, 10);
          strata.edit(
              "Velocities",
              all ->
                  IntStream.range(0, all.size())
                      .mapToObj(k -> k == index ? changed.apply(number) : all.get(k))
                      .toList());
        });
    return field;
  }

  private static Label heading(String text) {
    Label label = new Label(text);
    label.getStyleClass().add("form-label");
    return label;
  }
}
