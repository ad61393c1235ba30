package org.talik.app.horizon;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.OptionalDouble;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.model.horizon.EventType;

/** The controls that belong to one tool or another. */
final class ToolOptions {
  private final ComboBox<EventType> event =
      Form.choice(List.of(EventType.values()), ToolOptions::nameOf);
  private final CheckBox snap = new CheckBox("Snap");
  private final NumberField value = new NumberField(Double.NaN);
  private final Slider radius = new Slider(4, 80, 16);
  private final ComboBox<BrushTool.Effect> locking =
      Form.choice(List.of(BrushTool.Effect.LOCK, BrushTool.Effect.UNLOCK), effect -> effect.label);

  ToolOptions(Picking picking) {
    describe(event, "event", "The part of the waveform that the horizon follows");
    describe(snap, "snap", "Move what is drawn onto the nearest event");
    describe(
        value,
        "followed-value",
        "The value to follow, in the section's unit; empty for the one clicked");
    describe(radius, "brush-size", "Brush size");
    describe(locking, "locking", "What the brush does");
    event.setPrefWidth(124);
    event.setValue(picking.event());
    ObservableValue<EventType> current = picking.following(picking::event);
    current.addListener((property, before, now) -> event.setValue(now));
    event
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (now != current.getValue()) {
                picking.setEvent(now);
              }
            });
    snap.setSelected(true);
    value.setPromptText("as clicked");
    radius.setPrefWidth(84);
    locking.setPrefWidth(100);
    locking.setValue(BrushTool.Effect.LOCK);
  }

  private static String nameOf(EventType type) {
    return switch (type) {
      case PEAK -> "Peak";
      case TROUGH -> "Trough";
      case RISING_ZERO -> "Zero − to +";
      case FALLING_ZERO -> "Zero + to −";
      case NONE -> "No event";
    };
  }

  List<Node> forSeeds() {
    return List.of(event);
  }

  List<Node> forDrawing() {
    return List.of(snap, event);
  }

  List<Node> forValues() {
    return List.of(caption("Value"), value);
  }

  List<Node> forErasing() {
    return List.of(caption("Size"), radius);
  }

  List<Node> forLocking() {
    return List.of(locking, radius);
  }

  boolean snaps() {
    return snap.isSelected();
  }

  OptionalDouble value() {
    return value.value();
  }

  double brushRadius() {
    return radius.getValue();
  }

  BrushTool.Effect locking() {
    return locking.getValue();
  }

  private static Label caption(String text) {
    Label caption = new Label(text);
    caption.getStyleClass().add("muted");
    return caption;
  }

  private static void describe(Control control, String id, String help) {
    control.setId(id);
    control.setTooltip(new Tooltip(help));
    control.setAccessibleText(help);
    control.getStyleClass().add(Styles.SMALL);
  }
}
