package org.talik.app.inspector;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.controlsfx.control.RangeSlider;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.app.form.Theme;
import org.talik.model.data.Volume;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.style.ColourScale;
import org.talik.model.style.IndexRange;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeBox;
import org.talik.model.style.VolumeStyle;
import org.talik.render.layer.BoxFrame;

/** The box of a volume that is drawn as a body or an iso-surface. */
final class VolumeBoxPanel {
  private static final String RESIZE = "Resize box";
  private static final List<String> AXES = List.of("inlines", "crosslines", "samples");

  /** A new iso-surface lies this far along the colour scale. */
  private static final double FIRST_ISO_VALUE = 0.85;

  private VolumeBoxPanel() {}

  static void add(LayerPanel panel, Volume volume) {
    Bound<VolumeStyle> style = panel.style(VolumeStyle.class);
    Bound<ColourScale> scale = style.part(VolumeStyle::scale, VolumeStyle::withScale);
    VolumeBox first =
        new VolumeBox(
            middle(volume, SliceDirection.INLINE),
            middle(volume, SliceDirection.CROSSLINE),
            middle(volume, SliceDirection.HORIZONTAL),
            true,
            OpacityPreset.EXTREMES.opacities(),
            null);
    panel.form().section("Volume rendering");
    panel
        .form()
        .wide(
            Controls.toggle(
                "Show a box",
                style.part(now -> now.box() != null, (now, on) -> now.withBox(on ? first : null))));
    Bound<VolumeBox> box =
        style.part(now -> Objects.requireNonNullElse(now.box(), first), VolumeStyle::withBox);
    Form settings = shownWhen(panel.form(), style, now -> now.box() != null);
    Bound<BoxFrame> frame =
        box.part(
            now -> BoxFrame.of(volume, Hanging.DEFAULT, now),
            (now, changed) -> changed.applyTo(now));
    for (int axis = 0; axis < BoxFrame.AXES; axis++) {
      settings.wide(range(frame, axis));
    }
    settings.wide(
        Controls.toggle(
            "Show slices too",
            style.part(
                now -> now.slices().stream().anyMatch(Slice::visible),
                (now, on) ->
                    now.withSlices(
                        now.slices().stream().map(slice -> slice.withVisible(on)).toList()))));
    addBody(panel, volume, settings, box, scale);
    addIsoSurface(settings, box, scale);
  }

  private static IndexRange middle(Volume volume, SliceDirection direction) {
    int last = volume.sliceCount(direction) - 1;
    return new IndexRange(last / 6, last - last / 6);
  }

  private static <M> Form shownWhen(Form parent, Bound<M> value, Predicate<M> shown) {
    Form form = new Form();
    form.managedProperty().bind(form.visibleProperty());
    value.watch(now -> form.setVisible(shown.test(now)));
    parent.wide(form);
    return form;
  }

  private static Node range(Bound<BoxFrame> frame, int axis) {
    int end = frame.get().end(axis);
    RangeSlider slider = new RangeSlider(0, end, 0, end);
    slider.setId("box-" + AXES.get(axis));
    slider.setBlockIncrement(1);
    slider.getStylesheets().add(Theme.stylesheet());
    Label label = new Label();
    label.getStyleClass().addAll("muted", "small");
    frame.watch(
        now -> {
          label.setText(now.label(axis));
          if (!slider.isPressed()) {
            slider.setLowValue(0);
            slider.setHighValue(now.ranges().get(axis).last());
            slider.setLowValue(now.ranges().get(axis).first());
          }
        });
    UnaryOperator<BoxFrame> fromSlider =
        now ->
            now.withRange(
                axis,
                new IndexRange(
                    (int) Math.round(slider.getLowValue()),
                    (int) Math.round(slider.getHighValue())));
    ChangeListener<Number> moved =
        (property, before, after) -> {
          if (slider.isPressed()) {
            frame.preview(fromSlider);
          } else {
            frame.edit(RESIZE, fromSlider);
          }
        };
    slider.lowValueProperty().addListener(moved);
    slider.highValueProperty().addListener(moved);
    slider
        .pressedProperty()
        .addListener(
            (property, before, pressed) -> {
              if (!pressed) {
                frame.edit(RESIZE, fromSlider);
              }
            });
    return new VBox(1, label, slider);
  }

  private static void addBody(
      LayerPanel panel,
      Volume volume,
      Form settings,
      Bound<VolumeBox> box,
      Bound<ColourScale> scale) {
    settings.wide(
        Controls.toggle(
            "Translucent body",
            box.part(
                VolumeBox::translucent,
                (now, on) -> drawnAs(now, on, now.opacities(), now.isoValue()))));
    Bound<List<Double>> opacities =
        box.part(
            VolumeBox::opacities,
            (now, curve) -> drawnAs(now, now.translucent(), curve, now.isoValue()));
    OpacityEditor editor = new OpacityEditor(opacities, scale);
    MenuButton presets = new MenuButton();
    presets.setId("opacity-presets");
    for (OpacityPreset preset : OpacityPreset.ALL) {
      MenuItem item = new MenuItem(preset.label());
      item.setOnAction(event -> opacities.set("Opacity curve", preset.opacities()));
      presets.getItems().add(item);
    }
    opacities.watch(
        now ->
            presets.setText(
                OpacityPreset.ALL.stream()
                    .filter(preset -> preset.opacities().equals(now))
                    .map(OpacityPreset::label)
                    .findFirst()
                    .orElse("As drawn")));
    Form body = shownWhen(settings, box, VolumeBox::translucent);
    body.row("Opacity", presets);
    body.wide(editor);
    body.note(
        "Draw on the curve to shape it. Drag the handles in the scene to move or resize the box.");
    panel.services().tasks().executor().execute(() -> count(volume, editor));
  }

  private static void count(Volume volume, OpacityEditor editor) {
    try {
      float[] typical = volume.samples().typicalValues();
      Platform.runLater(() -> editor.count(typical));
    } catch (UncheckedIOException reportedByTheScene) {
      // The curve works without its histogram.
    }
  }

  private static void addIsoSurface(Form settings, Bound<VolumeBox> box, Bound<ColourScale> scale) {
    Bound<Double> value =
        box.part(
            now -> Objects.requireNonNullElse(now.isoValue(), scale.get().valueAt(FIRST_ISO_VALUE)),
            // The field commits as it loses the focus, also when an undo has just hidden it.
            (now, changed) ->
                now.isoValue() == null
                    ? now
                    : drawnAs(now, now.translucent(), now.opacities(), changed));
    settings.wide(
        Controls.toggle(
            "Iso-surface",
            box.part(
                now -> now.isoValue() != null,
                (now, on) ->
                    drawnAs(now, now.translucent(), now.opacities(), on ? value.get() : null))));
    Bound<Double> along =
        value.part(
            now -> scale.get().fractionOf(now), (now, fraction) -> scale.get().valueAt(fraction));
    shownWhen(settings, box, now -> now.isoValue() != null)
        .row(
            "At",
            Controls.slider("Iso value", 0, 1, along),
            Controls.number("Iso value", 4, value));
  }

  private static VolumeBox drawnAs(
      VolumeBox box, boolean translucent, List<Double> opacities, @Nullable Double isoValue) {
    return new VolumeBox(
        box.inlines(), box.crosslines(), box.samples(), translucent, opacities, isoValue);
  }
}
