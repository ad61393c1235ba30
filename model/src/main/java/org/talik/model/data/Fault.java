package org.talik.model.data;

import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.horizon.FaultStick;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;

/** A fault or a slip surface, as the sticks picked on it, in the order they were picked. */
public record Fault(List<FaultStick> sticks) implements Dataset {
  public Fault {
    sticks = List.copyOf(sticks);
  }

  @Override
  public String kind() {
    return "fault";
  }

  @Override
  public Extent extent(Hanging hanging) {
    return sticks.stream()
        .flatMap(stick -> IntStream.range(0, stick.size()).mapToObj(stick::pointAt))
        .reduce(Extent.EMPTY, Extent::including, Extent::union);
  }
}
