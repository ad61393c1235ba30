package org.talik.render.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.data.Orthophoto;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;

/** The painted part of the map, for one frame: photos and sheets. */
record Backdrop(
    MapFrame frame,
    double density,
    int width,
    int height,
    int[] pixels,
    List<Sheet> sheets,
    List<Contours.Label> labels) {

  /** Paints pixel by pixel, off the JavaFX thread. */
  static Backdrop paint(Project project, List<Sheet> sheets, MapFrame frame) {
    return paint(project, sheets, frame, 1);
  }

  /** With so many pixels to each of the frame. */
  static Backdrop paint(Project project, List<Sheet> sheets, MapFrame frame, double density) {
    int width = Math.max(1, (int) Math.ceil(frame.width() * density));
    int height = Math.max(1, (int) Math.ceil(frame.height() * density));
    Backdrop backdrop =
        new Backdrop(
            frame, density, width, height, new int[width * height], sheets, new ArrayList<>());
    for (Layer layer : project.layers()) {
      if (layer.visible() && layer.data() instanceof Orthophoto photo) {
        backdrop.paintPhoto(photo, layer.opacity());
      }
    }
    sheets.forEach(backdrop::paintSheet);
    return backdrop;
  }

  /** The uppermost sheet with data at a place. */
  Optional<Sheet> sheetAt(Point2 place) {
    return sheets.stream().filter(sheet -> sheet.covers(place)).reduce((lower, upper) -> upper);
  }

  private void paintPhoto(Orthophoto photo, double opacity) {
    MapFrame fine = fine();
    for (int at = 0; at < pixels.length; at++) {
      int row = at / width;
      Point2 place = fine.toMap(at % width + 0.5, row + 0.5);
      cover(at, photo.pixelAt(place.x(), place.y()), opacity);
    }
  }

  private void paintSheet(Sheet sheet) {
    MapFrame fine = fine();
    float[] values = sheet.field().onPixels(fine, width, height);
    ColourMap map = ColourMaps.byName(sheet.scale().map());
    Contours contours = new Contours(sheet.contourInterval(), density);
    double steepening = sheet.shaded() ? steepening(values) : 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int at = y * width + x;
        if (Float.isNaN(values[at])) {
          continue;
        }
        double right = rise(values, at, x > 0 ? at - 1 : at, x + 1 < width ? at + 1 : at);
        double down = rise(values, at, y > 0 ? at - width : at, y + 1 < height ? at + width : at);
        int colour =
            sheet.tint().apply(map.argb(sheet.scale(), values[at]), fine.toMap(x + 0.5, y + 0.5));
        if (sheet.shaded()) {
          colour = litFromNorthWest(colour, right * steepening, down * steepening);
        }
        cover(
            at, contours.ink(colour, values[at], right, down, fine, x, y), sheet.layer().opacity());
      }
    }
    labels.removeIf(label -> sheet.covers(label.place()));
    labels.addAll(contours.labels());
  }

  /** The change per pixel, from whichever neighbours have data. */
  private static double rise(float[] values, int at, int before, int after) {
    boolean hasBefore = before != at && !Float.isNaN(values[before]);
    boolean hasAfter = after != at && !Float.isNaN(values[after]);
    return (values[hasAfter ? after : at] - values[hasBefore ? before : at])
        / (hasBefore && hasAfter ? 2 : 1);
  }

  /** Turns a rise per pixel into a slope, made steeper on gentle ground so that its shape shows. */
  private double steepening(float[] heights) {
    MapFrame fine = fine();
    double typical =
        IntStream.iterate(1, at -> at < heights.length, at -> at + 17)
                .mapToDouble(at -> Math.abs(heights[at] - heights[at - 1]))
                .filter(Double::isFinite)
                .average()
                .orElse(0)
            / fine.metresPerPixel();
    return Math.max(1, Math.min(5, 0.15 / typical)) / fine.metresPerPixel();
  }

  private static int litFromNorthWest(int colour, double eastward, double southward) {
    double light =
        (1 + (eastward + southward) * Math.sqrt(0.5))
            / Math.sqrt(1 + eastward * eastward + southward * southward);
    return Argb.shaded(colour, 1 + 0.46 * (Math.max(-0.15, light) - 1));
  }

  private void cover(int at, int colour, double opacity) {
    double upper = opacity * Argb.alpha(colour) / 255;
    if (upper >= 1) {
      pixels[at] = colour;
    } else if (upper > 0) {
      double total = upper + (1 - upper) * Argb.alpha(pixels[at]) / 255;
      pixels[at] =
          (int) Math.round(255 * total) << 24
              | (Argb.mix(pixels[at], colour, upper / total) & 0xFFFFFF);
    }
  }

  private MapFrame fine() {
    return new MapFrame(
        frame.centre(),
        frame.metresPerPixel() / density,
        frame.width() * density,
        frame.height() * density);
  }
}
