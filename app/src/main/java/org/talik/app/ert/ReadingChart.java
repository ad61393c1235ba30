package org.talik.app.ert;

import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import javafx.beans.property.IntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Numbers;
import org.talik.app.inspector.Bound;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Reading;
import org.talik.model.symbol.Symbol;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.workspace.Workspace;

/** A chart on which readings are removed and restored, by a click or a box. */
final class ReadingChart implements ChartTool {
  static final String HINT =
      "Click a reading to remove or restore it; drag a box to remove, with Shift to restore; wheel to zoom, right-click to see all";
  private static final String BY_HAND = "removed by hand";

  private final Workspace workspace;
  private final Chart chart;
  private final Bound<ErtReadings> readings;
  private final ObservableValue<BitSet> caught;
  private final IntegerProperty pointed;
  private @Nullable ReadingPlot shown;
  private @Nullable Pointer corner;
  private Rectangle2D box = Rectangle2D.EMPTY;

  /**
   * Makes the chart.
   *
   * @param caught the readings that the rule in the form would remove
   * @param pointed the reading under the mouse in any chart, or -1
   */
  ReadingChart(
      String id,
      Workspace workspace,
      Bound<ErtReadings> readings,
      ObservableValue<BitSet> caught,
      IntegerProperty pointed) {
    this.workspace = workspace;
    this.readings = readings;
    this.caught = caught;
    this.pointed = pointed;
    chart = new Chart(workspace.darkProperty());
    chart.setId(id);
    chart.setTool(this);
    caught.addListener((property, before, now) -> chart.redraw());
    pointed.addListener((property, before, now) -> chart.redraw());
  }

  Chart chart() {
    return chart;
  }

  void show(ErtReadings survey, ReadingPlot plot) {
    shown = plot;
    chart.show(
        plot.plot()
            .adding(
                (ink, frame, theme) -> {
                  plot.mark(
                      ink,
                      frame,
                      i -> !survey.readings().get(i).inUse(),
                      Symbol.Glyph.CROSS,
                      5,
                      theme.faintText());
                  plot.mark(ink, frame, caught.getValue()::get, Symbol.Glyph.DOT, 7, Color.BLACK);
                  plot.mark(
                      ink, frame, caught.getValue()::get, Symbol.Glyph.DOT, 4.5, Color.MAGENTA);
                  plot.mark(
                      ink, frame, i -> i == pointed.get(), Symbol.Glyph.RING, 13, theme.text());
                  if (corner != null) {
                    ink.outline(box, Nib.dashed(theme.text(), 1));
                  }
                }));
  }

  /** Leaves the chart to something other than readings. */
  Chart emptied() {
    shown = null;
    return chart;
  }

  private OptionalInt at(Pointer pointer) {
    return shown == null || shown.x().length != readings.get().readings().size()
        ? OptionalInt.empty()
        : shown.at(pointer);
  }

  @Override
  public void hover(Pointer pointer) {
    int index = at(pointer).orElse(-1);
    pointed.set(index);
    if (index < 0) {
      workspace.hintProperty().set(HINT);
      return;
    }
    Reading reading = readings.get().readings().get(index);
    workspace
        .hintProperty()
        .set(
            "Reading "
                + (index + 1)
                + ", A B M N "
                + reading.quadrupole().label()
                + ": "
                + Numbers.format(readings.get().apparentResistivity(index), 4)
                + " Ω·m"
                + (reading.inUse()
                    ? ". Click to remove it"
                    : ", " + reading.off() + ". Click to restore it"));
  }

  @Override
  public void click(Pointer pointer) {
    at(pointer)
        .ifPresent(
            index -> {
              ReadingPlot plot = Objects.requireNonNull(shown);
              // The two readings of a reciprocal pair are one point.
              change(
                  i ->
                      i == index
                          || (plot.x()[i] == plot.x()[index] && plot.y()[i] == plot.y()[index]),
                  !readings.get().readings().get(index).inUse());
            });
  }

  @Override
  public boolean grab(Pointer pointer) {
    corner = shown == null ? null : pointer;
    return corner != null;
  }

  @Override
  public void drag(Pointer pointer) {
    MouseEvent from = Objects.requireNonNull(corner).event();
    MouseEvent to = pointer.event();
    box =
        new Rectangle2D(
            Math.min(from.getX(), to.getX()),
            Math.min(from.getY(), to.getY()),
            Math.abs(from.getX() - to.getX()),
            Math.abs(from.getY() - to.getY()));
    chart.redraw();
  }

  @Override
  public void release(Pointer pointer) {
    ReadingPlot plot = shown;
    corner = null;
    chart.redraw();
    if (plot != null && plot.x().length == readings.get().readings().size()) {
      change(
          i -> {
            Point2D at = pointer.frame().pixel(plot.x()[i], plot.y()[i]);
            return box.contains(at) && pointer.frame().area().contains(at);
          },
          pointer.event().isShiftDown());
    }
  }

  private void change(IntPredicate chosen, boolean restore) {
    ErtReadings survey = readings.get();
    ErtReadings changed = restore ? survey.switchedOn(chosen) : survey.switchedOff(chosen, BY_HAND);
    if (changed.countInUse() != survey.countInUse()) {
      readings.set(restore ? "Restore readings" : "Remove readings", changed);
    }
  }
}
