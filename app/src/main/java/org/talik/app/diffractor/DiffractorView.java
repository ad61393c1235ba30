package org.talik.app.diffractor;

import java.util.List;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.paint.Color;
import org.talik.app.document.Services;
import org.talik.app.tool.ToolView;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.processing.diffractor.GroundMotion;
import org.talik.render.diffractor.GatherWall;
import org.talik.render.plot.Key;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Handle;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Workspace;

/** The diffractor tool: every gather under the curves of the point or plane in focus. */
final class DiffractorView implements ToolView {
  private static final String HINT =
      "Click to pick, click a pick to remove it · wheel zooms, drag pans, right-click shows all · click a title to enlarge";

  private final Desk desk;
  private final GatherWall wall;
  private final GatherSupply supply;
  private final SplitPane content;
  private final Node controls;
  private Curves curves;
  private Optional<GatherWall.Place> mouse = Optional.empty();
  private boolean inFront;

  DiffractorView(Services services, String layerId) {
    desk = new Desk(services, layerId);
    curves = new Curves(desk);
    Actions actions = new Actions(desk);
    wall = new GatherWall(services.workspace().darkProperty(), this::hover, actions::click);
    wall.setId("gather-wall");
    supply = new GatherSupply(desk, wall);
    Node results = ResultTabs.create(desk, actions);
    content = new SplitPane(wall, results);
    content.setOrientation(Orientation.VERTICAL);
    content.setDividerPositions(0.76);
    SplitPane.setResizableWithParent(results, false);
    controls = DiffractorForm.create(desk, actions, supply);
    InvalidationListener redraw = property -> refresh();
    desk.focus.addListener((property, before, now) -> refresh());
    desk.gathers.addListener((property, before, now) -> refresh());
    desk.shownModes.addListener(redraw);
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public Node controls() {
    return controls;
  }

  @Override
  public void show(Project project, Layer layer) {
    inFront = true;
    supply.follow();
    refresh();
  }

  @Override
  public void hide() {
    inFront = false;
  }

  private void refresh() {
    if (!inFront) {
      return;
    }
    desk.refresher.refresh();
    Curves drawn = new Curves(desk);
    curves = drawn;
    List<Key> keys =
        desk.isSynthetic()
            ? Focus.with(drawn.keys(), new Key("Synthetic data", Color.TRANSPARENT))
            : drawn.keys();
    wall.setOverlay(drawn, theme -> keys);
    Workspace workspace = desk.services.workspace();
    workspace.symbolsProperty().set(Scenery.of(desk, curves, mouse));
    Focus focus = desk.focus();
    workspace
        .handleProperty()
        .set(
            focus
                .position(desk.study.get())
                .map(
                    at ->
                        new Handle(
                            at,
                            to -> desk.study.preview(study -> focus.moved(study, to)),
                            to ->
                                desk.study.edit(
                                    "Move " + focus.name(desk.study.get()),
                                    study -> focus.moved(study, to))))
                .orElse(null));
  }

  private void hover(Optional<GatherWall.Place> place) {
    if (!inFront) {
      return;
    }
    mouse = place.filter(over -> over.panel() < desk.gathers.get().size());
    Workspace workspace = desk.services.workspace();
    workspace.hintProperty().set(mouse.isPresent() ? HINT : "");
    workspace
        .cursorProperty()
        .set(
            mouse
                .map(
                    over -> {
                      GroundMotion gather = desk.gathers.get().get(over.panel());
                      return new Probe(
                          gather.receivers().get(Curves.levelAt(gather, over.pointer().x())),
                          desk.layerId,
                          gather.name() + ", " + Figures.fixed(over.pointer().y(), 1) + " ms");
                    })
                .orElse(null));
    workspace.symbolsProperty().set(Scenery.of(desk, curves, mouse));
  }
}
