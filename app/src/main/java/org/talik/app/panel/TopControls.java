package org.talik.app.panel;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Controls;
import org.talik.render.well.PanelBoard;
import org.talik.render.well.TopPick;

/** The selected top's name and depth, and the proposals made from it. */
final class TopControls {
  private final Form form = new Form();

  TopControls(PanelBoard board, TopActions tops, Proposals proposals) {
    ObservableValue<@Nullable TopPick> selected = board.selectedProperty();
    TextField name = new TextField();
    name.setId("top-name");
    name.setTooltip(new Tooltip("Enter renames it in every well of the panel"));
    name.setOnAction(
        event ->
            Optional.ofNullable(selected.getValue())
                .ifPresent(pick -> tops.rename(pick, name.getText())));
    NumberField depth = new NumberField(Double.NaN);
    depth.setId("top-depth");
    depth.setOnCommit(
        value ->
            Optional.ofNullable(selected.getValue()).ifPresent(pick -> tops.move(pick, value)));
    Button remove = Controls.removeButton("Remove the top from this well");
    remove.setId("remove-top");
    remove.setOnAction(event -> Optional.ofNullable(selected.getValue()).ifPresent(tops::remove));
    Label well = new Label();
    form.section("Top");
    Label none = form.note("Click a top to name it, set its depth or find it in the other wells.");
    form.row("Well", well);
    form.row("Name", name, remove);
    form.row("MD (m)", depth);
    form.wide(proposals.node());
    none.visibleProperty().bind(board.selectedProperty().isNull());
    none.managedProperty().bind(none.visibleProperty());
    Stream.of(well, name, depth)
        .forEach(node -> node.visibleProperty().bind(board.selectedProperty().isNotNull()));
    selected.addListener(
        (property, before, pick) -> {
          if (pick != null) {
            well.setText(pick.well().name());
            name.setText(pick.top().name());
            depth.show(Math.rint(pick.top().measuredDepth() * 100) / 100, 7);
          }
        });
  }

  Node node() {
    return form;
  }
}
