package org.talik.model.format.record;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.format.seismic.HeaderLayout;
import org.talik.model.format.seismic.HeaderLayouts;
import org.talik.model.project.Layer;

/**
 * What a written file says besides its traces.
 *
 * @param text lines for the text header or the note, such as the steps of a flow
 * @param crs of the positions; null for a local grid
 * @param positioned false if the traces' places on the map are stand-ins. Sources and receivers in
 *     the headers are written either way.
 * @param layout of SEG-Y trace headers
 */
public record WriteOptions(
    List<String> text,
    @Nullable Crs crs,
    boolean synthetic,
    boolean positioned,
    HeaderLayout layout) {
  public static final WriteOptions NONE =
      new WriteOptions(List.of(), null, false, true, HeaderLayouts.standard());

  public WriteOptions {
    text = List.copyOf(text);
  }

  /** For a layer of a project in this coordinate system. */
  public static WriteOptions of(Layer layer, @Nullable Crs crs) {
    return new WriteOptions(
        List.of(layer.name()),
        layer.positioned() ? crs : null,
        layer.synthetic(),
        layer.positioned(),
        HeaderLayouts.standard());
  }

  public WriteOptions withText(List<String> changed) {
    return new WriteOptions(changed, crs, synthetic, positioned, layout);
  }

  public WriteOptions withCrs(@Nullable Crs changed) {
    return new WriteOptions(text, changed, synthetic, positioned, layout);
  }

  public WriteOptions withSynthetic(boolean changed) {
    return new WriteOptions(text, crs, changed, positioned, layout);
  }

  public WriteOptions withLayout(HeaderLayout changed) {
    return new WriteOptions(text, crs, synthetic, positioned, changed);
  }

  /** What a reader must not miss comes first, since a text header may be cut short. */
  List<String> lines() {
    List<String> lines =
        new ArrayList<>(
            List.of(synthetic ? "SYNTHETIC DATA, WRITTEN BY TALIK" : "WRITTEN BY TALIK"));
    if (crs != null) {
      lines.add(
          crs.epsg() == null
              ? "COORDINATES IN METRES: " + crs.name()
              : "COORDINATES IN METRES, EPSG:" + crs.epsg());
    }
    lines.addAll(text);
    return lines;
  }
}
