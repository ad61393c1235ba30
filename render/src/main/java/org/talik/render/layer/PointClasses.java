package org.talik.render.layer;

import java.util.Map;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ClassColours;
import org.talik.render.drawing.Legend;

/** The ASPRS classes of LiDAR points, in their customary colours. */
final class PointClasses {
  private static final Map<Integer, Legend.Swatch> STANDARD =
      Map.ofEntries(
          entry(0, "Never classified", 0x8b9199),
          entry(1, "Unclassified", 0xb4b9bf),
          entry(2, "Ground", 0xa9793f),
          entry(3, "Low vegetation", 0xb2d678),
          entry(4, "Medium vegetation", 0x62b04f),
          entry(5, "High vegetation", 0x24763b),
          entry(6, "Building", 0xd9533f),
          entry(7, "Low noise", 0xd650c4),
          entry(9, "Water", 0x3f88d6),
          entry(10, "Rail", 0x6f5b8f),
          entry(11, "Road", 0x53575e),
          entry(13, "Wire guard", 0xf2e394),
          entry(14, "Wire conductor", 0xf0c929),
          entry(15, "Transmission tower", 0xe8892b),
          entry(17, "Bridge deck", 0x55c1c9),
          entry(18, "High noise", 0xf291c2));

  private PointClasses() {}

  static Legend.Swatch of(int code) {
    Legend.Swatch known = STANDARD.get(code);
    return known != null ? known : new Legend.Swatch("Class " + code, ClassColours.distinct(code));
  }

  private static Map.Entry<Integer, Legend.Swatch> entry(int code, String name, int colour) {
    return Map.entry(code, new Legend.Swatch(name, Argb.OPAQUE | colour));
  }
}
