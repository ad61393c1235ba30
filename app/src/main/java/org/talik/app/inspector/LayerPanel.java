package org.talik.app.inspector;

import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.style.DefaultStyles;
import org.talik.model.style.LayerStyle;
import org.talik.model.style.ScaledStyle;

/** What the panels for each kind of layer are given. */
record LayerPanel(
    Services services, Form form, Bound<Project> project, Bound<Layer> layer, String part) {
  <S extends LayerStyle> Bound<S> style(Class<S> type) {
    return layer.part(now -> type.cast(now.style()), Layer::withStyle);
  }

  /** A style whose every change may colour other values, so that its scale is fitted anew. */
  <S extends ScaledStyle> Bound<S> refittingStyle(Class<S> type) {
    return refitting(layer, type);
  }

  static <S extends ScaledStyle> Bound<S> refitting(Bound<Layer> layer, Class<S> type) {
    return layer.part(
        now -> type.cast(now.style()),
        (now, style) ->
            style.equals(now.style())
                ? now
                : now.withStyle(DefaultStyles.fitted(now.data(), style)));
  }
}
