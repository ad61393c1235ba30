package org.talik.app.flow;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.inspector.Controls;
import org.talik.processing.operation.Note;
import org.talik.processing.operation.Step;
import org.talik.processing.operation.TraceInput;
import org.talik.render.gather.AxisUnit;

/**
 * One step in the list: its switch and title, and while it is open its form and what it has to say.
 */
final class StepCard extends VBox {
  private final FlowDraft draft;
  private final int index;
  private final Services services;
  private final CheckBox on = new CheckBox();
  private final Label title;
  private final FontIcon alert = new FontIcon(MaterialDesignA.ALERT);
  private final Tooltip summary = new Tooltip();
  private final HBox head;
  private final VBox body = new VBox();
  private final Notice mistyped = new Notice(Notice.Level.ERROR, "");
  private final Notice refusal = new Notice(Notice.Level.ERROR, "");
  private final Notice warnings = new Notice(Notice.Level.WARNING, "");
  private final Notice notes = new Notice(Notice.Level.INFO, "");
  private @Nullable StepForm form;
  private @Nullable AxisUnit unit;
  private Step shown;

  StepCard(FlowDraft draft, int index, Services services) {
    this.draft = draft;
    this.index = index;
    this.services = services;
    shown = draft.steps().get(index);
    setId("step-" + (index + 1));
    getStyleClass().add("flow-step");
    on.setId("step-on-" + (index + 1));
    on.setTooltip(new Tooltip("Switch the step on or off"));
    on.setOnAction(event -> draft.enable(index, on.isSelected()));
    title = new Label((index + 1) + ". " + shown.operation().title());
    title.setId("step-title-" + (index + 1));
    title.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
    title.setMinWidth(0);
    title.setPrefWidth(60);
    title.setTooltip(summary);
    title.setOnMouseReleased(this::release);
    HBox.setHgrow(title, Priority.ALWAYS);
    alert.getStyleClass().add("step-alert");
    alert.setVisible(false);
    alert.managedProperty().bind(alert.visibleProperty());
    head = new HBox(on, title, alert);
    head.getStyleClass().add("step-head");
    body.getStyleClass().add("step-body");
    getChildren().add(head);
    if (index == draft.open()) {
      getStyleClass().add("open");
      addButton("step-up", MaterialDesignA.ARROW_UP, "Move up", () -> draft.move(index, index - 1))
          .setDisable(index == 0);
      addButton(
              "step-down",
              MaterialDesignA.ARROW_DOWN,
              "Move down",
              () -> draft.move(index, index + 1))
          .setDisable(index == draft.steps().size() - 1);
      addButton("step-remove", MaterialDesignC.CLOSE, "Remove the step", () -> draft.remove(index));
      getChildren().add(body);
    }
    refusal.setId("step-refusal");
    mistyped.setId("step-mistyped");
  }

  /** Shows the step's values, for an input of this kind. */
  void show(TraceInput input) {
    Step step = draft.steps().get(index);
    on.setSelected(step.enabled());
    title.setOpacity(step.enabled() ? 1 : 0.5);
    summary.setText(step.toString());
    if (index == draft.open() && (form == null || !AxisUnit.of(input.axis()).equals(unit))) {
      unit = AxisUnit.of(input.axis());
      Form rows = new Form();
      rows.setVgap(4);
      Label about = Form.wrapped(step.operation().description());
      about.getStyleClass().add("small");
      form = new StepForm(rows, step, input, services, this::typed);
      body.getChildren().setAll(about, rows, mistyped, refusal, warnings, notes);
    } else if (form != null && !step.withEnabled(true).equals(shown.withEnabled(true))) {
      form.show(step);
      mistyped.setText("");
    }
    shown = step;
  }

  /** Shows what was said of this step, out of all that was said of the flow. */
  void tell(Optional<Note> refused, List<Note> all) {
    refusal.setText(sentences(refused.stream()));
    warnings.setText(sentences(all.stream().filter(Note::warning)));
    notes.setText(sentences(all.stream().filter(note -> !note.warning())));
    alert.setVisible(refusal.isVisible() || warnings.isVisible());
    getStyleClass().remove("refused");
    if (refusal.isVisible()) {
      getStyleClass().add("refused");
    }
  }

  private String sentences(Stream<Note> said) {
    return said.filter(note -> note.step() == index)
        .limit(6)
        .map(note -> StepForm.capitalised(note.text()) + ".")
        .collect(Collectors.joining("\n"));
  }

  private void typed() {
    try {
      shown = Objects.requireNonNull(form).step();
      mistyped.setText("");
    } catch (IllegalArgumentException e) {
      mistyped.setText(
          StepForm.capitalised(e.getMessage() + ". The last good value is still in use."));
      return;
    }
    draft.set(index, shown);
  }

  /** A click opens or closes the step, and a drag onto another moves it there. */
  private void release(MouseEvent event) {
    List<Node> cards = getParent().getChildrenUnmodifiable();
    double y = getParent().sceneToLocal(event.getSceneX(), event.getSceneY()).getY();
    int target =
        (int)
            Math.max(
                0,
                cards.stream().filter(card -> card.getBoundsInParent().getMinY() <= y).count() - 1);
    if (target == index) {
      draft.open(index == draft.open() ? -1 : index);
    } else {
      draft.move(index, target);
    }
  }

  private Button addButton(String id, Ikon icon, String tip, Runnable action) {
    Button button = Controls.removeButton(tip);
    button.setId(id);
    button.setGraphic(new FontIcon(icon));
    button.setAccessibleText(tip);
    button.setOnAction(event -> action.run());
    head.getChildren().add(button);
    return button;
  }
}
