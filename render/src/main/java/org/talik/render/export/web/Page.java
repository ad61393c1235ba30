package org.talik.render.export.web;

import java.util.List;
import org.talik.render.drawing.Drawing;

/**
 * All that the page's script is given. Positions are metres east, north and up from the origin, and
 * colours are as in CSS. {@code types.js} declares the same for the script.
 *
 * @param label says that data is synthetic; empty if none is
 * @param meshes packed by {@link Stock}
 * @param images data URLs
 */
record Page(
    String title,
    String label,
    String coordinates,
    double[] origin,
    List<Step> steps,
    List<Look> looks,
    List<Stock.Mesh> meshes,
    List<String> images) {
  /**
   * One stop of the story.
   *
   * @param box its lowest corner and its highest
   * @param looks indices of the layers that it shows
   * @param picture index of the image of its section, map or tool, or -1
   */
  record Step(
      String title,
      String caption,
      Camera camera,
      boolean axes,
      List<double[]> box,
      List<Integer> looks,
      int picture) {}

  record Camera(
      double[] target,
      double azimuth,
      double plunge,
      double distance,
      double exaggeration,
      boolean orthographic) {}

  /** A layer as one or more steps show it. */
  record Look(
      String id,
      String name,
      boolean synthetic,
      double opacity,
      List<Part> parts,
      List<Key> legends,
      List<Drawing.Note> notes,
      List<Mark> marks) {}

  record Part(int mesh, int image, double[] origin, double stretch, boolean seeThrough) {}

  /** A legend: a ramp with ticks at fractions of it, or else swatches. */
  record Key(String title, List<String> ramp, List<Tick> ticks, List<Swatch> swatches) {}

  record Tick(double at, String text) {}

  record Swatch(String text, String colour) {}

  /**
   * Something drawn flat over the scene.
   *
   * @param shape a glyph's name, line, arrow, dimension, hull or none
   * @param rank of its words: 0 for an annotation's, which are always written, then major and minor
   *     names
   */
  record Mark(
      String shape, List<double[]> points, double size, String colour, String text, int rank) {}
}
