package org.talik.app.surface;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.task.BackgroundTasks;
import org.talik.model.data.Horizon;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.processing.surface.AmplitudeMap;

/** Maps a measure of the traces along a horizon. */
final class AmplitudeDialog implements SurfaceDialog {
  private final Services services;
  private final ComboBox<Layer> horizon;
  private final ComboBox<Optional<Layer>> data;
  private final ComboBox<AmplitudeMap.Statistic> statistic =
      Choices.of(
          "statistic",
          List.of(AmplitudeMap.Statistic.values()),
          chosen ->
              chosen == AmplitudeMap.Statistic.VALUE
                  ? "Value at the horizon"
                  : chosen.label() + " in a window");
  private final NumberField offset = Choices.number("window-offset", 0);
  private final NumberField from = Choices.number("window-from", -12);
  private final NumberField to = Choices.number("window-to", 12);
  private final List<Layer> seismic;

  AmplitudeDialog(Services services) {
    this.services = services;
    horizon =
        Choices.layer(
            services,
            "map-horizon",
            Choices::isPickedHorizon,
            "An amplitude map needs a horizon. Pick or import one first.");
    seismic =
        Choices.layers(
            services, layer -> layer.data() instanceof Volume || layer.data() instanceof Traces);
    if (seismic.isEmpty()) {
      throw new IllegalArgumentException(
          "An amplitude map needs a volume or a line. Import one first.");
    }
    data = Choices.layerOr("map-data", seismic, "The data it was picked on");
  }

  @Override
  public void show() {
    Label offsetUnit = new Label();
    Label windowUnit = new Label();
    offsetUnit.textProperty().bind(windowUnit.textProperty());
    Runnable showUnit =
        () ->
            windowUnit.setText(
                chosenData().stream()
                    .findFirst()
                    .map(layer -> AmplitudeMap.axisOf(layer).displayUnit())
                    .orElse(""));
    data.valueProperty().addListener((property, before, now) -> showUnit.run());
    horizon
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              proposeData();
              showUnit.run();
            });
    proposeData();
    showUnit.run();
    offset
        .visibleProperty()
        .bind(statistic.valueProperty().isEqualTo(AmplitudeMap.Statistic.VALUE));
    from.visibleProperty().bind(offset.visibleProperty().not());
    Form form = new Form();
    form.row("Horizon", horizon);
    form.row("Traces", data);
    form.row("Measure", statistic);
    form.row("Offset", offset, offsetUnit);
    form.row("Window", from, new Label("to"), to, windowUnit);
    form.note("Negative is above the horizon.");
    MapDialog.show(
        services,
        "Amplitude map",
        form,
        this::request,
        horizon.valueProperty(),
        data.valueProperty(),
        statistic.valueProperty(),
        offset.textProperty(),
        from.textProperty(),
        to.textProperty());
  }

  private List<PickSet> picks() {
    return ((Horizon) horizon.getValue().data()).pickSets();
  }

  private List<Layer> pickedOn() {
    return seismic.stream()
        .filter(
            layer -> picks().stream().anyMatch(set -> set.carrier().layerId().equals(layer.id())))
        .toList();
  }

  private void proposeData() {
    Domain domain = picks().get(0).carrier().domain();
    data.setValue(
        pickedOn().isEmpty()
            ? seismic.stream()
                .max(
                    Comparator.comparing((Layer layer) -> layer.data() instanceof Volume)
                        .thenComparing(layer -> AmplitudeMap.axisOf(layer).domain() == domain))
            : Optional.empty());
  }

  private List<Layer> chosenData() {
    return data.getValue().map(List::of).orElseGet(this::pickedOn);
  }

  private BackgroundTasks.Work<Layer> request() {
    AmplitudeMap map =
        offset.isVisible()
            ? new AmplitudeMap(statistic.getValue(), offset.required("the offset"), 0)
            : new AmplitudeMap(
                statistic.getValue(),
                from.required("the window's start"),
                to.required("the window's end"));
    Layer chosen = horizon.getValue();
    List<Layer> traces = chosenData();
    return progress -> map.addTo(chosen, traces, progress);
  }
}
