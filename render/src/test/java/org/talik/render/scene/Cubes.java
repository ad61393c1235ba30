package org.talik.render.scene;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.data.Volume;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Lattice;
import org.talik.model.style.HorizonStyle;

/** Volumes and horizons made from formulas. */
final class Cubes {
  /** Inlines step 20 m north and crosslines 15 m east. */
  static final Lattice NORTH_UP = new Lattice(Fixtures.EAST, Fixtures.NORTH, 0, 20, 15, 0);

  interface Field {
    double at(int inline, int crossline, int sample);
  }

  private Cubes() {}

  static BinGrid grid(int inlines, int crosslines, Lattice lattice) {
    return new BinGrid(new LineRange(100, 2, inlines), new LineRange(500, 1, crosslines), lattice);
  }

  static Volume of(BinGrid grid, VerticalAxis axis, Quantity quantity, Field field) {
    int samples = axis.sampling().count();
    return new Volume(
        grid,
        axis,
        quantity,
        new VolumeSamples() {
          @Override
          public Panel slice(SliceDirection direction, int index) {
            int columns =
                (direction == SliceDirection.INLINE ? grid.crosslines() : grid.inlines()).count();
            int rows = direction == SliceDirection.HORIZONTAL ? grid.crosslines().count() : samples;
            float[] values = new float[columns * rows];
            for (int k = 0; k < values.length; k++) {
              values[k] =
                  (float)
                      switch (direction) {
                        case INLINE -> field.at(index, k / rows, k % rows);
                        case CROSSLINE -> field.at(k / rows, index, k % rows);
                        case HORIZONTAL -> field.at(k / rows, k % rows, index);
                      };
            }
            return new Panel(columns, rows, values);
          }

          @Override
          public float[] trace(int inline, int crossline) {
            return Arrays.copyOfRange(
                slice(SliceDirection.INLINE, inline).values(),
                samples * crossline,
                samples * (crossline + 1));
          }

          @Override
          public float[] typicalValues() {
            return new float[] {0, 100};
          }
        });
  }

  /** Picks at times in seconds, by inline and crossline index. */
  static PickSet picks(
      String carrierId, BinGrid grid, ToDoubleBiFunction<Integer, Integer> seconds) {
    GridStations bins = new GridStations(grid);
    PickSet picks = PickSet.empty(new Carrier(carrierId, Domain.TIME, Fixtures.HANGING), bins);
    for (int station = 0; station < bins.count(); station++) {
      picks.levels()[station] =
          (float) seconds.applyAsDouble(bins.inlineOf(station), bins.crosslineOf(station));
      picks.confidence()[station] = 0.75f;
    }
    return picks;
  }

  static Layer horizon(PickSet picks, HorizonStyle style) {
    return Fixtures.layer(new Horizon(EventType.PEAK, List.of(picks)), style);
  }
}
