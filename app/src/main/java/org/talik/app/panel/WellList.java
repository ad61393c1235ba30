package org.talik.app.panel;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.panel.LogPanel;
import org.talik.model.panel.UsualTracks;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.well.WellRef;

/** The wells of a panel in their order, and a way to add more. */
final class WellList {
  private final Services services;
  private final Bound<LogPanel> panel;
  private final Form form = new Form();
  private List<WellRef> listed = List.of();

  WellList(Services services, Bound<LogPanel> panel) {
    this.services = services;
    this.panel = panel;
    Bound<List<WellRef>> wells = panel.part(LogPanel::wells, LogPanel::withWells);
    VBox rows = new VBox();
    form.section("Wells");
    form.wide(rows);
    form.wide(Controls.button("Add wells…", this::choose));
    wells.watch(
        now -> {
          if (!now.equals(listed)) {
            listed = now;
            rows.getChildren()
                .setAll(
                    IntStream.range(0, now.size())
                        .mapToObj(
                            k -> Rows.of(new Label(now.get(k).name()), now.get(k).name(), wells, k))
                        .toList());
          }
        });
  }

  Node node() {
    return form;
  }

  private void choose() {
    Project project = services.workspace().project();
    ListChoice.show(
        services,
        "Add wells",
        "Every well of the project is in the panel already.",
        Wells.all(project).stream().filter(ref -> !panel.get().wells().contains(ref)).toList(),
        ref -> ref.name() + "  ·  " + project.layer(ref.layerId()).orElseThrow().name(),
        chosen ->
            panel.edit(
                "Add wells to the panel",
                old -> {
                  LogPanel wider =
                      old.withWells(Stream.concat(old.wells().stream(), chosen.stream()).toList());
                  return old.tracks().isEmpty()
                      ? wider.withTracks(UsualTracks.of(wider.wellsIn(project)))
                      : wider;
                }));
  }
}
