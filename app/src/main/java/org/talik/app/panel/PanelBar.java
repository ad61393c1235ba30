package org.talik.app.panel;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToolBar;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.panel.LogPanel;
import org.talik.model.panel.VerticalMeasure;
import org.talik.render.well.PanelBoard;
import org.talik.render.workspace.Workspace;

/** The axis, the flattening and the picking of a panel, above it. */
final class PanelBar {
  private final Workspace workspace;
  private final TopActions tops;
  private final ToolBar bar = new ToolBar();
  private final ToggleButton pick =
      new ToggleButton("Pick", new FontIcon(MaterialDesignP.PENCIL_OUTLINE));
  private final ComboBox<String> name = new ComboBox<>();

  PanelBar(
      Services services,
      Bound<LogPanel> panel,
      PanelBoard board,
      TopActions tops,
      Proposals proposals) {
    workspace = services.workspace();
    this.tops = tops;
    ComboBox<VerticalMeasure> measure =
        Controls.choice(
            "Vertical axis",
            List.of(VerticalMeasure.values()),
            VerticalMeasure::label,
            panel.part(LogPanel::measure, LogPanel::withMeasure));
    measure.setPrefWidth(168);
    ComboBox<String> flat =
        Controls.choice(
            "Flatten on",
            List.of(),
            top -> top.isEmpty() ? "Not flattened" : "Flat on " + top,
            panel.part(LogPanel::flattenedOn, LogPanel::withFlattenedOn));
    flat.setPrefWidth(170);
    panel.watch(
        now -> {
          List<String> names = tops.names();
          List<String> choices =
              Stream.of(List.of(""), names, List.of(now.flattenedOn()))
                  .flatMap(List::stream)
                  .distinct()
                  .toList();
          if (!choices.equals(flat.getItems())) {
            String typed = name.getEditor().getText();
            flat.getItems().setAll(choices);
            flat.getSelectionModel().select(now.flattenedOn());
            name.getItems().setAll(names);
            name.getEditor().setText(typed);
          }
        });
    name.setId("top-to-pick");
    name.setEditable(true);
    name.setPromptText("Top's name");
    name.setPrefWidth(150);
    pick.setId("pick-tops");
    pick.setTooltip(new Tooltip("Click in each well to place the named top"));
    pick.setOnAction(
        event -> {
          picking();
          hint();
        });
    Button propose =
        Controls.button(
            "Propose",
            () -> Optional.ofNullable(board.selectedProperty().get()).ifPresent(proposals::ask));
    propose.setGraphic(new FontIcon(MaterialDesignA.AUTO_FIX));
    propose.setTooltip(new Tooltip("Find the selected top in the other wells by warping the logs"));
    propose.disableProperty().bind(board.selectedProperty().isNull());
    bar.getItems()
        .addAll(
            measure,
            flat,
            new Separator(),
            pick,
            name,
            propose,
            new Separator(),
            new UserCommand("panel-fit", "Show all depths", board::showEverything)
                .icon(MaterialDesignA.ARROW_EXPAND_VERTICAL)
                .toolButton());
  }

  Node node() {
    return bar;
  }

  /** The name of the top that a click places, while picking is on. */
  Optional<String> picking() {
    if (pick.isSelected() && name.getEditor().getText().isBlank()) {
      name.getEditor().setText(tops.freshName());
    }
    return pick.isSelected() ? Optional.of(name.getEditor().getText()) : Optional.empty();
  }

  void hint() {
    workspace
        .hintProperty()
        .set(
            pick.isSelected()
                ? "Click in a well to place the named top; tops of one name are joined"
                : "Drag a top to move it, double-click to add one, right-click for more; wheel to zoom, drag to pan");
  }
}
