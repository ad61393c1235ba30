package org.talik.app.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.data.WellSet;
import org.talik.model.format.well.WellDraft;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Standing;
import org.talik.model.well.Well;

/** Asks which well a file is of and where its head is, and shows what the import would come to. */
final class WellPage implements ImportPage {
  private static final int SHOWN_WARNINGS = 4;

  private final WellDraft proposed;
  private final PageContext context;
  private final ComboBox<Optional<String>> joins;
  private final TextField name = new TextField();
  private final NumberField x = new NumberField(Double.NaN);
  private final NumberField y = new NumberField(Double.NaN);
  private final NumberField elevation = new NumberField(Double.NaN);
  private final Label summary = Form.wrapped("");
  private final Notice warnings = new Notice(Notice.Level.WARNING, "");
  private final WellSketch sketch = new WellSketch();
  private final VBox root;
  private boolean wellChosen;
  private boolean showing;
  private int asked;

  WellPage(WellDraft proposed, PageContext context) {
    this.proposed = proposed;
    this.context = context;
    joins = Form.choice(wellsOf(context.project()), well -> well.orElse("A new well"));
    Form form = new Form();
    if (proposed.isSingleWell()) {
      addChoices(form);
    }
    form.section("After the import");
    form.wide(summary);
    form.setMinWidth(390);
    form.setPrefWidth(390);
    summary.setId("well-summary");
    summary.setLineSpacing(3);
    warnings.setId("well-warnings");
    root = new VBox(10, new HBox(20, form, sketch.node()), warnings);
    root.setPrefSize(860, proposed.isSingleWell() ? 450 : 400);
    context.frame().addListener((property, before, frame) -> refresh());
    refresh();
  }

  @Override
  public Node node() {
    return root;
  }

  @Override
  public WellDraft draft() {
    WellDraft draft = proposed;
    if (wellChosen) {
      String typed = name.getText().strip();
      Optional<String> existing = joins.getValue();
      if (existing.isEmpty() && typed.isEmpty()) {
        throw new IllegalArgumentException("Give the new well a name.");
      }
      if (existing.isEmpty() && joins.getItems().contains(Optional.of(typed))) {
        throw new IllegalArgumentException(
            "There is a well called " + typed + " already. Choose it, or give another name.");
      }
      draft = draft.withWell(existing.orElse(typed));
    }
    boolean onMap = !x.getText().isBlank() || !y.getText().isBlank();
    boolean raised = !elevation.getText().isBlank();
    if (!onMap && !raised) {
      return draft;
    }
    return draft.withHead(
        new Point3(
            onMap ? x.required("the head's easting") : Double.NaN,
            onMap ? y.required("the head's northing") : Double.NaN,
            raised ? elevation.required("the head's elevation") : Double.NaN));
  }

  private void addChoices(Form form) {
    joins.setId("well-joins");
    joins.setValue(Optional.empty());
    name.setId("well-name");
    name.setText(proposed.nameInFile());
    name.visibleProperty().bind(joins.valueProperty().isEqualTo(Optional.empty()));
    x.setId("well-x");
    y.setId("well-y");
    elevation.setId("well-elevation");
    form.section("Well");
    form.row("Add to", joins);
    form.row("Name", name);
    form.section("Head, in project coordinates");
    form.row("Easting (m)", x);
    form.row("Northing (m)", y);
    form.row("Elevation (m)", elevation);
    form.note(
        "The elevation is that of depth zero, such as the kelly bushing. Grey values come from the files; type over them to change them.");
    for (ObservableValue<?> choice : List.of(joins.valueProperty(), name.textProperty())) {
      choice.addListener(
          (property, before, now) -> {
            if (!showing) {
              wellChosen = true;
              refresh();
            }
          });
    }
    for (NumberField field : List.of(x, y, elevation)) {
      field.textProperty().addListener((property, before, text) -> refresh());
    }
  }

  private void refresh() {
    int request = ++asked;
    WellDraft chosen;
    try {
      chosen = draft().withFrame(context.frame().getValue());
    } catch (IllegalArgumentException incomplete) {
      warnings.setText(String.valueOf(incomplete.getMessage()));
      return;
    }
    context
        .background()
        .execute(
            () -> {
              Runnable outcome = tried(chosen);
              Platform.runLater(
                  () -> {
                    if (request == asked) {
                      outcome.run();
                    }
                  });
            });
  }

  /** Tries the import, and returns what then has to be shown. */
  private Runnable tried(WellDraft chosen) {
    try {
      WellDraft.Preview preview = chosen.preview(context.project());
      return () -> show(preview);
    } catch (IllegalArgumentException e) {
      return () -> warnings.setText(String.valueOf(e.getMessage()));
    }
  }

  private void show(WellDraft.Preview preview) {
    Well first = preview.wells().get(0);
    if (!wellChosen) {
      showing = true;
      joins.setValue(preview.joined().stream().findFirst());
      name.setText(preview.joined().isEmpty() ? first.name() : proposed.nameInFile());
      showing = false;
    }
    boolean raised = first.evidence().elevation() != Standing.UNKNOWN;
    x.setPromptText(first.positioned() ? Numbers.format(first.head().x(), 9) : "Not known");
    y.setPromptText(first.positioned() ? Numbers.format(first.head().y(), 9) : "Not known");
    elevation.setPromptText(raised ? Numbers.format(first.head().z(), 6) : "Not known");
    summary.setText(summaryOf(preview));
    List<String> all = preview.warnings();
    warnings.setText(
        String.join("\n", all.subList(0, Math.min(SHOWN_WARNINGS, all.size())))
            + (all.size() > SHOWN_WARNINGS
                ? "\n… and " + (all.size() - SHOWN_WARNINGS) + " more."
                : ""));
    sketch.show(preview.wells());
  }

  private static String summaryOf(WellDraft.Preview preview) {
    List<Well> wells = preview.wells();
    double longest = wells.stream().mapToDouble(Well::totalDepth).max().orElse(0);
    String length =
        longest <= 1
            ? ""
            : (wells.size() == 1 ? ", " : ", up to ") + Numbers.format(longest, 3) + " m long,";
    List<String> lines = new ArrayList<>();
    lines.add(
        (wells.size() == 1 ? wells.get(0).name() : Numbers.count(wells.size(), "hole"))
            + length
            + " in the layer "
            + preview.layerName());
    if (wells.stream().noneMatch(well -> well.evidence().surveyedDepth() >= 0)) {
      lines.add("Drawn vertical until a survey is imported");
    }
    addList(
        lines,
        "Curves",
        wells.stream().flatMap(well -> well.curves().stream()).map(LogCurve::name));
    addList(
        lines,
        "Intervals",
        wells.stream().flatMap(well -> well.intervalLogs().stream()).map(IntervalLog::name));
    int tops = wells.stream().mapToInt(well -> well.tops().size()).sum();
    int shots =
        wells.stream()
            .flatMap(well -> Stream.ofNullable(well.timeDepth()))
            .mapToInt(times -> times.measuredDepth().length)
            .sum();
    if (tops > 0) {
      lines.add(Numbers.count(tops, "top"));
    }
    if (shots > 0) {
      lines.add(Numbers.count(shots, "checkshot"));
    }
    return String.join("\n", lines);
  }

  private static void addList(List<String> lines, String title, Stream<String> names) {
    List<String> all = names.distinct().toList();
    if (!all.isEmpty()) {
      lines.add(
          title
              + ": "
              + String.join(", ", all.subList(0, Math.min(6, all.size())))
              + (all.size() > 6 ? " and " + (all.size() - 6) + " more" : ""));
    }
  }

  private static List<Optional<String>> wellsOf(Project project) {
    Stream<Optional<String>> existing =
        project.layers().stream()
            .flatMap(
                layer ->
                    layer.data() instanceof WellSet set
                        ? set.wells().stream()
                        : Stream.<Well>empty())
            .map(Well::name)
            .distinct()
            .sorted()
            .map(Optional::of);
    return Stream.concat(Stream.of(Optional.<String>empty()), existing).toList();
  }
}
