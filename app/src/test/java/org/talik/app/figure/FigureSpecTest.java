package org.talik.app.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FigureSpecTest {
  @Test
  void scalesAreReadAsPeopleWriteThem() {
    Stream.of("1:2500", "1 : 2,500", "1:2 500", "2500")
        .forEach(text -> assertEquals(2500, FigureSpec.scaleOf(text)));
    // A point may part thousands or decimals, so it is not guessed at.
    Stream.of("1:2.500", "2:500", "1:0", "1:2,5")
        .forEach(
            text ->
                assertThrows(IllegalArgumentException.class, () -> FigureSpec.scaleOf(text), text));
  }

  @Test
  void aPageLiesUnlessItIsUpright() {
    assertEquals(420, FigureSpec.ofPage("a3").width() * 25.4 / 96, 1e-9);
    assertEquals(297, FigureSpec.ofPage("A3-portrait").width() * 25.4 / 96, 1e-9);
    assertThrows(IllegalArgumentException.class, () -> FigureSpec.ofPage("10x10"));
  }

  @Test
  void noLineOfTextIsWiderThanItsRoomAndNoLetterIsLost() {
    Prose style = Prose.body(false);
    String text = "Οικόπεδο " + "W".repeat(90) + " and\nsome more words";
    List<String> lines = style.wrap(text, 120);
    assertTrue(lines.stream().allMatch(line -> style.width(line) <= 120));
    assertEquals(text.replaceAll("\\s", ""), String.join("", lines).replace(" ", ""));
  }
}
