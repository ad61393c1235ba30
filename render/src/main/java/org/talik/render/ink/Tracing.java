package org.talik.render.ink;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;

/** Lets a figure draw again, as vectors, what a canvas holds only as pixels. */
public record Tracing(Consumer<Ink> drawing) {
  public static void attach(Node canvas, Consumer<Ink> drawing) {
    canvas.getProperties().put(Tracing.class, new Tracing(drawing));
  }

  public static Optional<Tracing> of(Node canvas) {
    return Optional.ofNullable((Tracing) canvas.getProperties().get(Tracing.class));
  }
}
