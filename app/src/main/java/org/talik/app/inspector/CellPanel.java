package org.talik.app.inspector;

import java.util.Optional;
import org.talik.app.form.Form;
import org.talik.app.importing.SectionPlacementDialog;
import org.talik.model.data.CellBlock;
import org.talik.model.data.CellModel;
import org.talik.model.data.CellSection;
import org.talik.model.project.Layer;
import org.talik.model.style.CellStyle;

/** How a section or a 3D mesh of cells is drawn and placed. */
public final class CellPanel {
  private CellPanel() {}

  static void add(LayerPanel panel, CellModel model) {
    Form form = panel.form();
    Bound<CellStyle> style = panel.style(CellStyle.class);
    form.section("Cells");
    addProperty(form, model, panel.layer());
    form.wide(Controls.toggle("Cell edges", style.part(CellStyle::edges, CellStyle::withEdges)));
    FadingRows.add(form, model, style);
    if (model instanceof CellBlock) {
      CutAwayRows.add(
          form,
          panel.layer().get().extent(),
          style.part(
              now -> Optional.ofNullable(now.cutAway()),
              (now, cut) -> now.withCutAway(cut.orElse(null))));
    }
    if (model instanceof CellSection) {
      form.wide(
          Controls.button(
              "Place or drape…",
              () -> SectionPlacementDialog.edit(panel.services(), panel.layer().get())));
    }
  }

  /** The choice of the quantity that is shown. */
  public static void addProperty(Form form, CellModel model, Bound<Layer> layer) {
    form.row(
        "Property",
        Controls.choice(
            "Property",
            model.properties().stream().map(property -> property.quantity().name()).toList(),
            name -> model.property(name).quantity().label(),
            LayerPanel.refitting(layer, CellStyle.class)
                .part(CellStyle::property, CellStyle::withProperty)));
  }
}
