package org.talik.app.tie;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.app.inspector.Bound;
import org.talik.model.project.Layer;
import org.talik.model.space.Interpolation;
import org.talik.model.tie.Adjustment;
import org.talik.model.well.TimeDepth;
import org.talik.processing.tie.Pins;
import org.talik.processing.tie.Synthetic;
import org.talik.processing.tie.TieGround;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Axes;
import org.talik.render.plot.Board;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Workspace;

/** The tracks of a tie under its figures, with the mouse for shifting and stretching. */
public final class TieSheet extends Board {
  static final String HINT =
      "Drag the synthetic to shift it; click it to pin, drag a pin to stretch, right-click a pin to remove it. Wheel zooms";
  private static final double BANNER = 50;
  private static final double GRIP = 6;
  private static final double SLOP = 3;

  private final Workspace workspace;
  private final Bound<Adjustment> adjustment;
  private @Nullable Synthetic tie;
  private double chance = Double.NaN;
  private double before = Double.NaN;
  private String message = "Reading the logs and the seismic…";
  private @Nullable Scale zoom;
  private @Nullable TieTracks tracks;
  private @Nullable Press press;
  private boolean dragged;

  /** The pin is -1 for none. */
  private record Press(MouseEvent event, Synthetic tie, Frame frame, int pin, boolean onTraces) {}

  TieSheet(Workspace workspace, Bound<Adjustment> adjustment) {
    super(workspace.darkProperty());
    this.workspace = workspace;
    this.adjustment = adjustment;
    setId("tie-sheet");
    setOnMouseMoved(this::hover);
    setOnMousePressed(this::press);
    setOnMouseDragged(event -> drag(event, false));
    setOnMouseReleased(this::release);
    setOnScroll(this::zoom);
  }

  /** Shows a tie, with its correlation before any adjustment and the one that chance gives. */
  void show(Synthetic shown, double untouched, double byChance) {
    tie = shown;
    before = untouched;
    chance = byChance;
    redraw();
  }

  void showMessage(String words) {
    tie = null;
    tracks = null;
    message = words;
    redraw();
  }

  /** The tie on show, if there is one. */
  public Optional<Synthetic> tie() {
    return Optional.ofNullable(tie);
  }

  /** Where on the screen the synthetic is at a time in seconds. */
  public Point2D screenPointOf(double seconds) {
    TieTracks laid = Objects.requireNonNull(tracks);
    Rectangle2D track = laid.areaOf(TieTracks.Track.SYNTHETIC);
    return localToScreen(
        track.getMinX() + track.getWidth() / 2, laid.whole().pixelY(1000 * seconds));
  }

  @Override
  public void paint(Ink ink, SceneTheme theme) {
    Synthetic shown = tie;
    if (shown == null) {
      paintMessage(ink, theme, message);
      return;
    }
    TieGround ground = shown.ground();
    // The scale ignores the shift while that is small, so that it holds still under a drag.
    double reach = 4 * ground.settings().limits().shift();
    double moved = reach * (int) (shown.adjustment().shift() / reach);
    Scale time =
        zoom != null
            ? zoom
            : Scale.linear(
                    "Two-way time (ms)",
                    1000 * (ground.timeAt(ground.window().base()) + moved),
                    1000 * (ground.timeAt(ground.window().top()) + moved))
                .part(-0.06, 1.06);
    double left = Axes.widthOf(ink, time, getHeight()) + 4;
    double top = BANNER + TieTracks.HEADINGS;
    TieTracks laid =
        new TieTracks(
            shown,
            new Rectangle2D(
                left, top, Math.max(1, getWidth() - left - 10), Math.max(1, getHeight() - top - 8)),
            time);
    tracks = laid;
    laid.paint(ink, theme);
    banner(ink, theme, shown);
  }

  private void banner(Ink ink, SceneTheme theme, Synthetic shown) {
    TieGround ground = shown.ground();
    Verdict verdict = new Verdict(shown.correlation(), chance);
    double change = shown.warp().largestVelocityChange();
    boolean within = Math.abs(change) <= ground.settings().limits().velocityChange() + 1e-6;
    double top = ground.grid().valueAt(shown.span().first());
    double base = ground.grid().valueAt(shown.span().end() - 1);
    TimeDepth times = shown.alongLogs();
    boolean synthetic =
        Stream.of(ground.settings().well().layerId(), ground.settings().seismic().layerId())
            .flatMap(id -> workspace.project().layer(id).stream())
            .anyMatch(Layer::synthetic);
    List<String> headings =
        List.of(
            ground.well().name() + (synthetic ? " (synthetic data)" : ""),
            "Correlation",
            "Before adjusting",
            "Largest velocity change");
    List<String> values =
        List.of(
            "%s–%s ms, %s–%s m MD"
                .formatted(
                    Figures.fixed(1000 * top, 0),
                    Figures.fixed(1000 * base, 0),
                    Figures.fixed(
                        Interpolation.clamped(times.twoWaySeconds(), times.measuredDepth(), top),
                        0),
                    Figures.fixed(
                        Interpolation.clamped(times.twoWaySeconds(), times.measuredDepth(), base),
                        0)),
            (Double.isNaN(shown.correlation())
                    ? ""
                    : Figures.fixed(shown.correlation(), 2) + "  ·  ")
                + verdict.words(),
            Figures.fixed(before, 2),
            Figures.fixed(100 * change, 1) + " %" + (within ? "" : ", over the limit"));
    List<Color> colours =
        List.of(
            theme.text(),
            verdict.isClear()
                ? Key.series(2, theme)
                : Double.isNaN(chance) ? theme.text() : theme.warning(),
            theme.text(),
            within ? theme.text() : theme.warning());
    double[] edges = {0, 0.28, 0.64, 0.8, 1};
    double width = getWidth() - 24;
    ink.fill(new Rectangle2D(0, 0, getWidth(), BANNER - 6), theme.skyTop());
    for (int k = 0; k < values.size(); k++) {
      double room = width * (edges[k + 1] - edges[k]) - 6;
      double x = 14 + width * edges[k];
      ink.text(
          ink.fitted(headings.get(k), Lettering.SMALL, room),
          x,
          13,
          Align.LEFT,
          Lettering.SMALL,
          theme.faintText());
      ink.text(
          ink.fitted(values.get(k), Lettering.STRONG, room),
          x,
          30,
          Align.LEFT,
          Lettering.STRONG,
          colours.get(k));
    }
  }

  private Optional<Press> under(MouseEvent event) {
    TieTracks laid = tracks;
    Synthetic shown = tie;
    if (laid == null
        || shown == null
        || !laid.whole().area().contains(event.getX(), event.getY())) {
      return Optional.empty();
    }
    boolean onTraces =
        Stream.of(TieTracks.Track.SYNTHETIC, TieTracks.Track.SEISMIC)
            .anyMatch(track -> laid.areaOf(track).contains(event.getX(), event.getY()));
    List<Adjustment.Pin> pins = shown.adjustment().pins();
    ToDoubleFunction<Integer> gap =
        k -> Math.abs(laid.rowOf(pins.get(k).measuredDepth()) - event.getY());
    int pin =
        IntStream.range(0, pins.size())
            .boxed()
            .filter(k -> onTraces && gap.applyAsDouble(k) <= GRIP)
            .min(Comparator.comparingDouble(gap))
            .orElse(-1);
    return Optional.of(new Press(event, shown, laid.whole(), pin, onTraces));
  }

  private void hover(MouseEvent event) {
    Optional<Press> here = under(event);
    setCursor(
        here.map(
                at ->
                    at.pin() >= 0
                        ? Cursor.V_RESIZE
                        : at.onTraces() ? Cursor.OPEN_HAND : Cursor.DEFAULT)
            .orElse(Cursor.DEFAULT));
    here.ifPresent(
        at -> {
          double time = at.frame().valueY(event.getY());
          double depth = at.tie().alongLogs().depthAt(time / 1000);
          TieGround ground = at.tie().ground();
          workspace
              .cursorProperty()
              .set(
                  Double.isNaN(depth)
                      ? null
                      : new Probe(
                          ground.well().pointAt(depth),
                          ground.settings().well().layerId(),
                          "%s, %s m MD, %s ms"
                              .formatted(
                                  ground.well().name(),
                                  Figures.fixed(depth, 1),
                                  Figures.fixed(time, 1))));
        });
  }

  private void press(MouseEvent event) {
    requestFocus();
    press = under(event).orElse(null);
    dragged = false;
  }

  private void drag(MouseEvent event, boolean last) {
    Press start = press;
    if (start == null || (!dragged && Math.abs(event.getY() - start.event().getY()) < SLOP)) {
      return;
    }
    dragged = true;
    Frame frame = start.frame();
    if (start.event().getButton() != MouseButton.PRIMARY || !start.onTraces()) {
      double share = (event.getY() - start.event().getY()) / frame.area().getHeight();
      zoom = frame.y().part(share, 1 + share);
      redraw();
      return;
    }
    double down = (frame.valueY(event.getY()) - frame.valueY(start.event().getY())) / 1000;
    Adjustment old = start.tie().adjustment();
    UnaryOperator<Adjustment> move =
        now ->
            start.pin() < 0
                ? old.withShift(old.shift() + down)
                : Pins.moved(
                    start.tie().ground(),
                    old,
                    start.pin(),
                    start.tie().timeAt(old.pins().get(start.pin()).measuredDepth()) + down);
    if (last) {
      adjustment.edit(start.pin() < 0 ? "Shift the synthetic" : "Stretch the synthetic", move);
    } else {
      adjustment.preview(move);
    }
  }

  private void release(MouseEvent event) {
    drag(event, true);
    Press start = press;
    press = null;
    if (start == null || dragged) {
      return;
    }
    if (event.getButton() == MouseButton.PRIMARY) {
      if (start.onTraces() && start.pin() < 0) {
        adjustment.set(
            "Add a pin", Pins.added(start.tie(), start.frame().valueY(event.getY()) / 1000));
      }
    } else if (start.pin() >= 0) {
      adjustment.set("Remove a pin", Pins.removed(start.tie().adjustment(), start.pin()));
    } else {
      zoom = null;
      redraw();
    }
  }

  private void zoom(ScrollEvent event) {
    if (tracks != null) {
      Frame frame = tracks.whole();
      zoom =
          frame
              .y()
              .zoomed(
                  Math.exp(-0.004 * event.getDeltaY()),
                  frame.y().fractionOf(frame.valueY(event.getY())));
      redraw();
    }
  }
}
