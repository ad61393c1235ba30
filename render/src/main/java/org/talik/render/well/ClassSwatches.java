package org.talik.render.well;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.panel.WellColumn;
import org.talik.model.well.Interval;
import org.talik.render.colour.ClassColours;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;

/** The colours and patterns of the classes in a panel, and their legend. */
final class ClassSwatches {
  private static final double LEAST_PATTERNED_HEIGHT = 3;
  private static final double WIDEST_LABEL = 170;

  private final Map<String, Integer> colours;
  private final Map<String, Optional<RockPattern>> patterns = new HashMap<>();

  /** Classes take their colours from the shallowest down, as they do in the scene. */
  ClassSwatches(List<WellColumn> columns) {
    Map<String, Double> depths =
        columns.stream()
            .flatMap(WellColumn::logs)
            .flatMap(log -> log.intervals().stream())
            .filter(interval -> !interval.label().isBlank())
            .collect(
                Collectors.groupingBy(
                    Interval::label, TreeMap::new, Collectors.averagingDouble(Interval::top)));
    colours =
        ClassColours.of(
            depths.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList());
  }

  boolean isEmpty() {
    return colours.isEmpty();
  }

  void draw(Ink ink, Rectangle2D area, String label, boolean patterned) {
    Integer argb = colours.get(label);
    if (argb == null) {
      return;
    }
    Color colour = Ink.colour(argb);
    ink.fill(area, colour);
    if (patterned && area.getHeight() >= LEAST_PATTERNED_HEIGHT) {
      patterns
          .computeIfAbsent(label, RockPattern::of)
          .ifPresent(
              pattern ->
                  pattern.draw(
                      ink,
                      area,
                      colour.getBrightness() < 0.4 ? Color.gray(1, 0.45) : Color.gray(0, 0.5)));
    }
  }

  /** Lists some classes in rows, as far as there is room. */
  void legend(Ink ink, Rectangle2D area, Set<String> shown, SceneTheme theme) {
    List<String> labels = colours.keySet().stream().filter(shown::contains).toList();
    double x = area.getMinX();
    double y = area.getMinY();
    for (int k = 0; k < labels.size(); k++) {
      String text = ink.fitted(labels.get(k), Lettering.SMALL, WIDEST_LABEL);
      double width = 27 + ink.width(text, Lettering.SMALL);
      if (x + width > area.getMaxX() - 60) {
        if (y + 36 > area.getMaxY()) {
          ink.text(
              (labels.size() - k) + " more",
              x,
              y + 7,
              Align.LEFT,
              Lettering.SMALL,
              theme.faintText());
          return;
        }
        x = area.getMinX();
        y += 18;
      }
      draw(ink, new Rectangle2D(Math.rint(x), y, 22, 14), labels.get(k), true);
      ink.text(text, x + 27, y + 7, Align.LEFT, Lettering.SMALL, theme.text());
      x += width + 14;
    }
  }
}
