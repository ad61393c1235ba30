package org.talik.app.flow;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.inspector.Controls;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.model.data.Dataset;
import org.talik.model.file.BadFileException;
import org.talik.model.flow.SavedFlow;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.processing.flow.Flow;
import org.talik.processing.flow.Presets;
import org.talik.processing.flow.Rehearsal;
import org.talik.processing.operation.Drawn;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.operation.Note;
import org.talik.processing.operation.Step;
import org.talik.processing.operation.TraceInput;

/** Builds a flow step by step, with each change previewed on one gather. */
final class FlowEditor implements ToolView {
  private final Services services;
  private final FlowDraft draft;
  private final PreviewPane pane;
  private final Previewer previewer;
  private final Latest rehearsals;
  private final ComboBox<String> input = Form.choice(List.of(), this::nameOf);
  private final TextField output = new TextField();
  private final Button run = Controls.button("Run", this::run);
  private final Notice problem = new Notice(Notice.Level.ERROR, "");
  private final VBox list = new VBox(4);
  private final List<StepCard> cards = new ArrayList<>();
  private final List<Node> editing;
  private final VBox controls;
  private Project project = Project.empty("");
  private String flowName = "";
  private @Nullable Layer source;
  private @Nullable Arrangement arranged;
  private Rehearsal rehearsal = new Rehearsal(List.of(), Optional.empty());
  private List<Note> notes = List.of();
  private boolean following;

  /** What the cards are built for. Values and switches change within them. */
  private record Arrangement(List<String> operations, int open) {}

  FlowEditor(Services services, String layerId) {
    this.services = services;
    draft = new FlowDraft(services.workspace(), layerId, this::refresh);
    pane = new PreviewPane(services.workspace(), draft);
    previewer = new Previewer(services.tasks(), draft, pane, this::tell);
    rehearsals = new Latest(services.tasks());
    Stream.of(
            pane.choices.displayProperty(),
            pane.whole.selectedProperty(),
            pane.spectra.selectedProperty())
        .forEach(value -> value.addListener((property, before, now) -> preview()));
    input.setId("flow-input");
    input.setPrefWidth(100);
    input
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!following && now != null) {
                draft.setInput(now);
              }
            });
    output.setId("flow-output");
    output.setPrefWidth(100);
    run.setId("flow-run");
    run.getStyleClass().add(Styles.ACCENT);
    run.setTooltip(new Tooltip("Run the flow on all of the input, into a new layer"));
    problem.setId("flow-problem");
    Form form = new Form();
    form.row("Input", input);
    form.row("Result", output, run);
    Node buttons = buttons();
    editing = List.of(buttons, list);
    controls = new VBox(8, form, buttons, problem, list);
  }

  @Override
  public Node content() {
    return pane;
  }

  @Override
  public Node controls() {
    return controls;
  }

  @Override
  public void show(Project shown, Layer layer) {
    SavedFlow saved = (SavedFlow) layer.data();
    project = shown;
    flowName = layer.name();
    source = shown.layer(saved.input()).filter(FlowCommands::canProcess).orElse(null);
    following = true;
    List<String> inputs =
        shown.layers().stream().filter(FlowCommands::canProcess).map(Layer::id).toList();
    if (!inputs.equals(input.getItems())) {
      input.getItems().setAll(inputs);
    }
    input.setValue(source == null ? null : source.id());
    following = false;
    try {
      draft.follow(saved);
    } catch (BadFileException e) {
      block(StepForm.capitalised(e.getMessage() + "."));
      return;
    }
    refresh();
  }

  @Override
  public void hide() {
    source = null;
    previewer.stop();
    rehearsals.cancel();
  }

  private Node buttons() {
    Button add = new Button("Add a step", new FontIcon(MaterialDesignP.PLUS));
    add.setId("flow-add");
    add.setMaxWidth(Double.MAX_VALUE);
    add.setOnAction(event -> OperationChooser.showUnder(add, draft::add));
    HBox.setHgrow(add, Priority.ALWAYS);
    MenuItem open =
        StepForm.item(
            "Open a flow file…",
            () ->
                FlowCommands.read(
                    services, (file, flow) -> draft.replace("Open " + file.getFileName(), flow)));
    MenuItem save =
        StepForm.item(
            "Save as a flow file…",
            () -> FlowCommands.save(services, new Flow(draft.steps()), flowName));
    open.setId("flow-open");
    save.setId("flow-save");
    MenuButton more = new MenuButton("Presets and files");
    more.setId("flow-files");
    more.setMinWidth(Region.USE_PREF_SIZE);
    more.getItems().addAll(open, save);
    more.setOnShowing(event -> save.setDisable(draft.steps().isEmpty()));
    for (String name : Presets.names()) {
      more.getItems()
          .add(
              StepForm.item(
                  "Preset: " + name,
                  () ->
                      draft.replace(
                          "Use the " + name + " preset", Presets.named(name).orElseThrow())));
    }
    return new HBox(6, add, more);
  }

  private void block(String why) {
    hide();
    editing.forEach(node -> node.setDisable(true));
    run.setDisable(true);
    problem.setText(why);
    pane.showMessage(why);
  }

  private void refresh() {
    Layer from = source;
    if (from == null) {
      block("The flow's input is no longer in the project. Choose another.");
      return;
    }
    editing.forEach(node -> node.setDisable(false));
    output.setPromptText(proposedName(from));
    List<Step> steps = draft.steps();
    Arrangement wanted =
        new Arrangement(steps.stream().map(step -> step.operation().name()).toList(), draft.open());
    if (!wanted.equals(arranged)) {
      arranged = wanted;
      notes = List.of();
      cards.clear();
      IntStream.range(0, steps.size()).forEach(i -> cards.add(new StepCard(draft, i, services)));
      list.getChildren().setAll(cards);
      if (wanted.open() >= 0
          && PreviewPane.drawnOf(steps.get(wanted.open()))
              .filter(one -> one.drawn() == Drawn.POLYGON_ON_FK)
              .isPresent()) {
        pane.spectra.setSelected(true);
      }
    }
    showCards(from);
    FlowContext context = new FlowContext(project, Path.of(""), note -> {});
    rehearsals.ask(
        progress -> Rehearsal.of(steps, from.data(), context),
        done -> {
          rehearsal = done;
          showCards(from);
        },
        problem::setText);
    preview();
  }

  private void preview() {
    if (source != null) {
      previewer.update(project, source);
    }
  }

  private void showCards(Layer from) {
    for (int i = 0; i < cards.size(); i++) {
      List<Dataset> inputs = rehearsal.inputs();
      cards
          .get(i)
          .show(
              TraceInput.of(
                  inputs.isEmpty() ? from.data() : inputs.get(Math.min(i, inputs.size() - 1))));
    }
    tell(notes);
    problem.setText(
        rehearsal
            .refusal()
            .filter(why -> why.step() != draft.open())
            .map(why -> StepForm.capitalised(why + "."))
            .orElse(""));
    run.setDisable(
        rehearsal.refusal().isPresent() || draft.steps().stream().noneMatch(Step::enabled));
  }

  private void tell(List<Note> said) {
    notes = said;
    cards.forEach(card -> card.tell(rehearsal.refusal(), said));
  }

  private void run() {
    if (source != null) {
      FlowRun.start(
          services,
          source,
          new Flow(draft.steps()),
          output.getText().isBlank() ? proposedName(source) : output.getText().strip());
    }
  }

  private String proposedName(Layer from) {
    return FlowCommands.freshName(project, from.name() + " · processed");
  }

  private String nameOf(String layerId) {
    return project.layer(layerId).map(Layer::name).orElse("");
  }
}
