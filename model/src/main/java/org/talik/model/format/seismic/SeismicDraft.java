package org.talik.model.format.seismic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.TimeScale;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/** A file of traces on its way into a project. */
public final class SeismicDraft implements Draft {
  private final TraceSource source;
  private final HeaderSample sample;
  private final SeismicChoices choices;
  private final SourceFrame frame;
  private final List<Doubt> doubts;

  private SeismicDraft(
      TraceSource source,
      HeaderSample sample,
      SeismicChoices choices,
      SourceFrame frame,
      List<Doubt> doubts) {
    this.source = source;
    this.sample = sample;
    this.choices = choices;
    this.frame = frame;
    this.doubts = List.copyOf(doubts);
  }

  static SeismicDraft of(TraceSource source, Progress progress) throws IOException {
    HeaderSample sample = HeaderSample.of(source, progress);
    Proposal proposal = Proposal.of(source, sample);
    SeismicChoices choices =
        new SeismicChoices(
            proposal.layout(), proposal.axis(), proposal.quantity(), null, null, null);
    return new SeismicDraft(source, sample, choices, proposal.frame(), proposal.doubts());
  }

  @Override
  public Path file() {
    return source.file();
  }

  @Override
  public String description() {
    return "%s, %s trace%s of %s samples. %s"
        .formatted(
            choices.layout().arrangement().label(),
            source.traceCount(),
            source.traceCount() == 1 ? "" : "s",
            source.sampleCount(),
            source.facts().encoding());
  }

  @Override
  public SourceFrame frame() {
    return frame;
  }

  @Override
  public SeismicDraft withFrame(SourceFrame changed) {
    return new SeismicDraft(source, sample, choices, changed, doubts)
        .settling(Doubt.Topic.FRAME, !changed.equals(frame));
  }

  /** A text matrix waits for the volumes, which may place it. */
  @Override
  public ImportOrder order() {
    return columns().isPresent() ? ImportOrder.SECTIONS : ImportOrder.SEISMIC;
  }

  public SeismicChoices choices() {
    return choices;
  }

  public SeismicDraft withChoices(SeismicChoices changed) {
    return new SeismicDraft(source, sample, changed, frame, doubts)
        .settling(Doubt.Topic.LAYOUT, !changed.layout().equals(choices.layout()))
        .settling(Doubt.Topic.DOMAIN, changed.axis().domain() != choices.axis().domain())
        .settling(Doubt.Topic.INTERVAL, changed.axis().interval() != null);
  }

  /** The leading columns of a text matrix; empty for SEG-Y and SU. */
  public Optional<LeadingColumns> columns() {
    return source instanceof TraceMatrix matrix ? Optional.of(matrix.columns()) : Optional.empty();
  }

  /** Reads a text matrix again, and proposes afresh. */
  public SeismicDraft withColumns(LeadingColumns columns, Progress progress) throws IOException {
    return of(TraceMatrix.read(Table.read(file()), columns, progress), Progress.NONE)
        .withFrame(frame);
  }

  public HeaderLayout headerLayout() {
    return Objects.requireNonNullElse(RelaidTraces.layoutOf(source), HeaderLayouts.standard());
  }

  /** Reads the trace headers again in another layout, and proposes afresh. */
  public SeismicDraft withHeaderLayout(HeaderLayout layout, Progress progress) throws IOException {
    return layout.equals(headerLayout()) ? this : of(RelaidTraces.of(source, layout), progress);
  }

  /** Such as "SEG-Y revision 1, big-endian IBM floats". */
  public String encoding() {
    return source.facts().encoding();
  }

  /** Whether the file is a single shot record. */
  public boolean isOneShot() {
    return choices.layout().arrangement() == Arrangement.SHOT_GATHERS
        && choices.axis().domain() == Domain.TIME
        && !sample.varies(HeaderWord.RECORD);
  }

  /**
   * Reads the file by itself, as traces at the positions that it gives, even if it is a cube.
   *
   * @param crs to convert map positions to; null keeps the file's own
   */
  public Imported asStored(@Nullable Crs crs, Progress progress) throws IOException {
    TraceLayout layout = choices.layout();
    SeismicChoices plain =
        layout.arrangement() == Arrangement.CUBE
            ? choices.withLayout(
                new TraceLayout(Arrangement.LINES, layout.lines(), layout.coordinates()))
            : choices;
    boolean mapped = hasCoordinates();
    if (!mapped) {
      CoordinateBytes bytes = layout.coordinates();
      List<Point2> tape = bytes == null ? List.of(new Point2(0, 0)) : sample.positions(bytes);
      double metres = Objects.requireNonNullElse(frame.horizontalUnit(), LengthUnit.METRE).metres();
      boolean northward =
          tape.stream().allMatch(at -> at.x() == 0) && tape.stream().distinct().count() > 1;
      Placement east =
          Placement.through(
              List.of(new Point2(tape.get(0).x() * metres, tape.get(0).y() * metres)));
      plain =
          plain.withPlacement(
              new Placement(
                  east.points(), northward ? 0 : 90, east.traceSpacing(), east.lineSpacing()));
    }
    Imported imported =
        new SeismicDraft(source, sample, plain, frame, doubts)
            .addTo(Project.empty("").withCrs(crs), progress);
    Layer layer = imported.project().layer(imported.layerId()).orElseThrow();
    List<String> read =
        layer.assumptions().stream()
            .filter(note -> !note.matches("(On import|Placed by|The axis is).*"))
            .toList();
    return new Imported(
        imported.project().withLayers(List.of(layer.withPositioned(mapped).withAssumptions(read))),
        layer.id(),
        imported.warnings());
  }

  /** The text headers of SEG-Y, or the start of a text matrix. */
  public String text() {
    return source.facts().text();
  }

  /** The values in a word of the trace headers; in a large file, of those that were sampled. */
  public HeaderRange range(HeaderWord word) {
    return sample.range(word);
  }

  /** The line numbers of every trace, from a pair of header words. */
  public TraceNumbers numbersAt(LineBytes lines, Progress progress) throws IOException {
    return TraceNumbers.read(source, lines, progress);
  }

  /** The words of the trace headers that hold anything. */
  public List<HeaderRange> filledWords() {
    return HeaderWord.all().stream()
        .filter(
            word ->
                word.equals(HeaderWord.at(word.firstByte()))
                    && (word.firstByte() < 181 || word.firstByte() % 4 == 1))
        .map(sample::range)
        .filter(range -> range.min() != 0 || range.max() != 0)
        .toList();
  }

  /** What is wrong with the file, and the proposals that still want checking. */
  public List<String> doubts() {
    return Stream.concat(source.facts().warnings().stream(), doubts.stream().map(Doubt::text))
        .toList();
  }

  /** Whether the chosen bytes hold map positions, and not nothing or distances along a line. */
  public boolean hasCoordinates() {
    CoordinateBytes bytes = choices.layout().coordinates();
    List<Point2> places = new ArrayList<>(bytes == null ? List.of() : sample.places(bytes));
    if (!places.isEmpty()
        && choices.layout().arrangement().gathers()
        && bytes != null
        && bytes.x() == CoordinateBytes.RECEIVER.x()) {
      // A source off to the side shows that receivers on an axis are on a map and not on a tape.
      places.addAll(sample.places(CoordinateBytes.SOURCE));
    }
    return places.stream().anyMatch(at -> at.x() != 0)
        && places.stream().anyMatch(at -> at.y() != 0)
        && (places.size() > 1
            || source.traceCount() == 1
            || choices.layout().arrangement().gathers());
  }

  /** Whether nothing in the file or the project says where the traces are. */
  public boolean needsPlacement(Project project) {
    return !hasCoordinates() && survey(project).isEmpty();
  }

  /** Whether the interval or the start is still to be given. */
  public boolean asksForAxis() {
    return !choices.axis().complete();
  }

  /**
   * How the traces hang unless told otherwise: like the project's other time data, or by default.
   */
  public Hanging usualHanging(Project project) {
    Double interval = choices().axis().interval();
    Hanging usual =
        interval != null && TimeScale.ofInterval(interval / 1000) == TimeScale.RADAR
            ? Hanging.RADAR
            : Hanging.DEFAULT;
    return sibling(project)
        .map(Layer::hanging)
        .filter(other -> TimeScale.of(other) == TimeScale.of(usual))
        // Each radar line has a datum of its own.
        .filter(other -> TimeScale.of(usual) == TimeScale.SEISMIC || headerDatum() == 0)
        .orElseGet(() -> new Hanging(headerDatum(), usual.velocity()));
  }

  @Override
  public boolean needsReview(Project project) {
    return !doubts().isEmpty()
        || asksForAxis()
        || columns().isPresent()
        || (choices.placement() == null && !hasCoordinates())
        || (sibling(project).isEmpty() && choices.velocity() == null);
  }

  @Override
  public SeismicDraft answering(ImportAnswers answers, Progress progress) {
    AxisChoice axis = choices.axis();
    AxisChoice given =
        new AxisChoice(
            Objects.requireNonNullElse(answers.domain(), axis.domain()),
            answers.intervalMs() == null ? axis.interval() : answers.intervalMs(),
            answers.startMs() == null ? axis.start() : answers.startMs());
    SeismicChoices changed =
        choices
            .withAxis(given)
            .withHanging(
                answers.velocity() == null ? choices.velocity() : answers.velocity(),
                answers.datum() == null ? choices.datum() : answers.datum());
    if (answers.headerBytes().size() == 4 && columns().isEmpty()) {
      changed = changed.withLayout(finder().at(answers.headerBytes()));
    }
    SeismicDraft draft =
        withChoices(changed)
            .settling(Doubt.Topic.DOMAIN, answers.domain() != null)
            .settling(Doubt.Topic.LAYOUT, !answers.headerBytes().isEmpty())
            .overriding("sample interval", axis.interval(), given.interval())
            .overriding("start", axis.start(), given.start());
    if (!answers.line().isEmpty() && !draft.hasCoordinates()) {
      draft = draft.withChoices(changed.withPlacement(Placement.through(answers.line())));
    }
    SourceFrame filled = frame.crs() == null ? frame.withCrs(answers.crs()) : frame;
    LengthUnit unit = answers.unit();
    if (unit != null && frame.crs() == null && frame.horizontalUnit() == null) {
      filled = filled.withUnits(unit, unit);
    }
    return draft.withFrame(filled);
  }

  @Override
  public Imported addTo(Project project, Progress progress) throws IOException {
    Double interval = choices.axis().interval();
    Double start = choices.axis().start();
    if (interval == null || start == null) {
      throw new BadFileException(file(), missingAxis());
    }
    return new SeismicImport(this, source, sample).addTo(project, interval, start, progress);
  }

  /** The project's volume that can place a matrix with line numbers and no coordinates. */
  Optional<SurveyMatch> survey(Project project) {
    return !hasCoordinates() && columns().filter(columns -> columns.inline >= 0).isPresent()
        ? SurveyMatch.find(project, sample, choices.layout().lines())
        : Optional.empty();
  }

  /** The layer whose hanging time data follows. */
  Optional<Layer> sibling(Project project) {
    return project.layers().stream()
        .filter(layer -> choices.axis().domain() == Domain.TIME && inTime(layer.data()))
        .max(Comparator.comparing(Layer::positioned));
  }

  /** In metres; zero unless the traces agree on a believable one. */
  double headerDatum() {
    double datum = sample.first().datum();
    boolean level = sample.headers().stream().allMatch(header -> header.datum() == datum);
    double metres =
        datum * Objects.requireNonNullElse(frame.verticalUnit(), LengthUnit.METRE).metres();
    return level && Math.abs(metres) < 9000 ? metres : 0;
  }

  private static boolean inTime(Dataset data) {
    return (data instanceof Volume volume && volume.axis().domain() == Domain.TIME)
        || (data instanceof Traces traces
            && traces.axis().domain() == Domain.TIME
            && !traces.prestack());
  }

  private LayoutFinder finder() {
    return new LayoutFinder(sample, source.facts(), new TextHints(text()));
  }

  private String missingAxis() {
    String why =
        doubts.stream()
            .filter(doubt -> doubt.topic() == Doubt.Topic.INTERVAL)
            .map(doubt -> doubt.text() + " ")
            .collect(Collectors.joining());
    List<String> wanted = new ArrayList<>();
    if (choices.axis().interval() == null) {
      wanted.add("the interval (--interval MS)");
    }
    if (choices.axis().start() == null) {
      wanted.add("the time of the first sample (--start MS)");
    }
    return why + "Give " + String.join(" and ", wanted) + ".";
  }

  private SeismicDraft settling(Doubt.Topic topic, boolean settled) {
    List<Doubt> open = doubts.stream().filter(doubt -> !settled || doubt.topic() != topic).toList();
    return new SeismicDraft(source, sample, choices, frame, open);
  }

  /** One command's answers reach all its files, so overruling a header is never silent. */
  private SeismicDraft overriding(String what, @Nullable Double stated, @Nullable Double given) {
    if (stated == null || given == null || Math.abs(stated - given) < 1e-9) {
      return this;
    }
    List<Doubt> more = new ArrayList<>(doubts);
    more.add(
        new Doubt(
            Doubt.Topic.ANSWERS,
            "Its headers give the %s as %s, but %s is used as given."
                .formatted(what, Notes.number(stated), Notes.number(given))));
    return new SeismicDraft(source, sample, choices, frame, more);
  }
}
