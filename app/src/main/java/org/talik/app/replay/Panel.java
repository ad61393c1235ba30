package org.talik.app.replay;

import org.jspecify.annotations.Nullable;
import org.talik.app.gather.GatherChart;
import org.talik.app.gather.ShownGather;
import org.talik.model.project.Layer;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** What one chart of a replay shows. */
sealed interface Panel {
  void showIn(GatherChart chart);

  /** Why there is nothing to see. */
  record Words(String text) implements Panel {
    @Override
    public void showIn(GatherChart chart) {
      chart.showMessage(text);
    }
  }

  record Graph(Plot plot) implements Panel {
    @Override
    public void showIn(GatherChart chart) {

      chart.chart().show(plot);
    }
  }

  /**
   * Traces.
   *
   * @param cover hides what is not yet recorded
   * @param lively the times to zoom in on at first; null for all
   */
  record Recorded(
      ShownGather shown, Layer layer, String title, Plot.Content cover, @Nullable Scale lively)
      implements Panel {
    @Override
    public void showIn(GatherChart chart) {
      chart.show(shown, layer, title, cover);
    }
  }
}
