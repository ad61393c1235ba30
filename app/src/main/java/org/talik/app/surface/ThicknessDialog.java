package org.talik.app.surface;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.processing.depth.DepthConversion;
import org.talik.processing.surface.Boundary;
import org.talik.processing.surface.Thickness;

/** Maps the thickness between two horizons or terrains. */
final class ThicknessDialog implements SurfaceDialog {
  private static final String LACKING =
      "A thickness needs two horizons or terrains. Pick, grid or import them first.";

  private final Services services;
  private final ComboBox<Layer> top;
  private final ComboBox<Layer> base;
  private final ComboBox<Domain> unit =
      Choices.of(
          "thickness-unit",
          List.of(Domain.DEPTH, Domain.TIME),
          domain -> domain == Domain.TIME ? "Two-way time" : "Metres");

  ThicknessDialog(Services services) {
    this.services = services;
    top = Choices.layer(services, "top-surface", Boundary::fits, LACKING);
    base = Choices.layer(services, "base-surface", Boundary::fits, LACKING);
    List<Layer> pair = pairFrom(top.getValue(), top.getItems());
    if (pair.size() < 2) {
      throw new IllegalArgumentException(LACKING);
    }
    top.setValue(pair.get(0));
    base.setValue(pair.get(1));
    unit.setValue(pair.stream().allMatch(DepthConversion::fits) ? Domain.TIME : Domain.DEPTH);
  }

  /** A layer and the likeliest other one, if there is any, the higher first. */
  static List<Layer> pairFrom(Layer one, List<Layer> all) {
    Optional<Layer> other =
        all.stream()
            .filter(layer -> !layer.id().equals(one.id()))
            .max(
                Comparator.comparing(Layer::visible)
                    .thenComparing(
                        layer -> DepthConversion.fits(layer) == DepthConversion.fits(one)));
    return Stream.concat(Stream.of(one), other.stream())
        .sorted(Comparator.comparingDouble(layer -> -layer.extent().centre().z()))
        .toList();
  }

  @Override
  public void show() {
    Form form = new Form();
    form.row("Top", top);
    form.row("Base", base);
    form.row("Measured in", unit);
    form.note(
        "Thickness is vertical, and negative where the base lies above the top. In metres, a horizon in time counts where its velocity hangs it.");
    MapDialog.show(
        services,
        "Thickness map",
        form,
        () -> {
          Layer upper = top.getValue();
          Layer lower = base.getValue();
          Domain domain = unit.getValue();
          return progress -> Results.contoured(Thickness.between(upper, lower, domain));
        },
        top.valueProperty(),
        base.valueProperty(),
        unit.valueProperty());
  }
}
