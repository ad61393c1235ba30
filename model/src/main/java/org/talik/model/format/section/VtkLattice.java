package org.talik.model.format.section;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;

/** The points and cells that a structured VTK dataset implies. The x index runs fastest. */
final class VtkLattice {
  private final double[][] coordinates = {{}, {}, {}};
  private int[] size = {};
  private double[] origin = {0, 0, 0};
  private double[] spacing = {1, 1, 1};

  void take(String keyword, VtkInput in) throws BadFileException {
    switch (keyword) {
      case "DIMENSIONS" -> size = new int[] {in.count(), in.count(), in.count()};
      case "ORIGIN" -> origin = new double[] {in.number(), in.number(), in.number()};
      case "SPACING", "ASPECT_RATIO" ->
          spacing = new double[] {in.number(), in.number(), in.number()};
      case "X_COORDINATES", "Y_COORDINATES", "Z_COORDINATES" ->
          coordinates[keyword.charAt(0) - 'X'] = in.array(in.count(), in.word());
      default ->
          throw in.fault(
              VtkInput.quoted(keyword)
                  + " is not a VTK keyword; the array before it may be longer than declared");
    }
  }

  boolean isGiven() {
    return size.length > 0;
  }

  void check(int values, Path file) throws BadFileException {
    double points = (double) size[0] * size[1] * size[2];
    double cells = (double) cellsAlong(0) * cellsAlong(1) * cellsAlong(2);
    if (points == 0 || (values != points && values != cells)) {
      throw new BadFileException(
          file, "its DIMENSIONS do not match the " + values + " values in its arrays");
    }
  }

  double[] points(Path file) throws BadFileException {
    double[] points = new double[3 * size[0] * size[1] * size[2]];
    int stride = 1;
    for (int axis = 0; axis < 3; axis++) {
      double[] given = coordinates[axis];
      if (given.length != 0 && given.length != size[axis]) {
        throw new BadFileException(
            file, "its " + "XYZ".charAt(axis) + "_COORDINATES do not match its DIMENSIONS");
      }
      for (int point = 0; 3 * point < points.length; point++) {
        int index = point / stride % size[axis];
        points[3 * point + axis] =
            given.length > 0 ? given[index] : origin[axis] + index * spacing[axis];
      }
      stride *= size[axis];
    }
    return points;
  }

  int cellType() {
    return new int[] {VtkDataset.VERTEX, VtkDataset.LINE, VtkDataset.PIXEL, VtkDataset.VOXEL}
        [strides().length];
  }

  /** Each cell's nodes in the order of a pixel or a voxel. */
  List<int[]> cells() {
    int[] strides = strides();
    int[] corners = new int[1 << strides.length];
    for (int corner = 0; corner < corners.length; corner++) {
      for (int axis = 0; axis < strides.length; axis++) {
        corners[corner] += ((corner >> axis) & 1) * strides[axis];
      }
    }
    List<int[]> cells = new ArrayList<>();
    for (int k = 0; k < cellsAlong(2); k++) {
      for (int j = 0; j < cellsAlong(1); j++) {
        for (int i = 0; i < cellsAlong(0); i++) {
          int first = i + size[0] * (j + size[1] * k);
          cells.add(Arrays.stream(corners).map(corner -> first + corner).toArray());
        }
      }
    }
    return cells;
  }

  private int[] strides() {
    int[] all = {1, size[0], size[0] * size[1]};
    return IntStream.range(0, 3).filter(axis -> size[axis] > 1).map(axis -> all[axis]).toArray();
  }

  private int cellsAlong(int axis) {
    return Math.max(1, size[axis] - 1);
  }
}
