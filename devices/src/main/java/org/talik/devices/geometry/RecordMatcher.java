package org.talik.devices.geometry;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Traces;
import org.talik.model.format.geometry.LogEntry;
import org.talik.model.format.geometry.Patch;
import org.talik.model.format.geometry.Peg;
import org.talik.model.format.geometry.PointId;
import org.talik.model.format.geometry.PointTable;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.survey.Require;
import org.talik.model.task.Progress;

/** Finds each record's shot and each trace's station. */
final class RecordMatcher {
  private final Traces traces;
  private final TraceTable headers;
  private final GeometryPlan plan;
  private final Findings findings;
  private final List<LogEntry> log;
  private final Set<LogEntry> logged = new HashSet<>();
  private List<Patch> patches = List.of();
  private PegIndex stations = new PegIndex(List.of());
  private @Nullable PegIndex shots;
  private final double lowestPoint;

  RecordMatcher(Traces traces, GeometryPlan plan, Findings findings) throws IOException {
    this.traces = traces;
    this.plan = plan;
    this.findings = findings;
    headers = traces.headers();
    log = plan.log() == null ? List.of() : LogEntry.read(plan.log());
    if (plan.source() instanceof GeometrySource.Tables tables) {
      stations =
          new PegIndex(findings.inProject(PointTable.stations(tables.stations()), tables.crs()));
      shots =
          tables.shots() == null
              ? null
              : new PegIndex(findings.inProject(PointTable.shots(tables.shots()), tables.crs()));
      patches = tables.relations() == null ? List.of() : Patch.read(tables.relations());
    }
    lowestPoint =
        (log.stream().anyMatch(entry -> entry.shot() != null)
                ? log.stream()
                    .flatMap(entry -> Stream.ofNullable(entry.shot()))
                    .mapToDouble(PointId::number)
                : IntStream.range(0, traces.geometry().gatherCount())
                    .mapToDouble(gather -> plan.numbering().of(traces, gather)))
            .filter(Double::isFinite)
            .min()
            .orElse(1);
  }

  List<RecordMatch> match(Progress progress) {
    List<RecordMatch> records = new ArrayList<>();
    int count = traces.geometry().gatherCount();
    for (int gather = 0; gather < count; gather++) {
      progress.report((double) gather / count);
      records.add(match(gather));
    }
    if (plan.source() instanceof GeometrySource.Regular regular) {
      findings.note(Require.words("Shot point {} is at {} m.", lowestPoint, regular.firstShot()));
    }
    if (stations.filled() > 0) {
      findings.note(
          stations.filled()
              + " points that are not listed are put evenly between their neighbours.");
    }
    if (stations.lineCount() > 1 && patches.isEmpty()) {
      findings.warn(
          "The stations lie on several lines; give a relation table to say which is meant.");
    }
    findings.list(
        "Stations that no trace uses", stations.unused().stream().map(peg -> peg.id().label()));
    findings.list(
        "Shot points without a record", unusedShots().stream().map(peg -> peg.id().label()));
    findings.list(
        "Log entries without a record",
        log.stream()
            .filter(entry -> !logged.contains(entry))
            .map(
                entry ->
                    (entry.record().isEmpty() && entry.shot() != null
                            ? "point " + entry.shot().label()
                            : entry.record())
                        + (entry.voided() ? " (void)" : "")));
    findings.list(
        "Relations without a record",
        patches.stream()
            .filter(patch -> records.stream().noneMatch(record -> patch.covers(record.number())))
            .map(patch -> String.valueOf(patch.firstRecord()))
            .distinct());
    return records;
  }

  List<Peg> unusedShots() {
    return shots == null ? List.of() : shots.unused();
  }

  private double numberOf(int gather) {
    ShotNumbering way =
        Stream.of(ShotNumbering.RECORD, ShotNumbering.FILE)
            .filter(each -> Double.isFinite(each.of(traces, gather)))
            .findFirst()
            .orElse(ShotNumbering.ORDER);
    if (way != ShotNumbering.RECORD && !(log.isEmpty() && patches.isEmpty())) {
      findings.note("Where the headers give no record number, " + way.label() + " stands in.");
    }
    return way.of(traces, gather);
  }

  private RecordMatch match(int gather) {
    int first = traces.geometry().gatherStarts()[gather];
    String name = traces.geometry().gatherNames().get(gather);
    double number = numberOf(gather);
    List<String> remarks = new ArrayList<>();
    Optional<LogEntry> entry = log.stream().filter(row -> row.isOf(number, name)).findFirst();
    entry.ifPresent(logged::add);
    List<Patch> own = patches.stream().filter(patch -> patch.covers(number)).toList();
    Double typed = plan.corrections().get(gather);
    boolean voided = typed != null ? typed.isNaN() : entry.map(LogEntry::voided).orElse(false);
    if (entry.isEmpty() && plan.log() != null) {
      remarks.add("it is not in the log");
    }
    entry
        .map(LogEntry::remark)
        .filter(words -> voided ? !words.isEmpty() : words.matches("(?i).*(void|misfire).*"))
        .ifPresent(words -> remarks.add("the log says '" + words + "'"));
    PointId point = pointOf(gather, entry, own, remarks);
    if (typed != null && !voided) {
      point = new PointId(point == null ? "" : point.line(), typed);
    }
    if (typed != null) {
      findings.note(
          name
              + " is set by hand to "
              + (voided ? "void." : Require.words("shot point {}.", typed)));
    }
    Optional<Peg> shot = shotAt(gather, point, remarks);
    int[] sensors = Sensors.numbers(traces, gather);
    List<Optional<Peg>> receivers = new ArrayList<>();
    for (int k = 0; k < sensors.length; k++) {
      receivers.add(
          sensors[k] < 1
              ? Optional.empty()
              : receiver(first + k, sensors[k], point, entry, own, remarks));
    }
    List<String> lost =
        IntStream.range(0, sensors.length)
            .filter(k -> receivers.get(k).isEmpty())
            .mapToObj(k -> String.valueOf((int) headers.get(TraceField.CHANNEL, first + k, k + 1)))
            .toList();
    if (!lost.isEmpty() && !voided) {
      remarks.add(
          own.isEmpty() && !patches.isEmpty()
              ? Require.words("no relation names record {}", number)
              : "no station for channel " + Findings.few(lost));
    }
    double related =
        own.stream().mapToDouble(patch -> patch.lastChannel() - patch.firstChannel() + 1.0).sum();
    if (related > sensors.length) {
      remarks.add(
          Require.words("the relations name {} channels, but it has {}", related, sensors.length));
    }
    double depth =
        entry
            .map(LogEntry::depth)
            .filter(Double::isFinite)
            .or(() -> shot.map(Peg::depth).filter(Double::isFinite))
            .orElse(headers.get(TraceField.SOURCE_DEPTH, first));
    return new RecordMatch(
        gather,
        name,
        number,
        shot.map(Peg::id).orElse(point),
        shot.map(Peg::position).orElse(null),
        depth,
        entry
            .map(LogEntry::charge)
            .filter(Double::isFinite)
            .orElse(headers.get(TraceField.CHARGE, first)),
        voided,
        receivers,
        remarks.stream().distinct().toList());
  }

  private @Nullable PointId pointOf(
      int gather, Optional<LogEntry> entry, List<Patch> own, List<String> remarks) {
    List<PointId> named =
        Stream.concat(
                entry.map(LogEntry::shot).stream(),
                own.stream().flatMap(patch -> Stream.ofNullable(patch.shot())))
            .toList();
    if (named.stream().map(PointId::number).distinct().count() > 1) {
      remarks.add(
          "the log and the relations name the shot points "
              + Findings.few(named.stream().map(PointId::label).distinct().toList())
              + "; the first is used");
    }
    if (!named.isEmpty()) {
      return named.stream()
          .filter(id -> id.number() == named.get(0).number() && !id.line().isEmpty())
          .findFirst()
          .orElse(named.get(0));
    }
    // Where a log or relations number the shots, another numbering may mean other points.
    if (log.stream().anyMatch(row -> row.shot() != null)
        || patches.stream().anyMatch(patch -> patch.shot() != null)) {
      return null;
    }
    findings.note("Shot points are numbered by " + plan.numbering().label() + ".");
    double number = plan.numbering().of(traces, gather);
    return Double.isNaN(number) ? null : PointId.of(number);
  }

  private Optional<Peg> shotAt(int gather, @Nullable PointId point, List<String> remarks) {
    if (plan.source() instanceof GeometrySource.Headers) {
      int first = traces.geometry().gatherStarts()[gather];
      Require.that(
          IntStream.range(first, traces.geometry().gatherEnd(gather))
                  .mapToObj(headers::source)
                  .flatMap(Optional::stream)
                  .distinct()
                  .count()
              < 2,
          "{} has several sources, so it is not one shot's record; sort the traces by shot first",
          traces.geometry().gatherNames().get(gather));
      Optional<Peg> shot =
          headers
              .source(first)
              .map(
                  at ->
                      new Peg(
                          point == null ? PointId.of(gather + 1) : point,
                          at.onMap()
                              .at(
                                  headers.get(TraceField.SOURCE_Z, first)
                                      + headers.get(TraceField.SOURCE_DEPTH, first, 0)),
                          Double.NaN));
      if (shot.isEmpty()) {
        remarks.add("its headers give no source position");
      }
      if (Double.isFinite(plan.corrections().getOrDefault(gather, Double.NaN))) {
        remarks.add("a new number does not move a shot that the headers place");
      }
      return shot;
    }
    if (point == null) {
      remarks.add("nothing names its shot point");
      return Optional.empty();
    }
    if (plan.source() instanceof GeometrySource.Regular regular) {
      return Optional.of(
          onTape(point, regular.firstShot() + (point.number() - lowestPoint) * regular.shotStep()));
    }
    if (shots == null) {
      findings.note("Without a table of shots, shot points are numbered like the stations.");
    }
    Optional<Peg> shot = shots == null ? stations.find(point, true) : shots.find(point, false);
    if (shot.isEmpty()) {
      remarks.add(
          "shot point "
              + point.label()
              + (shots == null ? " is not along the stations" : " is not in the table"));
    }
    return shot;
  }

  private Optional<Peg> receiver(
      int trace,
      int sensor,
      @Nullable PointId point,
      Optional<LogEntry> entry,
      List<Patch> own,
      List<String> remarks) {
    double stated = headers.get(TraceField.RECEIVER_STATION, trace);
    double fromLog = entry.map(row -> row.firstStation() + sensor - 1).orElse(Double.NaN);
    if (plan.source() instanceof GeometrySource.Regular regular) {
      double along = point == null ? 0 : (point.number() - lowestPoint) * regular.roll();
      double station = Double.isNaN(fromLog) ? sensor + along / regular.receiverStep() : fromLog;
      return Optional.of(
          onTape(
              PointId.of(station),
              regular.firstReceiver() + (station - 1) * regular.receiverStep()));
    }
    if (!(plan.source() instanceof GeometrySource.Tables tables)) {
      return headers
          .receiver(trace)
          .map(
              at ->
                  new Peg(
                      PointId.of(stated > 0 ? stated : sensor),
                      at.onMap().at(headers.get(TraceField.RECEIVER_Z, trace)),
                      Double.NaN));
    }
    if (!patches.isEmpty()) {
      int channel = (int) headers.get(TraceField.CHANNEL, trace, sensor);
      List<PointId> named =
          own.stream()
              .flatMap(patch -> patch.stationOf(patch.threeComponent() ? channel : sensor).stream())
              .distinct()
              .toList();
      if (named.size() > 1) {
        remarks.add("the relations give a channel two stations");
      }
      return named.size() == 1 ? stations.find(named.get(0), tables.fill()) : Optional.empty();
    }
    boolean inLog = !Double.isNaN(fromLog);
    findings.note(
        inLog
            ? "Stations count up from the first that the log names."
            : stated > 0
                ? "Stations are those that the headers name."
                : "Each channel is at the station of its own number.");
    return stations.find(PointId.of(inLog ? fromLog : stated > 0 ? stated : sensor), tables.fill());
  }

  private static Peg onTape(PointId id, double distance) {
    return new Peg(
        id, new Point3(Math.rint(distance * 1e6) / 1e6 + 0.0, 0, Double.NaN), Double.NaN);
  }
}
