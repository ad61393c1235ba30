package org.talik.model.format.record;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.Traces;
import org.talik.model.file.FileNames;
import org.talik.model.format.radar.RadarDraft;
import org.talik.model.format.seismic.HeaderLayout;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.importing.Placing;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

/** Field records on their way into a project, as one layer of gathers. */
public final class RecordDraft implements Draft {
  private final List<Path> files;
  private final Found found;
  private final SourceFrame frame;
  private final Choices choices;

  /**
   * What a person can decide about records. A null goes by the files or by the project.
   *
   * @param start the time of the first sample, in seconds from the shot
   * @param interval in seconds
   * @param spread where records without map coordinates lie
   * @param velocity in m/s, to hang the traces by
   */
  public record Choices(
      @Nullable Double start,
      @Nullable Double interval,
      @Nullable HeaderLayout layout,
      @Nullable SpreadLine spread,
      @Nullable Double velocity) {
    public Choices {
      if (velocity != null && !(velocity > 0 && Double.isFinite(velocity))) {
        throw new IllegalArgumentException("The velocity must be above zero");
      }
      if (interval != null && !(interval > 0)) {
        throw new IllegalArgumentException("The sample interval must be above zero");
      }
    }
  }

  /** What the files must share to be one layer. An interval of zero is not stated. */
  record Found(String format, double interval, boolean mapped, SourceFrame frame, boolean segy) {}

  RecordDraft(List<Path> files, Found found, SourceFrame frame, Choices choices) {
    this.files = List.copyOf(files);
    this.found = found;
    this.frame = frame;
    this.choices = choices;
  }

  static RecordDraft of(FieldRecord record, boolean intervalStated) {
    SourceFrame frame = SourceFrame.UNSTATED.withCrs(record.crs());
    String format = record.encoding();
    return new RecordDraft(
        List.of(record.file()),
        new Found(
            format,
            intervalStated ? record.traces().axis().sampling().step() : 0,
            record.mapped(),
            frame,
            false),
        frame,
        new Choices(null, null, null, null, null));
  }

  /**
   * Joins the shot files among some drafts: those of one folder, format, recorder and sample
   * interval become one draft, in the natural order of their names. Radar lines are joined too;
   * others pass through.
   */
  public static List<Draft> together(List<Draft> drafts) {
    return RecordBundles.of(RadarDraft.together(drafts));
  }

  /** A draft for each file. */
  public List<RecordDraft> apart() {
    return files.stream()
        .map(file -> new RecordDraft(List.of(file), found, frame, choices))
        .toList();
  }

  public List<Path> files() {
    return files;
  }

  Found found() {
    return found;
  }

  public Choices choices() {
    return choices;
  }

  public RecordDraft withChoices(Choices changed) {
    return new RecordDraft(files, found, frame, changed);
  }

  /** The first file. */
  @Override
  public Path file() {
    return files.get(0);
  }

  /** What the layer will be called: after its file, or the folder of several. */
  public String name() {
    Path folder = file().toAbsolutePath().normalize().getParent();
    return files.size() == 1 || folder == null || folder.getFileName() == null
        ? FileNames.stem(file())
        : folder.getFileName().toString();
  }

  @Override
  public String description() {
    return (files.size() == 1
            ? "Field record"
            : files.size()
                + " field records, "
                + file().getFileName()
                + " to "
                + files.get(files.size() - 1).getFileName())
        + ". "
        + found.format();
  }

  /** Whether the headers hold map positions, and not nothing or distances along a line. */
  public boolean hasCoordinates() {
    return found.mapped();
  }

  /** Whether the files are SEG-Y or SU, to which a header layout applies. */
  public boolean takesLayout() {
    return found.segy();
  }

  public boolean asksForInterval() {
    return found.interval() == 0 && choices.interval() == null;
  }

  @Override
  public SourceFrame frame() {
    return frame;
  }

  @Override
  public RecordDraft withFrame(SourceFrame changed) {
    return new RecordDraft(files, found, changed, choices);
  }

  @Override
  public ImportOrder order() {
    return ImportOrder.SEISMIC;
  }

  /** Recorders disagree on time zero, and only a look at the record shows it. */
  @Override
  public boolean needsReview(Project project) {
    return true;
  }

  @Override
  public RecordDraft answering(ImportAnswers answers, Progress progress) {
    List<Point2> line = answers.line();
    SpreadLine spread = choices.spread();
    double ground = Objects.requireNonNullElse(answers.datum(), 0.0);
    if (!found.mapped() && !line.isEmpty()) {
      spread =
          line.size() == 1
              ? new SpreadLine(line.get(0), 90, ground)
              : SpreadLine.towards(line.get(0), line.get(line.size() - 1), ground);
    } else if (!found.mapped() && answers.head() != null) {
      spread = new SpreadLine(answers.head().onMap(), 90, answers.head().z());
    }
    SourceFrame filled = frame.crs() == null ? frame.withCrs(answers.crs()) : frame;
    return new RecordDraft(
        files,
        found,
        answers.unit() == null || frame.crs() != null
            ? filled
            : filled.withUnits(answers.unit(), answers.unit()),
        new Choices(
            seconds(answers.startMs(), choices.start()),
            seconds(answers.intervalMs(), choices.interval()),
            choices.layout(),
            spread,
            answers.velocity() == null ? choices.velocity() : answers.velocity()));
  }

  private static @Nullable Double seconds(
      @Nullable Double milliseconds, @Nullable Double otherwise) {
    return milliseconds == null ? otherwise : Double.valueOf(milliseconds / 1000);
  }

  @Override
  public Imported addTo(Project project, Progress progress) throws IOException {
    boolean unitGiven = frame.horizontalUnit() != found.frame().horizontalUnit();
    ReadOptions options =
        new ReadOptions(
            choices.start(),
            choices.interval(),
            choices.layout(),
            unitGiven ? frame.horizontalUnit() : null,
            frame.verticalUnit() != found.frame().verticalUnit() ? frame.verticalUnit() : null,
            frame.crs());
    Records records = TraceFiles.read(files, options, progress);
    List<String> assumptions = new ArrayList<>(records.assumptions());
    List<String> warnings = new ArrayList<>(records.warnings());
    Project target = project;
    Conversion conversion = Conversion.NONE;
    SpreadLine spread = choices.spread();
    if (records.positioned()) {
      // Reading has brought degrees and feet to metres; a system chosen over the files' own still
      // counts.
      Crs chosen = frame.crs();
      Crs crs =
          chosen == null
                  || (chosen.isGeographic() && found.segy())
                  || chosen.equals(found.frame().crs())
              ? records.crs()
              : chosen;
      Placing placing =
          Placing.of(
              project,
              new SourceFrame(crs, LengthUnit.METRE, LengthUnit.METRE),
              records.traces().extent(Hanging.DEFAULT));
      target = placing.project();
      conversion = placing.conversion();
      spread = null;
      assumptions.addAll(placing.assumptions());
      warnings.addAll(placing.warnings());
    } else if (spread == null) {
      spread = new SpreadLine(project.localOrigin(), 90, 0);
      warnings.add(
          "It has no map coordinates, so it lies at a local origin, running east. Give it a position when importing.");
    } else {
      assumptions.add("Placed by the position given on import.");
    }
    RecordRecipe recipe = new RecordRecipe(options, conversion, spread);
    Traces traces = recipe.placed(records.traces());
    Sampling sampling = traces.axis().sampling();
    if (traces.axis().domain() == Domain.TIME) {
      assumptions.add(
          "Sampled every %s ms from %s ms%s."
              .formatted(
                  FieldRecord.number(1000 * sampling.step()),
                  FieldRecord.number(1000 * sampling.first()),
                  choices.start() == null && choices.interval() == null
                      ? ""
                      : ", as given on import"));
    }
    Layer layer =
        Layer.of(name(), traces, new Origin(files, recipe))
            .withHanging(hanging(traces, spread))
            .withPositioned(records.positioned() || choices.spread() != null)
            .withSynthetic(records.synthetic())
            .withAssumptions(assumptions.stream().distinct().toList());
    return new Imported(target.adding(layer), layer.id(), warnings.stream().distinct().toList());
  }

  /** Time zero is at the ground, as far as the headers know it. */
  private Hanging hanging(Traces traces, @Nullable SpreadLine spread) {
    TraceTable headers = traces.headers();
    double ground =
        IntStream.range(0, headers.count())
            .mapToDouble(
                trace ->
                    headers.get(TraceField.RECEIVER_Z, trace)
                        + headers.get(TraceField.MEASURED_DEPTH, trace, 0))
            .filter(Double::isFinite)
            .average()
            .orElse(spread == null ? 0 : spread.elevation());
    Double velocity = choices.velocity();
    return new Hanging(
        Math.rint(100 * ground) / 100,
        velocity == null
            ? Hanging.usualFor(traces.axis()).velocity()
            : VelocityModel.constant(velocity));
  }
}
