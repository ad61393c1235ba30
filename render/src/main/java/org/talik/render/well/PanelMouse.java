package org.talik.render.well;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.talik.model.panel.WellAxis;
import org.talik.model.well.Top;
import org.talik.model.well.WellRef;
import org.talik.render.plot.Scale;

/** Selects and drags the tops of a panel, and pans and zooms it. */
public final class PanelMouse {
  private static final double SLOP = 3;
  private static final double GRIP = 5;

  /** What the mouse asks of the panel's owner. */
  public interface Actions {
    void move(TopPick top, double measuredDepth);

    /** A click on no top. */
    void click(WellRef well, double measuredDepth, boolean twice);

    /** A right click, which has selected any top under it. */
    void menu(WellRef well, double measuredDepth, Point2D onScreen);
  }

  private record Press(
      MouseEvent event, PanelLayout layout, double scroll, Optional<TopPick> top) {}

  private final PanelBoard board;
  private final Actions actions;
  private @Nullable Press press;
  private boolean moved;
  private double depth = Double.NaN;

  private PanelMouse(PanelBoard board, Actions actions) {
    this.board = board;
    this.actions = actions;
  }

  public static void install(PanelBoard board, Actions actions) {
    PanelMouse mouse = new PanelMouse(board, actions);
    board.setOnMouseMoved(event -> board.laidOut().ifPresent(laid -> mouse.hover(laid, event)));
    board.setOnMouseExited(event -> board.sharedCursor().leave());
    board.setOnMousePressed(event -> board.laidOut().ifPresent(laid -> mouse.press(laid, event)));
    board.setOnMouseDragged(mouse::drag);
    board.setOnMouseReleased(mouse::release);
    board.setOnScroll(event -> board.laidOut().ifPresent(laid -> mouse.wheel(laid, event)));
    board.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            mouse.press = null;
            board.dragTo(Double.NaN);
          }
        });
  }

  private void hover(PanelLayout laid, MouseEvent event) {
    board.setCursor(topAt(laid, event).isPresent() ? Cursor.V_RESIZE : null);
    laid.wellAt(event.getX())
        .filter(well -> !Double.isNaN(depthAt(laid, well, event)))
        .ifPresentOrElse(
            well -> board.sharedCursor().point(laid, well, depthAt(laid, well, event)),
            board.sharedCursor()::leave);
  }

  private void press(PanelLayout laid, MouseEvent event) {
    board.requestFocus();
    press =
        new Press(
            event,
            laid,
            Math.min(laid.overflow(), board.scrollProperty().get()),
            topAt(laid, event));
    press.top().ifPresent(board.selectedProperty()::set);
    moved = false;
    depth = Double.NaN;
  }

  private void drag(MouseEvent event) {
    Press start = press;
    if (start == null) {
      return;
    }
    double across = event.getX() - start.event().getX();
    double down = event.getY() - start.event().getY();
    moved |= Math.hypot(across, down) >= SLOP;
    PanelLayout laid = start.layout();
    if (moved && start.top().isPresent() && start.event().getButton() == MouseButton.PRIMARY) {
      TopPick top = start.top().get();
      PanelLayout.Placed well = laid.well(top.well()).orElseThrow();
      WellAxis axis = well.column().axis();
      DoubleSummaryStatistics span = axis.span();
      double level = laid.levelAt(laid.rowOf(well, top.top().measuredDepth()) + down);
      depth =
          axis.depthAt(
              Math.max(span.getMin(), Math.min(span.getMax(), level)), top.top().measuredDepth());
      board.dragTo(depth);
      if (!Double.isNaN(depth)) {
        board.sharedCursor().point(laid, well, depth);
      }
    } else if (moved) {
      double share = down / laid.body().getHeight();
      board.sharedCursor().leave();
      board.zoomTo(laid.levels().part(share, 1 + share));
      scrollTo(laid, start.scroll() - across);
    }
  }

  private void release(MouseEvent event) {
    // A busy machine can drop every move between the press and the release.
    drag(event);
    Press start = press;
    press = null;
    board.dragTo(Double.NaN);
    if (start != null && !Double.isNaN(depth)) {
      actions.move(start.top().orElseThrow(), depth);
    } else if (start != null && !moved) {
      click(start, event);
    }
  }

  private void click(Press start, MouseEvent event) {
    board.selectedProperty().set(start.top().orElse(null));
    start
        .layout()
        .wellAt(event.getX())
        .ifPresent(
            well -> {
              double at =
                  start
                      .top()
                      .map(top -> top.top().measuredDepth())
                      .orElseGet(() -> depthAt(start.layout(), well, event));
              if (!Double.isNaN(at) && event.getButton() == MouseButton.SECONDARY) {
                actions.menu(
                    well.column().ref(), at, new Point2D(event.getScreenX(), event.getScreenY()));
              } else if (!Double.isNaN(at)
                  && event.getButton() == MouseButton.PRIMARY
                  && start.top().isEmpty()) {
                actions.click(well.column().ref(), at, event.getClickCount() == 2);
              }
            });
  }

  private void wheel(PanelLayout laid, ScrollEvent event) {
    // With Shift down, the wheel reports across.
    scrollTo(laid, Math.min(laid.overflow(), board.scrollProperty().get()) - 2 * event.getDeltaX());
    Scale next =
        laid.levels()
            .zoomed(
                Math.exp(-0.005 * event.getDeltaY()),
                laid.levels().fractionOf(laid.levelAt(event.getY())));
    double span = next.high() - next.low();
    if (span > 0.2 && span < 1e5) {
      board.zoomTo(next);
    }
    event.consume();
  }

  private void scrollTo(PanelLayout laid, double pixels) {
    board.scrollProperty().set(Math.max(0, Math.min(laid.overflow(), pixels)));
  }

  private static double depthAt(PanelLayout laid, PanelLayout.Placed well, MouseEvent event) {
    return laid.body().contains(event.getX(), event.getY())
        ? well.column().axis().depthAt(laid.levelAt(event.getY()), 0)
        : Double.NaN;
  }

  private static Optional<TopPick> topAt(PanelLayout laid, MouseEvent event) {
    return laid.wellAt(event.getX())
        .filter(well -> laid.body().contains(event.getX(), event.getY()))
        .flatMap(
            well -> {
              ToDoubleFunction<Top> away =
                  top -> Math.abs(laid.rowOf(well, top.measuredDepth()) - event.getY());
              return well.column().well().tops().stream()
                  .filter(top -> away.applyAsDouble(top) <= GRIP)
                  .min(Comparator.comparingDouble(away))
                  .map(top -> new TopPick(well.column().ref(), top));
            });
  }
}
