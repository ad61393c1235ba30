package org.talik.app.instrument;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.devices.instrument.Figure;
import org.talik.devices.instrument.Graph;
import org.talik.devices.instrument.Graphs;
import org.talik.devices.instrument.Instrument;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** One instrument: what it is, its figures and the plots of its response. */
final class InstrumentSheet extends BorderPane {
  private final Services services;
  private final Label name = new Label();
  private final Label about = Form.wrapped("");
  private final ScrollPane figures = new ScrollPane();
  private final VBox plots = new VBox(6);

  InstrumentSheet(Services services) {
    this.services = services;
    name.setId("instrument-name");
    name.getStyleClass().add("heading");
    about.getStyleClass().add("muted");
    figures.getStyleClass().add("bare");
    figures.setFitToWidth(true);
    figures.setPrefWidth(370);
    setTop(new VBox(4, name, about));
    setLeft(figures);
    setCenter(plots);
    setMargin(getTop(), new Insets(0, 0, 8, 0));
    setMargin(plots, new Insets(0, 0, 0, 14));
  }

  void show(Instrument instrument, Optional<Path> file) {
    name.setText(instrument.name());
    about.setText(instrument.about());
    Form form = new Form();
    form.section("Figures");
    for (Figure figure : Figure.of(instrument)) {
      Label value = Form.wrapped(figure.value());
      HBox line = new HBox(8, value);
      HBox.setHgrow(value, Priority.ALWAYS);
      value.setMaxWidth(Double.MAX_VALUE);
      if (figure.assumed()) {
        Label badge = new Label("assumed");
        badge.getStyleClass().add("badge");
        badge.setMinWidth(USE_PREF_SIZE);
        line.getChildren().add(badge);
      }
      form.row(figure.label(), line);
    }
    if (!instrument.assumed().isEmpty()) {
      form.note(
          "An assumed figure is typical of this kind of instrument, and is not from its maker or a published survey.");
    }
    file.ifPresent(own -> form.note("From " + own));
    figures.setContent(form);
    plots.getChildren().clear();
    services
        .tasks()
        .run(
            "Plotting " + instrument.name(),
            progress -> Graphs.of(instrument),
            graphs -> {
              if (name.getText().equals(instrument.name())) {
                plots.getChildren().setAll(graphs.stream().map(this::chart).toList());
              }
            });
  }

  private Chart chart(Graph graph) {
    Chart chart = new Chart(services.workspace().darkProperty());
    chart.getStyleClass().add("response-chart");
    chart.setPrefSize(300, 150);
    VBox.setVgrow(chart, Priority.ALWAYS);
    List<Graph.Curve> curves = graph.curves();
    chart.show(
        Plot.of(
                scale(graph.x(), curves.stream().map(Graph.Curve::x)),
                scale(graph.y(), curves.stream().map(Graph.Curve::y)),
                (ink, frame, theme) -> {
                  for (int i = 0; i < curves.size(); i++) {
                    frame.curve(
                        ink,
                        curves.get(i).x(),
                        curves.get(i).y(),
                        Nib.solid(Key.series(i, theme), 1.6));
                  }
                })
            .titled(graph.title())
            .withKeys(
                theme ->
                    IntStream.range(0, curves.size())
                        .filter(i -> !curves.get(i).name().isEmpty())
                        .mapToObj(i -> new Key(curves.get(i).name(), Key.series(i, theme)))
                        .toList()));
    return chart;
  }

  private static Scale scale(Graph.Axis axis, Stream<double[]> values) {
    return Double.isNaN(axis.from())
        ? Scale.around(axis.label(), values.flatMapToDouble(Arrays::stream), axis.logarithmic())
        : new Scale(axis.label(), axis.from(), axis.to(), axis.logarithmic());
  }
}
