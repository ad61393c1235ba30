package org.talik.render.layer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.data.Quantity;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.HorizonStyle;
import org.talik.model.style.HorizonValues;
import org.talik.render.drawing.Piece;
import org.talik.render.text.Figures;

/** Reads the pick nearest to a point of a horizon. */
record PickReader(PickNet net, HorizonValues values) implements Piece.Reader {
  /** In cells: a marker seen from afar covers many. */
  private static final int REACH = 24;

  @Override
  public Optional<Piece.Reading> read(Point3 point, int tag) {
    PickSet picks = net.picks();
    return candidates(point)
        .filter(picks::isPicked)
        .boxed()
        .min(
            Comparator.comparingDouble(
                station -> picks.stations().positionOf(station).distanceTo(point.onMap())))
        .map(station -> new Piece.Reading(picks.pointAt(station), text(station), ""));
  }

  private IntStream candidates(Point3 point) {
    if (!(net.picks().stations() instanceof GridStations stations)) {
      return IntStream.range(0, net.countJ());
    }
    Point2 at = stations.grid().lattice().toIndices(point.x(), point.y());
    return around(at.x(), net.countI())
        .flatMap(i -> around(at.y(), net.countJ()).map(j -> net.station(i, j)));
  }

  private static IntStream around(double index, int count) {
    return IntStream.range(Math.max(0, (int) index - REACH), Math.min(count, (int) index + REACH));
  }

  private String text(int station) {
    PickSet picks = net.picks();
    List<String> parts = new ArrayList<>();
    if (picks.stations() instanceof GridStations bins && !picks.carrier().layerId().isEmpty()) {
      parts.add(VolumePaint.bin(bins.grid(), bins.inlineOf(station), bins.crosslineOf(station)));
    }
    float level = picks.levels()[station];
    parts.add(
        picks.carrier().domain() == Domain.TIME
            ? Figures.reading(
                new Quantity("Two-way time", picks.carrier().timeScale().timeUnit()),
                picks.carrier().timeScale().perSecond() * level)
            : Figures.reading(Quantity.ELEVATION, picks.carrier().elevationOf(level)));
    String name = values.quantity().name();
    if (!parts.get(parts.size() - 1).startsWith(name + " ")
        && !name.equals(HorizonStyle.CONFIDENCE)) {
      parts.add(Figures.reading(values.quantity(), values.values()[station]));
    }
    if (Float.isFinite(picks.confidence()[station])) {
      parts.add("Confidence " + Figures.fixed(picks.confidence()[station], 2));
    }
    if (picks.has(station, PickSet.SEED)) {
      parts.add("seed");
    } else if (picks.has(station, PickSet.FILLED)) {
      parts.add("interpolated");
    }
    if (picks.has(station, PickSet.LOCKED)) {
      parts.add("locked");
    }
    return String.join(" · ", parts);
  }
}
