package org.talik.app.tomography;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.app.inversion.ConstraintChooser;
import org.talik.model.data.Quantity;
import org.talik.model.project.Project;
import org.talik.model.tomography.TomographyPlan;
import org.talik.model.traveltime.TravelTimes;

/** The settings of an inversion of travel times. */
final class TomographyControls {
  private final Bound.Refresher refresher = new Bound.Refresher();
  private final Bound<TomographyPlan> plan;
  private final ConstraintChooser constraints;
  private final ComboBox<String> reflections;
  private final VBox root;
  private Map<String, String> otherTimes = Map.of();

  TomographyControls(Services services, String timesId, Node run) {
    plan = Bound.project(services, refresher).part(now -> Plans.of(now, timesId), Plans::with);
    constraints =
        new ConstraintChooser(
            plan.part(TomographyPlan::guides, TomographyPlan::withGuides), Quantity.VELOCITY);
    reflections = Form.choice(List.of(), id -> otherTimes.getOrDefault(id, "None"));
    Form main = new Form();
    main.section("Inversion");
    main.row(
        "Method",
        Controls.choice(
            "Method",
            List.of(TomographyPlan.Method.values()),
            TomographyControls::nameOf,
            plan.part(TomographyPlan::method, TomographyPlan::withMethod)));
    main.row(
        "Pick error (ms)",
        automatic(
            "Pick error",
            plan.part(now -> 1000 * now.error(), (now, ms) -> now.withError(ms / 1000))));
    Bound<TomographyPlan.Cells> cells = plan.part(TomographyPlan::cells, TomographyPlan::withCells);
    main.row(
        "Cell width (m)",
        automatic(
            "Cell width",
            cells.part(
                TomographyPlan.Cells::width,
                (now, width) -> new TomographyPlan.Cells(width, now.depth()))));
    Node depth =
        automatic(
            "Section depth",
            cells.part(
                TomographyPlan.Cells::depth,
                (now, deep) -> new TomographyPlan.Cells(now.width(), deep)));
    main.row("Depth (m)", depth);
    plan.watch(now -> depth.setVisible(now.method() != TomographyPlan.Method.LAYERS));
    main.wide(run);
    root =
        new VBox(
            main,
            only(TomographyPlan.Method.TOMOGRAPHY, new VBox(smoothing(), constraints.node())),
            only(TomographyPlan.Method.ANNEALING, ensemble()),
            only(TomographyPlan.Method.LAYERS, layering()));
  }

  Node node() {
    return root;
  }

  void show(Project project) {
    Map<String, String> others = new LinkedHashMap<>(Map.of("", "None"));
    project.layers().stream()
        .filter(
            layer ->
                layer.data() instanceof TravelTimes && !layer.id().equals(plan.get().timesId()))
        .forEach(layer -> others.put(layer.id(), layer.name()));
    otherTimes = others;
    refresher.refresh();
    constraints.show(project);
  }

  private static String nameOf(TomographyPlan.Method method) {
    return switch (method) {
      case TOMOGRAPHY -> "Tomography";
      case ANNEALING -> "Annealing";
      case LAYERS -> "Layers";
    };
  }

  private Node only(TomographyPlan.Method method, Node node) {
    node.managedProperty().bind(node.visibleProperty());
    plan.watch(now -> node.setVisible(now.method() == method));
    return node;
  }

  private Form smoothing() {
    Bound<TomographyPlan.Smoothing> part =
        plan.part(TomographyPlan::smoothing, TomographyPlan::withSmoothing);
    Form form = new Form();
    form.section("Smoothing");
    form.wide(
        Controls.toggle(
            "Blocky, with sharp boundaries",
            part.part(
                TomographyPlan.Smoothing::blocky,
                (now, on) ->
                    new TomographyPlan.Smoothing(
                        on, now.verticalRatio(), now.damping(), now.iterations()))));
    form.row(
        "Vertical ratio",
        Controls.number(
            "Vertical ratio",
            3,
            part.part(
                TomographyPlan.Smoothing::verticalRatio,
                (now, ratio) ->
                    new TomographyPlan.Smoothing(
                        now.blocky(), ratio, now.damping(), now.iterations()))));
    form.row(
        "Damping",
        automatic(
            "Damping",
            part.part(
                TomographyPlan.Smoothing::damping,
                (now, damping) ->
                    new TomographyPlan.Smoothing(
                        now.blocky(), now.verticalRatio(), damping, now.iterations()))));
    count(
        form,
        "Most iterations",
        part.part(
            TomographyPlan.Smoothing::iterations,
            (now, most) ->
                new TomographyPlan.Smoothing(
                    now.blocky(), now.verticalRatio(), now.damping(), most)));
    form.note("A vertical ratio below 1 favours layers.");
    return form;
  }

  private Form ensemble() {
    Bound<TomographyPlan.Ensemble> part =
        plan.part(TomographyPlan::ensemble, TomographyPlan::withEnsemble);
    Form form = new Form();
    form.section("Ensemble");
    count(
        form,
        "Runs",
        part.part(
            TomographyPlan.Ensemble::runs,
            (now, runs) -> new TomographyPlan.Ensemble(runs, now.steps(), now.seed())));
    count(
        form,
        "Steps",
        part.part(
            TomographyPlan.Ensemble::steps,
            (now, steps) -> new TomographyPlan.Ensemble(now.runs(), steps, now.seed())));
    count(
        form,
        "Seed",
        part.part(
            TomographyPlan.Ensemble::seed,
            (now, seed) -> new TomographyPlan.Ensemble(now.runs(), now.steps(), seed)));
    form.note(
        "Each run starts from a random uniform earth. The section is their mean, and Uncertainty their spread.");
    return form;
  }

  private Form layering() {
    Bound<TomographyPlan.Layering> part =
        plan.part(TomographyPlan::layering, TomographyPlan::withLayering);
    Form form = new Form();
    form.section("Layers");
    count(
        form,
        "Layers",
        part.part(
            TomographyPlan.Layering::layers,
            (now, layers) ->
                new TomographyPlan.Layering(layers, now.reflectionsId(), now.reflector())));
    reflections.setId("reflection-times");
    reflections.setPrefWidth(100);
    form.row("Reflections", reflections);
    Node reflector =
        count(
            form,
            "Base of layer",
            part.part(
                TomographyPlan.Layering::reflector,
                (now, layer) ->
                    new TomographyPlan.Layering(now.layers(), now.reflectionsId(), layer)));
    part.watch(
        now -> {
          List<String> ids = List.copyOf(otherTimes.keySet());
          if (!ids.equals(reflections.getItems())) {
            reflections.getItems().setAll(ids);
          }
          reflections.setValue(ids.contains(now.reflectionsId()) ? now.reflectionsId() : "");
          reflector.setVisible(!reflections.getValue().isEmpty());
        });
    reflections
        .valueProperty()
        .addListener(
            (property, before, id) -> {
              if (id != null) {
                part.edit(
                    "Reflections",
                    now -> new TomographyPlan.Layering(now.layers(), id, now.reflector()));
              }
            });
    form.note("Picks marked as reflections are used too. A second layer of times can add more.");
    return form;
  }

  private static Node count(Form form, String label, Bound<Integer> value) {
    Node field =
        Controls.number(
            label, 10, value.part(Integer::doubleValue, (old, typed) -> (int) Math.rint(typed)));
    form.row(label, field);
    return field;
  }

  /** A number that is left empty, and held as 0, for automatic. */
  private static NumberField automatic(String label, Bound<Double> value) {
    NumberField field =
        Controls.number(
            label, 4, value.part(now -> now == 0 ? Double.NaN : now, (old, typed) -> typed));
    field.setPromptText("Automatic");
    Runnable cleared =
        () -> {
          if (field.getText().isBlank() && value.get() != 0) {
            value.set(label, 0.0);
          }
        };
    field.addEventFilter(ActionEvent.ACTION, event -> cleared.run());
    field.focusedProperty().addListener((property, before, focused) -> cleared.run());
    return field;
  }
}
