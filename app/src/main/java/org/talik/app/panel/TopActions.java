package org.talik.app.panel;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.app.document.Services;
import org.talik.app.inspector.Bound;
import org.talik.model.panel.LogPanel;
import org.talik.model.panel.TopEdits;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.well.WellRef;
import org.talik.render.well.PanelBoard;
import org.talik.render.well.TopPick;

/** What can be done to the tops in a panel. Each is one undoable edit, or says why it cannot be. */
final class TopActions {
  private final Services services;
  private final String layerId;
  private final Bound<LogPanel> panel;
  private final PanelBoard board;

  TopActions(Services services, String layerId, Bound<LogPanel> panel, PanelBoard board) {
    this.services = services;
    this.layerId = layerId;
    this.panel = panel;
    this.board = board;
  }

  List<String> names() {
    return TopEdits.names(panel.get().wellsIn(services.workspace().project()));
  }

  /** A name that no top in the panel has. */
  String freshName() {
    List<String> taken = names();
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> "Top " + number)
        .filter(name -> taken.stream().noneMatch(name::equalsIgnoreCase))
        .findFirst()
        .orElseThrow();
  }

  void place(WellRef well, String name, double depth) {
    String spelled =
        names().stream().filter(name.strip()::equalsIgnoreCase).findFirst().orElse(name.strip());
    edit(
        "Pick " + spelled,
        project -> Wells.changing(project, well, old -> TopEdits.placed(old, spelled, depth)));
    select(well, depth);
  }

  void move(TopPick pick, double depth) {
    edit(
        "Move " + pick.top().name(),
        project ->
            Wells.changing(project, pick.well(), old -> TopEdits.moved(old, pick.top(), depth)));
    select(pick.well(), depth);
  }

  void remove(TopPick pick) {
    edit(
        "Remove " + pick.top().name(),
        project -> Wells.changing(project, pick.well(), old -> TopEdits.removed(old, pick.top())));
  }

  /** Renames the boundary in every well of the panel. */
  void rename(TopPick pick, String name) {
    String before = pick.top().name();
    edit(
        "Rename " + before,
        project -> {
          Project changed = project;
          for (WellRef well : panel.get().wells()) {
            changed = Wells.changing(changed, well, old -> TopEdits.renamed(old, before, name));
          }
          return panel.get().flattenedOn().equalsIgnoreCase(before)
              ? changed.changing(
                  layerId, layer -> layer.withData(panel.get().withFlattenedOn(name.strip())))
              : changed;
        });
    select(pick.well(), pick.top().measuredDepth());
  }

  /** Makes one well's top part of another boundary. */
  void join(TopPick pick, String name) {
    edit(
        "Join to " + name,
        project ->
            Wells.changing(
                project, pick.well(), old -> TopEdits.renamed(old, pick.top().name(), name)));
    select(pick.well(), pick.top().measuredDepth());
  }

  /** The boundaries that other wells have and this one lacks. */
  List<String> lackedBy(WellRef ref) {
    return Wells.find(services.workspace().project(), ref)
        .map(well -> names().stream().filter(name -> well.top(name).isEmpty()).toList())
        .orElse(List.of());
  }

  private void select(WellRef ref, double depth) {
    Wells.find(services.workspace().project(), ref)
        .flatMap(
            well -> well.tops().stream().filter(top -> top.measuredDepth() == depth).findFirst())
        .ifPresent(top -> board.selectedProperty().set(new TopPick(ref, top)));
  }

  private void edit(String label, UnaryOperator<Project> change) {
    try {
      services.workspace().edit(label, change);
    } catch (IllegalArgumentException refused) {
      services.messages().error(String.valueOf(refused.getMessage()));
    }
  }
}
