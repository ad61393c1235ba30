package org.talik.app.headwave;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.talik.app.document.Services;
import org.talik.app.flow.FlowCommands;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.headwave.HeadWaveChoice;
import org.talik.model.headwave.HeadWaveStudy;
import org.talik.model.project.Layer;
import org.talik.processing.flow.Flow;
import org.talik.processing.headwave.MoveoutScan;
import org.talik.processing.headwave.Refractor;
import org.talik.render.text.Figures;

/**
 * The controls of head-wave imaging. An empty field is found from the records, and shows what was
 * found.
 */
final class HeadWaveForm {
  private HeadWaveForm() {}

  static Node create(
      Services services,
      Bound<HeadWaveStudy> study,
      ObservableValue<Optional<MoveoutScan>> scan,
      ObservableValue<String> failure) {
    Bound<HeadWaveChoice> choice = study.part(HeadWaveStudy::choice, HeadWaveStudy::with);
    Supplier<Optional<MoveoutScan>> valid =
        () -> scan.getValue().filter(found -> failure.getValue().isEmpty());
    Supplier<Optional<Refractor>> found = () -> valid.get().map(MoveoutScan::refractor);
    Form form = new Form();
    form.section("Head wave");
    ComboBox<HeadWaveChoice.Wave> wave =
        Controls.choice(
            "Wave",
            List.of(HeadWaveChoice.Wave.values()),
            kind ->
                switch (kind) {
                  case P -> "P, vertical";
                  case S -> "S, radial";
                  case SH -> "SH, transverse";
                },
            study.part(now -> now.choice().wave(), (old, kind) -> old.with(old.choiceFor(kind))));
    wave.setId("head-wave-wave");
    form.row("Wave", wave);
    number(
        form,
        "Refractor (m/s)",
        choice.part(HeadWaveChoice::velocity, (old, v) -> old.withPick(v, old.intercept())),
        () -> found.get().map(r -> Figures.fixed(r.velocity(), 0)));
    number(
        form,
        "Top layer (m/s)",
        choice.part(HeadWaveChoice::topVelocity, (old, v) -> old.withDirect(v, old.delay())),
        () -> found.get().map(r -> Figures.fixed(r.topVelocity(), 0)));
    number(
        form,
        "Shot time (ms)",
        study.part(
            now -> 1000 * now.firstArrival().delay(),
            (old, ms) -> old.withDirect(old.firstArrival().topVelocity(), ms / 1000)),
        () -> found.get().map(r -> Figures.fixed(1000 * r.delay(), 2)));
    Button reset =
        Controls.button(
            "Find all again",
            () -> choice.edit("Find the head wave", old -> HeadWaveChoice.of(old.wave())));
    form.wide(reset);
    form.note("Values in grey are found from the records. Type your own, or click the waves.");

    form.section("Refractor");
    Label result = Form.wrapped("");
    result.setId("head-wave-result");
    form.wide(result);
    Label warnings = Form.wrapped("");
    warnings.getStyleClass().add(Styles.WARNING);
    warnings.managedProperty().bind(warnings.textProperty().isNotEmpty());
    form.wide(warnings);
    Consumer<BiConsumer<Layer, Flow>> withFlow =
        action ->
            valid
                .get()
                .ifPresent(
                    now ->
                        services
                            .workspace()
                            .project()
                            .layer(study.get().records())
                            .ifPresent(
                                source ->
                                    action.accept(source, HeadWaveImaging.flow(study.get(), now))));
    Button add =
        Controls.button(
            "Add image and refractor",
            () ->
                withFlow.accept(
                    (source, flow) ->
                        HeadWaveImaging.add(services, source, flow, choice.get().wave())));
    add.setId("head-wave-add");
    add.getStyleClass().add(Styles.ACCENT);
    Button edit =
        Controls.button(
            "Open as a flow",
            () ->
                withFlow.accept(
                    (source, flow) ->
                        FlowCommands.edit(
                            services,
                            source,
                            "Flow (" + choice.get().wave() + " head wave)",
                            flow.steps())));
    form.wide(add);
    form.wide(edit);
    form.note(
        "Each shot is stacked to one trace at its source. The image's peak is the refractor.");
    study.watch(
        now -> {
          result.setText(
              found
                  .get()
                  .map(
                      r ->
                          String.format(
                              Locale.ROOT,
                              "Mean depth %.2f m\nIntercept %.2f ms\nCritical angle %.1f°",
                              r.depthAt(r.intercept()),
                              1000 * r.intercept(),
                              r.criticalAngle()))
                  .orElse(""));
          warnings.setText(
              valid
                  .get()
                  .map(
                      made ->
                          made.warnings().stream()
                              .map(HeadWaveImaging::sentence)
                              .collect(Collectors.joining(" ")))
                  .orElse(failure.getValue()));
          reset.setDisable(now.choice().equals(HeadWaveChoice.of(now.choice().wave())));
          Stream.of(add, edit).forEach(button -> button.setDisable(valid.get().isEmpty()));
        });
    return form;
  }

  private static void number(
      Form form, String label, Bound<Double> value, Supplier<Optional<String>> found) {
    NumberField field = new NumberField(0);
    field.setOnCommit(typed -> value.set(label, typed));
    field.addEventHandler(
        KeyEvent.KEY_RELEASED,
        key -> {
          if (key.getCode() == KeyCode.ENTER && field.getText().isBlank()) {
            value.set(label, Double.NaN);
          }
        });
    value.watch(
        now -> {
          if (now.isNaN()) {
            field.clear();
          } else {
            field.show(now, 4);
          }
          field.setPromptText(found.get().orElse("auto"));
        });
    form.row(label, field);
  }
}
