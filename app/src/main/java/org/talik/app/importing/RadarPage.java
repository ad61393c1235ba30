package org.talik.app.importing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.form.Theme;
import org.talik.model.data.Traces;
import org.talik.model.format.radar.RadarChoices;
import org.talik.model.format.radar.RadarDraft;
import org.talik.model.importing.Draft;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.space.Point3;
import org.talik.render.plot.Chart;
import org.talik.render.plot.LineMap;

/** The choices for radar lines, beside a map of where they will lie. */
final class RadarPage implements ImportPage {
  private enum Kind {
    AS_STATED,
    PROFILES,
    GATHERS
  }

  private final RadarDraft base;
  private final PageContext context;
  private final HBox root = new HBox(16);
  private final NumberField velocity = new NumberField(Double.NaN);
  private final NumberField separation = new NumberField(Double.NaN);
  private final NumberField x = new NumberField(0);
  private final NumberField y = new NumberField(0);
  private final NumberField ground = new NumberField(0);
  private final NumberField azimuth = new NumberField(90);
  private final NumberField spacing = new NumberField(0.5);
  private final CheckBox laidOut = new CheckBox("Lay them out from a corner");
  private final CheckBox zigzag = new CheckBox("Every second line runs back");
  private final TextField coordinates = new TextField();
  private final ComboBox<Kind> kind =
      Form.choice(
          List.of(Kind.values()),
          choice ->
              switch (choice) {
                case AS_STATED -> "As the files say";
                case PROFILES -> "Profiles";
                case GATHERS -> "CMP or WARR gathers";
              });
  private final Chart map = new Chart(Theme.dark());
  private final Label remarks = Form.wrapped("");
  private final PauseTransition settling = new PauseTransition(javafx.util.Duration.millis(250));
  private final PagePreviews previews;

  static Optional<ImportPage> of(Draft draft, PageContext context) {
    return draft instanceof RadarDraft radar
        ? Optional.of(new RadarPage(radar, context))
        : Optional.empty();
  }

  private RadarPage(RadarDraft proposed, PageContext context) {
    base = proposed;
    this.context = context;
    previews = new PagePreviews(context.background(), proposed.file());
    fill(proposed.choices());
    Button browse = new Button("Browse…");
    browse.setMinWidth(Region.USE_PREF_SIZE);
    browse.setOnAction(event -> browse());
    Form form = new Form();
    form.section("Radar");
    form.row("Recorded as", kind);
    form.row("Velocity (m/ns)", field(velocity, "velocity", "0.1, assumed"));
    form.row("Antennas apart (m)", field(separation, "separation", "As the files say"));
    form.section("Position");
    form.row(
        "Coordinates",
        field(
            coordinates,
            "coordinates",
            proposed.companions().isEmpty()
                ? "None found"
                : Numbers.count(proposed.companions().size(), "file") + " found"),
        browse);
    form.note(
        "A GPS log, or a table of easting, northing and elevation, named after its line. For lines without one:");
    form.wide(laidOut);
    form.row("Corner", field(x, "x", "Easting"), field(y, "y", "Northing"));
    form.row("Ground (m)", field(ground, "ground", ""));
    form.row("Azimuth (°)", field(azimuth, "azimuth", ""));
    if (proposed.files().size() > 1) {
      form.row("Line spacing (m)", field(spacing, "spacing", ""));
      form.wide(zigzag);
      form.note(
          "Each line lies left of the one before. Lines whose names begin with Y cross those with X.");
    }
    Stream.of(x, y, ground, azimuth, spacing, zigzag)
        .forEach(control -> control.disableProperty().bind(laidOut.selectedProperty().not()));
    Stream.of(
            laidOut.selectedProperty(),
            zigzag.selectedProperty(),
            kind.valueProperty(),
            context.frame())
        .forEach(value -> value.addListener((property, before, now) -> settling.playFromStart()));
    form.setMinWidth(380);
    form.setPrefWidth(380);
    remarks.setId("radar-remarks");
    remarks.getStyleClass().add("muted");
    ScrollPane notes = new ScrollPane(remarks);
    notes.setFitToWidth(true);
    notes.setMinHeight(110);
    notes.setMaxHeight(110);
    VBox preview = new VBox(8, map, notes);
    VBox.setVgrow(map, Priority.ALWAYS);
    HBox.setHgrow(preview, Priority.ALWAYS);
    root.getChildren().addAll(form, preview);
    root.setPrefSize(1000, 520);
    settling.setOnFinished(event -> refresh());
    refresh();
  }

  /** The choices come back with the dialog after a failed import. */
  private void fill(RadarChoices choices) {
    velocity.show(Objects.requireNonNullElse(choices.velocity(), Double.NaN) / 1e9, 6);
    separation.show(Objects.requireNonNullElse(choices.separation(), Double.NaN), 6);
    kind.setValue(
        choices.gather() == null
            ? Kind.AS_STATED
            : choices.gather() ? Kind.GATHERS : Kind.PROFILES);
    coordinates.setText(Objects.toString(choices.coordinates(), ""));
    RadarChoices.Layout layout = choices.layout();
    if (layout != null) {
      laidOut.setSelected(true);
      x.show(layout.corner().x(), 10);
      y.show(layout.corner().y(), 10);
      ground.show(layout.corner().z(), 10);
      azimuth.show(layout.azimuth(), 10);
      spacing.show(layout.spacing(), 10);
      zigzag.setSelected(layout.zigzag());
    }
  }

  private TextField field(TextField field, String id, String prompt) {
    field.setId("radar-" + id);
    field.setPromptText(prompt);
    field.textProperty().addListener((property, before, text) -> settling.playFromStart());
    return field;
  }

  private void browse() {
    Window owner = root.getScene().getWindow();
    java.io.File chosen =
        base.files().size() > 1
            ? new DirectoryChooser().showDialog(owner)
            : new FileChooser().showOpenDialog(owner);
    if (chosen != null) {
      coordinates.setText(chosen.getPath());
    }
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public Draft draft() {
    return base.withChoices(
        new RadarChoices(
            velocity.getText().isBlank()
                ? null
                : Double.valueOf(1e9 * velocity.required("the velocity")),
            separation.getText().isBlank()
                ? null
                : Double.valueOf(separation.required("the antenna separation")),
            kind.getValue() == Kind.AS_STATED
                ? null
                : Boolean.valueOf(kind.getValue() == Kind.GATHERS),
            coordinates.getText().isBlank()
                ? null
                : base.file().resolveSibling(coordinates.getText().strip()),
            laidOut.isSelected()
                ? new RadarChoices.Layout(
                    new Point3(
                        x.required("the easting"),
                        y.required("the northing"),
                        ground.required("the ground's elevation")),
                    azimuth.required("the azimuth"),
                    spacing.required("the line spacing"),
                    zigzag.isSelected())
                : null));
  }

  private void refresh() {
    previews.cancel();
    try {
      Draft draft = draft().withFrame(context.frame().getValue());
      previews.ask(
          progress -> draft.addTo(context.project(), progress), this::show, this::showProblem);
    } catch (IllegalArgumentException e) {
      showProblem(String.valueOf(e.getMessage()));
    }
  }

  private void showProblem(String problem) {
    map.showMessage(problem);
    remarks.setText("");
  }

  private void show(Imported imported) {
    List<Layer> added =
        imported.project().layers().stream()
            .filter(layer -> context.project().layer(layer.id()).isEmpty())
            .toList();
    List<Layer> placed =
        added.stream().anyMatch(Layer::positioned)
            ? added.stream().filter(Layer::positioned).toList()
            : added;
    map.show(
        LineMap.of(placed.stream().map(layer -> ((Traces) layer.data()).geometry()).toList())
            .titled(
                placed.size() == added.size()
                    ? ""
                    : placed.size() + " of " + added.size() + " have positions"));
    remarks.setText(
        String.join(
            "\n",
            added.size() == 1
                ? Stream.concat(imported.warnings().stream(), added.get(0).assumptions().stream())
                    .distinct()
                    .toList()
                : imported.warnings()));
  }
}
