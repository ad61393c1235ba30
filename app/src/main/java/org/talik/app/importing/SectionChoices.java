package org.talik.app.importing;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.stage.FileChooser;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.format.section.ElectrodeTable;
import org.talik.model.format.section.SectionPlacement;
import org.talik.model.format.section.SurveyLine;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/** The controls that say where a section lies and how high. */
final class SectionChoices {
  private enum Source {
    UNCHANGED,
    POINTS,
    TABLE
  }

  private enum Height {
    AUTOMATIC,
    DRAPE,
    LEVEL
  }

  private final Executor background;
  private final ComboBox<Source> source;
  private final TextArea points = new TextArea();
  private final Button browse = new Button("Choose a file…");
  private final TextField tableCrs = new TextField();
  private final ComboBox<SurveyLine> line = Form.choice(List.of(), SurveyLine::name);
  private final NumberField firstDistance = new NumberField(Double.NaN);
  private final ComboBox<Height> height =
      Form.choice(List.of(Height.values()), SectionChoices::labelOf);
  private final NumberField level = new NumberField(Double.NaN);
  private final StringProperty tableProblem =
      new SimpleStringProperty("Choose the table of electrode coordinates.");
  private String sectionName = "";

  /** The text {@code unchanged} words the choice of giving no line. */
  SectionChoices(String unchanged, Executor background) {
    this.background = background;
    source =
        Form.choice(
            List.of(Source.values()),
            choice ->
                switch (choice) {
                  case UNCHANGED -> unchanged;
                  case POINTS -> "End points or a polyline";
                  case TABLE -> "A table of electrodes";
                });
    source.setValue(Source.UNCHANGED);
    height.setValue(Height.AUTOMATIC);
    points.setPromptText("Easting and northing, a point to a row, or click the map");
    points.setPrefRowCount(3);
    points.setPrefColumnCount(14);
    points.setMinHeight(70);
    browse.setMnemonicParsing(false);
    browse.setOnAction(event -> chooseTable());
    tableCrs.setPromptText("The project's, or EPSG:…");
    firstDistance.setPromptText("Automatic");
    firstDistance.setTooltip(
        new Tooltip("The distance along the section at the line's first point"));
    points.visibleProperty().bind(source.valueProperty().isEqualTo(Source.POINTS));
    browse
        .visibleProperty()
        .bind(source.valueProperty().isEqualTo(Source.TABLE).and(source.visibleProperty()));
    tableCrs.visibleProperty().bind(browse.visibleProperty());
    line.visibleProperty()
        .bind(
            source
                .valueProperty()
                .isEqualTo(Source.TABLE)
                .and(Bindings.size(line.getItems()).greaterThan(1)));
    firstDistance.visibleProperty().bind(source.valueProperty().isNotEqualTo(Source.UNCHANGED));
    level.visibleProperty().bind(height.valueProperty().isEqualTo(Height.LEVEL));
  }

  void addTo(Form form) {
    form.section("Position");
    if (source.isVisible()) {
      add(form, "Line", "section-source", source);
      add(form, "Points", "section-points", points);
      add(form, "Table", "section-table", browse);
      add(form, "Its system", "section-table-crs", tableCrs);
    }
    add(form, "Which line", "section-line", line);
    add(form, "Starts at (m)", "section-first", firstDistance);
    form.section("Height");
    add(form, "Top", "section-height", height);
    add(form, "Elevation (m)", "section-level", level);
  }

  private static void add(Form form, String label, String id, Node control) {
    control.setId(id);
    form.row(label, control);
  }

  private static String labelOf(Height choice) {
    return switch (choice) {
      case AUTOMATIC -> "From the data";
      case DRAPE -> "Drape on the terrain";
      case LEVEL -> "At a given elevation";
    };
  }

  List<ObservableValue<?>> inputs() {
    return List.of(
        source.valueProperty(),
        points.textProperty(),
        tableCrs.textProperty(),
        line.valueProperty(),
        firstDistance.textProperty(),
        height.valueProperty(),
        level.textProperty(),
        tableProblem);
  }

  /** Offers only these lines, for a table that is itself being imported. */
  void fixTo(List<SurveyLine> lines) {
    source.setValue(Source.TABLE);
    source.setVisible(false);
    offer(lines);
  }

  void suggestLineFor(String name) {
    sectionName = name;
    line.setValue(SurveyLine.matching(line.getItems(), name).orElse(null));
  }

  /** Takes a click on the map as the line's next point. */
  void addPoint(Point2 point) {
    if (source.isVisible()) {
      String row =
          Numbers.format(Math.rint(point.x() * 100) / 100, 12)
              + "  "
              + Numbers.format(Math.rint(point.y() * 100) / 100, 12);
      points.setText((points.getText().strip() + "\n" + row).strip());
      source.setValue(Source.POINTS);
    }
  }

  /** The points typed or clicked so far, if they are in use and can be read. */
  List<Point2> pointsSoFar() {
    try {
      return source.getValue() == Source.POINTS ? typedPoints() : List.of();
    } catch (IllegalArgumentException halfTyped) {
      return List.of();
    }
  }

  /** The choices, or an {@link IllegalArgumentException} that says what is missing. */
  SectionPlacement placement() {
    SurveyLine chosen =
        switch (source.getValue()) {
          case UNCHANGED -> null;
          case POINTS -> SurveyLine.through(typedPoints());
          case TABLE -> tableLine();
        };
    return new SectionPlacement(
        chosen,
        chosen == null || firstDistance.getText().isBlank()
            ? null
            : firstDistance.required("the distance at the first point"),
        height.getValue() == Height.DRAPE,
        height.getValue() == Height.LEVEL ? level.required("the elevation of the top") : null);
  }

  private List<Point2> typedPoints() {
    List<Point2> typed = new ArrayList<>();
    for (String row :
        points.getText().lines().map(String::strip).filter(text -> !text.isEmpty()).toList()) {
      String[] words = row.split(row.matches(".*[\\s;].*") ? ",?[\\s;]+" : ",", -1);
      double[] pair =
          Arrays.stream(words)
              .mapToDouble(word -> Numbers.parse(word).orElse(Double.NaN))
              .toArray();
      if (pair.length != 2 || Double.isNaN(pair[0] + pair[1])) {
        throw new IllegalArgumentException(
            "Give each point as an easting and a northing, not '" + row + "'.");
      }
      typed.add(new Point2(pair[0], pair[1]));
    }
    return typed;
  }

  private SurveyLine tableLine() {
    SurveyLine chosen = line.getValue();
    if (chosen == null) {
      throw new IllegalArgumentException(
          line.getItems().isEmpty()
              ? tableProblem.get()
              : "Choose which of the table's lines it is.");
    }
    return tableCrs.getText().isBlank()
        ? chosen
        : chosen.withFrame(
            Objects.requireNonNullElse(chosen.frame(), SourceFrame.UNSTATED)
                .withCrs(Crs.parse(tableCrs.getText())));
  }

  private void chooseTable() {
    FileChooser chooser = new FileChooser();
    chooser.setTitle("Electrode coordinates");
    File chosen = chooser.showOpenDialog(browse.getScene().getWindow());
    if (chosen == null) {
      return;
    }
    browse.setText(chosen.getName());
    tableProblem.set("Reading " + chosen.getName() + "…");
    offer(List.of());
    background.execute(
        () -> {
          try {
            List<SurveyLine> lines =
                Formats.explained(
                    chosen.toPath(), () -> ElectrodeTable.read(chosen.toPath(), Progress.NONE));
            Platform.runLater(
                () -> {
                  offer(lines);
                  tableProblem.set("Choose the table of electrode coordinates.");
                });
          } catch (BadFileException e) {
            Platform.runLater(() -> tableProblem.set(e.getMessage()));
          }
        });
  }

  private void offer(List<SurveyLine> lines) {
    line.getItems().setAll(lines);
    suggestLineFor(sectionName);
  }
}
