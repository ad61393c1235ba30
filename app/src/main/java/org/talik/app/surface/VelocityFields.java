package org.talik.app.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.model.data.Horizon;
import org.talik.model.data.Volume;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.TimeScale;
import org.talik.model.space.LengthUnit;
import org.talik.model.well.Well;
import org.talik.processing.depth.CheckshotField;
import org.talik.processing.depth.DepthConversion;
import org.talik.processing.depth.LayerCake;
import org.talik.processing.depth.VelocityField;
import org.talik.processing.depth.VelocityVolume;

/** The controls that choose and describe a velocity model. */
final class VelocityFields {
  private enum Kind {
    CONSTANT("Constant"),
    LAYERED("Layers"),
    CHECKSHOTS("Checkshots"),
    GRIDDED("A velocity volume");

    private final String label;

    Kind(String label) {
      this.label = label;
    }
  }

  private record Unit(String symbol, double metresPerSecond) {}

  private final Project project;
  private final ComboBox<Kind> kind =
      Choices.of("velocity-kind", List.of(Kind.values()), chosen -> chosen.label);
  private final TimeScale scale;
  private final NumberField constant;
  private final StrataFields strata;
  private final ComboBox<List<Well>> wells;
  private final ComboBox<Layer> volume;
  private final ComboBox<VelocityVolume.Kind> meaning =
      Choices.of(
          "velocity-meaning",
          List.of(VelocityVolume.Kind.values()),
          chosen ->
              chosen == VelocityVolume.Kind.INTERVAL
                  ? "Interval velocities"
                  : "Average velocities");
  private final ComboBox<Unit> unit =
      Choices.of(
          "velocity-unit",
          List.of(
              new Unit("m/s", 1),
              new Unit("km/s", 1000),
              new Unit("ft/s", LengthUnit.FOOT.metres())),
          Unit::symbol);
  private final CheckBox extended = new CheckBox("Carry its edges outward");

  VelocityFields(Project project, Layer subject, Runnable changed) {
    scale = Carriers.timeScaleOf(subject);
    constant =
        Choices.number(
            "velocity-constant",
            scale == TimeScale.RADAR
                ? Carriers.hangingOf(subject).velocity().surfaceVelocity() / scale.metresPerSecond()
                : 2000);
    this.project = project;
    strata =
        new StrataFields(
            project.layers().stream()
                .filter(layer -> layer.data() instanceof Horizon && DepthConversion.fits(layer))
                .sorted(Comparator.comparingDouble(layer -> -layer.extent().centre().z()))
                .toList(),
            scale,
            changed);
    List<Well> timed = CheckshotField.wellsIn(project);
    List<List<Well>> groups = new ArrayList<>(timed.stream().map(List::of).toList());
    List<Well> placed = timed.stream().filter(Well::positioned).toList();
    if (placed.size() > 1) {
      groups.add(0, placed);
    }
    wells =
        Choices.of(
            "velocity-wells",
            groups,
            group ->
                group.size() == 1
                    ? group.get(0).name()
                    : "All " + group.size() + ", weighted by distance");
    volume =
        Choices.of(
            "velocity-volume",
            project.layers().stream().filter(layer -> layer.data() instanceof Volume).toList(),
            Layer::name);
    volume.getItems().stream()
        .filter(layer -> layer.name().matches("(?i).*vel.*"))
        .findFirst()
        .ifPresent(volume::setValue);
    kind.setValue(timed.isEmpty() || scale == TimeScale.RADAR ? Kind.CONSTANT : Kind.CHECKSHOTS);
    Stream.<Property<?>>of(
            kind.valueProperty(),
            constant.textProperty(),
            wells.valueProperty(),
            volume.valueProperty(),
            meaning.valueProperty(),
            unit.valueProperty(),
            extended.selectedProperty())
        .forEach(value -> value.addListener(any -> changed.run()));
  }

  void addTo(Form form) {
    form.row("Model", kind);
    form.row("Velocity (" + scale.velocityUnit() + ")", shownFor(Kind.CONSTANT, constant));
    form.wide(shownFor(Kind.LAYERED, strata));
    strata.managedProperty().bind(strata.visibleProperty());
    form.row("Wells", shownFor(Kind.CHECKSHOTS, wells));
    form.row("Volume", shownFor(Kind.GRIDDED, volume));
    form.row("It holds", shownFor(Kind.GRIDDED, meaning), unit);
    form.row("Beyond it", shownFor(Kind.GRIDDED, extended));
    meaning.setPrefWidth(190);
    unit.setPrefWidth(90);
  }

  /** Reads the controls now. The supplier may read the disk. */
  Supplier<VelocityField> model() {
    if (kind.getValue() != Kind.GRIDDED) {
      VelocityField field =
          switch (kind.getValue()) {
            case LAYERED -> strata.model();
            case CHECKSHOTS ->
                new CheckshotField(
                    project, Objects.requireNonNullElse(wells.getValue(), List.of()));
            default ->
                LayerCake.constant(scale.metresPerSecond() * constant.required("the velocity"));
          };
      return () -> field;
    }
    Layer layer = volume.getValue();
    if (layer == null) {
      throw new IllegalArgumentException(
          "The project has no volume. Import a SEG-Y cube of velocities first.");
    }
    VelocityVolume.Kind held = meaning.getValue();
    double factor = unit.getValue().metresPerSecond();
    boolean outward = extended.isSelected();
    return () -> new VelocityVolume(layer, held, factor, outward);
  }

  private Node shownFor(Kind wanted, Node node) {
    node.visibleProperty().bind(kind.valueProperty().isEqualTo(wanted));
    return node;
  }
}
