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
import javafx.scene.layout.VBox;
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
import org.talik.model.data.Traces;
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
          "As its coordinates say", "From a point", "Along a map line", "Fit to known stations");
  private static final List<String> GROUNDS = List.of("As given", "Level", "From the terrain");
  private final Services services;
  private final Runnable changed;
  private final VBox node = new VBox();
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

  GeometryForm(Services services, Layer records, Runnable changed) {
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
            () -> listLines(records.name()));
    spread = DoubleStream.of(0, 1, 0, 1, 0).mapToObj(this::number).toList();
    origin = DoubleStream.of(Double.NaN, Double.NaN, 90).mapToObj(this::number).toList();
    elevation = number(0);
    numbering.setValue(ShotNumbering.likely((Traces) records.data()));
    crs.setPromptText("The project's");
    Stream.of(
            numbering.valueProperty(),
            mapLine.valueProperty(),
            crs.textProperty(),
            fill.selectedProperty())
        .forEach(property -> property.addListener((observed, before, now) -> changed.run()));
    for (ComboBox<String> box : List.of(source, siting, ground)) {
      box.valueProperty()
          .addListener(
              (property, before, now) -> {
                layOut();
                box.requestFocus();
              });
    }
    mapLine.setPrefWidth(100);
    numbering.setPrefWidth(100);
    layOut();
  }

  private static String brief(ShotNumbering way) {
    return switch (way) {
      case POINT -> "Shot point header";
      case RECORD -> "Record number";
      case FILE -> "Number in the file name";
      case ORDER -> "Order of the records";
    };
  }

  private void layOut() {
    Form form = new Form();
    form.section("Positions");
    form.row("From", source);
    if (SOURCES.indexOf(source.getValue()) == 1) {
      form.row("Stations", stations);
      form.row("Shots", shots);
      form.row("Relations", relations);
      form.row("System", crs);
      form.wide(fill);
    } else if (SOURCES.indexOf(source.getValue()) == 2) {
      rows(
          form,
          spread,
          "First receiver (m)",
          "Receiver step (m)",
          "First shot (m)",
          "Shot step (m)",
          "Roll a shot (m)");
    }
    form.section("Shots");
    form.row("Observer's log", log);
    form.row("Numbered by", numbering);
    form.note(
        "To correct a record, double-click its shot point in the table and type another, or void.");
    form.section("On the map");
    form.row("Place it", siting);
    switch (SITINGS.indexOf(siting.getValue())) {
      case 1 -> rows(form, origin, "First station x (m)", "First station y (m)", "Azimuth (°)");
      case 2 -> form.row("Line", mapLine);
      case 3 -> {
        form.row("Coordinates", control);
        form.row("Line", controlLine);
      }
      default -> {}
    }
    form.row("Elevations", ground);
    if (GROUNDS.indexOf(ground.getValue()) == 1) {
      form.row("Elevation (m)", elevation);
    }
    node.getChildren().setAll(form);
  }

  private static void rows(Form form, List<NumberField> fields, String... labels) {
    IntStream.range(0, labels.length).forEach(i -> form.row(labels[i], fields.get(i)));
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

  /** Offers the lines of the file, and chooses the one that is named like the records. */
  private void listLines(String name) {
    Path file = control.file();
    controlLine.getItems().clear();
    changed.run();
    if (file != null) {
      // A file that cannot be read is reported by the preview, which reads it too.
      new Latest(services.tasks())
          .ask(
              progress -> ElectrodeTable.read(file, progress),
              lines -> {
                controlLine.getItems().setAll(lines.stream().map(SurveyLine::name).toList());
                controlLine.setValue(
                    controlLine.getItems().stream()
                        .filter(line -> lines.size() == 1 || line.equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(null));
              },
              message -> {});
    }
  }

  Node node() {
    return node;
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
