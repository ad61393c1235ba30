package org.talik.app.tie;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolView;
import org.talik.model.data.Dataset;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.seismic.Hanging;
import org.talik.model.tie.Adjustment;
import org.talik.model.tie.WaveletChoice;
import org.talik.model.tie.WellTie;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Well;
import org.talik.processing.tie.AutoTie;
import org.talik.processing.tie.Chance;
import org.talik.processing.tie.Synthetic;
import org.talik.processing.tie.TieGround;
import org.talik.processing.tie.Ties;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Plot;
import org.talik.render.text.Figures;

/** The well tie tool: it computes behind the window, and keeps what a shift does not change. */
final class TieView implements ToolView {
  private static final long SEED = 1;

  private final Services services;
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Bound<WellTie> tie;
  private final Bound<Adjustment> adjustment;
  private final Latest computing;
  private final Latest testing;
  private final TieSheet sheet;
  private final List<Chart> charts;
  private final VBox content = new VBox();
  private final Form form = new Form();
  private final Notice notes = new Notice(Notice.Level.WARNING, "");
  private final Label state = Form.wrapped("");
  private final CheckBox hang = new CheckBox("Hang the seismic by it too");
  private final Button untie = Controls.button("Remove from well", this::untie);
  private final BooleanProperty lacking = new SimpleBooleanProperty(true);
  private @Nullable Inputs asked;
  private @Nullable Adjustment askedAdjustment;
  private @Nullable Result shown;
  private @Nullable Trial trial;
  private @Nullable Chance chance;

  /** What the ground of a tie depends on. */
  private record Inputs(
      WellTie settings,
      Optional<Well> well,
      Optional<Dataset> seismic,
      Optional<Hanging> hanging) {}

  private record Result(
      Inputs inputs, Synthetic synthetic, double before, Plot drift, Plot spectra) {}

  private record Trial(Inputs inputs, int intervals) {}

  TieView(Services services, String layerId) {
    this.services = services;
    tie = Bound.study(services, refresher, layerId, WellTie.class);
    adjustment = tie.part(WellTie::adjustment, WellTie::withAdjustment);
    computing = new Latest(services.tasks());
    testing = new Latest(services.tasks());
    sheet = new TieSheet(services.workspace(), adjustment);
    charts =
        Stream.generate(() -> new Chart(services.workspace().darkProperty())).limit(4).toList();
    HBox strip = new HBox();
    for (Chart chart : charts) {
      chart.setPrefWidth(1);
      HBox.setHgrow(chart, Priority.ALWAYS);
      strip.getChildren().add(chart);
    }
    strip.setMinHeight(0);

    notes.setId("tie-notes");
    notes.getStyleClass().add("small");
    SplitPane split = new SplitPane(sheet, strip);
    split.setOrientation(Orientation.VERTICAL);
    split.setDividerPositions(0.73);
    VBox.setVgrow(split, Priority.ALWAYS);
    content.getChildren().addAll(split, notes);
    buildForm();
  }

  private void buildForm() {
    form.section("Tie");
    double reach = 4000 * tie.get().limits().shift();
    Rows.slider(
        form,
        "Shift (ms)",
        "Tie shift",
        -reach,
        reach,
        reach / 400,
        Rows.scaled(adjustment.part(Adjustment::shift, Adjustment::withShift), 1000));
    Rows.slider(
        form,
        "Phase (°)",
        "Tie phase",
        -180,
        180,
        1,
        adjustment.part(Adjustment::phase, Adjustment::withPhase));
    // An extracted wavelet brings its own phase.
    tie.watch(
        now ->
            Stream.of("#tie-phase", "#tie-phase-slider")
                .flatMap(id -> Stream.ofNullable(form.lookup(id)))
                .forEach(
                    control ->
                        control.setDisable(now.wavelet().kind() == WaveletChoice.Kind.EXTRACTED)));
    Button shift =
        Controls.button("Best shift", () -> search("Best shift and phase", AutoTie::shift));
    Button stretch =
        Controls.button("Best stretch", () -> search("Best stretch", AutoTie::stretch));
    Button apply = Controls.button("Apply to well", this::apply);
    apply.getStyleClass().add(Styles.ACCENT);
    Stream.of(shift, stretch, apply).forEach(button -> button.disableProperty().bind(lacking));
    form.wide(
        new FlowPane(
            6,
            6,
            shift,
            stretch,
            Controls.button("Reset", () -> adjustment.set("Reset the tie", Adjustment.NONE))));
    form.wide(new FlowPane(6, 6, apply, untie));
    Project project = services.workspace().project();
    hang.setSelected(
        Ties.hangsBy(project, tie.get())
            || project
                .layer(tie.get().seismic().layerId())
                .filter(layer -> layer.hanging().velocity().depths().length == 2)
                .isPresent());
    hang.setTooltip(
        new Tooltip(
            "The seismic, and all time data that hangs like it, then meets this well in 3D."));
    form.wide(hang);
    state.setId("tie-state");
    state.getStyleClass().addAll("muted", "small");
    form.wide(state);
    TieForm.addInputs(
        form, Bound.project(services, refresher), tie, () -> synthetic().map(Synthetic::ground));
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
    refresher.refresh();
    services.workspace().hintProperty().set(TieSheet.HINT);
    WellTie settings = (WellTie) layer.data();
    Optional<Layer> seismic = project.layer(settings.seismic().layerId());
    Optional<Well> well = Wells.find(project, settings.well());
    untie.setDisable(well.filter(Well::isTied).isEmpty());
    Inputs inputs =
        new Inputs(
            settings.withAdjustment(Adjustment.NONE),
            well,
            seismic.map(Layer::data),
            seismic.map(Layer::hanging));
    if (inputs.equals(asked) && settings.adjustment().equals(askedAdjustment)) {
      return;
    }
    asked = inputs;
    askedAdjustment = settings.adjustment();
    Result known = shown != null && shown.inputs().equals(inputs) ? shown : null;
    computing.ask(
        progress -> {
          TieGround ground =
              known != null ? known.synthetic().ground() : TieGround.of(project, inputs.settings());
          Synthetic synthetic = Synthetic.of(ground, settings.adjustment());
          double before =
              known != null ? known.before() : Synthetic.of(ground, Adjustment.NONE).correlation();
          return new Result(
              inputs, synthetic, before, TiePlots.drift(synthetic), TiePlots.spectra(synthetic));
        },
        this::arrived,
        this::failed);
  }

  private void arrived(Result result) {
    boolean fresh = shown == null || !shown.inputs().equals(result.inputs());
    shown = result;
    Synthetic synthetic = result.synthetic();
    Trial needed =
        new Trial(
            result.inputs(),
            Math.max(
                AutoTie.intervals(synthetic.ground()), synthetic.adjustment().pins().size() - 1));
    if (!needed.equals(trial)) {
      trial = needed;
      chance = null;
      testing.ask(
          progress -> Chance.of(synthetic.ground(), needed.intervals(), SEED, progress),
          found -> {
            chance = found;
            draw();
          },
          problem -> notes.setText("The test against chance failed. " + problem));
    }
    if (fresh) {
      refresher.refresh();
    }
    draw();
  }

  private void draw() {
    Result result = shown;
    if (result == null) {
      return;
    }
    Synthetic synthetic = result.synthetic();
    lacking.set(false);
    sheet.show(synthetic, result.before(), chanceLevel(synthetic));
    charts.get(0).show(result.drift());
    charts.get(1).show(TiePlots.wavelet(synthetic.wavelet()));
    charts.get(2).show(result.spectra());
    charts.get(3).show(TiePlots.lags(synthetic, chanceLevel(synthetic)));
    List<String> words = new ArrayList<>(synthetic.ground().notes());
    if (Math.abs(synthetic.warp().staticShift()) > synthetic.ground().grid().step()) {
      words.add(
          "No plausible velocity above the window explains "
              + Figures.fixed(1000 * synthetic.warp().staticShift(), 1)
              + " ms of the shift, which is kept as a static; check the datum.");
    }
    notes.setText(String.join(" ", words));
    Well well = synthetic.ground().well();
    TimeDepth applied = well.timeDepth();
    state.setText(
        applied == null || !well.isTied()
            ? "Not applied: the well "
                + (applied == null ? "has no times." : "uses its checkshots.")
            : Arrays.equals(applied.twoWaySeconds(), synthetic.timeDepth().twoWaySeconds())
                ? "Applied: these are the well's times everywhere."
                : "Changed: the well still uses an earlier tie.");
  }

  private void failed(String problem) {
    shown = null;
    trial = null;
    testing.cancel();
    lacking.set(true);
    sheet.showMessage(problem);
    charts.forEach(chart -> chart.showMessage(""));
    notes.setText("");
    state.setText("");
  }

  private double chanceLevel(Synthetic synthetic) {
    return chance == null ? Double.NaN : chance.levelFor(synthetic.adjustment());
  }

  private Optional<Synthetic> synthetic() {
    return Optional.ofNullable(shown).map(Result::synthetic);
  }

  /** It works from the project, for what is on show may be a keystroke behind. */
  private void search(String label, BiFunction<TieGround, Adjustment, Adjustment> method) {
    Project project = services.workspace().project();
    WellTie settings = tie.get();
    services
        .tasks()
        .run(
            label,
            progress -> method.apply(TieGround.of(project, settings), settings.adjustment()),
            found -> adjustment.set(label, found));
  }

  private void apply() {
    Project project = services.workspace().project();
    WellTie settings = tie.get();
    boolean rehang = hang.isSelected();
    services
        .tasks()
        .run(
            "Applying the tie",
            progress -> Synthetic.of(TieGround.of(project, settings), settings.adjustment()),
            synthetic -> {
              if (Math.abs(synthetic.warp().largestVelocityChange())
                  > settings.limits().velocityChange() + 1e-6) {
                services
                    .messages()
                    .error(
                        "The tie was not applied: its pins change a velocity by more than the limit. Move them, tie again or raise the limit.");
                return;
              }
              services.workspace().edit("Apply the tie", now -> Ties.apply(now, synthetic, rehang));
              if (!(synthetic.correlation() > chanceLevel(synthetic)) && chance != null) {
                services
                    .messages()
                    .warn(
                        "The tie of "
                            + settings.well().name()
                            + " is applied, but it matches no better than chance.");
              }
            });
  }

  private void untie() {
    WellTie settings = tie.get();
    services.workspace().edit("Remove the tie", now -> Ties.remove(now, settings));
  }
}
