package org.talik.app.inspector;

import java.util.Optional;
import org.talik.app.form.Form;
import org.talik.model.space.Extent;
import org.talik.model.style.CutAway;

/** The rectangle that is cut out of a terrain or a 3D mesh. */
final class CutAwayRows {
  private CutAwayRows() {}

  static void add(Form form, Extent extent, Bound<Optional<CutAway>> cut) {
    // A little past the data, so that a cut to the edge leaves no sliver.
    double margin = 0.01 * extent.mapDiagonal();
    CutAway whole =
        new CutAway(
            extent.minX() - margin,
            extent.minY() - margin,
            extent.maxX() + margin,
            extent.maxY() + margin);
    CutAway southernHalf =
        new CutAway(whole.minX(), whole.minY(), whole.maxX(), extent.centre().y());
    form.section("Cut-away");
    form.wide(
        Controls.toggle(
            "Cut away a part",
            cut.part(
                Optional::isPresent,
                (old, on) -> on ? Optional.of(southernHalf) : Optional.empty())));
    Bound<CutAway> box =
        cut.part(now -> now.orElse(southernHalf), (old, changed) -> Optional.of(changed));
    Form edges = new Form();
    edges.row(
        "West edge",
        Controls.slider(
            "West edge",
            whole.minX(),
            whole.maxX(),
            box.part(
                CutAway::minX,
                (now, x) -> new CutAway(x, now.minY(), Math.max(x, now.maxX()), now.maxY()))));
    edges.row(
        "East edge",
        Controls.slider(
            "East edge",
            whole.minX(),
            whole.maxX(),
            box.part(
                CutAway::maxX,
                (now, x) -> new CutAway(Math.min(x, now.minX()), now.minY(), x, now.maxY()))));
    edges.row(
        "South edge",
        Controls.slider(
            "South edge",
            whole.minY(),
            whole.maxY(),
            box.part(
                CutAway::minY,
                (now, y) -> new CutAway(now.minX(), y, now.maxX(), Math.max(y, now.maxY())))));
    edges.row(
        "North edge",
        Controls.slider(
            "North edge",
            whole.minY(),
            whole.maxY(),
            box.part(
                CutAway::maxY,
                (now, y) -> new CutAway(now.minX(), Math.min(y, now.minY()), now.maxX(), y))));
    edges.managedProperty().bind(edges.visibleProperty());
    cut.watch(now -> edges.setVisible(now.isPresent()));
    form.wide(edges);
  }
}
