package org.talik.app.attribute;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.InvalidationListener;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.talik.app.document.Services;
import org.talik.app.flow.StepForm;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.Theme;
import org.talik.app.form.Windows;
import org.talik.model.data.Dataset;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.task.Progress;
import org.talik.processing.attribute.Attributes;
import org.talik.processing.flow.Flow;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Step;
import org.talik.processing.operation.TraceInput;

/**
 * Sets up an attribute or a flow on one layer, previewing it while the workbench stays in use.
 * Closing it, whichever way, ends the preview.
 */
final class AttributeWindow {
  private static final double WIDTH = 380;
  private static final double LABELS = 64;
  private static final double HEIGHT = 640;

  /** Long enough to let a number be typed or a slider pass by. */
  private static final Duration PAUSE = Duration.millis(200);

  private final Services services;
  private final Layer source;
  private final Stage stage = new Stage();
  private final VBox settings = new VBox();
  private final Notice problem = new Notice(Notice.Level.ERROR, "");
  private final CheckBox previewing = new CheckBox("Preview");
  private final TextField name = new TextField();
  private final ComboBox<Showing> showing =
      Form.choice(List.of(Showing.values()), choice -> choice.label);
  private final Button compute = new Button("Compute");
  private final PauseTransition pause = new PauseTransition(PAUSE);
  private final FlowPreview preview;
  private final InvalidationListener watchSource = revision -> closeIfSourceIsGone();
  private Supplier<Flow> flow = () -> new Flow(List.of());
  private String proposedName = "";

  private AttributeWindow(Services services, Layer source) {
    this.services = services;
    this.source = source;
    preview = new FlowPreview(services, problem::setText);
  }

  /** Opens on one attribute, with the others to choose from. */
  static AttributeWindow choosing(Services services, Layer source, Operation<?> first) {
    AttributeWindow window = new AttributeWindow(services, source);
    ComboBox<Operation<?>> choice = Form.choice(Attributes.ALL, Operation::title);
    choice.setId("attribute");
    choice.setValue(first);
    choice.valueProperty().addListener((property, before, now) -> window.edit(now));
    window.edit(first);
    window.open("Attribute", choice);
    return window;
  }

  /** Opens on the steps of a flow file. */
  static AttributeWindow running(Services services, Layer source, Path file, Flow flow) {
    AttributeWindow window = new AttributeWindow(services, source);
    window.edit(flow);
    window.open("Flow", Form.wrapped(String.valueOf(file.getFileName())));
    return window;
  }

  void close() {
    stage.close();
  }

  private void edit(Operation<?> operation) {
    edit(new Flow(List.of(operation.step())));
  }

  private void edit(Flow start) {
    Form form = new Form();
    List<StepForm> steps = new ArrayList<>();
    for (Step step : start.steps()) {
      if (start.steps().size() > 1) {
        form.section((steps.size() + 1) + ". " + step.operation().title());
      } else {
        form.wide(Form.wrapped(step.operation().description()));
      }
      steps.add(new StepForm(form, step, TraceInput.of(source.data()), services, this::changed));
    }
    flow = () -> new Flow(steps.stream().map(StepForm::step).toList());
    settings.getChildren().setAll(form);
    changed();
  }

  private void changed() {
    try {
      Flow now = flow.get();
      Dataset result =
          now.steps().size() == 1
              ? now.steps().get(0).apply(source.data(), Progress.NONE)
              : now.apply(source.data(), Progress.NONE);
      propose(source.name() + " · " + TraceInput.of(result).quantity().name());
      problem.setText("");
      compute.setDisable(false);
    } catch (IllegalArgumentException e) {
      problem.setText(StepForm.capitalised(e.getMessage() + "."));
      compute.setDisable(true);
    }
    pause.playFromStart();
  }

  /** A name that the person has typed stays. */
  private void propose(String fitting) {
    if (name.getText().equals(proposedName)) {
      name.setText(fitting);
    }
    proposedName = fitting;
  }

  private void refreshPreview() {
    if (previewing.isSelected() && !compute.isDisabled()) {
      preview.show(source, flow.get());
    } else {
      preview.stop();
    }
  }

  private void open(String label, Node chooser) {
    Form top = new Form();
    top.fact("Source", source.name());
    top.row(label, chooser);
    Form result = new Form();
    result.section("Result");
    name.setId("attribute-name");
    result.row("Name", name);
    showing.setId("attribute-showing");
    showing.setValue(Showing.INSTEAD);
    if (source.data() instanceof Volume) {
      result.row("Display", showing);
    }
    List.of(top, result).forEach(form -> form.getColumnConstraints().get(0).setMinWidth(LABELS));
    ScrollPane scroll = new ScrollPane(settings);
    scroll.getStyleClass().add("bare");
    scroll.setFitToWidth(true);
    VBox.setVgrow(scroll, Priority.ALWAYS);
    VBox body = new VBox(top, scroll, problem, result);
    body.getStyleClass().add("dialog-body");
    stage.setScene(Theme.sceneOf(new BorderPane(body, null, null, footer(), null)));
    stage.setTitle(label);
    stage.initOwner(services.window());
    pause.setOnFinished(event -> refreshPreview());
    services.workspace().revisionProperty().addListener(watchSource);
    stage.setOnHidden(
        event -> {
          services.workspace().revisionProperty().removeListener(watchSource);
          pause.stop();
          preview.stop();
        });
    // Over the data tree, which leaves the views and the slice controls free.
    Window owner = services.window();
    double y = owner.getY() + Math.max(0, owner.getHeight() - HEIGHT - 70);
    Windows.show(stage, WIDTH, HEIGHT, new Rectangle2D(owner.getX() + 8, y, WIDTH, HEIGHT));
  }

  private Node footer() {
    previewing.setId("attribute-preview");
    previewing.setSelected(true);
    previewing.setOnAction(event -> refreshPreview());
    Button cancel = new Button("Cancel");
    cancel.setId("attribute-cancel");
    cancel.setCancelButton(true);
    cancel.setOnAction(event -> close());
    compute.setId("attribute-compute");
    compute.getStyleClass().add("accent");
    compute.setOnAction(
        event -> {
          close();
          String chosen = name.getText().isBlank() ? proposedName : name.getText().strip();
          Computing.start(
              services, current().orElse(source), flow.get(), chosen, showing.getValue());
        });
    Pane gap = new Pane();
    HBox.setHgrow(gap, Priority.ALWAYS);
    HBox footer = new HBox(previewing, gap, cancel, compute);
    footer.getStyleClass().add("dialog-footer");
    return footer;
  }

  /** The source as last edited, while it still has the data that this window opened on. */
  private Optional<Layer> current() {
    return services
        .workspace()
        .snapshot()
        .layer(source.id())
        .filter(layer -> layer.data().equals(source.data()));
  }

  private void closeIfSourceIsGone() {
    if (current().isEmpty()) {
      close();
    }
  }
}
