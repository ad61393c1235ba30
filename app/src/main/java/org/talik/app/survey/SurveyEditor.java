package org.talik.app.survey;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.inspector.Controls;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.devices.coverage.Coverage;
import org.talik.devices.coverage.DesignCheck;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.SurveyCheck;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.survey.ExplicitLayout;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.Survey;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Plot;

/** Lays out a survey, and shows what it would cover and what speaks against it. */
final class SurveyEditor implements ToolView {
  private static final int GRIP = 0xFFF2A900;
  private final Services services;
  private final String layerId;
  private final Catalogue catalogue;
  private final SurveyFields fields;
  private final SurveyForm form;
  private final SurveyHand hand;
  private final Latest working;
  private final Chart plan;
  private final Chart detail;
  private final ComboBox<BinMeasure> measure =
      Form.choice(List.of(BinMeasure.values()), BinMeasure::label);
  private final ToggleButton draw = new ToggleButton("Draw");
  private final Notice refusal = new Notice(Notice.Level.ERROR, "");
  private final VBox checks = new VBox(4);
  private final StringProperty problems = new SimpleStringProperty("");
  private final StringProperty dragRefusal = new SimpleStringProperty("");
  private final BooleanProperty checking = new SimpleBooleanProperty(true);
  private final Button replay = new Button("Replay");
  private final VBox content;
  private Survey survey;
  private @Nullable Plot frame;
  private boolean inFront;
  private boolean busy;
  private boolean stale;

  private record Outcome(
      List<String> problems, Plot plan, Optional<Plot> detail, List<DesignCheck> checks) {}

  SurveyEditor(Services services, String layerId, Catalogue catalogue) {
    this.services = services;
    this.layerId = layerId;
    this.catalogue = catalogue;
    survey = (Survey) services.workspace().project().layer(layerId).orElseThrow().data();
    fields = new SurveyFields(this::survey, this::edit);
    form = new SurveyForm(services, fields, catalogue);
    hand = new SurveyHand(services.workspace(), layerId, dragRefusal::set);
    working = new Latest(services.tasks());
    hand.setOnDrop(
        () -> {
          if (frame != null) {
            frame = null;
            refresh();
          }
        });
    plan = new Chart(services.workspace().darkProperty());
    detail = new Chart(services.workspace().darkProperty());
    plan.setId("survey-plan");
    plan.setTool(hand.onChart());
    plan.setPrefSize(100, 200);
    detail.setPrefSize(100, 90);
    detail.managedProperty().bind(detail.visibleProperty());
    refusal.setId("survey-refusal");
    checks.setId("survey-checks");
    checks.setPadding(new Insets(6, 10, 8, 10));
    ScrollPane scroll = new ScrollPane(checks);
    scroll.setFitToWidth(true);
    scroll.setPrefHeight(210);
    VBox.setVgrow(plan, Priority.ALWAYS);
    VBox.setVgrow(detail, Priority.ALWAYS);
    // The reason goes below the plan, which must not shift under a drag.
    VBox words = new VBox(refusal, scroll);
    VBox.setMargin(refusal, new Insets(4, 10, 0, 10));
    VBox.setVgrow(scroll, Priority.ALWAYS);
    words.setPrefHeight(220);
    content = new VBox(bar(), plan, detail, words);
    Stream.of(fields.refusalProperty(), problems, dragRefusal)
        .forEach(reason -> reason.addListener((property, before, now) -> showRefusal()));
  }

  private Survey survey() {
    return survey;
  }

  /** Lets the next drag on the map lay the survey out. */
  void startDrawing() {
    draw.setSelected(true);
  }

  private Node bar() {
    draw.setId("survey-draw");
    draw.setTooltip(new Tooltip("Lay the survey out anew, by a drag on the map"));
    draw.selectedProperty().bindBidirectional(hand.drawingProperty());
    draw.selectedProperty().addListener((property, before, now) -> takeMouse());
    measure.setId("survey-measure");
    measure.setValue(BinMeasure.FOLD);
    measure.valueProperty().addListener((property, before, now) -> refresh());
    Stream.of(measure, draw).forEach(node -> node.managedProperty().bind(node.visibleProperty()));
    replay.setId("survey-replay");
    replay.getStyleClass().add(Styles.ACCENT);
    replay.setOnAction(
        event ->
            services
                .tools()
                .named("replay")
                .ifPresent(tool -> services.tools().open(tool, layerId)));
    replay.disableProperty().bind(refusal.visibleProperty().or(checking));
    Button save = Controls.button("Save as…", () -> SurveyCommands.save(services, survey));
    save.disableProperty().bind(fields.refusalProperty().isNotEmpty());
    FlowPane bar = new FlowPane(8, 6, draw, measure, save, replay);
    bar.setPadding(new Insets(6, 10, 6, 10));
    return bar;
  }

  private void edit(String label, Survey changed) {
    // A draped survey stays on the terrain when its figures take it elsewhere.
    boolean follows =
        !changed.layout().equals(survey.layout()) && !survey.ground().rows().isEmpty();
    services
        .workspace()
        .edit(
            label,
            project ->
                project.changing(
                    layerId,
                    layer ->
                        layer
                            .withData(
                                follows
                                    ? SurveyDraping.of(changed, project).orElse(changed)
                                    : changed)
                            .withName(
                                changed.name().equals(survey.name())
                                    ? layer.name()
                                    : changed.name())
                            .withSynthetic(
                                layer.synthetic()
                                    || (changed.earth() != null
                                        && !(changed.layout() instanceof ExplicitLayout)))));
  }

  private void showRefusal() {
    refusal.setText(
        Stream.of(fields.refusalProperty(), dragRefusal, problems)
            .map(ReadOnlyStringProperty::get)
            .filter(reason -> !reason.isEmpty())
            .findFirst()
            .map(reason -> "This survey is impossible: " + reason + ".")
            .orElse(""));
  }

  private void takeMouse() {
    if (inFront && draw.isVisible()) {
      services.workspace().toolProperty().set(hand);
    }
    services.workspace().hintProperty().set(draw.isVisible() ? hand.hint() : Chart.HINT);
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public Node controls() {
    return form.node();
  }

  @Override
  public void show(Project project, Layer layer) {
    Survey now = (Survey) layer.data();
    if (inFront && now.equals(survey)) {
      return;
    }
    boolean arriving = !inFront;

    survey = now;
    inFront = true;
    measure.setVisible(now.layout() instanceof SeismicLayout);
    draw.setVisible(!(now.layout() instanceof ExplicitLayout));
    if (arriving) {
      takeMouse();
    }
    form.show();
    if (!hand.isDragging()) {
      frame = null;
    } else if (frame == null) {
      frame =
          plan.frame()
              .map(laid -> Plot.of(laid.x(), laid.y(), (ink, own, theme) -> {}).atTrueScale())
              .orElse(null);
    }
    services.workspace().symbolsProperty().set(grips(now));
    refresh();
  }

  @Override
  public void hide() {
    inFront = false;
    if (hand.equals(services.workspace().toolProperty().get())) {
      services.workspace().toolProperty().set(null);
    }
  }

  private static List<Symbol> grips(Survey survey) {
    return List.of(
        new Symbol.Markers(
            Grips.of(survey).stream().map(grip -> survey.ground().on(grip.place())).toList(),
            Symbol.Glyph.RING,
            16,
            GRIP));
  }

  /**
   * During a drag each picture is finished before the next starts, or a slow one would never show.
   */
  private void refresh() {
    stale = busy && hand.isDragging();
    if (stale) {
      return;
    }
    busy = true;
    checking.set(true);
    Survey asked = survey;
    BinMeasure shown = measure.getValue();
    Plot held = frame;
    working.ask(
        progress -> outcome(asked, shown, held, progress),
        this::accept,
        message -> {
          busy = false;
          problems.set(message);
          plan.showMessage("");
          detail.setVisible(false);
          checks.getChildren().clear();
        });
  }

  private Outcome outcome(Survey asked, BinMeasure shown, @Nullable Plot held, Progress progress) {
    List<String> found = SurveyCheck.problems(asked, catalogue);
    Coverage coverage;
    try {
      coverage = Coverage.of(asked, catalogue, progress);
    } catch (IllegalArgumentException e) {
      coverage =
          new Coverage(
              null,
              List.of(),
              List.of(
                  new DesignCheck(
                      "Coverage",
                      DesignCheck.Verdict.FAILED,
                      "Not worked out: " + e.getMessage() + ".")));
    }
    List<Symbol> symbols = Stream.concat(asked.symbols().stream(), grips(asked).stream()).toList();
    Plot drawn =
        held != null
            ? held
            : CoveragePlots.around(
                symbols.stream().flatMap(symbol -> symbol.points().stream()).toList());
    if (coverage.fold() != null) {
      drawn = CoveragePlots.withBins(drawn, coverage.fold(), shown);
      symbols = symbols.stream().map(CoveragePlots::small).toList();
    }
    return new Outcome(
        found,
        CoveragePlots.withSymbols(drawn, symbols).titled(asked.summary()),
        CoveragePlots.detail(coverage, shown),
        coverage.checks());
  }

  private void accept(Outcome outcome) {
    busy = false;
    checking.set(false);
    problems.set(String.join("; ", outcome.problems));
    plan.show(outcome.plan);
    detail.setVisible(outcome.detail.isPresent());
    outcome.detail.ifPresent(detail::show);
    checks
        .getChildren()
        .setAll(
            outcome.checks.stream()
                .sorted(
                    Comparator.comparing(check -> check.verdict() != DesignCheck.Verdict.FAILED))
                .map(SurveyEditor::line)
                .toList());
    if (stale) {
      refresh();
    }
  }

  private static Node line(DesignCheck check) {
    FontIcon icon =
        new FontIcon(
            switch (check.verdict()) {
              case MET -> MaterialDesignC.CHECK_CIRCLE_OUTLINE;
              case FAILED -> MaterialDesignA.ALERT_OUTLINE;
              case FIGURE -> MaterialDesignI.INFORMATION_OUTLINE;
            });
    if (check.verdict() != DesignCheck.Verdict.FIGURE) {
      icon.getStyleClass()
          .add(check.verdict() == DesignCheck.Verdict.MET ? Styles.SUCCESS : Styles.WARNING);
    }
    Label words = Form.wrapped(check.topic() + ". " + check.finding());
    words.getStyleClass().add("small");
    return new HBox(6, icon, words);
  }
}
