package org.talik.app.crossplot;

import java.util.List;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.crossplot.Crossplot;
import org.talik.model.crossplot.Scope;
import org.talik.model.crossplot.Variable;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.well.WellRef;
import org.talik.processing.correlation.LayerSampler;
import org.talik.processing.crossplot.Variables;

/** The settings of a crossplot, for one list of what the project offers. */
final class CrossplotForm {
  private static final int WELLS_IN_SIGHT = 6;

  private final Form form = new Form();
  private final Project project;

  private CrossplotForm(Project project) {
    this.project = project;
  }

  /** All that decides which controls there are, so that they are built again when it changes. */
  static List<String> contentsOf(Project project, Crossplot plot) {
    Stream<String> variables =
        Stream.concat(
                Variables.colours(project).stream(), Stream.of(plot.x(), plot.y(), plot.colour()))
            .map(variable -> variable.layerId() + Variables.nameOf(variable, project))
            .distinct();
    return Stream.concat(variables, Wells.all(project).stream().map(WellRef::name)).toList();
  }

  static Form of(Project project, Bound<Crossplot> plot) {
    CrossplotForm built = new CrossplotForm(project);
    built.addAxes(plot);
    built.addScope(plot);
    return built.form;
  }

  private void addAxes(Bound<Crossplot> plot) {
    addVariable(
        "Across",
        Variables.axes(project),
        plot.part(Crossplot::x, (old, x) -> old.withAxes(x, old.y())));
    addVariable(
        "Up",
        Variables.axes(project),
        plot.part(Crossplot::y, (old, y) -> old.withAxes(old.x(), y)));
    addVariable(
        "Colour", Variables.colours(project), plot.part(Crossplot::colour, Crossplot::withColour));
    form.row(
        "Line",
        Controls.choice(
            "Line",
            List.of(Crossplot.Line.values()),
            line ->
                switch (line) {
                  case NONE -> "None";
                  case LEAST_SQUARES -> "Least squares";
                  case MAJOR_AXIS -> "Reduced major axis";
                },
            plot.part(Crossplot::line, Crossplot::withLine)));
    form.row(
        "",
        Controls.button(
            "Swap the axes",
            () -> plot.edit("Swap the axes", old -> old.withAxes(old.y(), old.x()))));
  }

  private void addVariable(String label, List<Variable> offered, Bound<Variable> variable) {
    List<Variable> items =
        Stream.concat(offered.stream(), Stream.of(variable.get().withLogarithmic(false)))
            .distinct()
            .toList();
    ComboBox<Variable> choice =
        Controls.choice(
            label,
            items,
            item -> Variables.nameOf(item, project),
            variable.part(
                now -> now.withLogarithmic(false),
                (old, chosen) -> Variables.withUsualScale(chosen, project)));
    choice.setVisibleRowCount(20);
    CheckBox logarithmic =
        Controls.toggle(
            label + " logarithmic",
            variable.part(Variable::logarithmic, Variable::withLogarithmic));
    logarithmic.setText("Log");
    logarithmic.setTooltip(new Tooltip("A logarithmic scale"));
    variable.watch(now -> logarithmic.setDisable(!now.hasNumbers()));
    form.row(label, choice, logarithmic);
  }

  private void addScope(Bound<Crossplot> plot) {
    Bound<Scope> scope = plot.part(Crossplot::scope, Crossplot::withScope);
    form.section("Samples");
    Node wells = wellList(scope.part(Scope::hiddenWells, Scope::withHiddenWells));
    form.row("Wells", wells);
    GridPane.setValignment(form.getChildren().get(form.getChildren().size() - 2), VPos.TOP);
    NumberField top =
        limit(
            "From depth",
            "top",
            scope.part(Scope::top, (old, depth) -> old.withDepths(depth, old.base())));
    form.row(
        "Depth (m)",
        top,
        limit(
            "To depth",
            "bottom",
            scope.part(Scope::base, (old, depth) -> old.withDepths(old.top(), depth))));
    NumberField reach = Controls.number("Reach", 6, scope.part(Scope::reach, Scope::withReach));
    reach.setTooltip(
        new Tooltip(
            "How far on the map a sample may lie from a section and still be compared with it"));
    form.row("Reach (m)", reach);
    ComboBox<Boolean> doubtful =
        Controls.choice(
            "Low confidence",
            List.of(true, false),
            shown -> shown ? "Faded" : "Left out",
            scope.part(Scope::showDoubtful, Scope::withDoubtful));
    doubtful.setTooltip(
        new Tooltip(
            "Cells that their layer fades, and estimated stretches of logs. They never count towards the line."));
    form.row("If doubtful", doubtful);
    plot.watch(
        now -> {
          wells.setVisible(now.alongWells());
          top.setVisible(now.alongWells());
          reach.setVisible(
              Stream.of(now.x(), now.y(), now.colour())
                  .flatMap(one -> project.layer(one.layerId()).stream())
                  .anyMatch(LayerSampler::isSection));
        });
  }

  /** A field that is emptied to lift its limit. */
  private static NumberField limit(String label, String prompt, Bound<Double> depth) {
    NumberField field = Controls.number(label, 7, depth);
    field.setPromptText(prompt);
    field.setPrefColumnCount(4);
    Runnable lift =
        () -> {
          if (field.getText().isBlank() && !depth.get().isNaN()) {
            depth.set(label, Double.NaN);
          }
        };
    field.addEventFilter(ActionEvent.ACTION, event -> lift.run());
    field.focusedProperty().addListener((property, before, focused) -> lift.run());
    return field;
  }

  private Node wellList(Bound<List<String>> hidden) {
    List<String> names = Wells.all(project).stream().map(WellRef::name).distinct().toList();
    VBox list = new VBox(5);
    if (names.size() > WELLS_IN_SIGHT) {
      list.getChildren()
          .add(
              Controls.toggle(
                  "All wells", hidden.part(List::isEmpty, (old, all) -> all ? List.of() : names)));
    }
    for (String name : names) {
      CheckBox box =
          Controls.toggle(
              "Plot " + name,
              hidden.part(
                  now -> !now.contains(name),
                  (old, shown) ->
                      names.stream()
                          .filter(other -> other.equals(name) ? !shown : old.contains(other))
                          .toList()));
      box.setMnemonicParsing(false);
      box.setText(name);
      list.getChildren().add(box);
    }
    if (names.size() <= WELLS_IN_SIGHT) {
      return list;
    }
    ScrollPane scroll = new ScrollPane(list);
    scroll.setPrefSize(100, 150);
    scroll.setMinHeight(150);
    scroll.setFitToWidth(true);
    return scroll;
  }
}
