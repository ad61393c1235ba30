package org.talik.app.inversion;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.section.Guides;
import org.talik.processing.inversion.GuideLookup;

/** Ticks the horizons, refractors and logs that constrain an inversion. */
public final class ConstraintChooser {
  private final Bound<Guides> guides;
  private final Quantity sought;
  private final BorderPane root = new BorderPane();
  private Bound.Refresher refresher = new Bound.Refresher();
  private @Nullable List<String> offered;

  public ConstraintChooser(Bound<Guides> guides, Quantity sought) {
    this.guides = guides;
    this.sought = sought;
  }

  public Node node() {
    return root;
  }

  /** Call it on every change to the project. */
  public void show(Project project) {
    List<Layer> boundaries = GuideLookup.boundaries(project, sought);
    List<Guides.Curve> logs = GuideLookup.logs(project, sought);
    List<String> names =
        Stream.concat(
                boundaries.stream().map(layer -> layer.id() + layer.name()),
                logs.stream().map(Guides.Curve::toString))
            .toList();
    if (!names.equals(offered)) {
      offered = names;
      refresher.retire();
      refresher = new Bound.Refresher();
      root.setCenter(form(guides.refreshedBy(refresher), boundaries, logs));
    }
    refresher.refresh();
  }

  private static Form form(Bound<Guides> chosen, List<Layer> boundaries, List<Guides.Curve> logs) {
    Form form = new Form();
    form.section("Constraints");
    if (boundaries.isEmpty() && logs.isEmpty()) {
      form.note(
          "A picked horizon, a refractor or a borehole log on the line will be offered here.");
      return form;
    }
    boundaries.forEach(
        layer ->
            form.wide(
                tick(
                    "Boundary: " + layer.name(),
                    layer.id(),
                    chosen.part(Guides::boundaries, Guides::withBoundaries))));
    logs.forEach(
        log ->
            form.wide(
                tick(
                    "Log: " + log.well().name() + ", " + log.name(),
                    log,
                    chosen.part(Guides::logs, Guides::withLogs))));
    Node velocity =
        Controls.number(
            "Refractor velocity",
            4,
            chosen.part(Guides::refractorVelocity, Guides::withRefractorVelocity));
    Node error =
        Controls.number(
            "Log error",
            3,
            chosen.part(
                now -> 100 * now.logError(), (now, percent) -> now.withLogError(percent / 100)));
    Node reach = Controls.number("Reach", 3, chosen.part(Guides::reach, Guides::withReach));
    form.row("Refractor (m/s)", velocity);
    form.row("Log error (%)", error);
    form.row("Within (m)", reach);
    chosen.watch(
        now -> {
          velocity.setVisible(
              boundaries.stream()
                  .anyMatch(
                      layer ->
                          layer.data() instanceof CellSection
                              && now.boundaries().contains(layer.id())));
          error.setVisible(!now.logs().isEmpty());
          reach.setVisible(!now.logs().isEmpty() || !now.boundaries().isEmpty());
        });
    return form;
  }

  private static <T> CheckBox tick(String label, T item, Bound<List<T>> list) {
    CheckBox box =
        Controls.toggle(
            label,
            list.part(
                now -> now.contains(item),
                (now, on) ->
                    Stream.concat(
                            now.stream().filter(other -> !other.equals(item)),
                            on ? Stream.of(item) : Stream.empty())
                        .toList()));
    box.setMnemonicParsing(false);
    return box;
  }
}
