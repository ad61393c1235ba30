package org.talik.app.survey;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.task.Latest;
import org.talik.devices.geometry.GeometryPlan;
import org.talik.devices.geometry.GeometrySource;
import org.talik.devices.geometry.ShotNumbering;
import org.talik.devices.geometry.Siting;
import org.talik.model.crs.Crs;
import org.talik.model.data.MapLine;
import org.talik.model.format.section.ElectrodeTable;
import org.talik.model.format.section.SurveyLine;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.Require;

/** The choices that make up a plan for the geometry of field records. */
final class GeometryForm {
  private static final List<String> SOURCES =
      List.of("Trace headers", "Tables or SPS files", "A regular spread");
  private static final List<String> SITINGS =
      List.of(
          "As its coordinates say", "From a point", "Along a map line", "Fit to surveyed stations");
  private static final List<String> GROUNDS = List.of("As given", "Level", "From the terrain");
  private final Services services;
  private final Runnable changed;
  private final Form form = new Form();
  private final ComboBox<String> source;
  private final ComboBox<String> siting;
  private final ComboBox<String> ground;
  private final ComboBox<ShotNumbering> numbering =
      Form.choice(List.of(ShotNumbering.values()), GeometryForm::brief);
  private final ComboBox<String> controlLine;
  private final ComboBox<Layer> mapLine = Form.choice(List.of(), Layer::name);
  private final FileChoice stations;
  private final FileChoice shots;
  private final FileChoice relations;
  private final FileChoice log;
  private final FileChoice control;
  private final TextField crs = new TextField();
  private final CheckBox fill = new CheckBox("Fill in stations that are not listed");
  private final List<NumberField> spread;
  private final List<NumberField> origin;
  private final NumberField elevation;

  GeometryForm(Services services, ShotNumbering likely, Runnable changed) {
    this.services = services;
    this.changed = changed;
    source = choice("geometry-source", SOURCES);
    siting = choice("geometry-siting", SITINGS);
    ground = choice("geometry-ground", GROUNDS);
    controlLine = choice("geometry-line", List.of(""));
    stations =
        new FileChoice(services, "geometry-stations", "The table of receiver stations", changed);
    shots = new FileChoice(services, "geometry-shots", "The table of shot points", changed);
    relations =
        new FileChoice(
            services,
            "geometry-relations",
            "The table of each record's channels and stations",
            changed);
    log = new FileChoice(services, "geometry-log", "The observer's log", changed);
    control =
        new FileChoice(
            services,
            "geometry-control",
            "The map coordinates of two or more stations",
            this::listLines);
    spread = DoubleStream.of(0, 1, 0, 1, 0).mapToObj(this::number).toList();
    origin = DoubleStream.of(Double.NaN, Double.NaN, 90).mapToObj(this::number).toList();
    elevation = number(0);
    numbering.setValue(likely);
    crs.setPromptText("The project's");
    Stream.of(
            numbering.valueProperty(),
            mapLine.valueProperty(),
            crs.textProperty(),
            fill.selectedProperty())
        .forEach(property -> property.addListener((observed, before, now) -> changed.run()));
    positions();
    place();
  }

  private static String brief(ShotNumbering way) {
    return switch (way) {
      case POINT -> "Shot point header";
      case RECORD -> "Record number";
      case FILE -> "Number in the file name";
      case ORDER -> "Order of the records";
    };
  }

  private void positions() {
    form.section("Positions");
    form.row("From", source);
    row(source, 1, "Stations", stations);
    row(source, 1, "Shots", shots);
    row(source, 1, "Relations", relations);
    row(source, 1, "System", crs);
    fill.visibleProperty().bind(crs.visibleProperty());
    fill.managedProperty().bind(crs.visibleProperty());
    form.wide(fill);
    List<String> labels =
        List.of(
            "First receiver (m)",
            "Receiver step (m)",
            "First shot (m)",
            "Shot step (m)",
            "Roll a shot (m)");
    IntStream.range(0, labels.size()).forEach(i -> row(source, 2, labels.get(i), spread.get(i)));
    form.section("Shots");
    form.row("Observer's log", log);
    form.row("Numbered by", numbering);
    form.note(
        "To correct a record, double-click its shot point in the table and type another, or void.");
  }

  private void place() {
    form.section("On the map");
    form.row("Place it", siting);
    List<String> labels = List.of("First station x (m)", "First station y (m)", "Azimuth (°)");
    IntStream.range(0, labels.size()).forEach(i -> row(siting, 1, labels.get(i), origin.get(i)));
    row(siting, 2, "Line", mapLine);
    row(siting, 3, "Coordinates", control);
    row(siting, 3, "Line", controlLine);
    form.row("Elevations", ground);
    row(ground, 1, "Elevation (m)", elevation);
  }

  private void row(ComboBox<String> choice, int item, String label, Node field) {
    field.visibleProperty().bind(choice.valueProperty().isEqualTo(choice.getItems().get(item)));
    form.row(label, field);
  }

  private ComboBox<String> choice(String id, List<String> items) {
    ComboBox<String> box = Form.choice(items, item -> item);
    box.setId(id);
    box.setPrefWidth(100);
    box.setValue(items.get(0));
    box.valueProperty().addListener((property, before, now) -> changed.run());
    return box;
  }

  private NumberField number(double value) {
    NumberField field = new NumberField(value);
    field.textProperty().addListener((property, before, now) -> changed.run());
    return field;
  }

  private void listLines() {
    Path file = control.file();
    controlLine.getItems().clear();
    changed.run();
    if (file != null) {
      // A file that cannot be read is reported by the preview, which reads it too.
      new Latest(services.tasks())
          .ask(
              progress -> ElectrodeTable.read(file, progress),
              lines -> controlLine.getItems().setAll(lines.stream().map(SurveyLine::name).toList()),
              message -> {});
    }
  }

  Node node() {
    return form;
  }

  void offerLines(Project project) {
    List<Layer> lines =
        project.layers().stream()
            .filter(layer -> layer.data() instanceof MapLine line && !line.closed())
            .toList();
    if (!lines.equals(mapLine.getItems())) {
      mapLine.getItems().setAll(lines);
    }
  }

  /** The plan, or an {@link IllegalArgumentException} that asks for what is missing. */
  GeometryPlan plan(Map<Integer, Double> corrections) {
    int level = GROUNDS.indexOf(ground.getValue());
    return new GeometryPlan(
        source(),
        log.file(),
        numbering.getValue(),
        corrections,
        siting(),
        level == 2,
        level == 1 ? elevation.required("the elevation") : null);
  }

  private GeometrySource source() {
    return switch (SOURCES.indexOf(source.getValue())) {
      case 1 ->
          new GeometrySource.Tables(
              stations.required("the table of stations"),
              shots.file(),
              relations.file(),
              crs.getText().isBlank() ? null : Crs.parse(crs.getText()),
              fill.isSelected());
      case 2 ->
          new GeometrySource.Regular(
              spread.get(0).required("the first receiver"),
              spread.get(1).required("the receiver step"),
              spread.get(2).required("the first shot"),
              spread.get(3).required("the shot step"),
              spread.get(4).required("the roll"));
      default -> new GeometrySource.Headers();
    };
  }

  private Siting siting() {
    return switch (SITINGS.indexOf(siting.getValue())) {
      case 1 ->
          new Siting.Along(
              new Baseline(
                  origin.get(0).required("x"),
                  origin.get(1).required("y"),
                  origin.get(2).required("the azimuth")));
      case 2 -> {
        Require.that(mapLine.getValue() != null, "Choose a line, or draw one on the map first.");
        List<Point2> points = ((MapLine) mapLine.getValue().data()).points();
        Require.that(
            points.size() == 2,
            "A spread is kept straight, so choose a line with two points; give a crooked spread a table of stations.");
        yield new Siting.Along(Baseline.through(points.get(0), points.get(1)));
      }
      case 3 ->
          new Siting.Fitted(
              control.required("the file of surveyed stations"),
              Objects.requireNonNullElse(controlLine.getValue(), ""));
      default -> new Siting.AsGiven();
    };
  }
}
