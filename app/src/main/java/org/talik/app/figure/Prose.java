package org.talik.app.figure;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.render.export.figure.Recorder;
import org.talik.render.export.figure.Stamp;
import org.talik.render.export.figure.Typeface;
import org.talik.render.overlay.SceneTheme;

/** A style of text on a page. The size is in pixels, and the colour 0xAARRGGBB. */
public record Prose(double size, boolean bold, int colour) {
  public static Prose heading(boolean dark) {
    return new Prose(19, true, Recorder.argb(SceneTheme.of(dark).text()));
  }

  public static Prose body(boolean dark) {
    return new Prose(12.5, false, Recorder.argb(SceneTheme.of(dark).text()));
  }

  public static Prose small(boolean dark) {
    return new Prose(10.5, false, Recorder.argb(SceneTheme.of(dark).faintText()));
  }

  public static Prose warning(boolean dark) {
    return new Prose(11, true, Recorder.argb(SceneTheme.of(dark).warning()));
  }

  public Prose sized(double changed) {
    return new Prose(changed, bold, colour);
  }

  public double leading() {
    return Math.rint(1.42 * size);
  }

  public double width(String text) {
    return Typeface.width(text, size, bold);
  }

  /** Lines no wider than the room. A word that is wider by itself is broken. */
  public List<String> wrap(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : text.strip().lines().toList()) {
      String line = "";
      for (String word : paragraph.strip().split("\\s+", -1)) {
        if (!line.isEmpty() && width(line + " " + word) <= room) {
          line += " " + word;
          continue;
        }
        if (!line.isEmpty()) {
          lines.add(line);
        }
        line = "";
        for (int letter : word.codePoints().toArray()) {
          if (!line.isEmpty() && width(line + Character.toString(letter)) > room) {
            lines.add(line);
            line = "";
          }
          line += Character.toString(letter);
        }
      }
      lines.add(line);
    }
    return lines;
  }

  /** At most so many lines, the last with an ellipsis if there would be more. */
  public List<String> wrap(String text, double room, int most) {
    if (wrap(text, room).size() <= most) {
      return wrap(text, room);
    }
    List<String> kept = new ArrayList<>(wrap(text, room - width("…")).subList(0, most));
    kept.set(most - 1, kept.get(most - 1) + "…");
    return kept;
  }

  /** Lines downward from a top left corner. */
  public List<Stamp> lines(List<String> lines, double left, double top) {
    return IntStream.range(0, lines.size())
        .filter(k -> !lines.get(k).isEmpty())
        .mapToObj(k -> line(lines.get(k), left, top + k * leading()))
        .toList();
  }

  public Stamp line(String text, double left, double top) {
    return new Stamp.Words(
        text,
        AffineTransform.getTranslateInstance(left, top + 1.05 * size),
        size,
        bold,
        colour,
        width(text));
  }
}
