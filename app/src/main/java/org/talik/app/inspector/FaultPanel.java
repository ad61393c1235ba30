package org.talik.app.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.form.Form;
import org.talik.app.form.Numbers;
import org.talik.model.data.Fault;
import org.talik.model.data.Volume;
import org.talik.model.horizon.FaultStick;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.LineRange;
import org.talik.model.space.Point2;
import org.talik.model.style.LineStyle;
import org.talik.processing.fault.Sticks;

/** A fault's colour and its sticks. */
final class FaultPanel {
  private FaultPanel() {}

  static void add(LayerPanel panel, Fault fault) {
    Form form = panel.form();
    form.section("Fault");
    form.row(
        "Colour",
        HorizonPanel.colourPicker(
            panel
                .style(LineStyle.class)
                .part(LineStyle::colour, (old, colour) -> new LineStyle(colour))));
    form.section("Sticks");
    for (int index = 0; index < fault.sticks().size(); index++) {
      form.wide(stickRow(panel, fault, index));
    }
    if (fault.sticks().size() < 2) {
      form.note(
          "Pick sticks on two or more sections to make a surface: Interpret, Pick fault sticks.");
    }
  }

  private static Node stickRow(LayerPanel panel, Fault fault, int index) {
    FaultStick stick = fault.sticks().get(index);
    Label name =
        new Label(
            placeOf(stick, panel.project().get()) + " · " + Numbers.count(stick.size(), "point"));
    name.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(name, Priority.ALWAYS);
    Button delete = new Button("", new FontIcon(MaterialDesignC.CLOSE));
    delete.setId("delete-stick-" + index);
    delete.setAccessibleText("Delete this stick");
    delete.setTooltip(new Tooltip("Delete this stick"));
    delete.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, Styles.SMALL);
    delete.setOnAction(
        event ->
            panel
                .layer()
                .edit("Delete stick", layer -> layer.withData(Sticks.removing(fault, index))));
    HBox row = new HBox(name, delete);
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  private static String placeOf(FaultStick stick, Project project) {
    Optional<Layer> carrier = project.layer(stick.carrier().layerId());
    if (carrier.map(Layer::data).orElse(null) instanceof Volume volume) {
      BinGrid grid = volume.grid();
      List<Point2> bins =
          IntStream.range(0, stick.size())
              .mapToObj(i -> grid.lattice().toIndices(stick.x()[i], stick.y()[i]))
              .toList();
      Optional<String> line =
          lineOf(bins, Point2::x, grid.inlines(), "Inline ")
              .or(() -> lineOf(bins, Point2::y, grid.crosslines(), "Crossline "));
      if (line.isPresent()) {
        return line.get();
      }
    }
    return carrier.map(Layer::name).orElse("Stick");
  }

  private static Optional<String> lineOf(
      List<Point2> bins, ToDoubleFunction<Point2> index, LineRange lines, String noun) {
    long[] indices = bins.stream().mapToDouble(index).mapToLong(Math::round).distinct().toArray();
    return indices.length == 1
        ? Optional.of(noun + lines.numberAt((int) indices[0]))
        : Optional.empty();
  }
}
