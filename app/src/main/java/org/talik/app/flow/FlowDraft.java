package org.talik.app.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.talik.model.file.BadFileException;
import org.talik.model.flow.SavedFlow;
import org.talik.model.project.Project;
import org.talik.processing.flow.Flow;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Parameter;
import org.talik.processing.operation.Step;
import org.talik.render.workspace.Workspace;

/** The steps of a saved flow and which of them is open. Each change is an undoable edit. */
final class FlowDraft {
  private final Workspace workspace;
  private final String layerId;
  private final Runnable onOpen;
  private String yaml = "";
  private List<Step> steps = List.of();
  private int open = -1;

  FlowDraft(Workspace workspace, String layerId, Runnable onOpen) {
    this.workspace = workspace;
    this.layerId = layerId;
    this.onOpen = onOpen;
  }

  List<Step> steps() {
    return steps;
  }

  /** The step whose form is in sight, or -1. */
  int open() {
    return Math.min(open, steps.size() - 1);
  }

  void open(int index) {
    open = index;
    onOpen.run();
  }

  /** Takes up what the project holds. */
  void follow(SavedFlow saved) throws BadFileException {
    if (!saved.yaml().equals(yaml)) {
      steps =
          saved.yaml().isBlank() ? List.of() : Flow.parse(saved.yaml(), "the saved flow").steps();
      yaml = saved.yaml();
    }
  }

  /** After the open step, or else at the end. */
  void add(Operation<?> operation) {
    open = open() < 0 ? steps.size() : open() + 1;
    change("Add " + operation.name(), all -> all.add(open, operation.step()));
  }

  void remove(int index) {
    open = index == open ? -1 : index < open ? open - 1 : open;
    change("Remove " + steps.get(index).operation().name(), all -> all.remove(index));
  }

  void move(int from, int to) {
    if (from != to && to >= 0 && to < steps.size()) {
      open = to;
      change("Move " + steps.get(from).operation().name(), all -> all.add(to, all.remove(from)));
    }
  }

  void enable(int index, boolean on) {
    Step step = steps.get(index);
    change(
        (on ? "Switch on " : "Switch off ") + step.operation().name(),
        all -> all.set(index, step.withEnabled(on)));
  }

  /** Changes in a row to one parameter undo together. */
  void set(int index, Step changed) {
    Step old = steps.get(index);
    List<Step> all = new ArrayList<>(steps);
    all.set(index, changed.withEnabled(old.enabled()));
    old.operation().parameters().stream()
        .map(Parameter::name)
        .filter(name -> !old.value(name).equals(changed.value(name)))
        .findFirst()
        .ifPresent(
            name -> workspace.extendEdit("Set " + name + " of step " + (index + 1), saving(all)));
  }

  void replace(String label, Flow flow) {
    open = -1;
    workspace.edit(label, saving(flow.steps()));
  }

  void setInput(String input) {
    workspace.edit(
        "Change the flow's input", changing(saved -> new SavedFlow(input, saved.yaml())));
  }

  private void change(String label, Consumer<List<Step>> change) {
    List<Step> all = new ArrayList<>(steps);
    change.accept(all);
    workspace.edit(label, saving(all));
  }

  private UnaryOperator<Project> saving(List<Step> all) {
    return changing(
        saved -> new SavedFlow(saved.input(), all.isEmpty() ? "" : new Flow(all).yaml()));
  }

  private UnaryOperator<Project> changing(UnaryOperator<SavedFlow> change) {
    return project ->
        project.changing(layerId, layer -> layer.withData(change.apply((SavedFlow) layer.data())));
  }
}
