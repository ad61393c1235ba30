package org.talik.app.inspector;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import org.talik.app.form.Form;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.style.Blend;
import org.talik.model.style.VolumeStyle;
import org.talik.processing.attribute.Attributes;

/** The second volume that is blended on a volume's slices. */
final class BlendPanel {
  private static final String NONE = "";
  private static final Blend USUAL = new Blend(NONE, 0.5, false);

  private BlendPanel() {}

  static void add(LayerPanel panel, Volume volume) {
    String own = panel.layer().get().id();
    List<String> others =
        panel.project().get().layers().stream()
            .filter(
                layer ->
                    !layer.id().equals(own)
                        && layer.data() instanceof Volume other
                        && other.grid().equals(volume.grid())
                        && other.axis().equals(volume.axis()))
            .map(Layer::id)
            .toList();
    if (others.isEmpty()) {
      return;
    }
    Bound<Blend> blend =
        panel
            .style(VolumeStyle.class)
            .part(
                style -> Objects.requireNonNullElse(style.blend(), USUAL),
                (style, changed) ->
                    style.withBlend(changed.layerId().equals(NONE) ? null : changed));
    Form form = panel.form();
    form.section("Blend");
    form.row(
        "With",
        Controls.choice(
            "Blend with",
            Stream.concat(Stream.of(NONE), others.stream()).toList(),
            id -> panel.project().get().layer(id).map(Layer::name).orElse("Nothing"),
            blend.part(
                now -> others.contains(now.layerId()) ? now.layerId() : NONE,
                (now, id) -> new Blend(id, now.weight(), darkens(panel, id)))));
    ComboBox<Boolean> mode =
        Controls.choice(
            "Blend mode",
            List.of(false, true),
            multiply -> multiply ? "Multiply" : "Mix",
            blend.part(
                Blend::multiply,
                (now, multiply) -> new Blend(now.layerId(), now.weight(), multiply)));
    Slider weight =
        Controls.slider(
            "Blend weight",
            0,
            1,
            blend.part(
                Blend::weight, (now, value) -> new Blend(now.layerId(), value, now.multiply())));
    form.row("Mode", mode);
    form.row("Weight", weight);
    weight.visibleProperty().bind(mode.visibleProperty());
    blend.watch(now -> mode.setVisible(others.contains(now.layerId())));
  }

  private static boolean darkens(LayerPanel panel, String id) {
    return panel.project().get().layer(id).map(Layer::data).orElse(null) instanceof Volume other
        && Attributes.darkens(other.quantity());
  }
}
