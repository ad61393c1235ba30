package org.talik.render.well;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.talik.model.panel.LogPanel;
import org.talik.model.panel.LogSource;
import org.talik.model.panel.VerticalMeasure;
import org.talik.model.panel.WellColumn;
import org.talik.model.panel.WellLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Top;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Ruling;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Board;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Workspace;

/** Wells side by side, with their tops joined. {@link PanelMouse} works it. */
public final class PanelBoard extends Board {
  private static final double LEGEND = 44;

  private final ObjectProperty<@Nullable TopPick> selected = new SimpleObjectProperty<>();
  private final DoubleProperty scroll = new SimpleDoubleProperty();
  private final ReadOnlyDoubleWrapper overflow = new ReadOnlyDoubleWrapper();
  private final Workspace workspace;
  private final PanelCursor cursor;
  private final InvalidationListener onChange = property -> redraw();
  private List<WellColumn> columns = List.of();
  private ClassSwatches swatches = new ClassSwatches(List.of());
  private VerticalMeasure measure = VerticalMeasure.MEASURED_DEPTH;
  private String flattenedOn = "";
  private List<ProposedTop> proposals = List.of();
  private @Nullable Scale zoom;
  private @Nullable PanelLayout layout;
  private double draggedTo = Double.NaN;

  public PanelBoard(Workspace workspace) {
    super(workspace.darkProperty());
    this.workspace = workspace;
    cursor = new PanelCursor(workspace, () -> Optional.ofNullable(layout));
    getChildren().add(cursor.node());
    selected.addListener((property, before, now) -> redraw());
    scroll.addListener((property, before, now) -> redraw());
    workspace.highlightProperty().addListener(new WeakInvalidationListener(onChange));
  }

  public void show(LogPanel panel, List<WellColumn> shown) {
    if (panel.measure() != measure || !panel.flattenedOn().equals(flattenedOn)) {
      zoom = null;
    }
    measure = panel.measure();
    flattenedOn = panel.flattenedOn();
    columns = shown;
    swatches = new ClassSwatches(shown);
    TopPick chosen = selected.get();
    if (chosen != null
        && shown.stream()
            .noneMatch(
                column ->
                    column.ref().equals(chosen.well())
                        && column.well().tops().contains(chosen.top()))) {
      selected.set(null);
    }
    redraw();
  }

  public void showProposals(List<ProposedTop> offered) {
    proposals = offered;
    redraw();
  }

  public void showEverything() {
    zoomTo(null);
  }

  public ObjectProperty<@Nullable TopPick> selectedProperty() {
    return selected;
  }

  /** How many pixels of the wells lie off the left of the page. */
  public DoubleProperty scrollProperty() {
    return scroll;
  }

  /** How many pixels wider the wells are than the page. */
  public ReadOnlyDoubleProperty overflowProperty() {
    return overflow.getReadOnlyProperty();
  }

  /** Where on the screen a measured depth of a well is drawn. */
  public Point2D screenPointOf(WellRef ref, double depth) {
    PanelLayout laid = laidOut().orElseThrow();
    PanelLayout.Placed well = laid.well(ref).orElseThrow();
    return localToScreen((well.left() + well.right()) / 2, laid.rowOf(well, depth));
  }

  @Override
  public void paint(Ink ink, SceneTheme theme) {
    if (columns.isEmpty()) {
      layout = null;
      overflow.set(0);
      paintMessage(ink, theme, "The panel has no wells. Add some under Wells, on the right.");
      return;
    }
    Rectangle2D page =
        new Rectangle2D(
            0, 0, getWidth(), Math.max(1, getHeight() - (swatches.isEmpty() ? 8 : LEGEND)));
    PanelLayout laid =
        PanelLayout.of(columns, page, zoom != null ? zoom : everything(), scroll.get());
    layout = laid;
    overflow.set(laid.overflow());
    TopPainter tops = new TopPainter(ink, theme, laid, this::topsOf);
    ink.clipped(laid.body(), tops::joins);
    Set<String> classes = new HashSet<>();
    for (PanelLayout.Placed well : laid.wells().stream().filter(laid::shows).toList()) {
      ColumnPainter painter = new ColumnPainter(ink, theme, laid, well);
      WellRef ref = well.column().ref();
      painter.title(measure);
      painter.depths();
      painter.tracks(swatches, classes);
      painter.highlight(workspace.highlightProperty().get());
      ink.clipped(
          laid.body(),
          () -> {
            tops.lines(
                well,
                Optional.ofNullable(selected.get())
                    .filter(pick -> pick.well().equals(ref))
                    .map(pick -> asDragged(ref, pick.top())));
            proposals.stream()
                .filter(proposal -> proposal.pick().well().equals(ref))
                .forEach(proposal -> tops.proposed(well, proposal));
          });
    }
    paintDistances(ink, theme, laid.wells());
    swatches.legend(
        ink,
        new Rectangle2D(12, page.getMaxY() + 7, Math.max(0, getWidth() - 24), LEGEND - 7),
        classes,
        theme);
  }

  Optional<PanelLayout> laidOut() {
    return Optional.ofNullable(layout);
  }

  PanelCursor sharedCursor() {
    return cursor;
  }

  void zoomTo(@Nullable Scale levels) {
    zoom = levels;
    redraw();
  }

  /** Draws the selected top at another measured depth, or with NaN where it is. */
  void dragTo(double depth) {
    draggedTo = depth;
    redraw();
  }

  private List<Top> topsOf(WellColumn column) {
    return column.well().tops().stream().map(top -> asDragged(column.ref(), top)).toList();
  }

  private Top asDragged(WellRef ref, Top top) {
    return !Double.isNaN(draggedTo) && new TopPick(ref, top).equals(selected.get())
        ? new Top(top.name(), draggedTo)
        : top;
  }

  /** The levels of the wells' own logs and tops, or of a whole hole that has neither. */
  private Scale everything() {
    DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
    for (WellColumn column : columns) {
      DoubleSummaryStatistics depths =
          DoubleStream.concat(
                  column.well().tops().stream().mapToDouble(Top::measuredDepth),
                  column
                      .logs()
                      .filter(log -> log.log().source().kind() != LogSource.Kind.SAMPLED)
                      .flatMapToDouble(PanelBoard::endsOf))
              .summaryStatistics();
      double top = column.axis().levelAt(depths.getMin());
      double base = column.axis().levelAt(depths.getMax());
      if (depths.getMax() > depths.getMin() && base > top && !column.axis().doublesBack()) {
        levels.accept(top);
        levels.accept(base);
      } else {
        levels.combine(column.axis().span());
      }
    }
    return Scale.linear("", levels.getMin(), levels.getMax()).part(-0.03, 1.03).flipped();
  }

  private static DoubleStream endsOf(WellLog log) {
    LogCurve curve = log.curve();
    return curve != null
        ? curve.runs().stream().flatMapToDouble(run -> DoubleStream.of(run.top(), run.base()))
        : log.intervals().stream()
            .flatMapToDouble(interval -> DoubleStream.of(interval.top(), interval.base()));
  }

  private static void paintDistances(Ink ink, SceneTheme theme, List<PanelLayout.Placed> wells) {
    for (int k = 1; k < wells.size(); k++) {
      Well left = wells.get(k - 1).column().well();
      Well right = wells.get(k).column().well();
      if (left.positioned() && right.positioned()) {
        double metres = left.head().onMap().distanceTo(right.head().onMap());
        ink.text(
            metres < 1000
                ? Figures.fixed(metres, 0) + " m"
                : Figures.fixed(metres / 1000, metres < 10_000 ? 1 : 0) + " km",
            (wells.get(k - 1).right() + wells.get(k).left()) / 2,
            23,
            Align.CENTRE,
            Lettering.SMALL,
            theme.faintText());
      }
    }
  }

  @Override
  public Optional<Ruling> ruling() {
    return laidOut()
        .filter(laid -> measure.unit().equals("m"))
        .flatMap(
            laid ->
                Ruling.of(
                    laid.body(),
                    Double.NaN,
                    (laid.levels().high() - laid.levels().low()) / laid.body().getHeight(),
                    false));
  }
}
