package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.talik.app.export.Exporter;
import org.talik.app.figure.FigureFile;
import org.talik.app.figure.FigurePage;
import org.talik.app.figure.FigureSpec;
import org.talik.app.figure.Subject;
import org.talik.app.film.StoryFilm;
import org.talik.app.picture.FxToolkit;
import org.talik.app.picture.PictureSize;
import org.talik.app.report.PdfReport;
import org.talik.app.workbench.Showroom;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;
import picocli.CommandLine.Option;

/** The options of an export that is drawn: a figure, the report or the film. */
final class FigureOptions {
  @Option(
      names = "--page",
      paramLabel = "PAGE",
      description =
          "png, svg, pdf: A0 to A5, Letter, Tabloid, A4-portrait and so on, or WxH in mm; A4 if not given.")
  private @Nullable String page;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "In pixels, in place of --page. A film is 1280x720 if not given.")
  private @Nullable String size;

  @Option(
      names = "--dpi",
      paramLabel = "N",
      description = "Of a png, and of the pictures in an svg or a pdf; 200 if not given.")
  private @Nullable Double dpi;

  @Option(
      names = "--scale",
      paramLabel = "1:N",
      description = "Of one view; the page grows if it must. A round scale that fits if not given.")
  private String scale = "";

  @Option(names = "--dark", description = "Draw a figure or a film on a dark background.")
  private boolean dark;

  /** Work that needs JavaFX. */
  @FunctionalInterface
  private interface Drawing {
    void write(Project project, Path file, Progress progress) throws IOException;
  }

  /**
   * The exporters that draw, by the ending of the file.
   *
   * @param oneView whether the project will have just the view that is wanted
   */
  Map<String, Exporter> exporters(boolean oneView) {
    Map<String, Exporter> all = new LinkedHashMap<>();
    for (FigureFile.Type type : FigureFile.Type.values()) {
      all.put(
          type.ending().substring(1),
          started(
              (project, file, progress) ->
                  FigureFile.write(pageOf(project, oneView), spec(), type, file, progress)));
    }
    if (!oneView) {
      all.put(
          "pdf",
          started(
              (project, file, progress) ->
                  PdfReport.write(project, spec(), Showroom::offScreen, file, progress)));
    }
    all.put(
        "mp4",
        started(
            (project, file, progress) ->
                StoryFilm.write(project, filmSize(), dark, Showroom::offScreen, file, progress)));
    return all;
  }

  /** Returns the ending, or throws an IllegalArgumentException if the options do not suit it. */
  String checked(String ending, boolean oneView) {
    if (!exporters(oneView).containsKey(ending)) {
      refuse(
          page != null || size != null || dpi != null || !scale.isEmpty() || dark,
          "--page, --size, --dpi, --scale and --dark are for png, svg, pdf and mp4");
    } else if (ending.equals("mp4")) {
      refuse(
          page != null || dpi != null || !scale.isEmpty(),
          "A film takes --size, not --page, --dpi or --scale");
      filmSize();
    } else {
      refuse(
          (spec().scale() > 0 || dark) && ending.equals("pdf") && !oneView,
          "--scale and --dark are for one view, not for the report: add --view NAME");
    }
    return ending;
  }

  private static FigurePage pageOf(Project project, boolean oneView) {
    return oneView
        ? FigurePage.of(project, project.views().get(0), Showroom::offScreen)
        : new FigurePage(
            project, project.name(), "", Subject.inSight(project, Showroom::offScreen));
  }

  private PictureSize filmSize() {
    return StoryFilm.checked(size == null ? StoryFilm.DEFAULT_SIZE : PictureSize.parse(size));
  }

  private FigureSpec spec() {
    refuse(page != null && size != null, "Give --page or --size, not both");
    FigureSpec spec =
        size != null
            ? FigureSpec.ofPixels(
                size, dpi == null ? OptionalDouble.empty() : OptionalDouble.of(dpi))
            : page != null ? FigureSpec.ofPage(page) : FigureSpec.DEFAULT;
    return spec.withDpi(dpi == null ? spec.dpi() : dpi)
        .withScale(FigureSpec.scaleOf(scale))
        .withDark(dark);
  }

  private static Exporter started(Drawing drawing) {
    return (project, file, progress) -> {
      FxToolkit.start();
      drawing.write(project, file, progress);
      return List.of();
    };
  }

  private static void refuse(boolean wrong, String reason) {
    if (wrong) {
      throw new IllegalArgumentException(reason);
    }
  }
}
