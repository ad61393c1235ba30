package org.talik.app.inspector;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import org.talik.app.form.Form;
import org.talik.model.data.CellModel;
import org.talik.model.section.Constraint;
import org.talik.model.style.CellStyle;
import org.talik.model.style.Fading;

/** Which cells of a model are faded, for a model that says how well each is known. */
public final class FadingRows {
  private FadingRows() {}

  public static void add(Form form, CellModel model, Bound<CellStyle> style) {
    List<String> measures =
        Constraint.measures(model).stream().map(measure -> measure.quantity().name()).toList();
    if (measures.isEmpty()) {
      return;
    }
    Bound<Fading> fading = style.part(CellStyle::fading, CellStyle::withFading);
    Function<Fading, Constraint> rule = now -> Constraint.chosen(model, now).orElseThrow();
    form.wide(
        Controls.toggle(
            "Fade unconstrained cells", fading.part(Fading::applied, Fading::withApplied)));
    Node threshold =
        Controls.number(
            "Fade below",
            4,
            fading.part(now -> rule.apply(now).threshold(), Fading::withThreshold));
    fading.watch(now -> threshold.setVisible(now.applied()));
    if (measures.size() > 1) {
      Node measure =
          Controls.choice(
              "Fade by",
              measures,
              name -> name,
              fading.part(
                  now -> rule.apply(now).property().quantity().name(), Fading::withProperty));
      measure.visibleProperty().bind(threshold.visibleProperty());
      form.row("Fade by", measure);
    }
    form.row("Fade below", threshold);
  }
}
