package org.talik.app.importing;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.model.data.CellProperty;
import org.talik.model.data.Quantity;
import org.talik.model.format.section.ElectrodeDraft;
import org.talik.model.format.section.SectionDraft;
import org.talik.model.format.section.SectionPlacer;
import org.talik.model.importing.Draft;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

/** The import pages for cell sections. */
final class SectionPages {
  private SectionPages() {}

  static Optional<ImportPage> of(Draft draft, PageContext context) {
    if (draft instanceof SectionDraft section) {
      return Optional.of(new SectionPage(section, context));
    }
    return draft instanceof ElectrodeDraft electrodes
        ? Optional.of(new ElectrodePage(electrodes, context))
        : Optional.empty();
  }

  private static final class SectionPage implements ImportPage {
    private final SectionDraft proposed;
    private final ComboBox<Quantity> property;
    private final NumberField factor = new NumberField(1);
    private final SectionChoices choices;
    private final SectionTrial trial;

    SectionPage(SectionDraft proposed, PageContext context) {
      this.proposed = proposed;
      property =
          Form.choice(
              proposed.section().properties().stream().map(CellProperty::quantity).toList(),
              Quantity::label);
      property.setId("section-property");
      property.getSelectionModel().selectFirst();
      factor.setId("section-factor");
      Form form = new Form();
      form.section("Values");
      form.row("Show", property);
      form.row("Multiply by", factor);
      choices =
          new SectionChoices(
              proposed.isMapped() ? "As the file has it" : "Later (local origin)",
              context.background());
      trial =
          new SectionTrial(
              form,
              choices,
              context.background(),
              () -> {
                Draft chosen = draft().withFrame(context.frame().getValue());
                return () -> chosen.addTo(context.project(), Progress.NONE);
              });
      Stream.of(property.valueProperty(), factor.textProperty(), context.frame())
          .forEach(trial::follow);
      trial.refresh();
    }

    @Override
    public Node node() {
      return trial.node();
    }

    @Override
    public Draft draft() {
      return proposed
          .showing(property.getValue().name(), factor.required("the factor"))
          .withPlacement(choices.placement());
    }
  }

  private static final class ElectrodePage implements ImportPage {
    private final ElectrodeDraft proposed;
    private final ComboBox<Layer> section;
    private final SectionChoices choices;
    private final SectionTrial trial;

    ElectrodePage(ElectrodeDraft proposed, PageContext context) {
      this.proposed = proposed;
      Project project = context.project();
      section =
          Form.choice(
              project.layers().stream().filter(SectionPlacer::canPlace).toList(), Layer::name);
      section.setId("section-target");
      proposed.sectionsIn(project).stream().findFirst().ifPresent(section::setValue);
      Form form = new Form();
      form.section("Section");
      form.row("Place", section);
      choices = new SectionChoices("", context.background());
      choices.fixTo(proposed.lines());
      trial =
          new SectionTrial(
              form,
              choices,
              context.background(),
              () -> {
                Draft chosen = draft().withFrame(context.frame().getValue());
                return () -> chosen.addTo(project, Progress.NONE);
              });
      section
          .valueProperty()
          .subscribe(layer -> choices.suggestLineFor(layer == null ? "" : layer.name()));
      Stream.of(section.valueProperty(), context.frame()).forEach(trial::follow);
      trial.refresh();
    }

    @Override
    public Node node() {
      return trial.node();
    }

    @Override
    public Draft draft() {
      if (section.getValue() == null) {
        throw new IllegalArgumentException(
            section.getItems().isEmpty()
                ? "There is no section to place yet. Import these electrodes with or after their section."
                : "Choose the section that these electrodes belong to.");
      }
      return proposed.placing(section.getValue().id(), choices.placement());
    }
  }
}
