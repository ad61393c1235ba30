package org.talik.app.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talik.app.figure.FigureFile;
import org.talik.app.figure.FigurePage;
import org.talik.app.figure.FigureSpec;
import org.talik.app.figure.Prose;
import org.talik.app.figure.Stages;
import org.talik.app.figure.Subject;
import org.talik.model.annotation.Annotations;
import org.talik.model.data.CellModel;
import org.talik.model.data.Study;
import org.talik.model.data.Unavailable;
import org.talik.model.flow.SavedFlow;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.task.Progress;
import org.talik.render.export.pdf.PdfFile;
import org.talik.render.text.Figures;

/** A project's story, findings and sources as one PDF. */
public final class PdfReport {
  private static final int MOST_CAPTION_LINES = 8;
  private static final int MOST_FILES = 12;
  private static final Prose BODY = Prose.body(false);
  private static final Prose HEADING = Prose.heading(false);

  private PdfReport() {}

  /**
   * Draws and writes, all or nothing, on white pages of the given size. JavaFX must be running, and
   * this must not be its thread.
   */
  public static void write(
      Project project, FigureSpec page, Stages stages, Path file, Progress progress)
      throws IOException {
    List<FigurePage> figures = new ArrayList<>(List.of(locationMap(project)));
    project.views().forEach(view -> figures.add(FigurePage.of(project, view, stages)));
    if (project.views().isEmpty()) {
      figures.add(new FigurePage(project, "Overview", "", Subject.inSight(project, stages)));
    }
    try (PdfFile pdf = new PdfFile(project.name())) {
      Typesetter out = new Typesetter(project, page.withDark(false).withScale(0), pdf);
      titlePage(out, project, figures, page.height());
      for (int k = 0; k < figures.size(); k++) {
        figure(
            out,
            figures.get(k),
            page.height(),
            progress.stage(k / (figures.size() + 1.0), (k + 1) / (figures.size() + 1.0)));
      }
      out.endPage();
      Findings.horizons(out, project);
      Findings.diffractors(out, project);
      appendix(out, project);
      out.endPage();
      FigureFile.save(
          file,
          temporary -> {
            try (OutputStream stream = new BufferedOutputStream(Files.newOutputStream(temporary))) {
              pdf.write(stream);
            }
            progress.report(1);
          });
    }
  }

  /** A caption too long for its page runs on to the next. */
  private static void figure(Typesetter out, FigurePage page, double height, Progress progress)
      throws IOException {
    List<String> lines = BODY.wrap(page.caption(), out.width());
    int kept =
        Math.min(lines.size(), (int) Math.min(MOST_CAPTION_LINES, height / 5 / BODY.leading()));
    out.figure(page.withCaption(String.join("\n", lines.subList(0, kept))), progress);
    out.paragraph(String.join("\n", lines.subList(kept, lines.size())), BODY, 0);
  }

  private static void titlePage(
      Typesetter out, Project project, List<FigurePage> figures, double height) throws IOException {
    out.drop(height / 8);
    out.paragraph(project.name(), HEADING.sized(38), 0);
    out.paragraph(
        "Geophysical report, "
            + LocalDate.now(ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("d MMMM yyyy", Locale.UK)),
        Prose.small(false).sized(17),
        0);
    out.space(18);
    out.rule();
    out.space(18);
    String label = FigurePage.syntheticLabel(project);
    if (!label.isEmpty()) {
      out.paragraph(
          label
              + ". What is marked synthetic was computed from a model, not measured in the ground.",
          Prose.warning(false).sized(14),
          0);
    }
    out.heading("Contents", HEADING.sized(15));
    Stream<String> parts =
        Stream.concat(
            figures.stream().map(FigurePage::title),
            Stream.of("Horizons and diffractors", "Appendix: sources and processing"));
    for (String part : parts.toList()) {
      out.paragraph(part, BODY.sized(14), 0);
    }
  }

  private static FigurePage locationMap(Project project) {
    Project whole = project.withLayout(project.layout().withMapWindow(null));
    Extent box = project.positionedExtent();
    String caption =
        box.isEmpty()
            ? "No data has a known position."
            : "The data lies between "
                + Figures.fixed(box.minX(), 0)
                + " and "
                + Figures.fixed(box.maxX(), 0)
                + " m east, and "
                + Figures.fixed(box.minY(), 0)
                + " and "
                + Figures.fixed(box.maxY(), 0)
                + " m north"
                + (project.crs() == null
                    ? ", on a local grid."
                    : ", in " + project.crs().label() + ".");
    return new FigurePage(
        whole, "Location map", caption, List.of(Subject.view(Subject.Kind.MAP, whole, List::of)));
  }

  private static void appendix(Typesetter out, Project project) throws IOException {
    out.heading("Appendix: sources and processing", HEADING);
    for (Layer layer : project.layers()) {
      if (layer.data() instanceof Annotations) {
        continue;
      }
      out.heading(Findings.named(layer.name(), layer), HEADING.sized(12));
      List<Path> files = layer.origin().files();
      // Folders would tell readers only how the author's disk is arranged.
      String names =
          files.stream()
              .limit(MOST_FILES)
              .map(file -> String.valueOf(file.getFileName()))
              .collect(Collectors.joining(", "));
      out.bullet(
          "Kind: "
              + (layer.data() instanceof CellModel
                  ? "cell model"
                  : layer.data().kind().replace('-', ' '))
              + ". "
              + (files.isEmpty()
                  ? "Made in the project."
                  : "Read from "
                      + names
                      + (files.size() > MOST_FILES
                          ? " and " + (files.size() - MOST_FILES) + " more files."
                          : ".")));
      if (layer.data() instanceof Unavailable missing) {
        out.bullet("It could not be read for this report. " + missing.reason());
      } else if (layer.data() instanceof Study study && !study.summary().isBlank()) {
        out.bullet(study.summary());
      }
      if (layer.data() instanceof SavedFlow flow && !flow.yaml().isBlank()) {
        for (String step : flow.yaml().strip().split("(?m)^- (operation: )?", -1)) {
          if (!step.isBlank()) {
            out.bullet(
                step.strip().replaceFirst("\\s*\\R\\s*", " – ").replaceAll("\\s*\\R\\s*", ", "));
          }
        }
      }
      for (String assumption : layer.assumptions()) {
        out.bullet(assumption);
      }
    }
  }
}
