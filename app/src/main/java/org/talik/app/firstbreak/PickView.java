package org.talik.app.firstbreak;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.command.CommandMenus;
import org.talik.app.command.UserCommand;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.gather.GatherChart;
import org.talik.app.gather.GatherControls;
import org.talik.app.gather.GatherDisplay;
import org.talik.app.inspector.Controls;
import org.talik.app.task.Latest;
import org.talik.app.tool.ToolKind;
import org.talik.app.tool.ToolView;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.processing.firstbreak.FirstBreakPicker;
import org.talik.processing.firstbreak.HeaderPicks;
import org.talik.processing.firstbreak.PickerSettings;
import org.talik.processing.operation.Gathers;
import org.talik.render.ink.Nib;

/** Picks first breaks on any gathers, automatically and by hand. */
public final class PickView implements ToolView {
  private final Services services;
  private final String layerId;
  private final GatherControls choices = new GatherControls(false);
  private final GatherChart chart;
  private final BorderPane content;
  private final Form form = new Form();
  private final NumberField frequency = field("pick-frequency");
  private final NumberField earliest = field("pick-earliest");
  private final NumberField latest = field("pick-latest");
  private final NumberField fastest = field("pick-fastest");
  private final NumberField handError = field("pick-hand-error");
  private final NumberField window = field("pick-window");
  private final CheckBox guides = new CheckBox("Neighbours and reciprocals");
  private final Label count = Form.wrapped("");
  private final Notice problem = new Notice(Notice.Level.WARNING, "");
  private final Latest drawing;
  private @Nullable Layer layer;
  private @Nullable PickSheet sheet;
  private @Nullable PickHand hand;

  /** Whether the next change to the picks comes from the hand, and so must not move the picture. */
  private boolean byHand;

  private PickView(Services services, String layerId) {
    this.services = services;
    this.layerId = layerId;
    drawing = new Latest(services.tasks());
    chart = new GatherChart(services.workspace());
    chart.chart().setId("pick-chart");
    chart
        .chart()
        .addEventHandler(
            KeyEvent.KEY_PRESSED,
            event -> Optional.ofNullable(hand).ifPresent(keys -> keys.press(event)));
    content = new BorderPane(chart.chart());
    content.setTop(choices.bar());
    choices.listenForKeys(content);
    choices.displayProperty().addListener((property, before, now) -> draw());
    guides.setSelected(true);
    guides.setOnAction(event -> chart.chart().redraw());
    window.textProperty().addListener((property, before, now) -> draw());
    Stream.of(frequency, earliest, latest, fastest)
        .forEach(field -> field.setOnCommit(value -> pick(false)));
    form.section("Automatic picks");
    form.row("Frequency (Hz)", frequency);
    form.row("Between (ms)", earliest, latest);
    form.row("Fastest (m/s)", fastest);
    form.wide(
        new HBox(
            6,
            button("pick-all", "Pick all", () -> pick(true)),
            button("pick-gather", "This gather", () -> pick(false)),
            button("pick-clear", "Clear", this::clear)));
    form.note(
        "Where it follows the wrong wave, set a few picks by hand and pick again: they stay, and steer the rest.");
    form.wide(problem);
    form.wide(count);
    form.section("By hand");
    form.row("Error (ms)", handError);
    form.row("Show to (ms)", window);
    form.wide(guides);
    form.section("Travel times");
    form.wide(button("pick-times", "Make travel times", this::makeTimes));
    form.note(
        "Opens the picks as time against distance, to check reciprocity, find layers and export.");
    form.lookupAll("#pick-all").forEach(node -> node.getStyleClass().add(Styles.ACCENT));
  }

  /** Registers the tool, and adds its command to the menus. */
  public static void install(Services services, CommandMenus menus) {
    ToolKind kind =
        new ToolKind(
            "first-breaks",
            "First breaks",
            MaterialDesignC.CHART_TIMELINE_VARIANT,
            false,
            layer -> layer.data() instanceof Traces traces && traces.axis().domain() == Domain.TIME,
            id -> new PickView(services, id));
    services.tools().register(kind);
    menus.addGroup(
        "Process",
        new UserCommand(
            "pick-first-breaks",
            "Pick first breaks",
            () ->
                services
                    .tools()
                    .subjectOf(kind)
                    .ifPresentOrElse(
                        layer -> services.tools().open(kind, layer.id()),
                        () ->
                            services
                                .messages()
                                .inform(
                                    "There are no records to pick. Import shot records first."))));
  }

  private static NumberField field(String id) {
    NumberField field = new NumberField(Double.NaN);
    field.setId(id);
    field.setPromptText("auto");
    return field;
  }

  private static Button button(String id, String text, Runnable action) {
    Button button = Controls.button(text, action);
    button.setId(id);
    return button;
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
  public void show(Project project, Layer shown) {
    services.workspace().hintProperty().set(PickHand.HINT);
    if (shown.equals(layer)) {
      return;
    }
    layer = shown;
    TraceTable headers = traces().headers();
    count.setText(
        Arrays.stream(headers.column(TraceField.FIRST_BREAK)).filter(Double::isFinite).count()
            + " of "
            + Numbers.count(headers.count(), "trace")
            + " picked, "
            + IntStream.range(0, headers.count())
                .filter(i -> HeaderPicks.byHand(headers, i))
                .count()
            + " set or deleted by hand");
    if (byHand) {
      chart.chart().redraw();
    } else {
      choices.offer(traces());
      draw();
    }
  }

  @Override
  public void hide() {
    drawing.cancel();
    layer = null;
  }

  private Traces traces() {
    return (Traces) Objects.requireNonNull(layer).data();
  }

  private void draw() {
    Layer of = layer;
    if (of != null) {
      Traces traces = traces();
      GatherDisplay display = choices.displayProperty().get();
      double end = window.value().orElse(Double.NaN) / 1000;
      drawing.ask(
          progress ->
              PickSheet.of(traces, Gathers.read(traces, display.gather(), progress), display, end),
          ready -> display(ready, of, display.firstBreaks()),
          chart::showMessage);
    }
  }

  private void display(PickSheet ready, Layer of, boolean picks) {
    PickHand tool = new PickHand(ready, () -> traces().headers(), this::set, chart.chart()::redraw);
    if (sheet != null && !Double.isNaN(ready.window()) && Double.isNaN(sheet.window())) {
      chart.chart().zoomYProperty().set(null);
    }
    sheet = ready;
    hand = tool;
    chart.chart().setTool(tool);
    chart.show(
        ready.shown(),
        of,
        ready.shown().gather().name(),
        theme -> PickSheet.keys(),
        (ink, frame, theme) -> {
          if (tool.current() >= 0) {
            frame.ruleAtX(
                ink,
                ready.shown().position(tool.current()),
                Nib.solid(theme.accent().deriveColor(0, 1, 1, 0.25), 7));
          }
          if (guides.isSelected()) {
            ready.paintGuides(ink, frame);
          }
          if (picks && layer != null) {
            ready.paintPicks(ink, frame, traces().headers(), tool.stroke());
          }
        });
  }

  private UnaryOperator<Project> changing(UnaryOperator<TraceTable> change) {
    return project ->
        project.changing(
            layerId,
            old ->
                old.data() instanceof Traces traces
                    ? old.withData(traces.withHeaders(change.apply(traces.headers())))
                    : old);
  }

  private void set(Map<Integer, Double> times) {
    double error =
        handError.value().stream()
            .filter(ms -> ms > 0)
            .map(ms -> ms / 1000)
            .findFirst()
            .orElse(2 * traces().axis().sampling().step());
    byHand = true;
    try {
      services
          .workspace()
          .edit(
              times.values().stream().allMatch(time -> time.isNaN())
                  ? "Delete first breaks"
                  : "Set first breaks",
              changing(headers -> HeaderPicks.set(headers, times, error)));
    } finally {
      byHand = false;
    }
  }

  private void clear() {
    int gather = choices.displayProperty().get().gather();
    TraceGeometry geometry = traces().geometry();
    services
        .workspace()
        .edit(
            "Clear first breaks",
            changing(
                headers ->
                    HeaderPicks.cleared(
                        headers, geometry.gatherStarts()[gather], geometry.gatherEnd(gather))));
  }

  private void pick(boolean all) {
    attempt(
        () -> {
          PickerSettings settings =
              new PickerSettings(
                  frequency.value(), earliest.value(), latest.value(), fastest.value());
          Traces traces = traces();
          int gather = choices.displayProperty().get().gather();
          int first = all ? 0 : traces.geometry().gatherStarts()[gather];
          services
              .tasks()
              .run(
                  "Pick first breaks",
                  progress ->
                      FirstBreakPicker.pick(all ? traces : traces.only(gather), settings, progress),
                  picked -> {
                    services
                        .workspace()
                        .edit(
                            "Pick first breaks",
                            changing(headers -> HeaderPicks.merged(headers, picked, first)));
                    problem.setText(
                        FirstBreakPicker.isDoubtful(picked)
                            ? "Many picks are unsure, from noise or a trigger pulse in the traces. Check them by eye."
                            : "");
                  });
        });
  }

  private void makeTimes() {
    attempt(
        () -> {
          Layer from = Objects.requireNonNull(layer);
          Layer made =
              Layer.stored(from.name() + " times", HeaderPicks.times(traces()))
                  .withPositioned(from.positioned())
                  .withSynthetic(from.synthetic())
                  .withAssumptions(
                      List.of(
                          "First breaks of " + from.name() + ", at the positions in its headers."));
          services.workspace().edit("Make travel times", project -> project.adding(made));
          services.tools().suiting(made).stream()
              .findFirst()
              .ifPresent(tool -> services.tools().open(tool, made.id()));
        });
  }

  private void attempt(Runnable action) {
    problem.setText("");
    try {
      action.run();
    } catch (IllegalArgumentException e) {
      problem.setText(String.valueOf(e.getMessage()));
    }
  }
}
