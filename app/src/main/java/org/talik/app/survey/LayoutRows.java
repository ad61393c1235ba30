package org.talik.app.survey;

import java.util.List;
import org.talik.app.form.Form;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.space.Point2;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.ErtLayout;
import org.talik.model.survey.FlightLayout;
import org.talik.model.survey.Layout;
import org.talik.model.survey.LineLayout;
import org.talik.model.survey.LoggingLayout;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.Series;
import org.talik.model.survey.SwathLayout;
import org.talik.model.survey.VspLayout;

/** The figures of each kind of layout. */
final class LayoutRows {
  private final Form form;
  private final SurveyFields fields;

  LayoutRows(Form form, SurveyFields fields) {
    this.form = form;
    this.fields = fields;
  }

  void add() {
    Layout layout = fields.survey().layout();
    if (layout instanceof LineLayout) {
      line();
    } else if (layout instanceof SwathLayout) {
      swaths();
    } else if (layout instanceof VspLayout) {
      vsp();
    } else if (layout instanceof ErtLayout) {
      resistivity();
    } else if (layout instanceof RadarLayout) {
      radar();
    } else if (layout instanceof FlightLayout) {
      flight();
    } else if (layout instanceof LoggingLayout) {
      logging();
    } else {
      form.note(
          "Its stations and shots are listed one by one. Change them in the survey file, or assign the records' geometry again.");
    }
  }

  private void row(String label, String... names) {
    form.row(label, fields.numbers("layout", names));
  }

  private void baseline(String path) {
    row("Start x (m)", path + ".x");
    row("Start y (m)", path + ".y");
    row("Azimuth (°)", path + ".azimuth");
  }

  private void series(String what, String path) {
    row(what, path + ".count");
    row("First, step (m)", path + ".first", path + ".step");
  }

  private void line() {
    baseline("line");
    series("Receivers", "receivers");
    series("Shots", "shots");
    row("Aside, depth (m)", "shotOffset", "shotDepth");
    form.wide(
        fields.optional(
            "Roll the spread along",
            "layout.roll",
            () -> {
              int live =
                  Math.max(
                      1,
                      Math.min(
                          24, ((LineLayout) fields.survey().layout()).receivers().count() / 2));
              return new LineLayout.Roll(live, live / 2, 1);
            }));
    if (fields.has("layout.roll")) {
      row("Live, behind", "roll.live", "roll.behind");
      row("Roll by", "roll.by");
    }
  }

  private void swaths() {
    baseline("grid");
    row("Cell (m)", "cell");
    row("Swaths, roll", "swaths", "roll");
    row("Shot depth (m)", "shotDepth");
    form.note("In cells: the first, the step and the count.");
    cells("Receivers", "receivers");
    cells("Receiver lines", "receiverLines");
    cells("Shots", "shots");
    cells("Shot lines", "shotLines");
    form.wide(
        fields.toggle(
            "The cable snakes",
            "layout.snake",
            survey -> survey.layout() instanceof SwathLayout swaths && swaths.snake(),
            on -> fields.replace("Change the cable", "layout.snake", on)));
  }

  private void cells(String label, String path) {
    row(label, path + ".first", path + ".step", path + ".count");
  }

  private void hole() {
    form.row("Hole", fields.text("layout.hole.name"));
    row("Collar x (m)", "hole.collar.x");
    row("Collar y (m)", "hole.collar.y");
    row("Hole depth (m)", "hole.depth");
    row("Casing (m)", "hole.casing");
    row("Top, bottom (m)", "top", "bottom");
  }

  private void deviation() {
    int count = fields.list("layout.hole.deviation").size();
    form.note(
        count == 0
            ? "The hole is vertical."
            : "Deviation: depth (m), inclination and azimuth (°).");
    for (int i = 0; i < count; i++) {
      String path = "layout.hole.deviation." + i;
      form.row(
          "Station " + (i + 1),
          fields.number(path + ".measuredDepth"),
          fields.number(path + ".inclination"),
          fields.number(path + ".azimuth"),
          fields.remover("Remove the station", "layout.hole.deviation", i));
    }
    form.wide(
        fields.adder(
            "Add a deviation station",
            "layout.hole.deviation",
            number ->
                new org.talik.model.well.Station(
                    RecordPaths.get(
                            fields.survey(),
                            "layout.hole.deviation." + Math.max(0, number - 2) + ".measuredDepth")
                        .map(depth -> (Double) depth + 50)
                        .orElse(0.0),
                    0,
                    0)));
  }

  private void vsp() {
    hole();
    row("Level spacing (m)", "spacing");
    row("Levels a move", "levelsPerMove");
    row("Tube wave (m/s)", "hole.tubeVelocity");
    deviation();
    form.section("Shot points");
    for (int i = 0; i < fields.list("layout.shots").size(); i++) {
      String path = "shots." + i;
      form.row(
          "Name",
          fields.text("layout." + path + ".name"),
          fields.remover("Remove the shot point", "layout.shots", i));
      row("x, y (m)", path + ".x", path + ".y");
      row("Depth (m), kg", path + ".depth", path + ".charge");
    }
    form.wide(
        fields.adder(
            "Add a shot point",
            "layout.shots",
            number -> {
              Point2 at = fromCollar(70.0 * number).at(vspLayout().bottom() / 2, 0);
              return new VspLayout.ShotPoint(
                  "S" + number, Math.rint(at.x()), Math.rint(at.y()), 0, 0, 0);
            }));
    form.wide(
        fields.optional(
            "Walkaway",
            "layout.walkaway",
            () -> new VspLayout.Walkaway(fromCollar(90), new Series(10, 10, 10), 0)));
    if (fields.has("layout.walkaway")) {
      baseline("walkaway.line");
      series("Shots", "walkaway.shots");
      row("Shot depth (m)", "walkaway.depth");
    }
    form.wide(
        fields.optional("Surface geophone", "layout.reference", () -> fromCollar(0).at(5, 0)));
    if (fields.has("layout.reference")) {
      row("x, y (m)", "reference.x", "reference.y");
    }
  }

  private VspLayout vspLayout() {
    return (VspLayout) fields.survey().layout();
  }

  private Baseline fromCollar(double azimuth) {
    Point2 collar = vspLayout().hole().collar();
    return new Baseline(collar.x(), collar.y(), azimuth);
  }

  private void logging() {
    hole();
    row("Step (m)", "step");
    deviation();
  }

  private void resistivity() {
    baseline("line");
    row("Electrodes", "electrodes");
    row("Spacing (m)", "spacing");
    form.row(
        "Array",
        fields.choice(
            "layout.array",
            ElectrodeArray.class,
            List.of(ElectrodeArray.values()),
            ElectrodeArray::label));
    row("Levels", "levels");
    row("Live, roll by", "live", "rollBy");
    form.note("With 0 live, all electrodes are connected at once.");
  }

  private void radar() {
    baseline("grid");
    row("Length (m)", "length");
    row("Trace step (m)", "traceSpacing");
    row("Lines, cross lines", "lines", "crossLines");
    row("Line spacing (m)", "lineSpacing");
  }

  private void flight() {
    baseline("line");
    row("Length (m)", "length");
    row("Altitude (m)", "altitude");
    row("Speed (m/s)", "speed");
    row("Lines", "lines");
    row("Line spacing (m)", "lineSpacing");
  }
}
