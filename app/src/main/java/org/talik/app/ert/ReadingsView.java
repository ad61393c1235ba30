package org.talik.app.ert;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.model.ert.ErtReadings;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.processing.ert.ErrorModel;
import org.talik.processing.ert.ReadingMeasure;
import org.talik.processing.ert.Reciprocals;

/** Resistivity readings in their tab: their plots, their geometry and their cleaning. */
final class ReadingsView implements ToolView {
  static final String NOT_A_LINE =
      "These electrodes form a 3D layout or go down boreholes. The inversion is 2.5D and needs one line along the ground, so they can be shown, cleaned and exported, but not inverted here.";

  private record Pictures(
      ErtReadings survey,
      Optional<ReadingPlot> pseudosection,
      Optional<ReadingPlot> profiles,
      ReadingPlot inOrder,
      List<Reciprocals.Pair> pairs,
      Optional<ErrorModel> errors) {
    static Pictures of(ErtReadings survey, ReadingMeasure measure) {
      Optional<ErtReadings> line = Optional.of(survey).filter(ErtReadings::isLine);
      Optional<ErrorModel> errors;
      try {
        errors = Optional.of(ErrorModel.fitted(survey));
      } catch (IllegalArgumentException tooFewPairs) {
        errors = Optional.empty();
      }
      return new Pictures(
          survey,
          line.map(own -> ReadingPlot.pseudosection(own, measure)),
          line.map(ReadingPlot::profiles),
          ReadingPlot.inOrder(survey, measure),
          Reciprocals.of(survey),
          errors);
    }
  }

  private final Services services;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Bound<ErtReadings> readings;
  private final Latest latest;
  private final ReadingChart pseudosection;
  private final ReadingChart profiles;
  private final ReadingChart inOrder;
  private final ReadingChart reciprocals;
  private final UnusedTable unused;
  private final RuleForm rules;
  private final ComboBox<ReadingMeasure> measure =
      Form.choice(List.of(ReadingMeasure.values()), each -> each.quantity().name());
  private final Label pairs = Form.wrapped("");
  private final Button useErrors;
  private final Button average;
  private final SplitPane content;
  private final Form form = new Form();
  private @Nullable Layer shown;

  ReadingsView(Services services, String layerId) {
    this.services = services;
    readings = Bound.study(services, refresher, layerId, ErtReadings.class);
    latest = new Latest(services.tasks());
    ObjectProperty<BitSet> caught = new SimpleObjectProperty<>(new BitSet());
    IntegerProperty pointed = new SimpleIntegerProperty(-1);
    Function<String, ReadingChart> chart =
        id -> new ReadingChart(id, services.workspace(), readings, caught, pointed);
    pseudosection = chart.apply("pseudosection");
    profiles = chart.apply("profiles");
    inOrder = chart.apply("readings-in-order");
    reciprocals = chart.apply("reciprocals");
    pseudosection.chart().zoomXProperty().bindBidirectional(profiles.chart().zoomXProperty());
    unused = new UnusedTable(readings);
    rules = new RuleForm(services.tasks(), readings, caught);
    TabPane tabs =
        new TabPane(
            new Tab("Profiles", profiles.chart()),
            new Tab("In order", inOrder.chart()),
            new Tab("Reciprocals", reciprocals.chart()),
            unused.tab());
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getStyleClass().add("dense");
    tabs.getSelectionModel().select(readings.get().isLine() ? 0 : 1);
    content = new SplitPane(pseudosection.chart(), tabs);
    content.setOrientation(Orientation.VERTICAL);
    content.setDividerPositions(0.44);
    useErrors =
        Controls.button(
            "Give the readings these errors",
            () ->
                readings.edit(
                    "Errors from reciprocals",
                    survey -> ErrorModel.fitted(survey).applyTo(survey)));
    average =
        Controls.button(
            "Average the pairs", () -> readings.edit("Average reciprocals", Reciprocals::averaged));
    fillForm(new ReadingsActions(services, layerId));
  }

  private void fillForm(ReadingsActions actions) {
    Label tally = Form.wrapped("");
    tally.setId("readings-tally");
    Notice layout = new Notice(Notice.Level.WARNING, "");
    layout.setId("readings-layout");
    Button invert = Controls.button("Invert…", actions::invert);
    invert.setId("open-inversion");
    invert.getStyleClass().add("accent");
    Button merge = Controls.button("Merge with another line…", actions::merge);
    Button restore =
        Controls.button(
            "Restore all",
            () -> readings.edit("Restore readings", survey -> survey.switchedOn(i -> true)));
    NumberField spacing = new NumberField(Double.NaN);
    spacing.setId("electrode-spacing");
    spacing.setOnCommit(
        metres -> {
          actions.respace(metres);
          refresher.refresh();
        });
    measure.setValue(ReadingMeasure.APPARENT_RESISTIVITY);
    measure.setId("reading-measure");
    measure.setPrefWidth(100);
    measure.valueProperty().addListener((property, before, now) -> draw());
    form.wide(tally);
    form.wide(layout);
    form.wide(invert);
    form.row("Show", measure);
    form.section("Electrodes");
    form.row("Spacing (m)", spacing);
    form.wide(Controls.button("Place or drape…", actions::place));
    form.wide(merge);
    rules.addTo(form);
    form.wide(restore);
    form.section("Reciprocals");
    pairs.setId("reciprocal-pairs");
    form.wide(pairs);
    for (Button button : List.of(useErrors, average)) {
      button.managedProperty().bind(button.visibleProperty());
      form.wide(button);
    }
    form.section("Export");
    Button res2DInv = Controls.button("Res2DInv…", () -> actions.export(true));
    form.wide(
        new HBox(6, Controls.button("Unified format…", () -> actions.export(false)), res2DInv));
    readings.watch(
        survey -> {
          int off = survey.readings().size() - survey.countInUse();
          tally.setText(
              survey.countInUse()
                  + " of "
                  + Numbers.count(survey.readings().size(), "reading")
                  + " in use, on "
                  + survey.electrodes().size()
                  + " electrodes."
                  + (survey.unusable().isEmpty()
                      ? ""
                      : " "
                          + Numbers.count(survey.unusable().size(), "row")
                          + " of the file gave no reading."));
          layout.setText(survey.isLine() ? "" : NOT_A_LINE);
          Stream.of(invert, merge, res2DInv).forEach(button -> button.setDisable(!survey.isLine()));
          spacing.setVisible(survey.isLine());
          spacing.show(survey.isLine() ? survey.line().spacing() : Double.NaN, 4);
          restore.setDisable(off == 0);
        });
  }

  @Override
  public Node content() {
    return content;
  }

  @Override
  public Node controls() {
    return form;
  }

  @Override
  public void show(Project project, Layer layer) {
    services.workspace().hintProperty().set(ReadingChart.HINT);
    if (!layer.equals(shown)) {
      shown = layer;
      refresher.refresh();
      unused.show(readings.get());
      rules.preview();
      draw();
    }
  }

  private void draw() {
    ErtReadings survey = readings.get();
    ReadingMeasure chosen =
        survey.isLine() || measure.getValue() != ReadingMeasure.SPIKE
            ? measure.getValue()
            : ReadingMeasure.APPARENT_RESISTIVITY;
    latest.ask(
        progress -> Pictures.of(survey, chosen),
        this::take,
        why -> pseudosection.emptied().showMessage(why));
  }

  private void take(Pictures made) {
    ErtReadings survey = made.survey();
    String caveat = ErtCommands.caveat(Objects.requireNonNull(shown));
    made.pseudosection()
        .ifPresentOrElse(
            own ->
                pseudosection.show(
                    survey,
                    new ReadingPlot(
                        own.plot().titled(own.plot().title() + caveat),
                        own.x(),
                        own.y(),
                        own.tiles())),
            () -> pseudosection.emptied().show(ReadingPlot.layout(survey)));
    made.profiles()
        .ifPresentOrElse(
            own -> profiles.show(survey, own),
            () -> profiles.emptied().showMessage("A 3D layout has no profiles."));
    inOrder.show(survey, made.inOrder());
    useErrors.setVisible(made.errors().isPresent());
    average.setVisible(
        made.pairs().stream()
            .anyMatch(
                pair ->
                    survey.readings().get(pair.normal()).inUse()
                        && survey.readings().get(pair.reciprocal()).inUse()));
    if (made.pairs().isEmpty()) {
      pairs.setText("None were measured.");
      reciprocals
          .emptied()
          .showMessage("No reading was repeated with current and voltage exchanged.");
      return;
    }
    reciprocals.show(survey, ReadingPlot.reciprocals(survey, made.pairs(), made.errors()));
    double median =
        made.pairs().stream()
            .mapToDouble(Reciprocals.Pair::error)
            .sorted()
            .toArray()[made.pairs().size() / 2];
    pairs.setText(
        Numbers.count(made.pairs().size(), "pair")
            + ", median difference "
            + Numbers.format(100 * median, 2)
            + " %."
            + made.errors()
                .map(
                    model ->
                        " Fitted error: "
                            + Numbers.format(100 * model.fraction(), 2)
                            + " % + "
                            + Numbers.format(1000 * model.ohms(), 2)
                            + " mΩ.")
                .orElse(""));
  }
}
