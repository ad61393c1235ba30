package org.talik.app.figure;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.form.NumberField;
import org.talik.app.task.Latest;
import org.talik.model.project.Project;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.render.export.figure.Bitmap;
import org.talik.render.export.figure.Figure;

/** Asks what a figure is to be like, shows how it will look, and saves it. */
public final class FigureDialog {
  private static final String CUSTOM = "Other size";
  private static final String PIXELS = "Size in pixels";
  private static final List<String> PAGES =
      List.of(
          "A4",
          "A4-portrait",
          "A3",
          "A3-portrait",
          "A2",
          "A1",
          "A0",
          "Letter",
          "Letter-portrait",
          "Tabloid",
          CUSTOM,
          PIXELS);
  private static final double PREVIEW = 440;

  private final Services services;
  private final Project project;
  private final Subject subject;
  private final Latest previews;
  private final ComboBox<FigureFile.Type> type =
      Form.choice(List.of(FigureFile.Type.values()), FigureFile.Type::name);
  private final ComboBox<String> page =
      Form.choice(PAGES, name -> name.replace("-portrait", " upright"));
  private final NumberField width = new NumberField(297);
  private final NumberField height = new NumberField(210);
  private final Label unit = new Label();
  private final NumberField dpi = new NumberField(FigureSpec.DEFAULT.dpi());
  private final TextField scale = new TextField();
  private final TextField title = new TextField();
  private final TextField caption = new TextField();
  private final CheckBox dark = new CheckBox("Dark background");
  private final ImageView preview = new ImageView();
  private final Label outcome = Form.wrapped("");
  private final PauseTransition typing = new PauseTransition(javafx.util.Duration.millis(400));

  private record Proof(Image image, String size) {}

  private FigureDialog(Services services, Project project, Subject subject) {
    this.services = services;
    this.project = project;
    this.subject = subject;
    previews = new Latest(services.tasks());
  }

  /** For the scene, the map or the section as it stands. */
  public static void ofView(Services services, Subject.Kind kind) {
    Project project = services.workspace().snapshot();
    List<Symbol> symbols = services.workspace().symbolsProperty().get();
    new FigureDialog(services, project, Subject.view(kind, project, () -> symbols))
        .show(project.name());
  }

  public static void ofTool(Services services, Region content, String name) {
    new FigureDialog(services, services.workspace().snapshot(), Subject.openTool(content))
        .show(name);
  }

  private void show(String name) {
    title.setText(name);
    type.setId("figure-type");
    type.setValue(FigureFile.Type.PNG);
    scale.setId("figure-scale");
    scale.setPromptText("Fit the page, or such as 1:2500");
    page.setValue(PAGES.get(0));
    page.valueProperty().addListener((property, before, now) -> choosePage());
    Form form = new Form();
    form.row("Title", title);
    form.row("Caption", caption);
    form.row("Format", type);
    form.row("Page", page);
    form.row("Size", width, new Label("×"), height, unit);
    form.row("Resolution", dpi, new Label("dpi"));
    if (subject.kind() != Subject.Kind.SCENE) {
      form.row("Scale", scale);
    }
    form.wide(dark);
    form.wide(outcome);
    form.setPrefWidth(380);
    unit.setMinWidth(Region.USE_PREF_SIZE);
    outcome.setId("figure-outcome");
    choosePage();
    preview.setPreserveRatio(true);
    preview.setFitWidth(PREVIEW);
    preview.setFitHeight(0.8 * PREVIEW);
    StackPane easel = new StackPane(preview);
    easel.setMinSize(PREVIEW + 20, 0.8 * PREVIEW + 20);
    easel.setStyle("-fx-background-color: -color-bg-inset;");
    typing.setOnFinished(event -> prove());
    for (ObservableValue<?> choice :
        List.of(
            width.textProperty(),
            height.textProperty(),
            dpi.textProperty(),
            scale.textProperty(),
            title.textProperty(),
            caption.textProperty(),
            dark.selectedProperty())) {
      choice.addListener((property, before, now) -> typing.playFromStart());
    }
    FormDialog dialog =
        new FormDialog(services.window(), "Export a figure", new HBox(18, form, easel));
    dialog.addCancel("Cancel", this::stop);
    dialog.addAccept("Save…", this::spec, this::save);
    prove();
    dialog.show();
  }

  private void choosePage() {
    boolean inPixels = page.getValue().equals(PIXELS);
    boolean named = !inPixels && !page.getValue().equals(CUSTOM);
    FigureSpec size = FigureSpec.ofPage(named ? page.getValue() : "180x120");
    width.show(inPixels ? 2400 : size.width() / Figure.PER_MM, 4);
    height.show(inPixels ? 1500 : size.height() / Figure.PER_MM, 4);
    width.setDisable(named);
    height.setDisable(named);
    unit.setText(inPixels ? "px" : "mm");
  }

  private FigureSpec spec() {
    double resolution = dpi.required("the resolution");
    double perUnit = page.getValue().equals(PIXELS) ? Figure.PER_INCH / resolution : Figure.PER_MM;
    FigureSpec spec =
        new FigureSpec(
            width.required("the width") * perUnit,
            height.required("the height") * perUnit,
            resolution,
            FigureSpec.scaleOf(scale.getText()),
            dark.isSelected());
    spec.checkRoom(spec.width(), spec.height());
    return spec;
  }

  private FigurePage figurePage() {
    return new FigurePage(project, title.getText(), caption.getText(), List.of(subject));
  }

  private void prove() {
    try {
      FigureSpec spec = spec();
      FigurePage wanted = figurePage();
      outcome.setText("Drawing…");
      previews.ask(
          progress -> proof(wanted.draw(spec.withDpi(Figure.PER_INCH), "", progress), spec.dpi()),
          proof -> {
            preview.setImage(proof.image());
            outcome.setText(proof.size());
          },
          this::refuse);
    } catch (IllegalArgumentException e) {
      previews.cancel();
      refuse(Objects.requireNonNullElse(e.getMessage(), ""));
    }
  }

  private void refuse(String reason) {
    preview.setImage(null);
    outcome.setText(reason);
  }

  private static Proof proof(Figure figure, double resolution) {
    java.awt.image.BufferedImage drawn =
        Bitmap.of(
            figure, Figure.PER_INCH * 2 * PREVIEW / Math.max(figure.width(), figure.height()));
    int across = drawn.getWidth();
    int down = drawn.getHeight();
    WritableImage image = new WritableImage(across, down);
    image
        .getPixelWriter()
        .setPixels(
            0,
            0,
            across,
            down,
            PixelFormat.getIntArgbInstance(),
            drawn.getRGB(0, 0, across, down, null, 0, across),
            0,
            across);
    double density = resolution / Figure.PER_INCH;
    return new Proof(
        image,
        String.format(
            Locale.ROOT,
            "%.0f × %.0f mm, %.0f × %.0f pixels",
            figure.width() / Figure.PER_MM,
            figure.height() / Figure.PER_MM,
            figure.width() * density,
            figure.height() * density));
  }

  private void stop() {
    typing.stop();
    previews.cancel();
  }

  private void save(FigureSpec spec) {
    stop();
    FigurePage wanted = figurePage();
    FigureFile.Type chosen = type.getValue();
    export(
        services,
        "Drawing the figure",
        title.getText(),
        chosen.ending(),
        (file, progress) -> {
          // An ending that was typed says what is wanted better than the list does.
          FigureFile.Type typed = FigureFile.Type.of(file).orElse(chosen);
          FigureFile.write(wanted, spec, typed, file, progress);
        });
  }

  /** Writes one file. */
  @FunctionalInterface
  public interface Writing {
    void write(Path file, Progress progress) throws IOException;
  }

  /** Asks where to save, and writes there in the background, with progress and cancel. */
  public static void export(
      Services services, String task, String name, String ending, Writing writing) {
    String stem = name.replaceAll("[^\\p{L}\\p{N} _-]+", " ").strip();
    services
        .prompts()
        .placeToSave("Export", (stem.isEmpty() ? "Figure" : stem) + ending)
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        task,
                        progress -> {
                          writing.write(file, progress);
                          return file;
                        },
                        written -> services.messages().inform("Saved " + written)));
  }
}
