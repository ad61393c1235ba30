package org.talik.model.horizon;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;

/** The traces of a 2D line, or even steps along a cell section. */
public record LineStations(double[] x, double[] y) implements Stations {
  @Override
  public int count() {
    return x.length;
  }

  @Override
  public Point2 positionOf(int station) {
    return new Point2(x[station], y[station]);
  }

  @Override
  public OptionalInt nearest(Point2 position) {
    return IntStream.range(0, x.length)
        .reduce(
            (best, next) ->
                positionOf(next).distanceTo(position) < positionOf(best).distanceTo(position)
                    ? next
                    : best);
  }
}
