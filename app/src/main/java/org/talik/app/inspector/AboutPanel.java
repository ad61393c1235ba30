package org.talik.app.inspector;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.Numbers;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.CellModel;
import org.talik.model.data.Dataset;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.data.MapLine;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Study;
import org.talik.model.data.Surface;
import org.talik.model.data.Traces;
import org.talik.model.data.Unavailable;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Recipe;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Extent;

/** What a layer is, where it came from, and what was assumed to show it. */
final class AboutPanel {
  private static final int MOST_FILES = 8;

  private AboutPanel() {}

  static void add(Form form, Layer layer) {
    form.section("About");
    form.fact("Size", size(layer.data()));
    Extent extent = layer.extent();
    if (!extent.isEmpty() && layer.positioned()) {
      form.fact("Easting", span(extent.minX(), extent.maxX()));
      form.fact("Northing", span(extent.minY(), extent.maxY()));
    }
    List<Path> files = layer.origin().files();
    if (!files.isEmpty()) {
      Label names =
          Form.wrapped(
              files.stream()
                      .limit(MOST_FILES)
                      .map(file -> String.valueOf(file.getFileName()))
                      .collect(Collectors.joining("\n"))
                  + (files.size() > MOST_FILES
                      ? "\nand " + (files.size() - MOST_FILES) + " more"
                      : ""));
      names.setTooltip(
          new Tooltip(files.stream().map(Path::toString).collect(Collectors.joining("\n"))));
      form.row("From", names);
    }
    if (!layer.assumptions().isEmpty()) {
      form.section("Assumed or converted");
      layer.assumptions().forEach(form::note);
    }
  }

  /** Says why a layer's data is missing, and offers to find a linked file again. */
  static void unavailable(LayerPanel panel, Unavailable missing) {
    Layer layer = panel.layer().get();
    Recipe recipe = layer.origin().recipe();
    Services services = panel.services();
    panel.form().wide(new Notice(Notice.Level.ERROR, missing.reason()));
    if (recipe != null) {
      panel
          .form()
          .wide(
              Controls.button(
                  "Find the file…",
                  () ->
                      services
                          .prompts()
                          .existingFile("Find " + layer.origin().files().get(0).getFileName())
                          .ifPresent(
                              file ->
                                  services.editInBackground(
                                      "Relink " + layer.name(),
                                      (project, progress) -> {
                                        Dataset data =
                                            Formats.explained(
                                                file, () -> recipe.read(file, progress));
                                        return project.changing(
                                            layer.id(),
                                            now ->
                                                now.withData(data)
                                                    .withOrigin(Origin.linked(file, recipe)));
                                      }))));
    }
  }

  private static String span(double from, double to) {
    return Numbers.format(from, 4) + " to " + Numbers.format(to, 4) + " m";
  }

  private static String size(Dataset data) {
    if (data instanceof Volume volume) {
      return Numbers.count(volume.grid().inlines().count(), "inline")
          + " × "
          + Numbers.count(volume.grid().crosslines().count(), "crossline")
          + "\n"
          + samples(volume.axis());
    }
    if (data instanceof Traces traces) {
      return Numbers.count(traces.geometry().traceCount(), "trace") + "\n" + samples(traces.axis());
    }
    if (data instanceof CellModel model) {
      return Numbers.count(model.properties().get(0).values().length, "cell");
    }
    if (data instanceof Surface surface) {
      return surface.columns()
          + " × "
          + surface.rows()
          + " cells of "
          + Numbers.format(surface.lattice().stepI(), 3)
          + " m";
    }
    if (data instanceof Orthophoto photo) {
      return photo.columns()
          + " × "
          + photo.rows()
          + " pixels of "
          + Numbers.format(photo.lattice().stepI(), 3)
          + " m";
    }
    if (data instanceof PointCloud cloud) {
      return Numbers.count(cloud.pointsInFile(), "point");
    }
    if (data instanceof Horizon horizon) {
      return Numbers.count(horizon.pickSets().stream().mapToInt(PickSet::pickCount).sum(), "pick");
    }
    if (data instanceof Fault fault) {
      return Numbers.count(fault.sticks().size(), "stick");
    }
    if (data instanceof Study study) {
      return study.summary();
    }
    if (data instanceof MapLine line) {
      return Numbers.count(line.points().size(), "point");
    }
    return data instanceof WellSet set ? Numbers.count(set.wells().size(), "well") : "Unknown";
  }

  private static String samples(VerticalAxis axis) {
    return Numbers.count(axis.sampling().count(), "sample")
        + " at "
        + Numbers.format(axis.displayValueAt(1) - axis.displayValueAt(0), 4)
        + " "
        + axis.displayUnit();
  }
}
