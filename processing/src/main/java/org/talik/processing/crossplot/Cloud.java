package org.talik.processing.crossplot;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.crossplot.Crossplot;
import org.talik.model.crossplot.Variable;
import org.talik.model.data.Quantity;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.space.Point3;
import org.talik.processing.log.LineFit;

/**
 * The samples of a crossplot.
 *
 * @param classes the names that a dot's colour counts among; empty if colours are numbers
 * @param notes what was left out, converted or assumed, in sentences
 * @param doubtful how many samples are doubtful, whether they are among the dots or left out
 */
public record Cloud(
    Crossplot plot,
    Quantity x,
    Quantity y,
    Quantity colour,
    List<String> classes,
    List<Dot> dots,
    List<String> notes,
    int doubtful,
    boolean synthetic) {
  /**
   * Where a sample was taken.
   *
   * @param well empty, and the measured depth NaN, if it is not in a well
   * @param positioned false if the position is a stand-in
   */
  public record Site(
      Point3 position, String layerId, String well, double measuredDepth, boolean positioned) {}

  /**
   * One sample.
   *
   * @param colour a number or the index of a class; NaN if it has neither
   * @param doubtful whether a value is an estimate, or from a cell that its data does not constrain
   */
  public record Dot(double x, double y, double colour, boolean doubtful, Site site) {}

  /**
   * The plot's line through the dots that are not doubtful, in decades along a logarithmic axis.
   */
  public LineFit fit(List<Dot> some) {
    List<Dot> sure = some.stream().filter(dot -> !dot.doubtful()).toList();
    double[] across = sure.stream().mapToDouble(dot -> along(plot.x(), dot.x())).toArray();
    double[] up = sure.stream().mapToDouble(dot -> along(plot.y(), dot.y())).toArray();
    return plot.line() == Crossplot.Line.MAJOR_AXIS
        ? LineFit.majorAxis(across, up)
        : LineFit.leastSquares(across, up);
  }

  /** The value of y on a line from {@link #fit}. */
  public double predict(LineFit line, double valueX) {
    double up = line.at(along(plot.x(), valueX));
    return plot.y().logarithmic() ? Math.pow(10, up) : up;
  }

  /** The dots inside an outline of values, whose edges are straight as the axes draw them. */
  public List<Dot> inside(double[] xs, double[] ys) {
    double[] across = Arrays.stream(xs).map(value -> along(plot.x(), value)).toArray();
    double[] up = Arrays.stream(ys).map(value -> along(plot.y(), value)).toArray();
    return dots.stream()
        .filter(dot -> winding(across, up, along(plot.x(), dot.x()), along(plot.y(), dot.y())) != 0)
        .toList();
  }

  /** Writes a row for each of some dots. */
  public void write(Path file, List<Dot> some) throws BadFileException {
    List<String> header =
        Stream.of(
                "well",
                "measured depth (m)",
                "x",
                "y",
                "elevation (m)",
                x.label(),
                y.label(),
                colour.name().isEmpty() ? "colour" : colour.label(),
                "doubtful")
            .map(CsvFile::text)
            .toList();
    CsvFile.write(
        file,
        header,
        some.stream()
            .map(
                dot ->
                    List.of(
                        CsvFile.text(dot.site().well()),
                        CsvFile.number(dot.site().measuredDepth(), 4),
                        CsvFile.number(
                            dot.site().positioned() ? dot.site().position().x() : Double.NaN, 2),
                        CsvFile.number(
                            dot.site().positioned() ? dot.site().position().y() : Double.NaN, 2),
                        CsvFile.number(dot.site().position().z(), 2),
                        CsvFile.significant(dot.x(), 6),
                        CsvFile.significant(dot.y(), 6),
                        classes.isEmpty() || Double.isNaN(dot.colour())
                            ? CsvFile.significant(dot.colour(), 6)
                            : CsvFile.text(classes.get((int) dot.colour())),
                        dot.doubtful() ? "1" : "0")));
  }

  private static double along(Variable axis, double value) {
    return axis.logarithmic() ? Math.log10(value) : value;
  }

  /** By winding number, so that an outline which overshoots its start keeps all it encloses. */
  private static int winding(double[] xs, double[] ys, double x, double y) {
    int turns = 0;
    for (int to = 0; to < xs.length; to++) {
      int from = to == 0 ? xs.length - 1 : to - 1;
      if ((ys[from] > y) != (ys[to] > y)
          && x < xs[from] + (y - ys[from]) / (ys[to] - ys[from]) * (xs[to] - xs[from])) {
        turns += ys[to] > y ? 1 : -1;
      }
    }
    return turns;
  }
}
