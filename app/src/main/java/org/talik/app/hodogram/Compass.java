package org.talik.app.hodogram;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.talik.processing.orientation.LevelOrientation;
import org.talik.processing.orientation.ShotEstimate;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Board;
import org.talik.render.plot.Key;
import org.talik.render.text.Figures;

/** Each shot's estimate of where H1 pointed, and a needle to overrule them with. */
final class Compass extends Board {
  private static final double ROW = 15;
  private static final double TOP = 54;

  private final Desk desk;
  private final Supply supply;
  private final DoubleConsumer overrule;
  private double dragged = Double.NaN;

  Compass(Desk desk, Supply supply, DoubleConsumer overrule) {
    super(desk.services.workspace().darkProperty());
    this.desk = desk;
    this.supply = supply;
    this.overrule = overrule;
    setId("hodogram-compass");
    desk.hint(
        this,
        "Drag the needle to set H1 by hand, or double-click a shot to take its estimate · arcs span two errors each way");
    setOnMouseDragged(
        event -> {
          if (canTurn()
              && event.getButton() == MouseButton.PRIMARY
              && !event.isStillSincePress()
              && (!Double.isNaN(dragged)
                  || face().centre().distance(event.getX(), event.getY()) < face().radius() + 12)) {
            dragged = face().angleOf(event);
            redraw();
          }
        });
    setOnMouseReleased(this::release);
  }

  private boolean canTurn() {
    return desk.station().filter(station -> station.recorded().isUnrotated()).isPresent();
  }

  private void release(MouseEvent event) {
    int row = (int) Math.floor((event.getY() - TOP) / ROW + 0.5);
    if (!Double.isNaN(dragged)) {
      dragged = Double.NaN;
      overrule.accept(face().angleOf(event));
    } else if (canTurn() && event.getClickCount() == 2 && event.getX() > textLeft() && row >= 0) {
      desk.station()
          .flatMap(Station::estimate)
          .ifPresent(
              level ->
                  listed(level).stream()
                      .skip(row)
                      .findFirst()
                      .ifPresent(k -> overrule.accept(level.estimates().get(k).azimuth())));
    }
    redraw();
  }

  private RoundScale face() {
    double radius = Math.max(5, Math.min(0.45 * getWidth(), getHeight() - 22) / 2 - 16);
    return new RoundScale(new Point2D(radius + 20, 11 + getHeight() / 2), radius);
  }

  private double textLeft() {
    return 2 * face().radius() + 46;
  }

  /** The shots that there is room for, of the most weight, in their own order. */
  private List<Integer> listed(LevelOrientation level) {
    return IntStream.range(0, level.estimates().size())
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -level.weights()[k]))
        .limit((long) Math.max(0, (getHeight() - TOP) / ROW))
        .sorted()
        .toList();
  }

  @Override
  public void paint(Ink ink, SceneTheme theme) {
    if (desk.station().isEmpty()) {
      return;
    }
    Station station = desk.station().get();
    if (!canTurn()) {
      paintMessage(
          ink,
          theme,
          "These traces are already rotated. Open the tool on the unrotated records to see or set the orientation of H1.");
      return;
    }
    RoundScale face = face();
    face.draw(ink, theme, List.of("N", "E", "S", "W"));
    double azimuth = Double.isNaN(dragged) ? station.h1Azimuth() : dragged;
    ink.text(
        ink.fitted(
            Double.isNaN(dragged)
                ? Wording.orientation(station)
                : "H1 at " + Figures.fixed(dragged, 0) + "°",
            Lettering.STRONG,
            getWidth() - 16),
        8,
        14,
        Align.LEFT,
        Lettering.STRONG,
        theme.text());
    if (Double.isFinite(azimuth)) {
      face.needle(
          ink,
          azimuth,
          station.isSetByHand() || !Double.isNaN(dragged) ? theme.warning() : theme.text());
    }
    station
        .estimate()
        .ifPresentOrElse(
            level -> paintShots(ink, theme, level),
            () -> paintWords(ink, theme, supply.unestimated.get()));
  }

  private void paintShots(Ink ink, SceneTheme theme, LevelOrientation level) {
    RoundScale face = face();
    List<ShotEstimate> shots = level.estimates();
    for (int k = 0; k < shots.size(); k++) {
      ShotEstimate shot = shots.get(k);
      double share = 0.85 - 0.55 * k / Math.max(1, shots.size() - 1);
      double reach = Math.min(180, 2 * shot.error());
      MotionPlots.line(
          ink,
          face.arc(shot.azimuth() - reach, shot.azimuth() + reach, share),
          Nib.solid(Key.series(k, theme), 2));
      Point2D at = face.at(shot.azimuth(), share);
      ink.disc(at.getX(), at.getY(), 2.8, Key.series(k, theme));
    }
    double weights = getWidth() - 8;
    double values = weights - 42;
    List<Integer> listed = listed(level);
    ink.text(
        listed.size() < shots.size() ? listed.size() + " of " + shots.size() : "Shot",
        textLeft(),
        TOP - ROW - 2,
        Align.LEFT,
        Lettering.SMALL,
        theme.faintText());
    ink.text("H1 (°)", values, TOP - ROW - 2, Align.RIGHT, Lettering.SMALL, theme.faintText());
    ink.text("Weight", weights, TOP - ROW - 2, Align.RIGHT, Lettering.SMALL, theme.faintText());
    double y = TOP;
    for (int k : listed) {
      ShotEstimate shot = shots.get(k);
      String value = Figures.fixed(shot.azimuth(), 0) + " ± " + Figures.fixed(shot.error(), 0);
      ink.text(
          ending(ink, shot.gather(), values - textLeft() - 5 - ink.width(value, Lettering.SMALL)),
          textLeft(),
          y,
          Align.LEFT,
          Lettering.SMALL,
          Key.series(k, theme));
      ink.text(value, values, y, Align.RIGHT, Lettering.SMALL, theme.text());
      ink.text(
          Figures.fixed(100 * level.weights()[k], 0) + " %",
          weights,
          y,
          Align.RIGHT,
          Lettering.SMALL,
          theme.text());
      y += ROW;
    }
  }

  /** As much of the end of a name as fits: the names of shots differ at their ends. */
  private static String ending(Ink ink, String name, double room) {
    String own = name.replaceFirst(" \\+\\d+$", "");
    String shown = own;
    for (int cut = 1; cut <= own.length() && ink.width(shown, Lettering.SMALL) > room; cut++) {
      shown = "…" + own.substring(cut).replaceFirst("^[\\s,]+", "");
    }
    return shown;
  }

  private void paintWords(Ink ink, SceneTheme theme, String words) {
    paintMessage(
        ink,
        theme,
        words,
        new Rectangle2D(
            textLeft() - 12,
            22,
            Math.max(1, getWidth() - textLeft() + 12),
            Math.max(1, getHeight() - 22)));
  }
}
