package org.talik.app.importing;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.file.FileNames;
import org.talik.model.format.ert.ErtDraft;
import org.talik.model.importing.Draft;
import org.talik.model.task.Progress;

/** The import page for resistivity readings: their true spacing and their place. */
final class ReadingsPage implements ImportPage {
  private final ErtDraft proposed;
  private final NumberField spacing = new NumberField(Double.NaN);
  private final SectionChoices choices;
  private final SectionTrial trial;

  static Optional<ImportPage> of(Draft draft, PageContext context) {
    return draft instanceof ErtDraft readings
        ? Optional.of(new ReadingsPage(readings, context))
        : Optional.empty();
  }

  private ReadingsPage(ErtDraft proposed, PageContext context) {
    this.proposed = proposed;
    Form form = new Form();
    if (proposed.readings().isLine()) {
      double stated = proposed.readings().line().spacing();
      spacing.setId("true-spacing");
      spacing.setPromptText("As in the file: " + Numbers.format(stated, 4));
      form.section("Electrodes");
      form.row("True spacing (m)", spacing);
      if (Math.abs(stated - 1) < 1e-6) {
        form.note(
            "Instruments are often left at 1 m. Apparent resistivities and depths scale with the true spacing.");
      }
    } else {
      form.wide(
          new Notice(
              Notice.Level.INFO,
              "A 3D layout can be shown and cleaned, but only a line can be inverted."));
    }
    choices =
        new SectionChoices(
            proposed.isMapped() ? "As the file has it" : "Later (local origin)",
            context.background());
    choices.suggestLineFor(FileNames.stem(proposed.file()));
    trial =
        new SectionTrial(
            form,
            choices,
            context.background(),
            () -> {
              Draft chosen = draft().withFrame(context.frame().getValue());
              return () -> chosen.addTo(context.project(), Progress.NONE);
            });
    Stream.of(spacing.textProperty(), context.frame()).forEach(trial::follow);
    trial.refresh();
  }

  @Override
  public Node node() {
    return trial.node();
  }

  @Override
  public Draft draft() {
    double metres = spacing.getText().isBlank() ? Double.NaN : spacing.required("the spacing");
    if (metres <= 0) {
      throw new IllegalArgumentException("The electrode spacing must be above zero.");
    }
    return proposed.withSpacing(metres).withPlacement(choices.placement());
  }
}
