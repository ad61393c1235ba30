package org.talik.app.ert;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;
import org.talik.app.inversion.FitPlots;
import org.talik.app.inversion.SectionPlot;
import org.talik.model.data.CellSection;
import org.talik.model.ert.ErtFit;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColourScale;
import org.talik.processing.inversion.Constraints;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ColourBar;
import org.talik.render.workspace.Workspace;

/** The section, the pseudosections and the misfit of an inversion. */
final class InversionCharts {
  private final Workspace workspace;
  private final Chart section;
  private final Chart observed;
  private final Chart predicted;
  private final Chart residual;
  private final Chart misfit;
  private final Chart crossplot;
  private final SplitPane root;

  InversionCharts(Workspace workspace) {
    this.workspace = workspace;
    section = chart("inverted-section");
    observed = chart("observed");
    predicted = chart("predicted");
    residual = chart("residual");
    misfit = chart("misfit");
    crossplot = chart("fit");
    for (Chart other : List.of(predicted, residual)) {
      other.zoomXProperty().bindBidirectional(observed.zoomXProperty());
      other.zoomYProperty().bindBidirectional(observed.zoomYProperty());
    }
    root =
        new SplitPane(section, grid(2, observed, predicted, residual, grid(2, misfit, crossplot)));
    root.setOrientation(Orientation.VERTICAL);
    root.setDividerPositions(0.44);
  }

  /** Equal cells, filled row by row. */
  static GridPane grid(int columns, Node... cells) {
    GridPane grid = new GridPane();
    int rows = cells.length / columns;
    for (int column = 0; column < columns; column++) {
      ColumnConstraints share = new ColumnConstraints();
      share.setPercentWidth(100.0 / columns);
      grid.getColumnConstraints().add(share);
    }
    for (int row = 0; row < rows; row++) {
      RowConstraints share = new RowConstraints();
      share.setPercentHeight(100.0 / rows);
      grid.getRowConstraints().add(share);
      grid.addRow(row, Arrays.copyOfRange(cells, row * columns, (row + 1) * columns));
    }
    return grid;
  }

  private Chart chart(String id) {
    Chart chart = new Chart(workspace.darkProperty());
    chart.setId(id);
    return chart;
  }

  Node node() {
    return root;
  }

  void showNothing(String why) {
    section.showMessage(why);
    List.of(observed, predicted, residual, misfit, crossplot)
        .forEach(chart -> chart.showMessage(""));
  }

  void showSection(CellSection cells, CellStyle style, Constraints constraints, String title) {
    section.show(
        SectionPlot.of(cells, style)
            .adding(SectionPlot.constraints(constraints, style.scale()))
            .titled(title));
    section.setTool(SectionPlot.readout(cells, style, workspace.hintProperty()::set));
  }

  /** Gives the colours, for the prediction to share. */
  ColourBar showObserved(Tiles tiles, double[] values) {
    ColourBar bar = new ColourBar("Ω·m", Tiles.scaleFor("resistivity", values));
    observed.show(tiles.plot(values, bar).titled("Observed"));
    return bar;
  }

  void showFit(Tiles tiles, ErtFit fit) {
    predicted.show(
        tiles.plot(fit.predicted(), showObserved(tiles, fit.observed())).titled("Predicted"));
    double[] residuals = IntStream.range(0, tiles.count()).mapToDouble(fit::residual).toArray();
    double reach = Math.max(1, Math.ceil(3 * fit.rmsPercent()));
    residual.show(
        tiles
            .plot(
                residuals,
                new ColourBar("%", new ColourScale("seismic", -reach, reach, false, false)))
            .titled("Residual, observed less predicted"));
    misfit.show(FitPlots.misfit(fit.chi2()));
    crossplot.show(FitPlots.crossplot("Ω·m", fit.observed(), fit.predicted(), true));
  }
}
