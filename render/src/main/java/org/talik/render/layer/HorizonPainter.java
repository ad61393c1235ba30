package org.talik.render.layer;

import java.util.function.IntToDoubleFunction;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.style.HorizonStyle;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.mesh.Texture;

/**
 * Paints one tile of a horizon: its colours, hillshade and contours. Nothing is mixed across a
 * step.
 */
final class HorizonPainter {
  private static final int NO_VALUE = 0xff8b939c;

  /** Against a terrain's: a horizon is mostly seen at a slant, which blurs thin lines away. */
  private static final double CONTOUR_WIDTH = 1.8;

  private final PickNet net;
  private final HorizonTile tile;
  private final float[] values;
  private final HorizonStyle style;
  private final ColourMap map;
  private final int width;
  private final float[] light;
  private final float[] risePerTexel;
  private int lastColour = NO_VALUE;

  /** The surface is shaded as if it were {@code steepening} times as steep. */
  HorizonPainter(
      PickNet net,
      Lattice lattice,
      HorizonTile tile,
      float[] values,
      HorizonStyle style,
      double steepening) {
    this.net = net;
    this.tile = tile;
    this.values = values;
    this.style = style;
    map = ColourMaps.byName(style.scale().map());
    width = tile.lastJ() - tile.firstJ() + 1;
    light = new float[(tile.lastI() - tile.firstI() + 1) * width];
    risePerTexel = new float[light.length];
    Point2 east = lattice.toIndices(lattice.x0() + 1, lattice.y0());
    Point2 north = lattice.toIndices(lattice.x0(), lattice.y0() + 1);
    IntToDoubleFunction elevation =
        station -> net.elevation(station / net.countJ(), station % net.countJ());
    IntToDoubleFunction value = station -> values[station];
    for (int node = 0; node < light.length; node++) {
      int i = tile.firstI() + node / width;
      int j = tile.firstJ() + node % width;
      double perI = steepening * rise(elevation, i, j, 1, 0);
      double perJ = steepening * rise(elevation, i, j, 0, 1);
      light[node] =
          (float)
              Relief.light(perI * east.x() + perJ * east.y(), perI * north.x() + perJ * north.y());
      if (style.contourInterval() > 0) {
        risePerTexel[node] =
            (float) Math.hypot(rise(value, i, j, 1, 0), rise(value, i, j, 0, 1))
                / tile.texelsPerCell();
      }
    }
  }

  Texture paint() {
    return Texture.painted(tile.columns(), tile.rows(), this::texel);
  }

  /** The change from node to node, over up to two linked nodes on either side. */
  private double rise(IntToDoubleFunction quantity, int i, int j, int stepI, int stepJ) {
    int way = stepI == 1 ? PickNet.ALONG_I : PickNet.ALONG_J;
    int ahead = 0;
    while (ahead < 2 && net.isLinked(i + ahead * stepI, j + ahead * stepJ, way)) {
      ahead++;
    }
    int back = 0;
    while (back < 2 && net.isLinked(i - (back + 1) * stepI, j - (back + 1) * stepJ, way)) {
      back++;
    }
    return ahead + back == 0
        ? 0
        : (quantity.applyAsDouble(net.station(i + ahead * stepI, j + ahead * stepJ))
                - quantity.applyAsDouble(net.station(i - back * stepI, j - back * stepJ)))
            / (ahead + back);
  }

  private int texel(int column, int row) {
    int per = tile.texelsPerCell();
    int i = Math.min(tile.lastI() - 1, tile.firstI() + column / per);
    int j = Math.min(tile.lastJ() - 1, tile.firstJ() + row / per);
    double u = (double) column / per - (i - tile.firstI());
    double v = (double) row / per - (j - tile.firstJ());
    int corners = net.isWhole(i, j) ? 15 : cornersInUse(i, j, u, v);
    double total = 0;
    double value = 0;
    double lit = 0;
    double rise = 0;
    for (int corner = 0; corner < 4; corner++) {
      if ((corners >> corner & 1) != 0) {
        int atI = i + corner / 2;
        int atJ = j + corner % 2;
        double weight = 1e-9 + (corner / 2 == 0 ? 1 - u : u) * (corner % 2 == 0 ? 1 - v : v);
        int node = (atI - tile.firstI()) * width + atJ - tile.firstJ();
        total += weight;
        value += weight * values[net.station(atI, atJ)];
        lit += weight * light[node];
        rise += weight * risePerTexel[node];
      }
    }
    // A hole has no triangles, but its texels are filtered into the rim.
    if (total == 0) {
      return lastColour;
    }
    int colour = Double.isNaN(value) ? NO_VALUE : map.argb(style.scale(), value / total);
    lastColour = Argb.shaded(colour, 1 + (lit / total - 1) * 0.55);
    return TerrainPainter.contoured(
        lastColour, value / total, CONTOUR_WIDTH * rise / total, style.contourInterval());
  }

  /** As bits: the picked corner nearest to a place in a broken cell, and those linked to it. */
  private int cornersInUse(int i, int j, double u, double v) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 4; corner++) {
      double distance = (corner < 2 ? u : 1 - u) + (corner % 2 == 0 ? v : 1 - v);
      if (distance < least && !Float.isNaN(net.elevation(i + corner / 2, j + corner % 2))) {
        least = distance;
        nearest = corner;
      }
    }
    return nearest < 0
        ? 0
        : (1 << nearest)
            | (net.isLinked(i, j + nearest % 2, PickNet.ALONG_I) ? 1 << (nearest ^ 2) : 0)
            | (net.isLinked(i + nearest / 2, j, PickNet.ALONG_J) ? 1 << (nearest ^ 1) : 0);
  }
}
