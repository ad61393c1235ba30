package org.talik.render.well;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.render.colour.ClassColours;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;

/** The customary ornament of each kind of soil and rock. */
enum RockPattern {
  DOTS("sand", "sandstone"),
  PEBBLES("gravel", "colluvium"),
  DOTS_AND_DASHES("silt", "siltstone", "marl"),
  DASHES("clay"),
  LAMINAE("shale", "coal"),
  TRIANGLES("till"),
  BRICKS("limestone", "chalk"),
  SLANTED_BRICKS("dolomite"),
  CROSSES("granite", "bedrock", "salt"),
  VEES("basalt", "andesite", "peat", "topsoil"),
  WAVES("gneiss", "water");

  private static final int ACROSS = 14;
  private static final int DOWN = 8;

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> rocks;

  RockPattern(String... rocks) {
    this.rocks = List.of(rocks);
  }

  /** Rocks that share a customary colour share a pattern. Other classes have none. */
  static Optional<RockPattern> of(String label) {
    OptionalInt colour = ClassColours.customary(label);
    return Arrays.stream(values())
        .filter(
            pattern -> pattern.rocks.stream().map(ClassColours::customary).anyMatch(colour::equals))
        .findFirst();
  }

  /** Covers an area. The motifs keep their places on the page, so thin beds add up to a pattern. */
  void draw(Ink ink, Rectangle2D area, Color colour) {
    Nib nib = Nib.solid(colour, 1);
    ink.clipped(
        area,
        () -> {
          for (int row = (int) (area.getMinY() / DOWN); row * DOWN < area.getMaxY(); row++) {
            for (double x = Math.floor(area.getMinX()) - (row % 2 == 0 ? 0 : ACROSS / 2.0);
                x < area.getMaxX();
                x += ACROSS) {
              motif(ink, x + 0.5, row * DOWN + 0.5, nib);
            }
          }
        });
  }

  private void motif(Ink ink, double x, double y, Nib nib) {
    switch (this) {
      case DOTS -> {
        dot(ink, x + 3, y + 2, nib);
        dot(ink, x + 8, y + 5, nib);
        dot(ink, x + 12, y + 1, nib);
      }
      case PEBBLES -> trace(ink, x, y, nib, 4, 3, 6, 1, 9, 2, 9, 5, 6, 6, 4, 5, 4, 3);
      case DOTS_AND_DASHES -> {
        trace(ink, x, y, nib, 1, 4, 7, 4);
        dot(ink, x + 10, y + 4, nib);
      }
      case DASHES -> trace(ink, x, y, nib, 2, 4, 10, 4);
      case LAMINAE -> {
        trace(ink, x, y, nib, 0, 2, 11, 2);
        trace(ink, x, y, nib, 3, 6, 14, 6);
      }
      case TRIANGLES -> trace(ink, x, y, nib, 4, 6, 7, 1, 10, 6, 4, 6);
      case BRICKS -> trace(ink, x, y, nib, 0, DOWN, 0, 0, ACROSS, 0);
      case SLANTED_BRICKS -> trace(ink, x, y, nib, -3, DOWN, 0, 0, ACROSS, 0);
      case CROSSES -> {
        trace(ink, x, y, nib, 4, 4, 10, 4);
        trace(ink, x, y, nib, 7, 1, 7, 7);
      }
      case VEES -> trace(ink, x, y, nib, 4, 2, 7, 6, 10, 2);
      case WAVES -> trace(ink, x, y, nib, 1, 5, 4, 3, 8, 5, 11, 3);
    }
  }

  private static void dot(Ink ink, double x, double y, Nib nib) {
    ink.disc(x, y, 0.9, nib.colour());
  }

  /** A line through pairs of offsets. */
  private static void trace(Ink ink, double x, double y, Nib nib, int... offsets) {
    ink.line(
        IntStream.range(0, offsets.length / 2).mapToDouble(k -> x + offsets[2 * k]).toArray(),
        IntStream.range(0, offsets.length / 2).mapToDouble(k -> y + offsets[2 * k + 1]).toArray(),
        nib);
  }
}
