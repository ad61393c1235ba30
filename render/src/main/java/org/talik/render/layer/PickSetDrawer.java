package org.talik.render.layer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point3;
import org.talik.model.style.HorizonStyle;
import org.talik.model.style.HorizonValues;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.drawing.Piece;
import org.talik.render.drawing.Viewing;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.Texture;
import org.talik.render.text.Figures;

/**
 * Draws one set of a horizon's picks. As they change, only the tiles that differ are made again.
 */
final class PickSetDrawer {
  private static final int SEED_COLOUR = 0xffd60a;
  private static final int MOST_MARKS = 20_000;

  private static final class Patch {
    private final Memo<Geometry> mesh = new Memo<>();
    private final Memo<Texture> texture = new Memo<>();
  }

  private final Map<HorizonTile, Patch> patches = new HashMap<>();
  private final Memo<PickNet> nets = new Memo<>();
  private final Memo<PickReader> readers = new Memo<>();
  private final Memo<Extent> extents = new Memo<>();
  private final Memo<List<Piece>> surfaces = new Memo<>();
  private final Memo<List<List<Point3>>> looseLines = new Memo<>();
  private final Memo<List<List<Point3>>> cutLines = new Memo<>();
  private final Memo<List<List<Point3>>> seedPoints = new Memo<>();
  private final Strokes loose = new Strokes(1.5, 2.6);
  private final Strokes cuts = new Strokes(1.5, 0);
  private final Strokes seeds = new Strokes(0, 6.5);

  Drawing draw(PickSet picks, LayerDrawer.Request request) {
    Horizon horizon = (Horizon) request.layer().data();
    HorizonStyle style = (HorizonStyle) request.layer().style();
    Viewing viewing = request.viewing();
    PickNet net = nets.get(() -> new PickNet(picks), picks);
    PickReader reader =
        readers.get(
            () -> new PickReader(net, HorizonValues.of(horizon, picks, style.property())),
            horizon,
            style.property());
    List<Piece> surface = new ArrayList<>();
    List<Piece> pieces = new ArrayList<>();
    List<Legend> legends = new ArrayList<>();
    List<Drawing.Note> notes = new ArrayList<>();
    if (picks.stations() instanceof GridStations stations) {
      Lattice lattice = stations.grid().lattice();
      double steepening = 2 * viewing.roughExaggeration();
      surface.addAll(
          surfaces.get(
              () -> surface(reader, lattice, style, steepening), reader, style, steepening));
      if (!surface.isEmpty()) {
        pieces.addAll(surface);
        Quantity quantity = reader.values().quantity();
        legends.add(new Legend.Bar(quantity.label(), style.scale()));
        if (style.contourInterval() > 0) {
          String interval = Figures.brief(style.contourInterval()) + " " + quantity.unit();
          notes.add(new Drawing.Note("contours every " + interval.strip(), false));
        }
        Surroundings around = request.surroundings();
        pieces.addAll(
            cuts.along(
                cutLines.get(() -> HorizonLines.onSections(net, lattice, around), net, around),
                style.colour(),
                viewing,
                reader));
      }
    }
    List<List<Point3>> lines = looseLines.get(() -> HorizonLines.loose(net), net);
    List<List<Point3>> seeded = seedPoints.get(() -> seeds(picks), picks);
    pieces.addAll(loose.along(thinned(lines), style.colour(), viewing, reader));
    pieces.addAll(seeds.along(thinned(seeded), SEED_COLOUR, viewing, reader));
    if (Math.max(lines.size(), seeded.size()) > MOST_MARKS) {
      notes.add(new Drawing.Note("scattered picks are thinned to be drawn", true));
    }
    Extent extent = extents.get(() -> extent(surface, lines), net);
    if (picks.carrier().domain() == Domain.TIME && !extent.isEmpty()) {
      notes.add(HungAxis.note(Domain.TIME, picks.carrier().hanging()));
    }
    return new Drawing(extent, pieces, legends, List.of(), notes);
  }

  private List<Piece> surface(
      PickReader reader, Lattice lattice, HorizonStyle style, double steepening) {
    PickNet net = reader.net();
    float[] values = reader.values().values();
    List<HorizonTile> tiles = HorizonTile.over(net.countI(), net.countJ());
    patches.keySet().retainAll(Set.copyOf(tiles));
    List<Piece> pieces = new ArrayList<>();
    for (HorizonTile tile : tiles) {
      Patch patch = patches.computeIfAbsent(tile, key -> new Patch());
      Geometry mesh =
          patch.mesh.get(
              () -> tile.mesh(net),
              tile.contents(net, station -> net.picks().levels()[station]),
              net.picks().carrier(),
              lattice);
      if (!mesh.isEmpty()) {
        Texture texture =
            patch.texture.get(
                () -> new HorizonPainter(net, lattice, tile, values, style, steepening).paint(),
                mesh,
                tile.contents(net, station -> values[station]),
                style.scale(),
                style.contourInterval(),
                steepening);
        pieces.add(Piece.unlit(mesh, texture, reader));
      }
    }
    return pieces;
  }

  /** Of the picks alone: the width of a symbol must not move the frame that sets that width. */
  private static Extent extent(List<Piece> pieces, List<List<Point3>> lines) {
    return lines.stream()
        .flatMap(List::stream)
        .reduce(
            pieces.stream()
                .map(piece -> piece.geometry().extent())
                .reduce(Extent.EMPTY, Extent::union),
            Extent::including,
            Extent::union);
  }

  private static List<List<Point3>> seeds(PickSet picks) {
    return IntStream.range(0, picks.levels().length)
        .filter(station -> picks.has(station, PickSet.SEED) && picks.isPicked(station))
        .mapToObj(station -> List.of(picks.pointAt(station)))
        .toList();
  }

  private static List<List<Point3>> thinned(List<List<Point3>> lines) {
    SplittableRandom random = new SplittableRandom(1);
    return lines.size() <= MOST_MARKS
        ? lines
        : lines.stream()
            .filter(line -> line.size() > 2 || random.nextInt(lines.size()) < MOST_MARKS)
            .toList();
  }
}
