package org.talik.model.project;

import java.util.List;
import java.util.UUID;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.style.DefaultStyles;
import org.talik.model.style.LayerStyle;

/**
 * A dataset in a project, with how it is shown.
 *
 * @param hanging used by traces and volumes only
 * @param assumptions what was assumed or converted to get the data here
 * @param positioned false while the data lies at a stand-in position, which every view must say
 * @param synthetic true of data made from a model, which every view must say
 */
public record Layer(
    String id,
    String name,
    Dataset data,
    Origin origin,
    LayerStyle style,
    Hanging hanging,
    List<String> assumptions,
    boolean positioned,
    boolean synthetic,
    boolean visible,
    double opacity) {
  public Layer {
    assumptions = List.copyOf(assumptions);
  }

  /** A new layer in the default style. Finding that style may read the disk. */
  public static Layer of(String name, Dataset data, Origin origin) {
    return new Layer(
        UUID.randomUUID().toString(),
        name,
        data,
        origin,
        DefaultStyles.of(data),
        data instanceof Traces traces
            ? Hanging.usualFor(traces.axis())
            : data instanceof Volume volume ? Hanging.usualFor(volume.axis()) : Hanging.DEFAULT,
        List.of(),
        true,
        false,
        true,
        1);
  }

  public Extent extent() {
    return data.extent(hanging);
  }

  public Layer withName(String changed) {
    return new Layer(
        id,
        changed,
        data,
        origin,
        style,
        hanging,
        assumptions,
        positioned,
        synthetic,
        visible,
        opacity);
  }

  public Layer withData(Dataset changed) {
    return new Layer(
        id,
        name,
        changed,
        origin,
        style,
        hanging,
        assumptions,
        positioned,
        synthetic,
        visible,
        opacity);
  }

  public Layer withOrigin(Origin changed) {
    return new Layer(
        id,
        name,
        data,
        changed,
        style,
        hanging,
        assumptions,
        positioned,
        synthetic,
        visible,
        opacity);
  }

  public Layer withStyle(LayerStyle changed) {
    return new Layer(
        id,
        name,
        data,
        origin,
        changed,
        hanging,
        assumptions,
        positioned,
        synthetic,
        visible,
        opacity);
  }

  public Layer withHanging(Hanging changed) {
    return new Layer(
        id,
        name,
        data,
        origin,
        style,
        changed,
        assumptions,
        positioned,
        synthetic,
        visible,
        opacity);
  }

  public Layer withAssumptions(List<String> changed) {
    return new Layer(
        id, name, data, origin, style, hanging, changed, positioned, synthetic, visible, opacity);
  }

  public Layer withPositioned(boolean changed) {
    return new Layer(
        id, name, data, origin, style, hanging, assumptions, changed, synthetic, visible, opacity);
  }

  public Layer withSynthetic(boolean changed) {
    return new Layer(
        id, name, data, origin, style, hanging, assumptions, positioned, changed, visible, opacity);
  }

  public Layer withVisible(boolean changed) {
    return new Layer(
        id,
        name,
        data,
        origin,
        style,
        hanging,
        assumptions,
        positioned,
        synthetic,
        changed,
        opacity);
  }

  public Layer withOpacity(double changed) {
    return new Layer(
        id,
        name,
        data,
        origin,
        style,
        hanging,
        assumptions,
        positioned,
        synthetic,
        visible,
        changed);
  }

  /** A new layer that the project keeps itself, made from no file. */
  public static Layer stored(String name, Dataset data) {
    return of(name, data, Origin.stored(List.of()));
  }
}
