package org.talik.render.plot;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.talik.render.ink.Ink;
import org.talik.render.overlay.SceneTheme;

/**
 * What a chart shows. Start with {@link #of}.
 *
 * @param keys the legend, whose colours may depend on the theme
 * @param xOnTop as for traces and logs
 * @param trueToScale whether a unit is as long on both axes
 */
public record Plot(
    Scale x,
    Scale y,
    Content content,
    String title,
    Function<SceneTheme, List<Key>> keys,
    @Nullable ColourBar bar,
    boolean xOnTop,
    boolean trueToScale) {
  /** Draws the data. It is clipped to the frame. */
  @FunctionalInterface
  public interface Content {
    void paint(Ink ink, Frame frame, SceneTheme theme);
  }

  public static Plot of(Scale x, Scale y, Content content) {
    return new Plot(x, y, content, "", theme -> List.of(), null, false, false);
  }

  public Plot titled(String words) {
    return new Plot(x, y, content, words, keys, bar, xOnTop, trueToScale);
  }

  public Plot withKeys(Function<SceneTheme, List<Key>> legend) {
    return new Plot(x, y, content, title, legend, bar, xOnTop, trueToScale);
  }

  public Plot withBar(ColourBar colours) {
    return new Plot(x, y, content, title, keys, colours, xOnTop, trueToScale);
  }

  public Plot withXOnTop() {
    return new Plot(x, y, content, title, keys, bar, true, trueToScale);
  }

  public Plot atTrueScale() {
    return new Plot(x, y, content, title, keys, bar, xOnTop, true);
  }

  /** The plot with more drawn over its content. */
  public Plot adding(Content over) {
    Content both =
        (ink, frame, theme) -> {
          content.paint(ink, frame, theme);
          over.paint(ink, frame, theme);
        };
    return new Plot(x, y, both, title, keys, bar, xOnTop, trueToScale);
  }
}
