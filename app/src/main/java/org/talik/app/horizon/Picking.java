package org.talik.app.horizon;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.talik.app.document.Services;
import org.talik.model.data.Dataset;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.processing.horizon.TrackingSettings;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Spot;
import org.talik.render.workspace.Workspace;

/** What the picking tools share: the horizon and the fault in hand, and the settings. */
final class Picking {
  private final Services services;
  private final Workspace workspace;
  private final StringProperty horizonId = new SimpleStringProperty("");
  private final StringProperty faultId = new SimpleStringProperty("");
  private final BooleanProperty onFaults = new SimpleBooleanProperty();
  private final ObjectProperty<EventType> nextEvent = new SimpleObjectProperty<>(EventType.PEAK);
  private TrackingSettings settings = TrackingSettings.DEFAULT;

  Picking(Services services) {
    this.services = services;
    workspace = services.workspace();
    workspace
        .selectionProperty()
        .addListener((property, before, now) -> workspace.selectedLayer().ifPresent(this::takeUp));
  }

  Services services() {
    return services;
  }

  Workspace workspace() {
    return workspace;
  }

  /** The horizon selected last or, if that is gone, the project's latest. */
  Optional<Layer> horizon() {
    return inHand(horizonId.get(), Horizon.class);
  }

  Optional<Layer> fault() {
    return inHand(faultId.get(), Fault.class);
  }

  /** The horizon or the fault, whichever was turned to last. */
  Optional<Layer> active() {
    return onFaults.get() ? fault() : horizon();
  }

  BooleanProperty onFaultsProperty() {
    return onFaults;
  }

  Layer horizonOrNew() {
    return horizon().orElseGet(() -> Interpretations.newHorizon(workspace.project(), event()));
  }

  EventType event() {
    return horizon().map(layer -> ((Horizon) layer.data()).event()).orElse(nextEvent.get());
  }

  void setEvent(EventType event) {
    nextEvent.set(event);
    horizon()
        .filter(layer -> event() != event)
        .ifPresent(
            layer ->
                workspace.edit(
                    "Event",
                    project ->
                        project.changing(
                            layer.id(),
                            now ->
                                now.withData(
                                    new Horizon(event, ((Horizon) now.data()).pickSets())))));
  }

  TrackingSettings settings() {
    return settings;
  }

  void setSettings(TrackingSettings changed) {
    settings = changed;
  }

  void add(String label, Layer layer) {
    workspace.edit(label, project -> project.adding(layer));
    select(layer);
  }

  /** Changes each of a horizon's sets of picks in one edit; false if none changed. */
  boolean editPicks(String label, Layer layer, UnaryOperator<PickSet> change) {
    List<PickSet> before = ((Horizon) layer.data()).pickSets();
    List<PickSet> after = before.stream().map(change).toList();
    if (after.equals(before)) {
      return false;
    }
    workspace.edit(
        label,
        project -> project.changing(layer.id(), now -> Interpretations.withPicks(now, after)));
    return true;
  }

  void select(Layer layer) {
    takeUp(layer);
    workspace.selectionProperty().set(Selection.of(layer));
  }

  /** A value that follows the project and what is in hand. */
  <T> ObjectBinding<T> following(Callable<T> value) {
    return Bindings.createObjectBinding(
        value, workspace.projectProperty(), horizonId, faultId, onFaults, nextEvent);
  }

  /** The volume, line or cell section under a spot, as stored and not as previewed. */
  Optional<Layer> carrierAt(Spot spot) {
    return Optional.ofNullable(spot.onSection())
        .filter(place -> place.station() >= 0)
        .flatMap(place -> workspace.snapshot().layer(place.carrierId()))
        .filter(layer -> Carriers.of(layer).isPresent());
  }

  void warn(String text) {
    services.messages().warn(text);
  }

  void inform(String text) {
    services.messages().inform(text);
  }

  private void takeUp(Layer layer) {
    if (layer.data() instanceof Horizon) {
      horizonId.set(layer.id());
      onFaults.set(false);
    } else if (layer.data() instanceof Fault) {
      faultId.set(layer.id());
      onFaults.set(true);
    }
  }

  private Optional<Layer> inHand(String id, Class<? extends Dataset> kind) {
    return workspace.snapshot().layers().stream()
        .filter(layer -> kind.isInstance(layer.data()))
        .reduce((chosen, later) -> chosen.id().equals(id) ? chosen : later);
  }
}
