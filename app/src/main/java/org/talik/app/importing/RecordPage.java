package org.talik.app.importing;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.records.HeaderLayoutChoice;
import org.talik.model.format.record.RecordDraft;
import org.talik.model.format.record.SpreadLine;
import org.talik.model.format.seismic.HeaderLayouts;
import org.talik.model.importing.Draft;
import org.talik.model.space.Point2;

/** The choices for field records, beside one of them as it will be read. */
final class RecordPage implements ImportPage {
  private enum Way {
    FOR_NOW,
    BY_ORIGIN
  }

  private final RecordDraft base;
  private final PageContext context;
  private final HBox root = new HBox(16);
  private final NumberField start = new NumberField(Double.NaN);
  private final NumberField interval = new NumberField(Double.NaN);
  private final NumberField x = new NumberField(Double.NaN);
  private final NumberField y = new NumberField(Double.NaN);
  private final NumberField elevation = new NumberField(0);
  private final NumberField azimuth = new NumberField(90);
  private final ComboBox<Way> way =
      Form.choice(
          List.of(Way.values()),
          choice -> choice == Way.FOR_NOW ? "At a local origin, for now" : "By origin and azimuth");
  private final HeaderLayoutChoice layout;
  private final RecordPreviewPane preview;
  private final PauseTransition settling = new PauseTransition(Duration.millis(200));
  private final PagePreviews previews;

  RecordPage(RecordDraft proposed, PageContext context) {
    base = proposed;
    this.context = context;
    previews = new PagePreviews(context.background(), proposed.file());
    preview = new RecordPreviewPane(context);
    RecordDraft.Choices choices = proposed.choices();
    layout =
        new HeaderLayoutChoice(
            Objects.requireNonNullElse(choices.layout(), HeaderLayouts.standard()),
            settling::playFromStart);
    fill(choices);
    Form form = new Form();
    if (proposed.takesLayout()) {
      form.section("Trace headers");
      layout.addTo(form);
    }
    form.section("Time");
    form.row("First sample (ms)", field(start, "start", "As the files say"));
    form.row(
        "Interval (ms)",
        field(
            interval,
            "interval",
            proposed.asksForInterval() ? "Not in the files" : "As the files say"));
    form.note(
        "The dashed line is the shot. Arrivals beside the source should start on it; if they do not, give the first sample's time, negative before the shot.");
    if (!proposed.hasCoordinates()) {
      addPosition(form);
    }
    form.setPadding(new Insets(0, 4, 4, 0));
    form.setMinWidth(340);
    form.setPrefWidth(340);
    HBox.setHgrow(preview, Priority.ALWAYS);
    root.getChildren().addAll(form, preview);
    root.setPrefSize(1080, 560);
    context.frame().addListener((property, before, frame) -> settling.playFromStart());
    settling.setOnFinished(event -> refresh());
    refresh();
  }

  /** The choices come back with the dialog after a failed import. */
  private void fill(RecordDraft.Choices choices) {
    start.show(1000 * Objects.requireNonNullElse(choices.start(), Double.NaN), 10);
    interval.show(1000 * Objects.requireNonNullElse(choices.interval(), Double.NaN), 10);
    SpreadLine spread = choices.spread();
    way.setValue(spread == null ? Way.FOR_NOW : Way.BY_ORIGIN);
    if (spread != null) {
      x.show(spread.zero().x(), 10);
      y.show(spread.zero().y(), 10);
      azimuth.show(spread.azimuth(), 10);
      elevation.show(spread.elevation(), 10);
    }
  }

  private void addPosition(Form form) {
    way.setId("record-placement");
    way.setOnAction(event -> settling.playFromStart());
    Stream.of(x, y, elevation, azimuth)
        .forEach(
            field -> field.visibleProperty().bind(way.valueProperty().isEqualTo(Way.BY_ORIGIN)));
    form.section("Position");
    form.row("Place", way);
    form.row("Origin", field(x, "x", "Easting"), field(y, "y", "Northing"));
    form.row("Ground (m)", field(elevation, "elevation", "Elevation"));
    form.row("Azimuth (°)", field(azimuth, "azimuth", "Clockwise from north"));
    form.note(
        "The files hold no map positions. The origin is the zero of their distances along the line, or the collar of their hole.");
  }

  private NumberField field(NumberField field, String id, String prompt) {
    field.setId("record-" + id);
    field.setPromptText(prompt);
    field.textProperty().addListener((property, before, text) -> settling.playFromStart());
    return field;
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public Draft draft() {
    return chosen(true);
  }

  private RecordDraft chosen(boolean placed) {
    SpreadLine spread =
        placed && way.getValue() == Way.BY_ORIGIN
            ? new SpreadLine(
                new Point2(x.required("the easting"), y.required("the northing")),
                azimuth.required("the azimuth"),
                elevation.required("the ground's elevation"))
            : null;
    RecordDraft draft =
        base.withChoices(
            new RecordDraft.Choices(
                seconds(start, "the first sample's time"),
                seconds(interval, "the interval"),
                base.takesLayout() ? layout.value() : null,
                spread,
                null));
    if (draft.asksForInterval()) {
      throw new IllegalArgumentException("The files give no sample interval; type it in.");
    }
    return draft;
  }

  private static @Nullable Double seconds(NumberField field, String what) {
    return field.getText().isBlank() ? null : Double.valueOf(field.required(what) / 1000);
  }

  private void refresh() {
    previews.cancel();
    try {
      boolean placed =
          Stream.of(x, y, azimuth, elevation).allMatch(field -> field.value().isPresent());
      RecordDraft draft = chosen(placed).withFrame(context.frame().getValue());
      previews.ask(
          progress -> draft.addTo(context.project(), progress),
          preview::show,
          preview::showProblem);
    } catch (IllegalArgumentException e) {
      preview.showProblem(String.valueOf(e.getMessage()));
    }
  }
}
