package org.talik.model.format.terrain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.GeoKeys;
import org.talik.model.crs.StatedFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;

/** Where a raster lies, from its own tags or else from the files beside it. */
record Georeference(
    Raster raster, Reading.Located located, StatedFrame stated, List<String> warnings) {
  private static final int PIXEL_SCALE = 33550;
  private static final int TIE_POINTS = 33922;
  private static final int TRANSFORMATION = 34264;
  private static final int GEO_KEYS = 34735;
  private static final int GEO_DOUBLES = 34736;
  private static final int GEO_ASCII = 34737;

  static Georeference beside(Path file, int columns, int rows) throws IOException {
    StatedFrame stated = Companions.frameOf(file);
    return Companions.latticeOf(file)
        .map(
            lattice ->
                new Georeference(
                    new Raster(columns, rows, lattice),
                    Reading.Located.BY_COMPANION,
                    stated,
                    List.of()))
        .orElseGet(
            () ->
                new Georeference(
                    Raster.unplaced(columns, rows), Reading.Located.NOWHERE, stated, List.of()));
  }

  static Georeference of(TiffImage image) throws IOException {
    TiffDirectory tags = image.tags();
    GeoKeys keys =
        new GeoKeys(tags.integers(GEO_KEYS), tags.numbers(GEO_DOUBLES), tags.text(GEO_ASCII));
    StatedFrame stated = keys.frame().or(Companions.frameOf(image.file()));
    List<String> warnings = new ArrayList<>();
    Lattice tied = tied(tags, warnings);
    if (tied == null) {
      Georeference beside = beside(image.file(), image.columns(), image.rows());
      return new Georeference(beside.raster, beside.located, stated, warnings);
    }
    if (!Raster.isUsable(tied)) {
      throw new BadFileException(
          image.file(), "its cell size or tie points are not usable numbers");
    }
    Point2 first = keys.pixelIsPoint() ? tied.toMap(0, 0) : tied.toMap(0.5, 0.5);
    Lattice lattice =
        new Lattice(first.x(), first.y(), tied.xPerI(), tied.yPerI(), tied.xPerJ(), tied.yPerJ());
    return new Georeference(
        new Raster(image.columns(), image.rows(), lattice),
        Reading.Located.BY_FILE,
        stated,
        warnings);
  }

  /** The map from TIFF's raster space, if the tags give one. */
  private static @Nullable Lattice tied(TiffDirectory tags, List<String> warnings)
      throws IOException {
    double[] scale = tags.numbers(PIXEL_SCALE);
    double[] ties = tags.numbers(TIE_POINTS);
    double[] matrix = tags.numbers(TRANSFORMATION);
    if (scale.length >= 2 && scale[0] != 0 && ties.length >= 6) {
      if (scale[1] < 0) {
        warnings.add(
            "Its cell height is negative, which writers nearly always mean as north up, and GDAL"
                + " reads so. It is read north up; check that it is not mirrored.");
      }
      double height = Math.abs(scale[1]);
      return new Lattice(
          ties[3] - ties[0] * scale[0], ties[4] + ties[1] * height, scale[0], 0, 0, -height);
    }
    if (matrix.length == 16) {
      return new Lattice(matrix[3], matrix[7], matrix[0], matrix[4], matrix[1], matrix[5]);
    }
    return ties.length >= 18 && Arrays.stream(ties).allMatch(Double::isFinite)
        ? fitted(ties, warnings)
        : null;
  }

  private static Lattice fitted(double[] ties, List<String> warnings) {
    double[][] pixels = new double[ties.length / 6][];
    double[][] places = new double[pixels.length][];
    Arrays.setAll(pixels, i -> new double[] {1, ties[6 * i], ties[6 * i + 1]});
    Arrays.setAll(places, i -> new double[] {ties[6 * i + 3], ties[6 * i + 4]});
    RealMatrix terms =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(pixels))
            .getSolver()
            .solve(MatrixUtils.createRealMatrix(places));
    double[] x = terms.getColumn(0);
    double[] y = terms.getColumn(1);
    Lattice lattice = new Lattice(x[0], y[0], x[1], y[1], x[2], y[2]);
    double worst = 0;
    for (int i = 0; i < pixels.length; i++) {
      Point2 pixel = new Point2(pixels[i][1], pixels[i][2]);
      worst = Math.max(worst, lattice.toIndices(places[i][0], places[i][1]).distanceTo(pixel));
    }
    warnings.add(
        String.format(
            Locale.ROOT,
            "It is placed by an affine fit to %d control points, which misses them by up to %.1f pixels.",
            pixels.length,
            worst));
    return lattice;
  }
}
