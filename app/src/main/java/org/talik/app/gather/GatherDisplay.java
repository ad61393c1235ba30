package org.talik.app.gather;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.processing.operation.Abscissa;
import org.talik.render.gather.TraceLook;

/**
 * Which traces are shown, and how. None of it changes the data.
 *
 * @param gather from zero
 * @param component null for all, side by side
 * @param reduction the reduction velocity in m/s; 0 for none
 */
public record GatherDisplay(
    int gather,
    @Nullable Component component,
    Abscissa abscissa,
    TraceLook look,
    boolean agc,
    double reduction,
    boolean firstBreaks) {
  /** On true time and these positions, as for drawing on it. */
  public GatherDisplay unreduced(Abscissa along) {
    return new GatherDisplay(gather, component, along, look, agc, 0, firstBreaks);
  }

  /**
   * The components to show of a gather: the chosen one if it has it, or else those of its spread.
   */
  public List<Component> componentsOf(Gather shown) {
    List<Component> all = shown.components();
    List<Component> spread = all.stream().filter(one -> !one.isAuxiliary()).toList();
    return component != null && all.contains(component)
        ? List.of(component)
        : spread.isEmpty() ? all : spread;
  }
}
