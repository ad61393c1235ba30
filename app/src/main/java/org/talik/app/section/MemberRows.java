package org.talik.app.section;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.form.Form;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.CellPanel;
import org.talik.app.inspector.Controls;
import org.talik.app.inspector.FadingRows;
import org.talik.model.data.CellSection;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.section.Composite;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;
import org.talik.model.style.ScaledStyle;
import org.talik.render.section.Projected;
import org.talik.render.section.ProjectedTraces;

/** The layers of a composite section, from the top of the blend down. */
record MemberRows(Form form, Bound<Project> project, Bound<Composite> composite) {
  static Bound<Layer> layerOf(Bound<Project> project, Layer layer) {
    return project.part(
        now -> now.layer(layer.id()).orElse(layer),
        (now, changed) -> now.changing(layer.id(), old -> changed));
  }

  void add() {
    form.section("Layers, top first");
    List<Composite.Member> members = composite.get().members();
    for (int k = members.size() - 1; k >= 0; k--) {
      Layer layer = project.get().layer(members.get(k).layerId()).orElse(null);
      form.wide(heading(layer == null ? "Removed layer" : layer.name(), k, members.size()));
      if (layer != null && Projected.suits(layer)) {
        addSettings(layer, members.get(k));
      }
    }
    MenuButton more = new MenuButton("Add a layer");
    more.setId("add-member");
    for (Layer layer : project.get().layers()) {
      if (Projected.suits(layer)
          && members.stream().noneMatch(member -> member.layerId().equals(layer.id()))) {
        MenuItem item = new MenuItem(layer.name());
        item.setMnemonicParsing(false);
        item.setOnAction(
            event ->
                rearrange("Add " + layer.name(), list -> insert(list, Composites.memberOf(layer))));
        more.getItems().add(item);
      }
    }
    more.setDisable(more.getItems().isEmpty());
    form.wide(more);
  }

  /** Colours go under the reflections, which they would otherwise hide. */
  private static void insert(List<Composite.Member> members, Composite.Member added) {
    int place = members.size();
    while (added.look() == Composite.Look.COLOUR
        && place > 0
        && members.get(place - 1).look() != Composite.Look.COLOUR) {
      place--;
    }
    members.add(place, added);
  }

  private Node heading(String name, int index, int count) {
    Label title = new Label(name);
    title.getStyleClass().add(Styles.TEXT_BOLD);
    title.setMaxWidth(Double.MAX_VALUE);
    title.setPrefWidth(60);
    Button raise =
        tool(
            "Raise " + name,
            MaterialDesignC.CHEVRON_UP,
            list -> Collections.swap(list, index, index + 1));
    Button lower =
        tool(
            "Lower " + name,
            MaterialDesignC.CHEVRON_DOWN,
            list -> Collections.swap(list, index, index - 1));
    raise.setDisable(index == count - 1);
    lower.setDisable(index == 0);
    HBox row =
        new HBox(
            title,
            raise,
            lower,
            tool("Take out " + name, MaterialDesignC.CLOSE, list -> list.remove(index)));
    row.setAlignment(Pos.CENTER_LEFT);
    HBox.setHgrow(title, Priority.ALWAYS);
    return row;
  }

  private Button tool(String label, Ikon icon, Consumer<List<Composite.Member>> change) {
    Button button = Controls.removeButton(label);
    button.setGraphic(new FontIcon(icon));
    button.setOnAction(event -> rearrange(label, change));
    return button;
  }

  private void rearrange(String label, Consumer<List<Composite.Member>> change) {
    composite.edit(
        label,
        now -> {
          List<Composite.Member> members = new ArrayList<>(now.members());
          change.accept(members);
          return now.withMembers(members);
        });
  }

  private void addSettings(Layer layer, Composite.Member first) {
    Predicate<Composite.Member> own = member -> member.layerId().equals(layer.id());
    Bound<Composite.Member> member =
        composite.part(
            now -> now.members().stream().filter(own).findFirst().orElse(first),
            (now, changed) ->
                now.withMembers(
                    now.members().stream().map(old -> own.test(old) ? changed : old).toList()));
    List<Composite.Look> looks = ProjectedTraces.looksOf(layer);
    if (looks.size() > 1) {
      form.row(
          "Draw as",
          Controls.choice(
              "Draw as",
              looks,
              MemberRows::nameOf,
              member.part(Composite.Member::look, Composite.Member::withLook)));
    }
    if (!composite.get().setup().stacked()) {
      form.row(
          "Opacity",
          Controls.slider(
              "Opacity of " + layer.name(),
              0,
              1,
              member.part(Composite.Member::opacity, Composite.Member::withOpacity)));
    }
    if (looks.contains(first.look()) && first.look() != Composite.Look.COLOUR) {
      form.row(
          "Gain",
          Controls.slider(
              "Gain",
              -1,
              1.3,
              member.part(
                  now -> Math.log10(now.gain()),
                  (now, power) -> now.withGain(Math.pow(10, power)))));
    } else {
      addColours(layerOf(project, layer));
    }
  }

  /** These are the layer's own, so that it looks the same in every view. */
  private void addColours(Bound<Layer> layer) {
    if (layer.get().data() instanceof CellSection section && section.properties().size() > 1) {
      CellPanel.addProperty(form, section, layer);
    }
    addRange(form, layer);
    if (layer.get().data() instanceof CellSection section) {
      FadingRows.add(form, section, layer.part(now -> (CellStyle) now.style(), Layer::withStyle));
    }
  }

  /** The ends of a layer's colour scale. */
  static void addRange(Form form, Bound<Layer> layer) {
    Bound<ColourScale> scale =
        layer.part(
            now -> ((ScaledStyle) now.style()).scale(),
            (now, changed) -> now.withStyle(((ScaledStyle) now.style()).withScale(changed)));
    form.row(
        "Range",
        Controls.number(
            "Least value",
            4,
            scale.part(ColourScale::min, (now, least) -> now.withRange(least, now.max()))),
        Controls.number(
            "Greatest value",
            4,
            scale.part(ColourScale::max, (now, most) -> now.withRange(now.min(), most))));
  }

  private static String nameOf(Composite.Look look) {
    return switch (look) {
      case COLOUR -> "Colour";
      case GREY -> "Grey";
      case WIGGLES -> "Wiggles";
    };
  }
}
