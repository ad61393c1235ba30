package org.talik.app.diffractor;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.talik.app.document.Services;
import org.talik.app.form.Notice;
import org.talik.app.inspector.Bound;
import org.talik.model.data.Traces;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.DiffractorStudy;
import org.talik.model.diffractor.Reflector;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.project.Layer;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.processing.diffractor.GroundMotion;

/** What all parts of the diffractor tool share: the study, its gathers and the person's choices. */
final class Desk {
  final Services services;
  final String layerId;
  final Bound.Refresher refresher = new Bound.Refresher();
  final Bound<DiffractorStudy> study;
  final ObjectProperty<Focus> focus = new SimpleObjectProperty<>(Focus.FIRST);
  final ObjectProperty<List<GroundMotion>> gathers = new SimpleObjectProperty<>(List.of());
  final ObservableSet<WaveMode> shownModes =
      FXCollections.observableSet(EnumSet.of(WaveMode.PP, WaveMode.PS));
  final ObjectProperty<WaveMode> pickedMode = new SimpleObjectProperty<>(WaveMode.PS);
  final BooleanProperty snapping = new SimpleBooleanProperty(true);
  final BooleanProperty usingMotion = new SimpleBooleanProperty(true);
  final BooleanProperty solvingVelocity = new SimpleBooleanProperty();
  final DoubleProperty pickErrorMs = new SimpleDoubleProperty(2);
  final Notice problem = new Notice(Notice.Level.ERROR, "");

  Desk(Services services, String layerId) {
    this.services = services;
    this.layerId = layerId;
    study = Bound.study(services, refresher, layerId, DiffractorStudy.class);
    problem.setId("diffractor-problem");
  }

  Focus focus() {
    return focus.get().within(study.get());
  }

  Optional<Diffractor> diffractor() {
    return focus().diffractor(study.get());
  }

  void editDiffractor(String label, UnaryOperator<Diffractor> change) {
    problem.setText("");
    study.edit(label, now -> focus().changingDiffractor(now, change));
  }

  List<Layer> gatherLayers() {
    return study.get().gatherLayers().stream()
        .flatMap(id -> services.workspace().project().layer(id).stream())
        .filter(layer -> layer.data() instanceof Traces)
        .toList();
  }

  boolean isSynthetic() {
    return gatherLayers().stream().anyMatch(Layer::synthetic)
        || services.workspace().project().layer(layerId).filter(Layer::synthetic).isPresent();
  }

  /** The box around all receivers, or an empty one while no gathers are ready. */
  Extent receivers() {
    return gathers.get().stream()
        .flatMap(gather -> gather.receivers().stream())
        .reduce(Extent.EMPTY, Extent::including, Extent::union);
  }

  /** A place to start from: beside the holes and below them. */
  Point3 startingPoint() {
    Extent holes = receivers();
    double step = (holes.maxZ() - holes.minZ()) / 4;
    return holes.isEmpty()
        ? new Point3(0, 0, 0)
        : new Point3(
            Math.rint(holes.maxX() + step),
            Math.rint(holes.centre().y()),
            Math.rint(holes.minZ() - step / 2));
  }

  /** A name such as "D3" that is not taken. */
  String freeName(String prefix) {
    Set<String> taken =
        Stream.concat(
                study.get().diffractors().stream().map(Diffractor::name),
                study.get().planes().stream().map(Reflector::name))
            .collect(Collectors.toSet());
    return IntStream.iterate(1, k -> k + 1)
        .mapToObj(k -> prefix + k)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }
}
