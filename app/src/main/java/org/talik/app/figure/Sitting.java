package org.talik.app.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import org.talik.app.picture.FxToolkit;
import org.talik.model.task.Progress;
import org.talik.render.export.figure.Figure;
import org.talik.render.export.figure.Stamp;
import org.talik.render.ink.Ruling;
import org.talik.render.text.Figures;

/** Draws one view into a given room, at a true scale where it has one. */
final class Sitting {
  /** The height of the line under a view that states its scale. */
  private static final double STATEMENT = 20;

  private static final double METRES_PER_PIXEL = 0.001 / Figure.PER_MM;
  private static final double[] ROUND = {
    1, 1.1, 1.25, 1.4, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10
  };
  private static final double SMALLEST = 220;
  private static final int TRIES = 5;

  private final Sitter sitter;
  private final FigureSpec spec;
  private final Progress progress;
  private double width;
  private double height;

  private Sitting(Sitter sitter, FigureSpec spec, Progress progress) {
    this.sitter = sitter;
    this.spec = spec;
    this.progress = progress;
  }

  /**
   * The figure is larger than the room only if the chosen scale needs that. One is drawn at a time,
   * because a tool in the window cannot sit for two.
   */
  static synchronized Figure draw(
      Subject subject, double width, double height, FigureSpec spec, Progress progress)
      throws IOException {
    Sitter sitter = subject.seat(spec, progress);
    try {
      return new Sitting(sitter, spec, progress)
          .within(
              width,
              subject.kind() == Subject.Kind.SCENE ? height : height - STATEMENT,
              subject.kind());
    } finally {
      Platform.runLater(sitter::release);
    }
  }

  private Figure within(double roomWidth, double roomHeight, Subject.Kind kind) throws IOException {
    Optional<Ruling> found = pose(roomWidth, roomHeight);
    if (found.isEmpty()) {
      if (spec.scale() > 0 && kind != Subject.Kind.SCENE) {
        throw new IllegalArgumentException(
            "This view has no axis that is evenly in metres, so it cannot be drawn to a scale. Leave the scale out.");
      }
      return drawn();
    }
    Ruling ruling = found.get();
    double wanted = spec.scale() > 0 ? spec.scale() : roundScale(scaleOf(ruling.leading()));
    for (int tries = 0;
        tries < TRIES && Math.abs(scaleOf(ruling.leading()) / wanted - 1) > 0.004;
        tries++) {
      double growth = scaleOf(ruling.leading()) / wanted - 1;
      double across =
          Double.isNaN(ruling.across()) ? width : width + growth * ruling.plot().getWidth();
      // A chosen scale keeps the exaggeration; a fitted section keeps the page's height.
      boolean keepsHeight = spec.scale() == 0 && !ruling.plan() && !Double.isNaN(ruling.across());
      double down = keepsHeight ? height : height + growth * ruling.plot().getHeight();
      if (spec.scale() > 0 && (Double.isNaN(ruling.across()) ? down : across) < SMALLEST) {
        throw new IllegalArgumentException(
            "At "
                + ratio(wanted)
                + " the view is too small to read. It fills the page at "
                + ratio(scaleOf(found.get().leading()))
                + ".");
      }
      ruling = pose(across, Math.max(down, Math.min(height, SMALLEST))).orElse(ruling);
    }
    // Views are whole pixels wide, so the last little is made up by enlarging the drawing.
    double enlarged = scaleOf(ruling.leading()) / wanted;
    if (spec.scale() == 0
        && (Math.abs(enlarged - 1) > 0.05
            || width * enlarged > roomWidth + 6
            || height * enlarged > roomHeight + 6)) {
      return stated(pose(roomWidth, roomHeight).orElse(ruling), 1);
    }
    spec.checkRoom(width * enlarged, height * enlarged);
    return stated(ruling, enlarged);
  }

  private Figure stated(Ruling ruling, double enlarged) throws IOException {
    Figure view = drawn().scaled(enlarged);
    double across = scaleOf(ruling.across()) / enlarged;
    double down = scaleOf(ruling.down()) / enlarged;
    String words;
    if (Math.abs(across / down - 1) < 0.002) {
      words = "Scale " + ratio(across);
    } else if (Double.isNaN(across + down)) {
      words =
          Double.isNaN(down)
              ? "Horizontal scale " + ratio(across)
              : "Vertical scale " + ratio(down);
    } else {
      words =
          "Horizontal scale "
              + ratio(across)
              + ", vertical "
              + ratio(down)
              + (ruling.plan() ? "" : " (exaggeration ×" + Figures.rough(across / down) + ")");
    }
    words += (sitter.hasOtherPlots() ? " in the largest plot," : "") + " when printed at full size";
    Prose style = Prose.small(spec.dark());
    List<String> lines = style.wrap(words, view.width() - 12);
    List<Stamp> stamps = new ArrayList<>(List.of(view.at(0, 0)));
    stamps.addAll(style.lines(lines, 6, view.height() + 4));
    return new Figure(
        view.width(), view.height() + STATEMENT + (lines.size() - 1) * style.leading(), stamps);
  }

  private Figure drawn() throws IOException {
    return FxToolkit.call(
        () -> {
          sitter.pose(width, height);
          return sitter.draw();
        });
  }

  private Optional<Ruling> pose(double across, double down) throws IOException {
    spec.checkRoom(across, down);
    width = Math.floor(across);
    height = Math.floor(down);
    // Work that ends often starts more, so one quiet look is not enough.
    for (int quiet = 0; quiet < 3; ) {
      progress.report(0.5);
      quiet = FxToolkit.call(() -> sitter.pose(width, height)) ? quiet + 1 : 0;
      LockSupport.parkNanos(10_000_000);
    }
    return FxToolkit.call(
        () -> {
          sitter.pose(width, height);
          return sitter.ruling();
        });
  }

  private static double scaleOf(double metresPerPixel) {
    return metresPerPixel / METRES_PER_PIXEL;
  }

  private static double roundScale(double least) {
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    return Math.ceil(
        decade
            * Arrays.stream(ROUND).filter(step -> step * decade >= least).findFirst().orElse(10));
  }

  private static String ratio(double scale) {
    return scale < 100 && Math.abs(scale - Math.rint(scale)) > 0.01
        ? "1:" + Figures.brief(scale)
        : String.format(Locale.ROOT, "1:%,d", Math.round(scale));
  }
}
