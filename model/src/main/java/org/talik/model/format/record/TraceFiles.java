package org.talik.model.format.record;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.Traces;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.format.radar.RadarFormats;
import org.talik.model.format.seismic.AxisChoice;
import org.talik.model.format.seismic.SegyExport;
import org.talik.model.format.seismic.SeismicDraft;
import org.talik.model.format.seismic.SeismicFormats;
import org.talik.model.importing.Draft;
import org.talik.model.importing.Format;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

/** Reads and writes files of traces without a project. */
public final class TraceFiles {
  private static final List<RecordFormat> FIELD_FORMATS =
      List.of(new Seg2Format(), new DsiFormat());

  /** A format that traces can be written in. */
  public enum Kind {
    SEGY("SEG-Y", "sgy", "segy", "seg"),
    SEG2("SEG-2", "sg2", "seg2", "dat"),
    SU("Seismic Unix", "su");

    private final String label;
    private final String extensions;

    Kind(String label, String... extensions) {
      this.label = label;
      this.extensions = String.join(" ", extensions);
    }

    public String label() {
      return label;
    }

    /** Without their dots, the usual one first. */
    public List<String> extensions() {
      return List.of(extensions.split(" ", -1));
    }

    /** The format that a file's name asks for. */
    public static Optional<Kind> of(Path file) {
      String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
      return Arrays.stream(values())
          .filter(kind -> kind.extensions().stream().anyMatch(end -> name.endsWith("." + end)))
          .findFirst();
    }
  }

  private TraceFiles() {}

  static List<Format> formats() {
    return List.copyOf(FIELD_FORMATS);
  }

  /**
   * The traces of files as their headers describe them; see {@link #read(List, ReadOptions,
   * Progress)}.
   */
  public static Traces read(List<Path> files) throws BadFileException {
    return read(files, ReadOptions.NONE, Progress.NONE).traces();
  }

  /**
   * Reads SEG-Y, SU, SEG-2 or DSISoft files as one set of traces, in the order given, with a gather
   * for each record. Positions stay as the files have them, in metres. Samples stay on disk until
   * asked for, and are NaN where a shorter or a dead trace has none.
   */
  public static Records read(List<Path> files, ReadOptions options, Progress progress)
      throws BadFileException {
    if (files.isEmpty()) {
      throw new IllegalArgumentException("No files were given");
    }
    List<FieldRecord> records = new ArrayList<>();
    Crs crs = null;
    for (Path file : files) {
      Progress stage =
          progress.stage(
              (double) records.size() / files.size(), (records.size() + 1.0) / files.size());
      stage.report(0);
      try {
        records.add(readOne(file, options, crs, stage));
      } catch (CancellationException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        throw BadFileException.explaining(file, e);
      }
      crs = crs == null ? records.get(records.size() - 1).crs() : crs;
    }
    return RecordJoin.of(records);
  }

  private static FieldRecord readOne(
      Path file, ReadOptions options, @Nullable Crs target, Progress progress) throws IOException {
    FileHead head = FileHead.of(file);
    if (head.size() == 0) {
      throw new BadFileException(file, "the file is empty");
    }
    for (Format format : new RadarFormats().formats()) {
      if (format.recognises(head)) {
        return fromRadar(format.propose(file, progress), options, target);
      }
    }
    for (RecordFormat format : FIELD_FORMATS) {
      if (format.recognises(head)) {
        return format.read(file, options);
      }
    }
    for (Format format : new SeismicFormats().formats()) {
      if (format.recognises(head)
          && format.propose(file, progress.stage(0, 0.5)) instanceof SeismicDraft draft) {
        return fromSegy(draft, options, target, progress.stage(0.5, 1));
      }
    }
    throw new BadFileException(
        file, "it holds no traces; give SEG-Y, SU, SEG-2, DT1, DZT, rd3 or a DSISoft MAT file");
  }

  private static FieldRecord fromSegy(
      SeismicDraft proposed, ReadOptions options, @Nullable Crs target, Progress progress)
      throws IOException {
    SeismicDraft draft =
        options.layout() == null
            ? proposed
            : proposed.withHeaderLayout(options.layout(), Progress.NONE);
    AxisChoice axis = draft.choices().axis();
    double perUnit = axis.domain() == Domain.TIME ? 1000 : 1;
    draft =
        draft.withChoices(
            draft
                .choices()
                .withAxis(
                    new AxisChoice(
                        axis.domain(),
                        options.interval() == null
                            ? axis.interval()
                            : Double.valueOf(options.interval() * perUnit),
                        options.start() == null
                            ? axis.start()
                            : Double.valueOf(options.start() * perUnit))));
    SourceFrame frame =
        draft.frame().crs() == null ? draft.frame().withCrs(options.crs()) : draft.frame();
    draft =
        draft.withFrame(
            frame.withUnits(
                options.unit() == null ? frame.horizontalUnit() : options.unit(),
                options.heights() == null ? frame.verticalUnit() : options.heights()));
    Imported imported = draft.asStored(target, progress);
    Layer layer = imported.project().layer(imported.layerId()).orElseThrow();
    return new FieldRecord(
        draft.file(),
        draft.description(),
        (Traces) layer.data(),
        layer.positioned() ? imported.project().crs() : null,
        layer.positioned(),
        layer.synthetic(),
        layer.assumptions(),
        imported.warnings());
  }

  /**
   * Writes traces and their headers in the format that the file's extension names, whole or not at
   * all. Each trace is read once and in order.
   *
   * @return warnings of anything that the format could not hold
   */
  public static List<String> write(
      Path file, Traces traces, WriteOptions options, Progress progress) throws BadFileException {
    Kind kind =
        Kind.of(file)
            .orElseThrow(
                () ->
                    new BadFileException(
                        file,
                        "end its name in .sgy for SEG-Y, .sg2 for SEG-2 or .su for Seismic Unix"));
    if (traces.geometry().traceCount() == 0) {
      throw new BadFileException(file, "there are no traces to write");
    }
    if (Files.isDirectory(file)) {
      throw new BadFileException(file, "it is a folder; give a file's name");
    }
    SegyExport segy = new SegyExport(options.lines(), options.layout(), options.positioned());
    List<String> warnings = new ArrayList<>();
    try {
      AtomicFile.write(
          file,
          part -> {
            // A long run may well be ended with Ctrl+C.
            part.toFile().deleteOnExit();
            try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(part), 1 << 18)) {
              warnings.addAll(
                  switch (kind) {
                    case SEGY -> segy.writeSegy(traces, out, progress);
                    case SU -> segy.writeSu(traces, out, progress);
                    case SEG2 -> new Seg2Writer(traces, options).write(out, progress);
                  });
            }
          });
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw BadFileException.explaining(file, e);
    }
    return warnings;
  }

  private static FieldRecord fromRadar(Draft draft, ReadOptions options, @Nullable Crs target)
      throws IOException {
    Imported imported =
        draft
            .withFrame(new SourceFrame(options.crs(), options.unit(), options.heights()))
            .addTo(Project.empty("").withCrs(target), Progress.NONE);
    List<Layer> channels = imported.project().layers();
    Layer layer = channels.get(0);
    Traces read = (Traces) layer.data();
    Sampling time = read.axis().sampling();
    List<String> warnings = new ArrayList<>(imported.warnings());
    if (channels.size() > 1) {
      warnings.add(
          "Only the first of its "
              + channels.size()
              + " channels is read; import it to have them all.");
    }
    VerticalAxis axis =
        new VerticalAxis(
            Domain.TIME,
            new Sampling(
                time.count(),
                Objects.requireNonNullElse(options.start(), time.first()),
                Objects.requireNonNullElse(options.interval(), time.step())));
    return new FieldRecord(
        draft.file(),
        draft.description(),
        new Traces(read.geometry(), axis, read.quantity(), read.samples(), read.headers()),
        layer.positioned() ? imported.project().crs() : null,
        layer.positioned(),
        false,
        layer.assumptions(),
        warnings);
  }
}
