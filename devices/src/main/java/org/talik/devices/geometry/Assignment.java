package org.talik.devices.geometry;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.data.Traces;
import org.talik.model.format.geometry.Peg;
import org.talik.model.format.geometry.PointId;
import org.talik.model.format.section.Terrains;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.survey.ExplicitLayout;
import org.talik.model.survey.Relief;
import org.talik.model.survey.Require;
import org.talik.model.survey.Survey;
import org.talik.model.task.Progress;

/** The geometry that a plan gives a layer of field records, with an account of every record. */
public final class Assignment {
  private static final String MARK = "Geometry: ";
  private static final String EARLIER = "Earlier geometry: ";
  private static final Point3 NOWHERE = new Point3(Double.NaN, Double.NaN, Double.NaN);
  private final Layer layer;
  private final Traces traces;
  private final Findings findings;
  private final List<RecordMatch> records;
  private final Map<Point3, Integer> stations;
  private final boolean positioned;
  private final boolean fromHeaders;

  /**
   * Reads the plan's files and matches them with the records.
   *
   * @param project for its coordinate system and its terrain
   * @throws IllegalArgumentException with the reason if the plan does not suit the records
   */
  public Assignment(
      Project project, Layer layer, GeometryPlan plan, Loudness loudness, Progress progress)
      throws IOException {
    this.layer = layer;
    traces = (Traces) layer.data();
    fromHeaders = plan.source() instanceof GeometrySource.Headers;
    findings =
        new Findings(
            project.withLayers(
                project.layers().stream()
                    .filter(other -> !other.id().equals(layer.id()))
                    .toList()));
    findings.note(origin(plan));
    List<RecordMatch> found = new RecordMatcher(traces, plan, findings).match(progress);
    UnaryOperator<Point3> move = SpreadMover.of(plan.siting(), layer.name(), found, findings);
    records =
        loudness.checked(
            traces,
            grounded(found.stream().map(record -> record.moved(move, move)).toList(), plan),
            findings);
    stations = TiedLayout.stationNumbers(records, findings);
    positioned =
        findings.mapped()
            || plan.drape()
            || !(plan.siting() instanceof Siting.AsGiven)
            || (fromHeaders && layer.positioned());
    if (!positioned) {
      findings.note("The positions are local, and not yet on the map.");
    }
    if (count(RecordMatch.Status.VOID) > 0) {
      findings.note("The traces of void records are kept and marked as dead.");
    }
    if (records.stream()
        .anyMatch(record -> !record.voided() && record.placed() < record.receivers().size())) {
      findings.warn("Traces that are not matched are kept, without a position or an offset.");
    }
  }

  private static String origin(GeometryPlan plan) {
    String from = "the trace headers";
    if (plan.source() instanceof GeometrySource.Tables tables) {
      from =
          Stream.of(tables.stations(), tables.shots(), tables.relations())
              .filter(Objects::nonNull)
              .map(file -> String.valueOf(file.getFileName()))
              .distinct()
              .collect(Collectors.joining(", "));
    } else if (plan.source() instanceof GeometrySource.Regular regular) {
      from =
          Require.words(
              "a regular spread of receivers every {} m and shots every {} m",
              regular.receiverStep(),
              regular.shotStep());
    }
    return "Positions are from "
        + from
        + (plan.log() == null ? "." : ", with the log " + plan.log().getFileName() + ".");
  }

  private List<RecordMatch> grounded(List<RecordMatch> found, GeometryPlan plan) {
    List<Point3> points = found.stream().flatMap(RecordMatch::points).distinct().toList();
    Double level = plan.elevation();
    Require.that(
        !(plan.drape() || level != null) || !traces.headers().has(TraceField.MEASURED_DEPTH),
        "these receivers are down a hole, so they cannot be put on the ground");
    UnaryOperator<Point3> ground;
    if (plan.drape()) {
      Terrains terrains = Terrains.of(findings.project());
      long off =
          points.stream().filter(point -> Double.isNaN(terrains.groundAt(point.onMap()))).count();
      Require.that(
          off == 0,
          "{} of the {} points have no terrain under them; put the spread on the terrain, or choose other elevations",
          off,
          points.size());
      findings.note("Elevations are taken from the terrain.");
      ground = point -> point.onMap().at(terrains.groundAt(point.onMap()));
    } else if (level != null) {
      findings.note(Require.words("The ground is taken as level at {} m.", level));
      ground = point -> point.onMap().at(level);
    } else {
      List<Point3> known = points.stream().filter(point -> Double.isFinite(point.z())).toList();
      if (known.isEmpty()) {
        findings.note("No elevations are given; the ground is taken as level at 0 m.");
      } else if (known.size() < points.size()) {
        findings.warn(
            points.size()
                - known.size()
                + " points have no elevation, and take that of the nearest point.");
      }
      Map<Point3, Point3> nearest = new HashMap<>();
      ground =
          point ->
              Double.isFinite(point.z())
                  ? point
                  : nearest.computeIfAbsent(
                      point,
                      at ->
                          at.onMap()
                              .at(
                                  known.stream()
                                      .min(
                                          Comparator.comparingDouble(
                                              other -> other.onMap().distanceTo(at.onMap())))
                                      .map(Point3::z)
                                      .orElse(0.0)));
    }
    return found.stream().map(record -> record.moved(ground, ground)).toList();
  }

  public List<RecordMatch> records() {
    return records;
  }

  public int count(RecordMatch.Status status) {
    return (int) records.stream().filter(record -> record.status() == status).count();
  }

  /** How many traces have both a source and a receiver. */
  public int placed() {
    return records.stream().mapToInt(RecordMatch::placed).sum();
  }

  /** What was assumed, and what the tables hold that no record uses. */
  public List<String> notes() {
    return findings.notes();
  }

  public List<String> warnings() {
    return findings.warnings();
  }

  public boolean positioned() {
    return positioned;
  }

  public @Nullable Crs crs() {
    return findings.project().crs();
  }

  public String summary() {
    return Require.words(
        "{} of {} traces are placed, in {} of {} records",
        placed(),
        traces.geometry().traceCount(),
        records.stream().filter(record -> record.placed() > 0).count(),
        records.size());
  }

  /** The records with their new headers. */
  public Traces traces() {
    Require.that(
        placed() > 0, "no record is matched; check how the shot points and stations are numbered");
    List<RecordMatch> recordOf =
        records.stream()
            .flatMap(record -> Collections.nCopies(record.receivers().size(), record).stream())
            .toList();
    List<Point3> receivers =
        records.stream()
            .flatMap(record -> record.receivers().stream())
            .map(peg -> peg.map(Peg::position).orElse(NOWHERE))
            .toList();
    TraceTable old = traces.headers();
    TraceTable placed =
        old.withSources(trace -> source(recordOf.get(trace)))
            .withReceivers(receivers::get)
            .with(
                TraceField.SOURCE_STATION,
                trace ->
                    Optional.ofNullable(recordOf.get(trace).point())
                        .map(PointId::number)
                        .orElse(old.get(TraceField.SOURCE_STATION, trace)))
            .with(
                TraceField.RECEIVER_STATION,
                trace ->
                    Optional.ofNullable(stations.get(receivers.get(trace)))
                        .map(Integer::doubleValue)
                        .orElse(old.get(TraceField.RECEIVER_STATION, trace)))
            .with(TraceField.SOURCE_DEPTH, trace -> recordOf.get(trace).depth())
            .with(TraceField.CHARGE, trace -> recordOf.get(trace).charge())
            .with(
                TraceField.DEAD,
                trace -> recordOf.get(trace).voided() ? 1 : old.get(TraceField.DEAD, trace))
            .with(TraceField.OFFSET, trace -> Double.NaN);
    // A trace without a station is drawn with the one before it, so that it stays with its record.
    Point3 last = stations.keySet().iterator().next();
    double[] x = new double[receivers.size()];
    double[] y = new double[x.length];
    for (int trace = 0; trace < x.length; trace++) {
      last = Double.isNaN(receivers.get(trace).x()) ? last : receivers.get(trace);
      x[trace] = last.x();
      y[trace] = last.y();
    }
    return new Traces(
        new TraceGeometry(x, y, traces.geometry().gatherStarts(), traces.geometry().gatherNames()),
        traces.axis(),
        traces.quantity(),
        traces.samples(),
        placed.with(TraceField.OFFSET, placed::offset));
  }

  private static Point3 source(RecordMatch record) {
    Point3 ground = record.ground();
    return ground == null
        ? NOWHERE
        : ground.onMap().at(ground.z() - (record.depth() > 0 ? record.depth() : 0));
  }

  /** The survey that these records were shot in, tied to their layer. */
  public Survey survey() {
    Crs crs = crs();
    return Survey.of(layer.name() + " survey", TiedLayout.of(traces, layer.id(), records, stations))
        .withCrs(positioned && crs != null && crs.epsg() != null ? "EPSG:" + crs.epsg() : "")
        .withGround(
            Relief.flat(
                Math.rint(stations.keySet().stream().mapToDouble(Point3::z).average().orElse(0))));
  }

  /**
   * The project with the new headers and the survey, which replaces one from an earlier assignment.
   */
  public Project applyTo(Project project) {
    List<String> account =
        Stream.of(
                Stream.of(summary() + "."),
                notes().stream(),
                warnings().stream(),
                records.stream()
                    .filter(record -> !record.remarks().isEmpty())
                    .limit(20)
                    .map(
                        record -> record.name() + ": " + String.join("; ", record.remarks()) + "."))
            .flatMap(lines -> lines)
            .map(line -> MARK + line)
            .toList();
    Traces placed = traces();
    Project changed =
        (project.crs() == null ? project.withCrs(crs()) : project)
            .changing(
                layer.id(),
                old ->
                    old.withData(placed)
                        .withPositioned(positioned)
                        .withAssumptions(
                            Stream.concat(
                                    old.assumptions().stream().flatMap(this::kept),
                                    account.stream())
                                .toList()));
    Survey survey = survey();
    Optional<Layer> earlier = surveyOf(project, layer.id());
    Layer tied =
        earlier
            .map(
                old ->
                    old.withData(
                        ((Survey) old.data())
                            .withLayout(survey.layout())
                            .withCrs(survey.crs())
                            .withGround(survey.ground())))
            .orElseGet(() -> Layer.stored(survey.name(), survey))
            .withPositioned(positioned)
            .withSynthetic(layer.synthetic())
            .withAssumptions(account);
    return earlier.isPresent() ? changed.changing(tied.id(), old -> tied) : changed.adding(tied);
  }

  /** The account of an earlier assignment still matters where its headers are used again. */
  private Stream<String> kept(String line) {
    if (!line.startsWith(MARK) && !line.startsWith(EARLIER)) {
      return Stream.of(line);
    }
    return fromHeaders ? Stream.of(line.replace(MARK, EARLIER)) : Stream.empty();
  }

  /** The survey that is tied to a layer of records. */
  public static Optional<Layer> surveyOf(Project project, String recordsId) {
    return project.layers().stream()
        .filter(
            other ->
                other.data() instanceof Survey survey
                    && survey.layout() instanceof ExplicitLayout layout
                    && layout.records().equals(recordsId))
        .findFirst();
  }
}
