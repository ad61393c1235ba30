package org.talik.app.tie;

import java.util.List;
import java.util.function.Function;
import javafx.scene.control.ComboBox;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.processing.tie.WellSeismic;

/** Drop-down lists whose items come from the project. */
public final class Lists {
  private Lists() {}

  /** A list that is filled again when its source changes. */
  public static <S, T> ComboBox<T> choice(
      String label,
      Bound<S> source,
      Function<S, List<T>> items,
      Function<T, String> text,
      Bound<T> value) {
    ComboBox<T> box = Controls.choice(label, items.apply(source.get()), text, value);
    source.watch(
        now -> {
          List<T> fresh = items.apply(now);
          if (!fresh.equals(box.getItems())) {
            box.getItems().setAll(fresh);
            box.setValue(value.get());
          }
        });
    return box;
  }

  /** The seismic layers in time, by id. */
  public static ComboBox<String> seismic(
      String label, Bound<Project> project, Bound<String> layerId) {
    return choice(
        label,
        project,
        now -> now.layers().stream().filter(WellSeismic::accepts).map(Layer::id).toList(),
        id -> project.get().layer(id).map(Layer::name).orElse("Removed"),
        layerId);
  }
}
