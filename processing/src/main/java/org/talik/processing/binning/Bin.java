package org.talik.processing.binning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.processing.operation.GatherInput;

/**
 * The traces that share a midpoint bin.
 *
 * @param traces their indices among all, by rising offset
 * @param datum the elevation of their time zero; NaN if that is not known
 */
public record Bin(int number, Point2 centre, double datum, int[] traces) {
  /** Refuses traces that are not binned. */
  public static void require(GatherInput in) {
    in.require("midpoint bins; put the step 'bin' before this one", TraceField.CMP);
    in.requireCoordinates();
  }

  /** The bins that hold any traces, by rising number. */
  public static List<Bin> all(TraceTable headers) {
    return IntStream.range(0, headers.count())
        .filter(
            trace ->
                Double.isFinite(
                        headers.get(TraceField.CMP, trace)
                            + placeOf(headers, trace).x()
                            + placeOf(headers, trace).y())
                    && !headers.component(trace).isAuxiliary())
        .boxed()
        .collect(
            Collectors.groupingBy(
                trace -> (int) headers.get(TraceField.CMP, trace),
                TreeMap::new,
                Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            bin ->
                of(
                    bin.getKey(),
                    bin.getValue().stream()
                        .sorted(Comparator.comparingDouble(headers::offset))
                        .mapToInt(i -> i)
                        .toArray(),
                    headers))
        .toList();
  }

  private static Bin of(int number, int[] traces, TraceTable headers) {
    return new Bin(
        number,
        new Point2(
            mean(traces, i -> placeOf(headers, i).x()), mean(traces, i -> placeOf(headers, i).y())),
        mean(
            traces,
            i ->
                headers.get(
                    TraceField.FLOATING_DATUM,
                    i,
                    headers.get(
                        TraceField.DATUM,
                        i,
                        (headers.get(TraceField.SOURCE_Z, i)
                                + headers.get(TraceField.RECEIVER_Z, i))
                            / 2))),
        traces);
  }

  private static double mean(int[] traces, IntToDoubleFunction value) {
    return Arrays.stream(traces)
        .mapToDouble(value)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** The centre of a trace's bin, or else its midpoint; NaN without coordinates. */
  public static Point2 placeOf(TraceTable headers, int trace) {
    Point2 middle = midpoint(headers, trace);
    return new Point2(
        headers.get(TraceField.BIN_X, trace, middle.x()),
        headers.get(TraceField.BIN_Y, trace, middle.y()));
  }

  public static Point2 midpoint(TraceTable headers, int trace) {
    return new Point2(
        (headers.get(TraceField.SOURCE_X, trace) + headers.get(TraceField.RECEIVER_X, trace)) / 2,
        (headers.get(TraceField.SOURCE_Y, trace) + headers.get(TraceField.RECEIVER_Y, trace)) / 2);
  }

  /** The grid of traces that were binned in 3D; empty for a line. */
  public static Optional<BinGrid> gridOf(TraceTable headers) {
    if (!headers.has(TraceField.BIN_INLINE)) {
      return Optional.empty();
    }
    List<Bin> bins = all(headers);
    Point2 origin = bins.get(0).centre();
    double[][] lines =
        bins.stream()
            .map(
                bin ->
                    new double[] {
                      1,
                      headers.get(TraceField.BIN_INLINE, bin.traces()[0]),
                      headers.get(TraceField.BIN_CROSSLINE, bin.traces()[0])
                    })
            .toArray(double[][]::new);
    DecompositionSolver solver =
        new QRDecomposition(MatrixUtils.createRealMatrix(lines), 1e-6).getSolver();
    if (lines.length < 3 || !solver.isNonSingular()) {
      return Optional.empty();
    }
    RealMatrix fit =
        solver.solve(
            MatrixUtils.createRealMatrix(
                bins.stream()
                    .map(
                        bin ->
                            new double[] {
                              bin.centre().x() - origin.x(), bin.centre().y() - origin.y()
                            })
                    .toArray(double[][]::new)));
    LineRange inlines = range(lines, 1);
    LineRange crosslines = range(lines, 2);
    Point2 first =
        new Lattice(
                origin.x() + fit.getEntry(0, 0),
                origin.y() + fit.getEntry(0, 1),
                fit.getEntry(1, 0),
                fit.getEntry(1, 1),
                fit.getEntry(2, 0),
                fit.getEntry(2, 1))
            .toMap(inlines.first(), crosslines.first());
    return Optional.of(
        new BinGrid(
            inlines,
            crosslines,
            new Lattice(
                first.x(),
                first.y(),
                fit.getEntry(1, 0),
                fit.getEntry(1, 1),
                fit.getEntry(2, 0),
                fit.getEntry(2, 1))));
  }

  private static LineRange range(double[][] lines, int column) {
    IntSummaryStatistics all =
        Arrays.stream(lines).mapToInt(row -> (int) row[column]).summaryStatistics();
    return new LineRange(all.getMin(), 1, all.getMax() - all.getMin() + 1);
  }
}
