package org.talik.render.layer;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.Surface;
import org.talik.model.style.TerrainColouring;
import org.talik.model.style.TerrainStyle;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.mesh.Texture;

/** Paints the colours, hillshade and contours of a terrain, so that fine relief needs no mesh. */
final class TerrainPainter {
  private static final int PLAIN = 0xffbdb8ab;
  private static final int CONTOUR = 0xff2e2418;
  private static final int INDEX_CONTOUR = 5;

  private final Surface surface;
  private final TerrainStyle style;
  private final @Nullable Orthophoto photo;
  private final ColourMap map;
  private final double shadingGain;

  TerrainPainter(Surface surface, TerrainStyle style, @Nullable Orthophoto photo) {
    this.surface = surface;
    this.style = style;
    this.photo = photo;
    map = ColourMaps.byName(style.scale().map());
    shadingGain = shadingGain(surface);
  }

  Texture paint(TerrainTile tile) {
    Relief relief = new Relief(surface, tile);
    double across = tile.cellsPerColumn();
    double down = tile.cellsPerRow();
    double texel = Math.max(across * surface.lattice().stepI(), down * surface.lattice().stepJ());
    double reach = Math.max(1, Math.max(across, down));
    return Texture.painted(
        tile.columns(),
        tile.rows(),
        (column, row) -> {
          double i = tile.left() + column * across;
          double j = tile.top() + row * down;
          return relief.moveTo(i, j, reach)
              ? contoured(
                  shaded(colour(relief, i, j, texel), relief),
                  relief.elevation(),
                  relief.steepness() * texel,
                  style.contourInterval())
              : 0;
        });
  }

  private int colour(Relief relief, double i, double j, double texel) {
    return switch (style.colouring()) {
      case ELEVATION -> map.argb(style.scale(), relief.elevation());
      case SLOPE -> map.argb(style.scale(), Math.toDegrees(Math.atan(relief.steepness())));
      case PLAIN -> PLAIN;
      case IMAGE -> {
        int pixel =
            photo == null
                ? 0
                : PhotoDrawer.colourAround(photo, surface.lattice().toMap(i, j), texel);
        yield Argb.mix(PLAIN, pixel | Argb.OPAQUE, Argb.alpha(pixel) / 255.0);
      }
    };
  }

  private int shaded(int colour, Relief relief) {
    if (!style.hillshade()) {
      return colour;
    }
    // A photo has shadows of its own, and colours that stand for slope must stay readable.
    boolean gentle = photo != null || style.colouring() == TerrainColouring.SLOPE;
    return Argb.shaded(colour, 1 + (relief.light(shadingGain) - 1) * (gentle ? 0.22 : 0.46));
  }

  /** A texel with as much of the nearest contour as covers it. */
  static int contoured(int colour, double value, double risePerTexel, double interval) {
    if (!(interval > 0 && risePerTexel > 0)) {
      return colour;
    }
    long level = Math.round(value / interval);
    boolean index = level % INDEX_CONTOUR == 0;
    double texelsAway = Math.abs(value - level * interval) / risePerTexel;
    double cover = Math.max(0, Math.min(1, (index ? 1.6 : 1.1) - texelsAway));
    // Lines too close to be told apart fade out, instead of making false patterns.
    double clarity =
        Math.max(0, Math.min(1, interval * (index ? INDEX_CONTOUR : 1) / risePerTexel / 3 - 0.5));
    return cover == 0 ? colour : Argb.mix(colour, CONTOUR, cover * clarity * (index ? 0.6 : 0.42));
  }

  /** Gentle ground is shaded as if it were steeper, or its shape would not show. */
  private static double shadingGain(Surface surface) {
    double typical =
        new SplittableRandom(1)
            .ints(2000, 0, surface.elevations().length)
            .mapToDouble(k -> surface.slopeAt(k % surface.columns(), k / surface.columns()))
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    return Math.max(1, Math.min(5, 13 / typical));
  }
}
