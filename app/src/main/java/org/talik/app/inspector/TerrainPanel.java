package org.talik.app.inspector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.importing.Imported;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.style.CloudColouring;
import org.talik.model.style.CloudStyle;
import org.talik.model.style.TerrainColouring;
import org.talik.model.style.TerrainStyle;
import org.talik.processing.terrain.BareEarth;
import org.talik.render.text.Ticks;

/** How a surface or a point cloud is drawn, and the way from ground points to a surface. */
final class TerrainPanel {

  private record Look(TerrainColouring colouring, @Nullable String imageLayerId) {}

  private TerrainPanel() {}

  static void surface(LayerPanel panel) {
    Form form = panel.form();
    Project project = panel.project().get();
    Extent extent = panel.layer().get().extent();
    Bound<TerrainStyle> style = panel.style(TerrainStyle.class);
    List<Look> looks =
        new ArrayList<>(
            Stream.of(TerrainColouring.ELEVATION, TerrainColouring.SLOPE, TerrainColouring.PLAIN)
                .map(colouring -> new Look(colouring, null))
                .toList());
    project.layers().stream()
        .filter(layer -> layer.data() instanceof Orthophoto)
        .forEach(photo -> looks.add(new Look(TerrainColouring.IMAGE, photo.id())));
    form.section("Surface");
    form.row(
        "Colour by",
        Controls.choice(
            "Colour by",
            looks,
            look -> nameOf(look, project),
            panel
                .refittingStyle(TerrainStyle.class)
                .part(
                    now ->
                        new Look(
                            now.colouring(),
                            now.colouring() == TerrainColouring.IMAGE ? now.imageLayerId() : null),
                    (now, look) ->
                        now.withColouring(look.colouring())
                            .withImageLayerId(look.imageLayerId()))));
    double relief = extent.maxZ() - extent.minZ();
    Bound<Double> interval =
        style.part(TerrainStyle::contourInterval, TerrainStyle::withContourInterval);
    form.wide(
        new HBox(
            16,
            Controls.toggle(
                "Hillshade", style.part(TerrainStyle::hillshade, TerrainStyle::withHillshade)),
            Controls.toggle(
                "Contours",
                interval.part(
                    now -> now > 0,
                    (old, on) -> on ? Ticks.stepAtLeast(Math.max(relief / 15, 0.01)) : 0))));
    NumberField spacing =
        Controls.number(
            "Contour interval",
            4,
            interval.part(now -> now, (old, typed) -> Controls.contourInterval(typed, relief)));
    interval.watch(now -> spacing.setVisible(now > 0));
    form.row("Interval (m)", spacing);
    CutAwayRows.add(
        form,
        extent,
        style.part(
            now -> Optional.ofNullable(now.cutAway()),
            (now, cut) -> now.withCutAway(cut.orElse(null))));
  }

  static void cloud(LayerPanel panel, PointCloud cloud) {
    Form form = panel.form();
    Bound<CloudStyle> style = panel.style(CloudStyle.class);
    List<CloudColouring> colourings =
        Arrays.stream(CloudColouring.values())
            .filter(
                colouring ->
                    (colouring != CloudColouring.PHOTO || cloud.colours() != null)
                        && (colouring != CloudColouring.INTENSITY || cloud.intensities() != null))
            .toList();
    form.section("Points");
    form.row(
        "Colour by",
        Controls.choice(
            "Colour by",
            colourings,
            colouring ->
                colouring == CloudColouring.PHOTO ? "Their own colours" : capitalised(colouring),
            panel
                .refittingStyle(CloudStyle.class)
                .part(CloudStyle::colouring, CloudStyle::withColouring)));
    form.row(
        "Size",
        Controls.slider(
            "Point size", 0.25, 4, style.part(CloudStyle::pointSize, CloudStyle::withPointSize)));
    form.wide(
        Controls.toggle(
            "Ground points only", style.part(CloudStyle::groundOnly, CloudStyle::withGroundOnly)));
    bareEarth(panel, cloud);
  }

  private static void bareEarth(LayerPanel panel, PointCloud cloud) {
    Services services = panel.services();
    NumberField cellSize = new NumberField(Double.NaN);
    cellSize.setId("cell-size");
    services
        .tasks()
        .executor()
        .execute(
            () -> {
              double proposed = BareEarth.proposedCellSize(cloud);
              Platform.runLater(() -> cellSize.show(proposed, 4));
            });
    String id = panel.layer().get().id();
    panel.form().section("Bare earth");
    panel
        .form()
        .row(
            "Cell size (m)",
            cellSize,
            Controls.button(
                "Grid",
                () -> {
                  double size = cellSize.value().orElse(Double.NaN);
                  services.editInBackground(
                      "Grid the ground",
                      (project, progress) -> {
                        Imported gridded =
                            BareEarth.addTo(
                                project, id, Controls.positive(size, "The cell size"), progress);
                        Platform.runLater(
                            () -> gridded.warnings().forEach(services.messages()::warn));
                        return gridded.project();
                      });
                }));
  }

  private static String nameOf(Look look, Project project) {
    String id = look.imageLayerId();
    return id == null
        ? capitalised(look.colouring())
        : project.layer(id).map(photo -> "Photo: " + photo.name()).orElse("Plain (photo removed)");
  }

  private static String capitalised(Enum<?> value) {
    return value.name().charAt(0) + value.name().substring(1).toLowerCase(Locale.ROOT);
  }
}
