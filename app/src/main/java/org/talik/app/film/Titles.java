package org.talik.app.film;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import org.talik.app.figure.FigurePage;
import org.talik.app.figure.Prose;
import org.talik.app.picture.PictureSize;
import org.talik.model.project.Project;
import org.talik.render.export.figure.Bitmap;
import org.talik.render.export.figure.Figure;
import org.talik.render.export.figure.Recorder;
import org.talik.render.export.figure.Stamp;
import org.talik.render.overlay.SceneTheme;

/** The words of a film: its opening card, and the band under each view. */
final class Titles {
  /** Words are laid out as for a film this wide, and scaled with it. */
  private static final double NOMINAL = 1280;

  private static final double BAND = 112;
  private static final double MARGIN = 28;
  private static final int LINES = 3;

  private final Project project;
  private final PictureSize size;
  private final boolean dark;
  private final double scale;
  private final Prose body;

  Titles(Project project, PictureSize size, boolean dark) {
    this.project = project;
    this.size = size;
    this.dark = dark;
    scale = Math.min(size.width() / NOMINAL, size.height() / 500.0);
    body = Prose.body(dark).sized(16);
  }

  int bandHeight() {
    return (int) Math.round(BAND * scale);
  }

  /** A caption in the parts that fit the band, to be shown in turn. */
  List<String> parts(String caption) {
    List<String> lines = body.wrap(caption, size.width() / scale - 2 * MARGIN);
    return IntStream.range(0, Math.max(1, (lines.size() + LINES - 1) / LINES))
        .mapToObj(
            k ->
                String.join(
                    "\n", lines.subList(k * LINES, Math.min(lines.size(), (k + 1) * LINES))))
        .toList();
  }

  int[] band(String title, String part) {
    double width = size.width() / scale;
    String label = FigurePage.syntheticLabel(project);
    Prose warning = Prose.warning(dark).sized(14);
    Prose heading = Prose.heading(dark).sized(21);
    List<Stamp> stamps = new ArrayList<>();
    stamps.add(
        new Stamp.Fill(
            Stamp.box(new Rectangle2D(0, 0, width, 1)), Recorder.argb(SceneTheme.of(dark).edge())));
    stamps.addAll(
        heading.lines(
            heading.wrap(title, width - 3 * MARGIN - warning.width(label), 1), MARGIN, 7));
    stamps.addAll(warning.lines(List.of(label), width - MARGIN - warning.width(label), 13));
    stamps.addAll(body.lines(part.lines().toList(), MARGIN, 38));
    return pixels(stamps, bandHeight());
  }

  int[] card() {
    double width = size.width() / scale;
    Prose heading = Prose.heading(dark).sized(48);
    List<String> lines = heading.wrap(project.name(), width - 200, 4);
    double top = (size.height() / scale - lines.size() * heading.leading()) / 2 - 20;
    List<Stamp> stamps = new ArrayList<>(heading.lines(lines, 100, top));
    stamps.addAll(
        Prose.warning(dark)
            .sized(22)
            .lines(
                List.of(FigurePage.syntheticLabel(project)),
                100,
                top + lines.size() * heading.leading() + 8));
    return pixels(stamps, size.height());
  }

  private int[] pixels(List<Stamp> stamps, int rows) {
    double width = size.width() / scale;
    List<Stamp> all =
        Stream.concat(
                Stream.of(FigurePage.paper(width + 1, rows / scale + 1, dark)), stamps.stream())
            .toList();
    BufferedImage image = Bitmap.of(new Figure(width, rows / scale, all), scale * Figure.PER_INCH);
    return image.getRGB(0, 0, size.width(), rows, null, 0, size.width());
  }
}
