package org.talik.app.panel;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.talik.app.command.UserCommand;
import org.talik.app.inspector.Bound;
import org.talik.model.panel.LogPanel;
import org.talik.model.well.WellRef;
import org.talik.render.well.PanelBoard;
import org.talik.render.well.PanelMouse;
import org.talik.render.well.TopPick;

/** What clicks and keys on a panel do. */
final class PanelGestures implements PanelMouse.Actions {
  private final Bound<LogPanel> panel;
  private final PanelBoard board;
  private final TopActions tops;
  private final Proposals proposals;
  private final PanelBar bar;
  private final ContextMenu menu = new ContextMenu();

  PanelGestures(
      Bound<LogPanel> panel, PanelBoard board, TopActions tops, Proposals proposals, PanelBar bar) {
    this.panel = panel;
    this.board = board;
    this.tops = tops;
    this.proposals = proposals;
    this.bar = bar;
    board.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> menu.hide());
    board.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.DELETE) {
            Optional.ofNullable(board.selectedProperty().get()).ifPresent(tops::remove);
            event.consume();
          }
        });
  }

  @Override
  public void move(TopPick top, double measuredDepth) {
    tops.move(top, measuredDepth);
  }

  @Override
  public void click(WellRef well, double measuredDepth, boolean twice) {
    bar.picking()
        .or(() -> twice ? Optional.of(tops.freshName()) : Optional.empty())
        .ifPresent(name -> tops.place(well, name, measuredDepth));
  }

  @Override
  public void menu(WellRef well, double measuredDepth, Point2D onScreen) {
    TopPick pick = board.selectedProperty().get();
    List<MenuItem> items = menu.getItems();
    items.clear();
    if (pick == null) {
      items.add(item("New top here", () -> tops.place(well, tops.freshName(), measuredDepth)));
      items.add(lacking("Pick here", well, name -> tops.place(well, name, measuredDepth)));
    } else {
      String name = pick.top().name();
      boolean flat = panel.get().flattenedOn().equalsIgnoreCase(name);
      items.add(item("Propose in the other wells", () -> proposals.ask(pick)));
      items.add(
          item(
              flat ? "Stop flattening" : "Flatten on " + name,
              () -> panel.edit("Flatten", old -> old.withFlattenedOn(flat ? "" : name))));
      items.add(lacking("Join to", well, other -> tops.join(pick, other)));
      items.add(item("Remove from " + well.name(), () -> tops.remove(pick)));
    }
    menu.show(board, onScreen.getX(), onScreen.getY());
  }

  private Menu lacking(String text, WellRef well, Consumer<String> action) {
    Menu names = new Menu(text);
    tops.lackedBy(well)
        .forEach(name -> names.getItems().add(item(name, () -> action.accept(name))));
    names.setDisable(names.getItems().isEmpty());
    return names;
  }

  private static MenuItem item(String text, Runnable action) {
    return new UserCommand("panel-item", text, action).contextItem();
  }
}
