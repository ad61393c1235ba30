package org.talik.model.flow;

import com.fasterxml.jackson.annotation.JsonTypeName;
import org.talik.model.data.Study;

/**
 * A flow that is being worked on in a project.
 *
 * @param input the id of the layer that it is tried on
 * @param yaml the text of a flow file; empty while there are no steps
 */
@JsonTypeName("flow")
public record SavedFlow(String input, String yaml) implements Study {
  @Override
  public String kind() {
    return "flow";
  }

  @Override
  public Shelf shelf() {
    return Shelf.INTERPRETATION;
  }

  @Override
  public String summary() {
    long steps = yaml.lines().filter(line -> line.startsWith("-")).count();
    return "Flow of " + steps + (steps == 1 ? " step" : " steps");
  }
}
