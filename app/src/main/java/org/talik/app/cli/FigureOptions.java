package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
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
import org.talik.model.project.SavedView;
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

  /** Work that waits only for a project. */
  @FunctionalInterface
  interface Job {
    void run(Project project, @Nullable SavedView view, Progress progress) throws IOException;
  }

  /**
   * How to write a file, or empty if it is not of a kind that is drawn.
   *
   * @throws IllegalArgumentException if the options do not suit it
   */
  Optional<Job> jobFor(Path out, boolean oneView) {
    String name = out.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".mp4")) {
      refuse(
          page != null || dpi != null || !scale.isEmpty(),
          "A film takes --size, not --page, --dpi or --scale");
      PictureSize pixels =
          StoryFilm.checked(size == null ? StoryFilm.DEFAULT_SIZE : PictureSize.parse(size));
      return Optional.of(
          started(
              (project, view, progress) ->
                  StoryFilm.write(
                      view == null ? project : project.withViews(List.of(view)),
                      pixels,
                      dark,
                      Showroom::offScreen,
                      out,
                      progress)));
    }
    Optional<FigureFile.Type> type = FigureFile.Type.of(out);
    if (type.isEmpty()) {
      refuse(
          page != null || size != null || dpi != null || !scale.isEmpty() || dark,
          "--page, --size, --dpi, --scale and --dark are for png, svg, pdf and mp4");
      return Optional.empty();
    }
    FigureSpec spec = spec();
    if (type.get() == FigureFile.Type.PDF && !oneView) {
      refuse(
          spec.scale() > 0 || dark,
          "--scale and --dark are for one view, not for the report: add --view NAME");
      return Optional.of(
          started(
              (project, view, progress) ->
                  PdfReport.write(project, spec, Showroom::offScreen, out, progress)));
    }
    return Optional.of(
        started(
            (project, view, progress) ->
                FigureFile.write(
                    view == null
                        ? new FigurePage(
                            project,
                            project.name(),
                            "",
                            Subject.inSight(project, Showroom::offScreen))
                        : FigurePage.of(project, view, Showroom::offScreen),
                    spec,
                    type.get(),
                    out,
                    progress)));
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

  private static Job started(Job job) {
    return (project, view, progress) -> {
      FxToolkit.start();
      job.run(project, view, progress);
    };
  }

  private static void refuse(boolean wrong, String reason) {
    if (wrong) {
      throw new IllegalArgumentException(reason);
    }
  }
}
