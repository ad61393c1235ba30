package org.talik.render.layer;

import java.util.List;
import org.talik.model.space.Point3;
import org.talik.render.drawing.Piece;
import org.talik.render.drawing.Viewing;

/** Grey lines about a pixel wide, which the cursor passes through. */
final class Outlines {
  private static final int COLOUR = 0x6f7b8a;

  private final Strokes strokes = new Strokes(0.6, 0);

  List<Piece> along(List<List<Point3>> lines, Viewing viewing) {
    return strokes.along(lines, COLOUR, viewing, Piece.Reader.NOTHING);
  }
}
