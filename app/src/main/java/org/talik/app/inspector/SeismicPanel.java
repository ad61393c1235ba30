package org.talik.app.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.records.RecordCommands;
import org.talik.app.tree.SliceNames;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.model.style.Slice;
import org.talik.model.style.TraceStyle;
import org.talik.model.style.VolumeStyle;

/** The slices of a volume, the gather of a set of traces, and how either hangs in elevation. */
final class SeismicPanel {
  private SeismicPanel() {}

  static void volume(LayerPanel panel, Volume volume) {
    Bound<VolumeStyle> style = panel.style(VolumeStyle.class);
    panel.form().section("Slices");
    for (int position = 0; position < style.get().slices().size(); position++) {
      sliceRow(panel.form(), volume, style, position);
    }
    MenuButton add = new MenuButton("Add a slice");
    add.setId("add-slice");
    for (SliceDirection direction : SliceDirection.values()) {
      MenuItem item = new MenuItem(SliceNames.direction(volume, direction));
      Slice slice = new Slice(direction, volume.sliceCount(direction) / 4, true);
      item.setOnAction(
          event ->
              style.edit(
                  "Add a slice",
                  now ->
                      now.withSlices(
                          Stream.concat(now.slices().stream(), Stream.of(slice)).toList())));
      add.getItems().add(item);
    }
    panel.form().wide(new HBox(add));
    hanging(panel, volume.axis());
  }

  static void traces(LayerPanel panel, Traces traces) {
    TraceGeometry geometry = traces.geometry();
    if (geometry.gatherCount() > 1) {
      Bound<Integer> gather =
          panel.style(TraceStyle.class).part(TraceStyle::gather, TraceStyle::withGather);
      panel.form().section("Gather");
      panel
          .form()
          .row(
              "Shown",
              Controls.choice(
                  "Gather",
                  IntStream.range(0, geometry.gatherCount()).boxed().toList(),
                  geometry.gatherNames()::get,
                  gather));
      Slider slider =
          Controls.slider(
              "Gather",
              0,
              geometry.gatherCount() - 1,
              gather.part(Integer::doubleValue, (old, value) -> (int) Math.round(value)));
      slider.setBlockIncrement(1);
      panel.form().wide(slider);
    }
    if (traces.prestack()) {
      records(panel, traces);
    } else {
      hanging(panel, traces.axis());
    }
    panel
        .form()
        .wide(
            Controls.button(
                "Export traces…",
                () -> RecordCommands.export(panel.services(), panel.layer().get())));
  }

  private static void records(LayerPanel panel, Traces traces) {
    TraceTable headers = traces.headers();
    Form form = panel.form();
    form.section("Records");
    DoubleSummaryStatistics offsets =
        IntStream.range(0, headers.count())
            .mapToDouble(headers::offset)
            .filter(Double::isFinite)
            .summaryStatistics();
    form.fact("Offsets", offsets.getCount() == 0 ? "Not known" : span(offsets));
    if (headers.has(TraceField.MEASURED_DEPTH)) {
      form.fact(
          "Along the hole",
          span(
              Arrays.stream(headers.column(TraceField.MEASURED_DEPTH))
                  .filter(Double::isFinite)
                  .summaryStatistics()));
    }
    if (headers.has(TraceField.COMPONENT)) {
      form.fact(
          "Components",
          IntStream.range(0, headers.count())
              .mapToObj(headers::component)
              .distinct()
              .map(Component::label)
              .collect(Collectors.joining(", ")));
    }
    if (headers.has(TraceField.DEAD)) {
      form.fact(
          "Dead",
          Numbers.count(
              IntStream.range(0, headers.count()).filter(headers::isDead).count(), "trace"));
    }
    if (!headers.has(TraceField.RECEIVER_Z)) {
      form.row(
          "Ground (m)",
          Controls.number(
              "Ground elevation",
              7,
              panel
                  .layer()
                  .part(
                      layer -> layer.hanging().datumElevation(),
                      (layer, ground) ->
                          layer.withHanging(new Hanging(ground, layer.hanging().velocity())))));
    }
  }

  private static String span(DoubleSummaryStatistics metres) {
    return Numbers.format(metres.getMin(), 4) + " to " + Numbers.format(metres.getMax(), 4) + " m";
  }

  private static void sliceRow(Form form, Volume volume, Bound<VolumeStyle> style, int position) {
    Bound<Slice> slice =
        style.part(
            now -> now.slices().get(position), (now, changed) -> now.withSlice(position, changed));
    Sampling numbering = SliceNames.numbering(volume, slice.get().direction());
    String name = SliceNames.direction(volume, slice.get().direction());
    Bound<Double> number =
        slice.part(
            now -> numbering.valueAt(now.index()),
            (now, value) -> now.withIndex(numbering.nearestIndex(value)));
    Slider slider = Controls.slider(name, numbering.first(), numbering.last(), number);
    slider.setBlockIncrement(numbering.step());
    NumberField field = Controls.number(name, 6, number);
    field.setMinWidth(62);
    field.setPrefWidth(62);
    Button remove = Controls.removeButton("Remove this slice");
    remove.setOnAction(
        event ->
            style.edit(
                "Remove a slice",
                now -> {
                  List<Slice> kept = new ArrayList<>(now.slices());
                  kept.remove(position);
                  return now.withSlices(kept);
                }));
    form.row(
        slice.get().direction() == SliceDirection.HORIZONTAL
            ? name + " (" + volume.axis().displayUnit() + ")"
            : name,
        slider,
        field,
        remove);
  }

  private static void hanging(LayerPanel panel, VerticalAxis axis) {
    Form form = panel.form();
    Bound<Hanging> hanging = panel.layer().part(Layer::hanging, Layer::withHanging);
    form.section(axis.domain() == Domain.TIME ? "Time to elevation" : "Depth to elevation");
    form.row(
        "Datum (m)",
        Controls.number(
            "Datum",
            7,
            hanging.part(
                Hanging::datumElevation, (now, datum) -> new Hanging(datum, now.velocity()))));
    if (axis.domain() == Domain.DEPTH) {
      return;
    }
    Bound<VelocityModel> velocity =
        hanging.part(Hanging::velocity, (now, model) -> new Hanging(now.datumElevation(), model));
    TimeScale scale = TimeScale.of(hanging.get());
    NumberField constant =
        Controls.number(
            "Velocity",
            6,
            velocity.part(
                model ->
                    model.depths().length == 2
                        ? (2 * model.depthAt(1) - 2 * model.depthAt(0)) / scale.metresPerSecond()
                        : Double.NaN,
                (old, speed) ->
                    VelocityModel.constant(
                        scale.typedVelocity(Controls.positive(speed, "The velocity")))));
    constant.setPromptText("Type a constant");
    form.row("Velocity (" + scale.velocityUnit() + ")", constant);
    if (scale == TimeScale.SEISMIC) {
      checkshots(panel, hanging);
    }
    Label statement = form.note("");
    velocity.watch(
        model ->
            statement.setText(
                "Elevations are only as good as this velocity: " + model.name() + "."));
    if (panel.project().get().layers().stream().filter(SeismicPanel::isInTime).count() > 1) {
      form.wide(
          Controls.button(
              scale == TimeScale.RADAR
                  ? "Use this velocity for all radar"
                  : "Use for all time data",
              () ->
                  panel
                      .project()
                      .edit(
                          "Share the velocity",
                          project ->
                              project.withLayers(
                                  project.layers().stream()
                                      .map(
                                          layer ->
                                              isInTime(layer)
                                                      && TimeScale.of(layer.hanging()) == scale
                                                  ? layer.withHanging(
                                                      scale == TimeScale.RADAR
                                                          ? new Hanging(
                                                              layer.hanging().datumElevation(),
                                                              hanging.get().velocity())
                                                          : hanging.get())
                                                  : layer)
                                      .toList()))));
    }
  }

  private static boolean isInTime(Layer layer) {
    return (layer.data() instanceof Volume volume && volume.axis().domain() == Domain.TIME)
        || (layer.data() instanceof Traces traces && traces.axis().domain() == Domain.TIME);
  }

  private static void checkshots(LayerPanel panel, Bound<Hanging> hanging) {
    MenuButton wells = new MenuButton("Take from a well");
    wells.setId("velocity-from-well");
    for (Layer layer : panel.project().get().layers()) {
      if (layer.data() instanceof WellSet set) {
        set.wells().stream()
            .filter(well -> well.timeDepth() != null)
            .forEach(
                well -> {
                  MenuItem item = new MenuItem(well.name());
                  item.setMnemonicParsing(false);
                  item.setOnAction(
                      event ->
                          hanging.edit(
                              "Velocity",
                              now ->
                                  new Hanging(
                                      now.datumElevation(),
                                      well.velocityBelow(now.datumElevation())
                                          .orElseThrow(
                                              () ->
                                                  new IllegalArgumentException(
                                                      "The checkshots of "
                                                          + well.name()
                                                          + " give no velocity below this datum.")))));
                  wells.getItems().add(item);
                });
      }
    }
    if (!wells.getItems().isEmpty()) {
      panel.form().row("Checkshots", wells);
    }
  }
}
