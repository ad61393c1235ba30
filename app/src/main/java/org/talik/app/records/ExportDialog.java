package org.talik.app.records;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.ComboBox;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.form.Numbers;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.format.record.WriteOptions;
import org.talik.model.format.seismic.HeaderLayout;
import org.talik.model.format.seismic.HeaderLayouts;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.style.TraceStyle;
import org.talik.model.task.Progress;

/** Asks how a layer of traces is to be written, and writes it. */
final class ExportDialog {
  private enum Part {
    ALL("All gathers in one file"),
    EACH("A file for each gather"),
    SHOWN("The gather on show");

    private final String label;

    Part(String label) {
      this.label = label;
    }
  }

  private record Choice(TraceFiles.Kind kind, Part part, HeaderLayout layout) {}

  private final Services services;
  private final Layer layer;
  private final Traces traces;

  ExportDialog(Services services, Layer layer) {
    this.services = services;
    this.layer = layer;
    traces = (Traces) layer.data();
  }

  void show() {
    ComboBox<TraceFiles.Kind> kind =
        Form.choice(
            List.of(TraceFiles.Kind.values()),
            each -> each.label() + " (." + each.extensions().get(0) + ")");
    kind.setId("export-format");
    kind.setValue(TraceFiles.Kind.SEGY);
    ComboBox<Part> part = Form.choice(List.of(Part.values()), each -> each.label);
    part.setId("export-part");
    part.setValue(Part.ALL);
    part.setVisible(traces.geometry().gatherCount() > 1);
    HeaderLayoutChoice layout = new HeaderLayoutChoice(HeaderLayouts.standard(), () -> {});
    layout.node().disableProperty().bind(kind.valueProperty().isNotEqualTo(TraceFiles.Kind.SEGY));
    Form form = new Form();
    form.fact(
        "Layer",
        layer.name()
            + ": "
            + Numbers.count(traces.geometry().traceCount(), "trace")
            + " in "
            + Numbers.count(traces.geometry().gatherCount(), "gather"));
    form.row("Format", kind);
    form.row("Write", part);
    layout.addTo(form);
    form.note("Headers go as they are now, in the project's coordinates.");
    form.setPrefWidth(440);
    FormDialog dialog = new FormDialog(services.window(), "Export traces", form);
    dialog.addCancel("Cancel", () -> {});
    dialog.addAccept(
        "Export…",
        () ->
            new Choice(
                kind.getValue(),
                part.getValue(),
                kind.getValue() == TraceFiles.Kind.SEGY
                    ? layout.value()
                    : HeaderLayouts.standard()),
        this::choosePlace);
    dialog.show();
  }

  private void choosePlace(Choice choice) {
    String extension = "." + choice.kind().extensions().get(0);
    services
        .prompts()
        .placeToSave(
            "Export traces", layer.name().replaceAll("[^\\p{L}\\p{N}._ -]", "_") + extension)
        .ifPresent(
            named -> {
              boolean fits = TraceFiles.Kind.of(named).equals(Optional.of(choice.kind()));
              Path file = fits ? named : named.resolveSibling(named.getFileName() + extension);
              Project project = services.workspace().snapshot();
              services
                  .tasks()
                  .run(
                      "Exporting " + layer.name(),
                      progress -> write(file, fits, choice, project, progress),
                      warnings -> {
                        warnings.forEach(services.messages()::warn);
                        services
                            .messages()
                            .inform(
                                choice.part() == Part.EACH
                                    ? "Wrote "
                                        + Numbers.count(traces.geometry().gatherCount(), "file")
                                        + " to "
                                        + file.toAbsolutePath().getParent()
                                    : "Wrote " + file);
                      });
            });
  }

  /** The save dialog has asked before replacing only the very file that it names. */
  private List<String> write(
      Path file, boolean confirmed, Choice choice, Project project, Progress progress)
      throws IOException {
    WriteOptions options = WriteOptions.of(layer, project.crs()).withLayout(choice.layout());
    int count = traces.geometry().gatherCount();
    List<Path> files =
        choice.part() != Part.EACH
            ? List.of(file)
            : IntStream.rangeClosed(1, count)
                .mapToObj(number -> numbered(file, number, count))
                .toList();
    Set<Path> linked =
        project.layers().stream()
            .flatMap(other -> other.origin().files().stream())
            .collect(Collectors.toSet());
    for (Path each : files) {
      if (Files.exists(each)
          && (linked.contains(each.toAbsolutePath().normalize())
              || linked.contains(each.toRealPath()))) {
        throw new BadFileException(each, "the project reads from this file; give another name");
      }
      if (Files.exists(each) && !(confirmed && each.equals(file))) {
        throw new BadFileException(each, "it exists already; give another name");
      }
    }
    if (choice.part() != Part.EACH) {
      int shown =
          layer.style() instanceof TraceStyle style ? Math.min(style.gather(), count - 1) : 0;
      return TraceFiles.write(
          file, choice.part() == Part.ALL ? traces : traces.only(shown), options, progress);
    }
    Set<String> warnings = new LinkedHashSet<>();
    int written = 0;
    try {
      for (; written < count; written++) {
        warnings.addAll(
            TraceFiles.write(
                files.get(written),
                traces.only(written),
                options,
                progress.stage((double) written / count, (written + 1.0) / count)));
      }
    } finally {
      for (Path part : written < count ? files.subList(0, written) : List.<Path>of()) {
        Files.deleteIfExists(part);
      }
    }
    return List.copyOf(warnings);
  }

  private static Path numbered(Path file, int number, int count) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    String digits = Integer.toString(number);
    return file.resolveSibling(
        name.substring(0, dot)
            + "-"
            + "0".repeat(Integer.toString(count).length() - digits.length())
            + digits
            + name.substring(dot));
  }
}
