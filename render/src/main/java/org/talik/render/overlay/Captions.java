package org.talik.render.overlay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Rectangle2D;
import org.talik.model.data.Unavailable;
import org.talik.model.project.Layer;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.DrawnLayer;

/** The lines at the lower left that say what the picture must not be mistaken for. */
final class Captions {
  static final double LINE = 21;

  private static final int MOST_LINES = 7;

  private final List<Drawing.Note> lines = new ArrayList<>();

  Captions(List<DrawnLayer> layers) {
    List<String> synthetic =
        layers.stream().map(DrawnLayer::layer).filter(Layer::synthetic).map(Layer::name).toList();
    if (!synthetic.isEmpty()) {
      lines.add(
          new Drawing.Note(
              synthetic.size() == layers.size()
                  ? "Synthetic data"
                  : "Synthetic data: " + listed(synthetic),
              true));
    }
    Map<Drawing.Note, List<String>> said = new LinkedHashMap<>();
    for (DrawnLayer drawn : layers) {
      notes(drawn)
          .forEach(
              note ->
                  said.computeIfAbsent(note, key -> new ArrayList<>()).add(drawn.layer().name()));
    }
    said.entrySet().stream()
        .sorted(Comparator.comparing(entry -> !entry.getKey().warning()))
        .forEach(
            entry ->
                lines.add(
                    new Drawing.Note(
                        listed(entry.getValue()) + ": " + entry.getKey().text(),
                        entry.getKey().warning())));
    if (lines.size() > MOST_LINES) {
      List<Drawing.Note> rest = lines.subList(MOST_LINES - 1, lines.size());
      Drawing.Note count =
          new Drawing.Note(
              rest.size() + " more notes; hide layers to read them", rest.get(0).warning());
      rest.clear();
      lines.add(count);
    }
  }

  int count() {
    return lines.size();
  }

  /** Wraps lines to a width, and returns the areas they cover. */
  List<Rectangle2D> draw(Pen pen, double width, double bottom, SceneTheme theme) {
    List<Drawing.Note> wrapped = fitted(pen, width - 14);
    List<Rectangle2D> areas = new ArrayList<>();
    double y = bottom - 10 - LINE * wrapped.size();
    for (Drawing.Note line : wrapped) {
      Rectangle2D area =
          new Rectangle2D(12, y, pen.width(line.text(), Lettering.PLAIN) + 14, LINE - 2);
      pen.box(area, 4, theme.plate(), null);
      pen.text(
          line.text(),
          19,
          y + 9.5,
          Lettering.PLAIN,
          line.warning() ? theme.warning() : theme.faintText());
      areas.add(area);
      y += LINE;
    }
    return areas;
  }

  /** A narrow view keeps its warnings, and of the other notes what leaves the data in sight. */
  private List<Drawing.Note> fitted(Pen pen, double width) {
    List<Drawing.Note> fitted = new ArrayList<>();
    int left = 0;
    for (Drawing.Note line : lines) {
      List<Drawing.Note> parts = wrapped(pen, line, width);
      if (line.warning() || fitted.size() + parts.size() <= MOST_LINES) {
        fitted.addAll(parts);
      } else {
        left++;
      }
    }
    if (left > 0) {
      fitted.add(new Drawing.Note(left + " more in a wider view", false));
    }
    return fitted;
  }

  private static List<Drawing.Note> wrapped(Pen pen, Drawing.Note note, double width) {
    List<Drawing.Note> lines = new ArrayList<>();
    String line = "";
    for (String word : note.text().split(" ", -1)) {
      if (!line.isEmpty() && pen.width(line + " " + word, Lettering.PLAIN) > width) {
        lines.add(new Drawing.Note(line, note.warning()));
        line = "";
      }
      line = line.isEmpty() ? word : line + " " + word;
    }
    lines.add(new Drawing.Note(line, note.warning()));
    return lines;
  }

  static List<Drawing.Note> notes(DrawnLayer drawn) {
    List<Drawing.Note> notes = new ArrayList<>(drawn.drawing().notes());
    // Wells say for themselves which of them have no position.
    if (!drawn.layer().positioned()
        && notes.stream().noneMatch(note -> note.text().startsWith(Drawing.Note.UNPLACED))) {
      notes.add(new Drawing.Note(Drawing.Note.UNPLACED + "; drawn at a stand-in place", true));
    }
    if (drawn.layer().data() instanceof Unavailable) {
      notes.add(new Drawing.Note("not drawn, as its file could not be read", true));
    }
    return notes;
  }

  private static String listed(List<String> names) {
    return names.size() <= 3
        ? String.join(", ", names)
        : names.get(0) + " and " + (names.size() - 1) + " more layers";
  }
}
