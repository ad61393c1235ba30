package org.talik.render.annotation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

class CalloutLayoutTest {
  private static final Rectangle2D VIEW = new Rectangle2D(0, 0, 900, 600);
  private static final Rectangle2D LEGEND = new Rectangle2D(700, 0, 200, 300);

  @Test
  void crowdedLabelsAllFindRoomClearOfTheLegendAndOfEachOther() {
    Random random = new Random(4);
    for (int trial = 0; trial < 20; trial++) {
      double x = 100 + 700 * random.nextDouble();
      double y = 100 + 400 * random.nextDouble();
      List<Callout> laid =
          lay(
              VIEW,
              IntStream.range(0, 12)
                  .mapToObj(
                      k ->
                          label(
                              "Label " + k,
                              x + 30 * random.nextDouble(),
                              y + 30 * random.nextDouble()))
                  .toList());
      List<Rectangle2D> plates = new ArrayList<>(List.of(LEGEND));
      for (Callout callout : laid) {
        assertNotNull(callout.plate());
        assertTrue(VIEW.contains(callout.plate()));
        assertTrue(plates.stream().noneMatch(callout.plate()::intersects));
        plates.add(callout.plate());
      }
    }
  }

  @Test
  void wordsStayWhereTheyWerePutUnlessThatIsTaken() {
    Point2 offset = new Point2(100, -50);
    List<Callout> laid =
        lay(
            VIEW,
            List.of(
                label("Free", 200, 300).withOffset(offset),
                label("Under", 690, 200).withOffset(offset)));
    assertTrue(laid.get(0).plate().contains(300, 250));
    assertFalse(laid.get(1).plate().intersects(LEGEND));
  }

  @Test
  void longWordsAreWrappedWithNothingLost() {
    String words = "The slide rides on weak lake clay " + "x".repeat(70);
    Callout callout = lay(VIEW, List.of(label(words, 300, 300))).get(0);
    assertEquals(words.replace(" ", ""), String.join("", callout.lines()).replace(" ", ""));
    assertTrue(callout.plate().getWidth() < 250);
  }

  @Test
  void wordsWithoutRoomAreReportedAndThoseOutOfSightAreNot() {
    List<Callout> laid =
        lay(
            new Rectangle2D(0, 0, 80, 40),
            List.of(label("First", 40, 20), label("Second", 41, 20), label("Far", 500, 20)));
    assertEquals(
        List.of("Second"),
        laid.stream()
            .filter(callout -> callout.plate() == null)
            .flatMap(callout -> callout.lines().stream())
            .toList());
  }

  private static Annotation label(String words, double x, double y) {
    return Annotation.of(Annotation.Kind.LABEL, words, List.of(new Point3(x, y, 0)));
  }

  private static List<Callout> lay(Rectangle2D area, List<Annotation> marks) {
    return new CalloutLayout(words -> 7.0 * words.length(), area, new ArrayList<>(List.of(LEGEND)))
        .lay(
            marks.stream().map(mark -> new Annotations.Shown(mark, 1)).toList(),
            Annotation.Place.MAP,
            point -> Optional.of(new Point2D(point.x(), point.y())));
  }
}
