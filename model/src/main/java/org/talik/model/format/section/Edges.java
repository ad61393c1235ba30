package org.talik.model.format.section;

/** Finds the edges of a run of cells from their ascending centres. */
final class Edges {
  private Edges() {}

  /**
   * Where the centres are true midpoints, as in a graded mesh, one known edge gives all the others
   * exactly. Otherwise the edges lie halfway between centres.
   *
   * @param lastEdge where the last edge probably is, such as the ground; NaN if not known
   */
  static double[] of(double[] centres, double lastEdge) {
    int count = centres.length;
    if (lastEdge > centres[count - 1]) {
      double[] edges = mirrored(centres, count, lastEdge);
      if (isGraded(centres, edges)) {
        return edges;
      }
    }
    int finest = 1;
    for (int i = 2; i < count; i++) {
      if (centres[i] - centres[i - 1] < centres[finest] - centres[finest - 1]) {
        finest = i;
      }
    }
    double[] edges = mirrored(centres, finest, (centres[finest - 1] + centres[finest]) / 2);
    if (isGraded(centres, edges) && lastEdge != centres[count - 1]) {
      return edges;
    }
    for (int i = 1; i < count; i++) {
      edges[i] = (centres[i - 1] + centres[i]) / 2;
    }
    edges[0] = 2 * centres[0] - edges[1];
    edges[count] = 2 * centres[count - 1] - edges[count - 1];
    return edges;
  }

  private static double[] mirrored(double[] centres, int known, double edge) {
    double[] edges = new double[centres.length + 1];
    edges[known] = edge;
    for (int i = known; i < centres.length; i++) {
      edges[i + 1] = 2 * centres[i] - edges[i];
    }
    for (int i = known - 1; i >= 0; i--) {
      edges[i] = 2 * centres[i] - edges[i + 1];
    }
    return edges;
  }

  /** A wrong start shows as widths that alternate or turn negative. */
  private static boolean isGraded(double[] centres, double[] edges) {
    for (int i = 1; i < centres.length; i++) {
      double place = (edges[i] - centres[i - 1]) / (centres[i] - centres[i - 1]);
      double width = edges[i + 1] - edges[i];
      boolean alternates =
          i + 1 < centres.length
              && (width < 0.9 * Math.min(edges[i] - edges[i - 1], edges[i + 2] - edges[i + 1])
                  || 0.9 * width > Math.max(edges[i] - edges[i - 1], edges[i + 2] - edges[i + 1]));
      if (!(place > 0.1 && place < 0.9) || alternates) {
        return false;
      }
    }
    return true;
  }
}
