package org.talik.app.diffractor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.diffractor.Candidate;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.DiffractorStudy;
import org.talik.model.diffractor.Reflector;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;
import org.talik.processing.diffractor.GroundMotion;
import org.talik.processing.ray.Reflection;
import org.talik.render.colour.Argb;
import org.talik.render.diffractor.GatherWall;

/** What the diffractor tool shows in the scene and on the map. */
final class Scenery {
  private static final int CANDIDATE = 0xFF4FD6D6;
  private static final int PLANE = 0x3058B0FF;
  private static final int RAY = 0xFFF2D74E;

  private Scenery() {}

  /** With the ray to the level under the mouse, if that is over a gather. */
  static List<Symbol> of(Desk desk, Curves curves, Optional<GatherWall.Place> mouse) {
    DiffractorStudy study = desk.study.get();
    List<Symbol> symbols = new ArrayList<>();
    Optional<Reflector> plane = desk.focus().reflector(study);
    plane.ifPresent(shown -> addPlane(symbols, desk, curves, shown));
    for (int rank = 0; rank < study.candidates().size(); rank++) {
      Candidate candidate = study.candidates().get(rank);
      symbols.add(
          new Symbol.Markers(
              List.of(candidate.position()),
              Symbol.Glyph.RING,
              4 + 10 * candidate.score() / study.candidates().get(0).score(),
              CANDIDATE));
      if (2 * candidate.supportingGathers() >= desk.gathers.get().size()) {
        symbols.add(new Symbol.Tag(candidate.position(), "Candidate " + (rank + 1)));
      }
    }
    mouse
        .filter(place -> place.panel() < desk.gathers.get().size())
        .ifPresent(
            place -> {
              GroundMotion gather = desk.gathers.get().get(place.panel());
              Point3 receiver = gather.receivers().get(Curves.levelAt(gather, place.pointer().x()));
              Optional<Point3> turn =
                  desk.diffractor()
                      .map(Diffractor::position)
                      .or(
                          () ->
                              plane
                                  .flatMap(
                                      mirror ->
                                          Reflection.of(
                                              study.speeds(),
                                              desk.pickedMode.get(),
                                              mirror,
                                              gather.source(),
                                              receiver))
                                  .map(Reflection::point));
              symbols.add(
                  new Symbol.Track(
                      Stream.of(Optional.of(gather.source()), turn, Optional.of(receiver))
                          .flatMap(Optional::stream)
                          .toList(),
                      1.2,
                      RAY,
                      true));
            });
    return symbols;
  }

  private static void addPlane(List<Symbol> symbols, Desk desk, Curves curves, Reflector plane) {
    Extent holes = desk.receivers();
    double half =
        holes.isEmpty() ? 100 : Math.max(holes.mapDiagonal(), holes.maxZ() - holes.minZ()) / 2;
    List<Point3> patch = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      patch.add(
          Point3.of(
              new Vector3D(
                  1,
                  plane.point().vector(),
                  corner < 2 ? half : -half,
                  plane.alongStrike(),
                  corner % 2 == 0 ? half : -half,
                  plane.downDip())));
    }
    symbols.add(new Symbol.Hull(patch, PLANE));
    for (WaveMode mode : new TreeSet<>(desk.shownModes)) {
      Color colour = Curves.colourOf(mode);
      symbols.add(
          new Symbol.Markers(
              curves.reflectionPoints(mode),
              Symbol.Glyph.DOT,
              3.5,
              Argb.of(
                  255, 255 * colour.getRed(), 255 * colour.getGreen(), 255 * colour.getBlue())));
    }
    symbols.add(new Symbol.Tag(plane.point(), plane.name()));
  }
}
