package org.talik.app.surface;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.model.data.Horizon;
import org.talik.model.data.MapLine;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.processing.surface.WellTop;

/** The lists that the dialogs choose layers and well tops from. */
final class Choices {
  private Choices() {}

  static boolean isPickedHorizon(Layer layer) {
    return layer.data() instanceof Horizon horizon
        && horizon.pickSets().stream().anyMatch(picks -> picks.pickCount() > 0);
  }

  static boolean isPolygon(Layer layer) {
    return layer.data() instanceof MapLine line && line.closed();
  }

  static List<Layer> layers(Services services, Predicate<Layer> fits) {
    return services.workspace().snapshot().layers().stream().filter(fits).toList();
  }

  static boolean isSelected(Services services, Layer layer) {
    return services
        .workspace()
        .selectedLayer()
        .filter(selected -> selected.id().equals(layer.id()))
        .isPresent();
  }

  /**
   * The layers that fit, starting at the selected one, or else the newest.
   *
   * @param lacking what to say if none fits
   */
  static ComboBox<Layer> layer(
      Services services, String id, Predicate<Layer> fits, String lacking) {
    List<Layer> layers = layers(services, fits);
    if (layers.isEmpty()) {
      throw new IllegalArgumentException(lacking);
    }
    ComboBox<Layer> box = of(id, layers, Layer::name);
    box.setValue(
        layers.stream()
            .filter(layer -> isSelected(services, layer))
            .findFirst()
            .orElse(layers.get(layers.size() - 1)));
    return box;
  }

  /** Some layers and, last, an entry for none. It starts at the first entry. */
  static ComboBox<Optional<Layer>> layerOr(String id, List<Layer> layers, String none) {
    return of(
        id,
        Stream.concat(layers.stream().map(Optional::of), Stream.of(Optional.<Layer>empty()))
            .toList(),
        choice -> choice.map(Layer::name).orElse(none));
  }

  /** The project's well tops, after an empty name for none. */
  static ComboBox<String> tops(Project project) {
    ComboBox<String> box =
        of(
            "well-top",
            Stream.concat(Stream.of(""), WellTop.namesIn(project).stream()).toList(),
            name -> name.isEmpty() ? "None" : name);
    box.setDisable(box.getItems().size() == 1);
    return box;
  }

  /** Chooses the top that a horizon is named after, if there is one. */
  static void matchTop(ComboBox<String> tops, String horizon) {
    tops.setValue(
        tops.getItems().stream()
            .filter(top -> wordsOf(horizon).contains(wordsOf(top)))
            .max(Comparator.comparingInt(String::length))
            .orElse(""));
  }

  private static String wordsOf(String name) {
    return (" " + name.toLowerCase(Locale.ROOT) + " ").replaceAll("[^\\p{L}\\p{N}]+", " ");
  }

  static <T> ComboBox<T> of(String id, List<T> items, Function<T, String> text) {
    ComboBox<T> box = Form.choice(items, text);
    box.setId(id);
    box.setPrefWidth(120);
    box.getSelectionModel().selectFirst();
    return box;
  }

  static NumberField number(String id, double value) {
    NumberField field = new NumberField(value);
    field.setId(id);
    return field;
  }

  /** The field's number, or this one if it is blank. */
  static double numberOr(NumberField field, String what, double blank) {
    return field.getText().isBlank() ? blank : field.required(what);
  }
}
