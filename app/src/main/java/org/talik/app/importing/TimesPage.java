package org.talik.app.importing;

import java.util.Optional;
import javafx.scene.Node;
import org.talik.app.form.Form;
import org.talik.model.format.traveltime.TimesDraft;
import org.talik.model.importing.Draft;
import org.talik.model.task.Progress;

/** The import page for travel times: where their line lies. */
final class TimesPage implements ImportPage {
  private final TimesDraft proposed;
  private final SectionChoices choices;
  private final SectionTrial trial;

  static Optional<ImportPage> of(Draft draft, PageContext context) {
    return draft instanceof TimesDraft times
        ? Optional.of(new TimesPage(times, context))
        : Optional.empty();
  }

  private TimesPage(TimesDraft proposed, PageContext context) {
    this.proposed = proposed;
    choices =
        new SectionChoices(
            proposed.isMapped() ? "As the file has it" : "Later (local origin)",
            context.background());
    Form form = new Form();
    form.note("Points that you give stand for geophones; the shots go along with them.");
    trial =
        new SectionTrial(
            form,
            choices,
            context.background(),
            () -> {
              Draft chosen = draft().withFrame(context.frame().getValue());
              return () -> chosen.addTo(context.project(), Progress.NONE);
            });
    trial.follow(context.frame());
    trial.refresh();
  }

  @Override
  public Node node() {
    return trial.node();
  }

  @Override
  public Draft draft() {
    return proposed.withPlacement(choices.placement());
  }
}
