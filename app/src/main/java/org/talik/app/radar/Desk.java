package org.talik.app.radar;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.talik.app.document.Services;
import org.talik.app.form.Numbers;
import org.talik.app.inspector.Bound;
import org.talik.app.task.Latest;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.radar.Curve;
import org.talik.model.radar.CurveStudy;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.VelocityModel;
import org.talik.processing.radar.CurveFit;
import org.talik.processing.radar.EventSearch;

/** What the parts of the velocity tool share. */
final class Desk {
  final Services services;
  final Bound.Refresher refresher = new Bound.Refresher();
  final Bound<CurveStudy> study;
  final IntegerProperty selected = new SimpleIntegerProperty(-1);
  final BooleanProperty byHand = new SimpleBooleanProperty();
  final ObjectProperty<Curve.Kind> scanned = new SimpleObjectProperty<>(Curve.Kind.DIRECT);
  final ObjectProperty<Optional<Sheet>> sheet = new SimpleObjectProperty<>(Optional.empty());
  final ObjectProperty<List<Measured>> measured = new SimpleObjectProperty<>(List.of());

  /** Why the last action did nothing; empty if it worked. */
  final StringProperty problem = new SimpleStringProperty("");

  private final Latest searching;

  Desk(Services services, String layerId) {
    this.services = services;
    study = Bound.study(services, refresher, layerId, CurveStudy.class);
    searching = new Latest(services.tasks());
  }

  Optional<Layer> source() {
    return services
        .workspace()
        .project()
        .layer(study.get().traceLayer())
        .filter(layer -> layer.data() instanceof Traces);
  }

  TimeScale scale() {
    return source()
        .map(layer -> TimeScale.of(((Traces) layer.data()).axis()))
        .orElse(TimeScale.RADAR);
  }

  List<Measured> shown() {
    return measured.get().stream()
        .filter(one -> sheet.get().filter(now -> now.shows(one.curve())).isPresent())
        .toList();
  }

  Optional<Measured> chosen() {
    return shown().stream().filter(one -> one.index() == selected.get()).findFirst();
  }

  void put(String label, int index, Curve curve) {
    problem.set("");
    study.edit(label, now -> now.withCurve(index, curve));
    selected.set(index);
  }

  /**
   * Searches the data off the JavaFX thread, and puts the curves found at an index and after it.
   */
  void search(String label, int index, Function<EventSearch, List<CurveFit>> search) {
    search(label, index, search, fits -> "");
  }

  void findDirectWaves() {
    search(
        "Find direct waves",
        next(),
        EventSearch::directWaves,
        fits ->
            fits.size() > 1
                ? ""
                : "No ground wave runs clearly through the gather. Pick it by hand where you can see it.");
  }

  private void search(
      String label,
      int index,
      Function<EventSearch, List<CurveFit>> search,
      Function<List<CurveFit>, String> lack) {
    sheet
        .get()
        .ifPresent(
            now ->
                searching.ask(
                    progress -> search.apply(now.search()),
                    fits -> {
                      problem.set(lack.apply(fits));
                      study.edit(
                          label,
                          old -> {
                            CurveStudy changed = old;
                            for (int k = 0; k < fits.size(); k++) {
                              changed = changed.withCurve(index + k, fits.get(k).curve());
                            }
                            return changed;
                          });
                      selected.set(index + fits.size() - 1);
                    },
                    problem::set));
  }

  int next() {
    return study.get().curves().size();
  }

  void remove() {
    chosen()
        .ifPresent(
            one ->
                study.edit(
                    "Remove curve",
                    now ->
                        now.withCurves(
                            IntStream.range(0, now.curves().size())
                                .filter(k -> k != one.index())
                                .mapToObj(now.curves()::get)
                                .toList())));
    selected.set(-1);
  }

  /**
   * Hangs the layer, or every radar layer, by a velocity. Radar on a datum has its old one built
   * in.
   */
  void give(VelocityModel model, boolean toAll) {
    Predicate<Layer> meant =
        layer -> toAll ? RadarCommands.isRadar(layer) : layer.id().equals(study.get().traceLayer());
    Predicate<Layer> fixed =
        layer ->
            RadarCommands.isRadar(layer) && ((Traces) layer.data()).headers().has(TraceField.DATUM);
    List<Layer> layers = services.workspace().project().layers().stream().filter(meant).toList();
    long kept = layers.stream().filter(fixed).count();
    if (kept < layers.size()) {
      services
          .workspace()
          .edit(
              "Velocity",
              project ->
                  project.withLayers(
                      project.layers().stream()
                          .map(
                              layer ->
                                  meant.test(layer) && !fixed.test(layer)
                                      ? layer.withHanging(
                                          new Hanging(layer.hanging().datumElevation(), model))
                                      : layer)
                          .toList()));
      services
          .messages()
          .inform(
              Numbers.count(layers.size() - kept, "layer")
                  + " hung by this velocity: "
                  + model.name()
                  + "."
                  + (study.get().setup().timeZero() == 0
                      ? ""
                      : " Depths count from the axis' zero until a flow sets time zero."));
    }
    problem.set(
        kept == 0
            ? ""
            : Numbers.count(kept, "layer")
                + " with a topographic correction kept the velocity it was made with. Process the raw line again with the new one.");
  }
}
