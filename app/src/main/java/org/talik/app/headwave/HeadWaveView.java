package org.talik.app.headwave;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.inspector.Bound;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.model.data.Traces;
import org.talik.model.headwave.HeadWaveChoice;
import org.talik.model.headwave.HeadWaveStudy;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;
import org.talik.processing.headwave.MoveoutScan;
import org.talik.processing.headwave.ShotRecords;
import org.talik.render.plot.Chart;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Plot;

/** The moveout scan of a layer's records, on which the direct wave and the head wave are picked. */
final class HeadWaveView implements ToolView {
  private record Shown(MoveoutScan scan, List<Plot> plots) {}

  private final Services services;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Bound<HeadWaveStudy> study;
  private final ObjectProperty<Optional<MoveoutScan>> scan =
      new SimpleObjectProperty<>(Optional.empty());
  private final StringProperty failure = new SimpleStringProperty("");
  private final List<Chart> charts = new ArrayList<>();
  private final GridPane grid = new GridPane();
  private final Latest computing;
  private final Node controls;
  private volatile Map.@Nullable Entry<Traces, ShotRecords> read;
  private List<?> asked = List.of();
  private HeadWaveChoice.Wave drawn = HeadWaveChoice.Wave.P;

  HeadWaveView(Services services, String layerId) {
    this.services = services;
    study = Bound.study(services, refresher, layerId, HeadWaveStudy.class);
    computing = new Latest(services.tasks());
    grid.add(
        chart(
            "direct",
            "Click the onset of the direct wave to set the top layer's velocity",
            this::pickDirect),
        0,
        0);
    grid.add(
        chart(
            "ahead",
            "Click the head wave's first swing to follow it at this velocity",
            (at, now) ->
                pickHead(
                    now.refractor().velocity(),
                    at.y() / 1000 - at.x() / now.refractor().velocity())),
        1,
        0);
    grid.add(
        chart(
            "scan",
            "Click the first swing where it is strongest to pick the refractor's velocity",
            (at, now) -> pickHead(Math.rint(at.x()), at.y() / 1000)),
        0,
        1,
        2,
        1);
    for (int n = 0; n < 2; n++) {
      ColumnConstraints column = new ColumnConstraints();
      column.setPercentWidth(50);
      grid.getColumnConstraints().add(column);
      RowConstraints row = new RowConstraints();
      row.setPercentHeight(50);
      grid.getRowConstraints().add(row);
    }
    controls = HeadWaveForm.create(services, study, scan, failure);
  }

  private Chart chart(String name, String hint, BiConsumer<ChartTool.Pointer, MoveoutScan> pick) {
    Chart chart = new Chart(services.workspace().darkProperty());
    chart.setId("head-wave-" + name);
    chart.showMessage(charts.size() == 2 ? "Reading the records…" : "");
    chart.setTool(
        new ChartTool() {
          @Override
          public void hover(Pointer pointer) {
            services.workspace().hintProperty().set(hint + " · " + Chart.HINT);
          }

          @Override
          public void click(Pointer pointer) {
            scan.get().ifPresent(now -> pick.accept(pointer, now));
          }
        });
    charts.add(chart);
    return chart;
  }

  private void pickDirect(ChartTool.Pointer at, MoveoutScan now) {
    if (at.x() > 0 && at.y() > 0) {
      study.edit(
          "Pick the direct wave",
          old -> old.withDirect(Math.rint(1000 * at.x() / at.y()), now.direct().delay()));
    }
  }

  private void pickHead(double velocity, double intercept) {
    study.edit("Pick the head wave", old -> old.with(old.choice().withPick(velocity, intercept)));
  }

  @Override
  public Node content() {
    return grid;
  }

  @Override
  public Node controls() {
    return controls;
  }

  @Override
  public void show(Project project, Layer layer) {
    HeadWaveStudy now = study.get();
    Optional<Traces> records =
        project
            .layer(now.records())
            .map(Layer::data)
            .filter(Traces.class::isInstance)
            .map(Traces.class::cast);
    List<?> wanted = List.of(records, now);
    if (!wanted.equals(asked)) {
      asked = wanted;
      if (records.isEmpty()) {
        computing.cancel();
        fail("The layer of shot records is no longer in the project.");
      } else {
        computing.ask(
            progress -> {
              MoveoutScan made =
                  MoveoutScan.of(
                      records(records.get(), progress),
                      now.choice(),
                      now.choiceFor(HeadWaveChoice.Wave.P));
              return new Shown(
                  made,
                  List.of(
                      ScanPlots.direct(made, layer.synthetic()),
                      ScanPlots.ahead(made),
                      ScanPlots.panel(made)));
            },
            shown -> {
              IntStream.range(0, charts.size())
                  .forEach(n -> charts.get(n).show(shown.plots().get(n)));
              failure.set("");
              drawn = now.choice().wave();
              scan.set(Optional.of(shown.scan()));
              refresher.refresh();
            },
            this::fail);
      }
    }
    refresher.refresh();
  }

  private ShotRecords records(Traces traces, Progress progress) {
    Map.Entry<Traces, ShotRecords> known = read;
    if (known == null || !known.getKey().equals(traces)) {
      known = Map.entry(traces, ShotRecords.read(traces, progress));
      read = known;
    }
    return known.getValue();
  }

  /** The last pictures stay, so that a bad pick can be made again. */
  private void fail(String message) {
    failure.set(HeadWaveImaging.sentence(message));
    if (scan.get().isEmpty() || drawn != study.get().choice().wave()) {
      scan.set(Optional.empty());
      charts.forEach(chart -> chart.showMessage(""));
      charts.get(2).showMessage(failure.get());
    }
    refresher.refresh();
  }
}
