package org.talik.app.inspector;

import java.util.Optional;
import org.talik.app.form.Form;
import org.talik.model.data.CellBlock;
import org.talik.model.data.CellModel;
import org.talik.model.style.CellStyle;

/** How a section or a 3D mesh of cells is drawn and placed. */
final class CellPanel {
  private CellPanel() {}

  static void add(LayerPanel panel, CellModel model) {
    Form form = panel.form();
    Bound<CellStyle> style = panel.style(CellStyle.class);
    form.section("Cells");
    form.row(
        "Property",
        Controls.choice(
            "Property",
            model.properties().stream().map(property -> property.quantity().name()).toList(),
            name -> model.property(name).quantity().label(),
            panel
                .refittingStyle(CellStyle.class)
                .part(CellStyle::property, CellStyle::withProperty)));
    form.wide(Controls.toggle("Cell edges", style.part(CellStyle::edges, CellStyle::withEdges)));
    if (model instanceof CellBlock) {
      CutAwayRows.add(
          form,
          panel.layer().get().extent(),
          style.part(
              now -> Optional.ofNullable(now.cutAway()),
              (now, cut) -> now.withCutAway(cut.orElse(null))));
    }
    // PLACE
  }
}
