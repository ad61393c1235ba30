package org.talik.model.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.Omissible;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;

/**
 * A vertical seismic profile. The chain starts at the bottom, and every shot point fires before it
 * moves up. Levels are stations, counted from 1 at the top.
 *
 * @param top no level lies above this measured depth
 * @param levelsPerMove how many levels the chain holds
 * @param walkaway more shot points, along a line
 * @param reference where a geophone stays at the surface to time the shots
 */
public record VspLayout(
    Borehole hole,
    double top,
    double bottom,
    double spacing,
    int levelsPerMove,
    @Omissible List<ShotPoint> shots,
    @Omissible @Nullable Walkaway walkaway,
    @Omissible @Nullable Point2 reference)
    implements SeismicLayout {
  private static final double SECONDS_A_SHOT = 420;
  private static final double SECONDS_A_MOVE = 900;

  public VspLayout {
    shots = List.copyOf(shots);
    hole.requireRoom("receiver", top, bottom);
    Require.positive("the level spacing", spacing);
    Require.within("the number of levels in the chain", levelsPerMove, 1, 1000);
    double points = shots.size() + (walkaway == null ? 0 : walkaway.shots().count());
    Require.that(points > 0, "a VSP needs a shot point or a walkaway");
    Require.within(
        "the number of levels", Math.floor((bottom - top) / spacing) + 1, 1, MOST_STATIONS);
    Require.within(
        "the number of shots",
        points * Math.ceil(((bottom - top) / spacing + 1) / levelsPerMove),
        1,
        MOST_STATIONS);
  }

  /**
   * A place that is shot again after every move.
   *
   * @param charge kilograms; zero for the source's usual strength
   * @param azimuth the way a shear source pushes
   */
  public record ShotPoint(
      String name,
      double x,
      double y,
      @Omissible double depth,
      @Omissible double charge,
      @Omissible double azimuth) {
    public ShotPoint {
      Require.finite("a shot point's position", x, y, azimuth);
      Require.notNegative("the shot depth", depth);
      Require.notNegative("the charge", charge);
    }

    Point3 source(Relief ground) {
      return new Point3(x, y, ground.on(new Point2(x, y)).z() - depth);
    }
  }

  /** Shot points at distances along a line. */
  public record Walkaway(Baseline line, Series shots, @Omissible double depth) {
    public Walkaway {
      Require.notNegative("the shot depth", depth);
    }
  }

  public int levels() {
    return (int) Math.floor((bottom - top) / spacing + 1e-9) + 1;
  }

  /** The listed shot points and then the walkaway's, as they are numbered from 1. */
  public List<ShotPoint> points() {
    List<ShotPoint> points = new ArrayList<>(shots);
    for (int i = 0; walkaway != null && i < walkaway.shots().count(); i++) {
      Point2 at = walkaway.line().at(walkaway.shots().at(i), 0);
      points.add(
          new ShotPoint(
              "W" + (i + 1), at.x(), at.y(), walkaway.depth(), 0, walkaway.line().azimuth() + 90));
    }
    return points;
  }

  @Override
  public List<SurveyStep.Shot> steps(Relief ground) {
    DoubleFunction<Point3> course = hole.course(ground);
    List<ShotPoint> points = points();
    List<SurveyStep.Shot> steps = new ArrayList<>();
    for (int move = 0; move * levelsPerMove < levels(); move++) {
      int deepest = levels() - move * levelsPerMove;
      int live = Math.min(levelsPerMove, deepest);
      List<Receiver> spread =
          IntStream.rangeClosed(levelsPerMove - live + 1, levelsPerMove)
              .mapToObj(level -> receiver(level, deepest - levelsPerMove + level, course))
              .toList();
      for (int i = 0; i < points.size(); i++) {
        ShotPoint point = points.get(i);
        steps.add(
            new SurveyStep.Shot(
                steps.size() * SECONDS_A_SHOT + move * SECONDS_A_MOVE,
                steps.size() + 1,
                i + 1,
                point.source(ground),
                point.azimuth(),
                point.charge(),
                move,
                spread,
                false));
      }
    }
    return steps;
  }

  private Receiver receiver(int level, int station, DoubleFunction<Point3> course) {
    double depth = depthOf(station);
    Vector3D way =
        course
            .apply(depth + 0.25)
            .vector()
            .subtract(course.apply(Math.max(0, depth - 0.25)).vector());
    return new Receiver(
        level,
        station,
        course.apply(depth),
        0,
        new Receiver.InHole(
            depth,
            (Math.toDegrees(Math.atan2(way.getX(), way.getY())) + 360) % 360,
            Math.toDegrees(Vector3D.angle(way, Vector3D.MINUS_K)),
            level));
  }

  private double depthOf(int station) {
    return bottom - (levels() - station) * spacing;
  }

  @Override
  public List<Point3> receiverPoints(Relief ground) {
    DoubleFunction<Point3> course = hole.course(ground);
    return IntStream.rangeClosed(1, levels())
        .mapToObj(station -> course.apply(depthOf(station)))
        .toList();
  }

  @Override
  public List<Point3> shotPoints(Relief ground) {
    return points().stream().map(point -> point.source(ground)).distinct().toList();
  }

  @Override
  public List<Symbol> symbols(Relief ground) {
    List<Symbol> symbols = new ArrayList<>(hole.symbols(ground));
    symbols.addAll(SeismicLayout.super.symbols(ground));
    shots.forEach(point -> symbols.add(new Symbol.Tag(point.source(ground), point.name())));
    if (reference != null) {
      symbols.add(SurveySymbols.sensors(List.of(ground.on(reference))));
    }
    return symbols;
  }

  @Override
  public String summary() {
    return Require.words(
        "{} levels in {} from {} shot points", levels(), hole.name(), points().size());
  }
}
