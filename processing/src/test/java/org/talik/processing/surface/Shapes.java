package org.talik.processing.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.LineStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.horizon.Stations;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Top;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

/** Synthetic horizons, lines and wells made from formulas. */
public final class Shapes {
  public static final Carrier DEPTH = new Carrier("", Domain.DEPTH, Hanging.DEFAULT);
  public static final Carrier TIME = new Carrier("", Domain.TIME, Hanging.DEFAULT);

  private Shapes() {}

  /** A square of bins from (0, 0), with inlines stepping north. */
  public static BinGrid bins(int count, double step) {
    return new BinGrid(
        new LineRange(1, 1, count),
        new LineRange(1, 1, count),
        new Lattice(0, 0, 0, step, step, 0));
  }

  public static PickSet picks(Carrier carrier, Stations stations, DoubleBinaryOperator level) {
    PickSet picks = PickSet.empty(carrier, stations);
    for (int station = 0; station < stations.count(); station++) {
      Point2 at = stations.positionOf(station);
      picks.levels()[station] = (float) level.applyAsDouble(at.x(), at.y());
    }
    return picks;
  }

  public static LineStations line(double x0, double y0, double x1, double y1) {
    return new LineStations(
        IntStream.rangeClosed(0, 200).mapToDouble(i -> x0 + (x1 - x0) * i / 200).toArray(),
        IntStream.rangeClosed(0, 200).mapToDouble(i -> y0 + (y1 - y0) * i / 200).toArray());
  }

  public static Layer layer(String name, Dataset data) {
    return Layer.of(name, data, Origin.stored(List.of()));
  }

  public static Layer horizon(String name, PickSet... sets) {
    return layer(name, new Horizon(EventType.NONE, List.of(sets)));
  }

  /** A horizon over a square kilometre. */
  public static Layer sheet(String name, Carrier carrier, DoubleBinaryOperator level) {
    return horizon(name, picks(carrier, new GridStations(bins(101, 10)), level));
  }

  public static PickSet setOf(Layer horizon) {
    return ((Horizon) horizon.data()).pickSets().get(0);
  }

  /** A vertical well from sea level with the top "Sand", and checkshots at one velocity. */
  public static Well well(double x, double y, double sand, double velocity) {
    return new Well(
        "W" + x,
        new Point3(x, y, 0),
        true,
        Trajectory.VERTICAL,
        2000,
        List.of(),
        List.of(new Top("Sand", sand)),
        List.of(),
        new TimeDepth(new double[] {1000, 2000}, new double[] {2000 / velocity, 4000 / velocity}));
  }

  public static Project withWells(Well... wells) {
    return Project.empty("").adding(layer("wells", new WellSet(List.of(wells))));
  }

  /** A cube whose samples are a function of position and of time or depth. */
  public static Layer cube(
      BinGrid grid, VerticalAxis axis, ToDoubleBiFunction<Point2, Double> value) {
    int rows = axis.sampling().count();
    return layer(
        "cube",
        new Volume(
            grid,
            axis,
            Quantity.AMPLITUDE,
            new VolumeSamples() {
              @Override
              public Panel slice(SliceDirection direction, int index) {
                assertEquals(SliceDirection.INLINE, direction);
                float[] values = new float[grid.crosslines().count() * rows];
                IntStream.range(0, grid.crosslines().count())
                    .forEach(
                        column ->
                            System.arraycopy(trace(index, column), 0, values, column * rows, rows));
                return new Panel(grid.crosslines().count(), rows, values);
              }

              @Override
              public float[] trace(int inline, int crossline) {
                float[] trace = new float[rows];
                for (int k = 0; k < rows; k++) {
                  trace[k] =
                      (float)
                          value.applyAsDouble(
                              grid.lattice().toMap(inline, crossline), axis.sampling().valueAt(k));
                }
                return trace;
              }

              @Override
              public float[] typicalValues() {
                return trace(0, 0);
              }
            }));
  }
}
