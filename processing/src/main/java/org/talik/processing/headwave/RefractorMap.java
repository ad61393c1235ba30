package org.talik.processing.headwave;

import java.util.List;
import java.util.Optional;
import org.talik.model.data.Dataset;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.PickAttribute;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.processing.operation.Gathers;

/** The refractor that a head-wave stack shows, as a horizon in depth. */
public final class RefractorMap {
  public static final String DEPTH = "Depth below the ground";

  private RefractorMap() {}

  /** From the intercepts in the headers of a stack, line or volume; empty if it has none. */
  public static Optional<PickSet> of(Dataset stack, Hanging hanging) {
    TraceTable headers = Gathers.of(stack).headers();
    if (!headers.has(TraceField.FIRST_BREAK)) {
      return Optional.empty();
    }
    PickSet picks =
        PickSet.empty(
            new Carrier("", Domain.DEPTH, hanging), Carriers.stationsOf(stack).orElseThrow());
    float[] depths = new float[headers.count()];
    float[] intercepts = new float[depths.length];
    for (int i = 0; i < depths.length; i++) {
      double intercept = headers.get(TraceField.FIRST_BREAK, i);
      intercepts[i] = (float) (1000 * intercept);
      depths[i] =
          Double.isNaN(intercept) ? Float.NaN : (float) hanging.velocity().depthAt(intercept);
      picks.levels()[i] =
          (float) (hanging.datumElevation() - headers.get(TraceField.SOURCE_Z, i) + depths[i]);
      picks.confidence()[i] = Double.isNaN(intercept) ? 0 : 1;
    }
    return Optional.of(
        picks.withAttributes(
            List.of(
                new PickAttribute(DEPTH, "m", depths),
                new PickAttribute("Intercept time", "ms", intercepts))));
  }
}
