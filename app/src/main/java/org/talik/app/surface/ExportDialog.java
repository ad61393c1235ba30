package org.talik.app.surface;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.form.Numbers;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Horizon;
import org.talik.model.data.Volume;
import org.talik.model.format.horizon.HorizonGeoTiff;
import org.talik.model.format.horizon.HorizonTables;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.LineStations;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.style.HorizonProperties;
import org.talik.model.style.HorizonStyle;
import org.talik.processing.surface.Boundary;

/** Writes a property of a horizon as a table or a GeoTIFF. */
final class ExportDialog implements SurfaceDialog {
  private enum Kind {
    NORTH_UP("GeoTIFF, north up", ".tif", "A grid at another bearing is resampled."),
    TURNED(
        "GeoTIFF, at the grid's own bearing",
        ".tif",
        "Every value is kept, but some programs cannot show a turned raster."),
    XYZ("XYZ table", ".csv", "A row for each pick, in project coordinates."),
    NUMBERED(
        "Inline and crossline table",
        ".csv",
        "A row for each bin that the horizon covers, with its position.");

    private final String label;
    private final String extension;
    private final String note;

    Kind(String label, String extension, String note) {
      this.label = label;
      this.extension = extension;
      this.note = note;
    }
  }

  private interface Export {
    List<String> writeTo(Path file) throws IOException;
  }

  private final Services services;
  private final ComboBox<Layer> layer;
  private final ComboBox<String> property;
  private final ComboBox<Kind> kind =
      Choices.of("export-kind", List.of(Kind.values()), chosen -> chosen.label);
  private final ComboBox<Optional<Layer>> numbering;

  ExportDialog(Services services) {
    this.services = services;
    layer =
        Choices.layer(
            services,
            "export-layer",
            Choices::isPickedHorizon,
            "There is no horizon to export. Pick or grid one first.");
    ComboBox<Layer> chosen = layer;
    property =
        Choices.of(
            "export-property",
            List.of(),
            name -> HorizonProperties.quantityOf((Horizon) chosen.getValue().data(), name).label());
    numbering =
        Choices.layerOr(
            "export-numbering",
            Choices.layers(services, other -> other.data() instanceof Volume),
            "The horizon's own grid");
    numbering.getSelectionModel().selectLast();
  }

  @Override
  public void show() {
    Form form = new Form();
    form.setPrefSize(470, 180);
    form.row("Horizon", layer);
    form.row("Values", property);
    form.row("Format", kind);
    form.row("Line numbers of", numbering);
    numbering.disableProperty().bind(kind.valueProperty().isNotEqualTo(Kind.NUMBERED));
    Label note = form.note("");
    note.textProperty()
        .bind(
            Bindings.createStringBinding(
                () -> kind.getValue().note + datumNote(),
                kind.valueProperty(),
                property.valueProperty(),
                layer.valueProperty()));
    layer.valueProperty().addListener((value, before, now) -> propose());
    propose();
    FormDialog dialog = new FormDialog(services.window(), "Export a horizon", form);
    dialog.addCancel("Cancel", () -> {});
    dialog.addAccept("Export…", this::export, this::save);
    dialog.show();
  }

  private Horizon horizon() {
    return (Horizon) layer.getValue().data();
  }

  private Optional<BinGrid> ownGrid() {
    return horizon().pickSets().stream()
        .flatMap(
            picks ->
                picks.stations() instanceof GridStations bins
                    ? Stream.of(bins.grid())
                    : Stream.empty())
        .findFirst();
  }

  private void propose() {
    List<String> names = HorizonProperties.of(horizon());
    String shown = ((HorizonStyle) layer.getValue().style()).property();
    property.setValue(null);
    property.getItems().setAll(names);
    property.setValue(names.contains(shown) ? shown : HorizonStyle.LEVEL);
    if (ownGrid().isEmpty()) {
      kind.setValue(Kind.XYZ);
    }
  }

  private String datumNote() {
    if (HorizonStyle.ELEVATION.equals(property.getValue())) {
      return Boundary.of(layer.getValue())
          .velocity()
          .map(name -> " The picks are times: their elevations rest on " + name + ".")
          .orElse("");
    }
    double datum = horizon().pickSets().get(0).carrier().hanging().datumElevation();
    return HorizonStyle.LEVEL.equals(property.getValue()) && datum != 0
        ? " Values count down from a datum at " + Numbers.format(datum, 6) + " m."
        : "";
  }

  private Export export() {
    Project project = services.workspace().snapshot();
    Horizon horizon = horizon();
    String values = property.getValue();
    Kind chosen = kind.getValue();
    if (chosen == Kind.XYZ) {
      return file -> {
        HorizonTables.writeXyz(file, project, horizon, values);
        return List.of();
      };
    }
    BinGrid own =
        ownGrid()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "These picks lie on no grid. Export them as XYZ, or grid a surface first."));
    if (chosen != Kind.NUMBERED) {
      return file ->
          HorizonGeoTiff.write(file, horizon, values, project.crs(), chosen == Kind.NORTH_UP);
    }
    BinGrid grid = numbering.getValue().map(volume -> ((Volume) volume.data()).grid()).orElse(own);
    return file -> {
      HorizonTables.writeNumbered(file, grid, horizon, values);
      return horizon.pickSets().stream().anyMatch(picks -> picks.stations() instanceof LineStations)
          ? List.of("Picks on 2D lines have no line numbers, and are not in the table.")
          : List.of();
    };
  }

  private void save(Export export) {
    Layer exported = layer.getValue();
    services
        .prompts()
        .placeToSave(
            "Export a horizon",
            exported.name()
                + (exported.synthetic() ? " (synthetic)" : "")
                + kind.getValue().extension)
        .ifPresent(
            file ->
                services
                    .tasks()
                    .run(
                        "Exporting " + exported.name(),
                        progress -> Formats.explained(file, () -> export.writeTo(file)),
                        notes -> {
                          services.messages().inform("Wrote " + file.getFileName() + ".");
                          notes.forEach(services.messages()::warn);
                          if (!exported.positioned()) {
                            services
                                .messages()
                                .warn(
                                    exported.name()
                                        + " has no true position: the file holds stand-in coordinates.");
                          }
                        }));
  }
}
