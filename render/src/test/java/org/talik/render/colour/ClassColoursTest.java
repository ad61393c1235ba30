package org.talik.render.colour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClassColoursTest {
  private static int colour(String label) {
    return ClassColours.of(List.of(label)).get(label);
  }

  @Test
  void aDescriptionTakesTheColourOfItsMainRock() {
    assertEquals(colour("sand"), colour("Silty SAND with clay lenses"));
    assertEquals(colour("clay"), colour("Sandy clay, stiff"));
    assertNotEquals(colour("sand"), colour("sandstone"));
  }

  @Test
  void noTwoClassesOfALegendShareAColour() {
    List<String> labels =
        Stream.concat(
                Stream.of("sand", "fine sand", "coarse sand"),
                IntStream.range(0, 20).mapToObj(k -> "Unit " + k))
            .toList();
    assertEquals(labels.size(), Set.copyOf(ClassColours.of(labels).values()).size());
  }
}
