package org.talik.app.hodogram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.task.Progress;
import org.talik.processing.operation.Gathers;

/** One gather of a layer. A layer of one gather lends it its name. */
record Shot(String layerId, Traces traces, int index, String name) {
  static List<Shot> allOf(List<Layer> layers) {
    List<Shot> shots = new ArrayList<>();
    for (Layer layer : layers) {
      Traces traces = (Traces) layer.data();
      List<String> names = traces.geometry().gatherNames();
      for (int index = 0; index < names.size(); index++) {
        shots.add(
            new Shot(
                layer.id(), traces, index, names.size() == 1 ? layer.name() : names.get(index)));
      }
    }
    return shots;
  }

  Gather read(Progress progress) {
    Gather gather = Gathers.read(traces, index, progress);
    return new Gather(name, gather.sampling(), gather.headers(), gather.traces());
  }

  TraceTable headers() {
    return traces.only(index).headers();
  }

  /** Whether it is the same gather, whatever was done to its headers. */
  boolean isSame(Shot other) {
    return layerId.equals(other.layerId) && index == other.index;
  }

  /** The shot as it would be with no orientation, which is all that its samples depend on. */
  Shot unoriented() {
    Map<TraceField, double[]> columns = new HashMap<>(traces.headers().columns());
    columns.keySet().removeAll(Set.of(TraceField.H1_AZIMUTH, TraceField.H1_AZIMUTH_ERROR));
    return new Shot(
        layerId,
        traces.withHeaders(new TraceTable(traces.headers().count(), columns)),
        index,
        name);
  }
}
