package org.talik.app.converted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.talik.app.form.Notice;
import org.talik.model.seismic.Gather;
import org.talik.render.gather.GatherPicture;
import org.talik.render.gather.TraceLook;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.workspace.Workspace;

/** A PP picture beside a PS one, over a notice of what was assumed. */
final class PairedCharts extends VBox {
  private final Chart left;
  private final Chart right;
  private final Notice notes = new Notice(Notice.Level.WARNING, "");

  PairedCharts(Workspace workspace) {
    left = new Chart(workspace.darkProperty());
    right = new Chart(workspace.darkProperty());
    left.zoomXProperty().bindBidirectional(right.zoomXProperty());
    for (Chart chart : List.of(left, right)) {
      chart.setPrefWidth(1);
      HBox.setHgrow(chart, Priority.ALWAYS);
    }
    HBox pair = new HBox(left, right);
    setVgrow(pair, Priority.ALWAYS);
    notes.setId("converted-notes");
    notes.getStyleClass().add("small");
    getChildren().addAll(pair, notes);
  }

  /** A gather between two times in seconds, all of it scaled by one figure. */
  static Plot plot(
      Gather gather, double[] positions, String across, String time, double start, double end) {
    double power =
        Arrays.stream(gather.traces())
            .flatMapToDouble(
                trace ->
                    IntStream.rangeClosed(
                            gather.sampling().nearestIndex(start),
                            gather.sampling().nearestIndex(end))
                        .mapToDouble(i -> (double) trace[i] * trace[i]))
            .filter(square -> square > 0)
            .average()
            .orElse(1);
    double[] levels = new double[gather.count()];
    Arrays.fill(levels, 4 * Math.sqrt(power));
    Plot whole = new GatherPicture(gather, positions, TraceLook.DEFAULT, levels).plot(across);
    return Plot.of(
            whole.x(), Scale.linear(time + " time (ms)", 1000 * end, 1000 * start), whole.content())
        .withXOnTop();
  }

  /** Shows both. They zoom together in time while their axes are the same. */
  void show(Plot pp, Plot ps, List<String> words) {
    right.zoomYProperty().unbindBidirectional(left.zoomYProperty());
    left.show(pp);
    right.show(ps);
    if (pp.y().equals(ps.y())) {
      right.zoomYProperty().bindBidirectional(left.zoomYProperty());
    }
    notes.setText(String.join(" ", words));
  }

  void showMessage(String problem) {
    left.showMessage(problem);
    right.showMessage("");
    notes.setText("");
  }
}
