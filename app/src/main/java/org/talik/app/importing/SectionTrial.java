package org.talik.app.importing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.model.data.CellSection;
import org.talik.model.data.Dataset;
import org.talik.model.ert.ErtReadings;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.style.DefaultStyles;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.ert.Pseudosection;
import org.talik.processing.refraction.ApparentVelocities;

/** Tries the placement as it is being chosen, and shows the outcome on a map and from the side. */
final class SectionTrial {
  private final SectionChoices choices;
  private final Executor background;
  private final Supplier<Callable<Imported>> attempt;
  private final SectionMap map;
  private final SectionPreview preview = new SectionPreview();
  private final Notice notice = new Notice(Notice.Level.WARNING, "");
  private final Label notes = Form.wrapped("");
  private final HBox root;
  private final AtomicLong newest = new AtomicLong();
  private @Nullable Imported result;

  /**
   * Lays the form out beside the pictures.
   *
   * @param attempt reads the controls and gives the work to do behind the window
   */
  SectionTrial(
      Form form,
      SectionChoices choices,
      Executor background,
      Supplier<Callable<Imported>> attempt) {
    this.choices = choices;
    this.background = background;
    this.attempt = attempt;
    choices.addTo(form);
    map = new SectionMap(choices::addPoint, background);
    notice.setId("section-notice");
    notes.getStyleClass().addAll("muted", "small");
    VBox left = new VBox(10, form, notice, notes);
    left.setMinWidth(296);
    left.setPrefWidth(320);
    left.setMaxWidth(320);
    root = new HBox(18, left, new VBox(8, preview.node(), map.node()));
    root.setPrefHeight(520);
    choices.inputs().forEach(this::follow);
  }

  Node node() {
    return root;
  }

  void follow(ObservableValue<?> input) {
    input.addListener((property, before, now) -> refresh());
  }

  /** The outcome of the choices as they stand, once it is known. */
  Optional<Imported> result() {
    return Optional.ofNullable(result);
  }

  void refresh() {
    long request = newest.incrementAndGet();
    result = null;
    map.mark(choices.pointsSoFar());
    Callable<Imported> work;
    try {
      work = attempt.get();
    } catch (IllegalArgumentException incomplete) {
      fail(incomplete);
      return;
    }
    notice.setText("");
    background.execute(
        () -> {
          if (newest.get() == request) {
            Runnable outcome = outcomeOf(work);
            Platform.runLater(
                () -> {
                  if (newest.get() == request) {
                    outcome.run();
                  }
                });
          }
        });
  }

  private Runnable outcomeOf(Callable<Imported> work) {
    try {
      Imported placed = work.call();
      Dataset data = placed.project().layer(placed.layerId()).orElseThrow().data();
      if ((data instanceof ErtReadings survey && !survey.isLine())
          || (data instanceof TravelTimes times && !times.isLine())) {
        return () -> {
          result = placed;
          // A 3D layout has no side to show.
          List.of(preview.node(), map.node()).forEach(picture -> picture.setVisible(false));
          notice.setText(String.join("\n", placed.warnings()));
        };
      }
      Layer layer = pictured(placed.project().layer(placed.layerId()).orElseThrow());
      SectionPreview.Picture picture = SectionPreview.Picture.of(placed.project(), layer);
      MapSheet sheet = MapSheet.of(placed.project(), layer, map.zoomedTo());
      return () -> {
        result = placed;
        preview.show(picture);
        map.show(sheet);
        notice.setText(String.join("\n", placed.warnings()));
        notes.setText(
            layer.assumptions().stream()
                .filter(note -> note.matches("(Position|Height): .*"))
                .collect(Collectors.joining("\n")));
      };
    } catch (Exception e) {
      return () -> fail(e);
    }
  }

  /** Readings and travel times stand in the pictures as their pseudosection. */
  private static Layer pictured(Layer layer) {
    if (layer.data() instanceof TravelTimes times) {
      CellSection apparent = ApparentVelocities.of(times);
      return layer.withData(apparent).withStyle(DefaultStyles.of(apparent));
    }
    if (!(layer.data() instanceof ErtReadings readings)) {
      return layer;
    }
    CellSection section = Pseudosection.of(readings);
    return layer.withData(section).withStyle(DefaultStyles.of(section));
  }

  private void fail(Exception cause) {
    notice.setText(
        Objects.requireNonNullElse(cause.getMessage(), "The section cannot be placed this way."));
    notes.setText("");
  }
}
