package org.talik.app.form;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Test
  void takesEitherDecimalMarkButNotAnAmbiguousComma() {
    assertEquals(OptionalDouble.of(-2.5), Numbers.parse(" -2,5 "));
    assertEquals(OptionalDouble.of(0.125), Numbers.parse("0,125"));
    assertEquals(OptionalDouble.of(1500), Numbers.parse("1.5e3"));
    for (String refused : List.of("1,500", "", "NaN", "4f", "1e999", "1.2.3")) {
      assertEquals(OptionalDouble.empty(), Numbers.parse(refused), refused);
    }
  }

  @Test
  void neverRoundsAwayDigitsOfACoordinate() {
    assertEquals("6232457", Numbers.format(6232456.7, 4));
    assertEquals("0.1235", Numbers.format(0.123456, 4));
    assertEquals("2.07E-9", Numbers.format(2.0654e-9, 3));
  }
}
