package org.talik.model.format.well;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.WellSet;
import org.talik.model.importing.Imported;
import org.talik.model.importing.Placing;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.well.Standing;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

/** One file's wells going into one project: finds each its well and layer, and converts it. */
final class WellImport {
  private final WellFile source;
  private final SourceFrame frame;
  private final WellChoices choices;
  private final Remarks remarks;
  private final List<String> placingNotes = new ArrayList<>();
  private Project project;

  /**
   * How it went.
   *
   * @param wells the file's wells as they are in the new project
   * @param joined the names that those already in the project had
   */
  record Outcome(Imported imported, List<Well> wells, List<String> joined, boolean inDoubt) {}

  WellImport(WellFile source, SourceFrame frame, WellChoices choices, Project project) {
    this.source = source;
    this.frame = frame;
    this.choices = choices;
    this.project = project;
    remarks = source.remarks().copy();
  }

  Outcome run() {
    List<WellBuilder> arriving = source.wells().stream().map(WellBuilder::from).toList();
    Conversion conversion = placeHeads(arriving);
    WellMatching matching = new WellMatching(source, choices, project, remarks);
    Optional<Layer> home = matching.homeFor(arriving);
    List<Optional<WellIndex.Match>> matches = matching.matches(arriving, home);
    List<Well> known =
        matches.stream().flatMap(Optional::stream).map(WellIndex.Match::well).toList();
    LengthUnit unit = depthUnit(conversion, known);
    Layer target = home.orElseGet(this::newLayer);
    Map<String, List<Well>> changed = new LinkedHashMap<>();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < arriving.size(); i++) {
      WellBuilder fresh = arriving.get(i);
      WellIndex.Match match = matches.get(i).orElse(null);
      if (match == null && !known.isEmpty() && fresh.position == Standing.UNKNOWN) {
        remarks.doubt(
            fresh.name,
            "left out, as the project has no such hole; import its collar, then this file again.");
        continue;
      }
      fresh.scale(unit.metres());
      fresh.depthUnit = unit;
      turnToProjectGrid(fresh, source.wells().get(i), conversion);
      WellBuilder well =
          match == null ? new WellBuilder(fresh.name, fresh.named) : WellBuilder.from(match.well());
      WellMerge.into(well, fresh, remarks);
      settleHead(well, match == null);
      Layer layer = match == null ? target : project.layer(match.layerId()).orElseThrow();
      List<Well> wells =
          changed.computeIfAbsent(layer.id(), id -> new ArrayList<>(WellIndex.wellsOf(layer)));
      if (match == null) {
        wells.add(well.build());
      } else {
        wells.set(WellIndex.wellsOf(layer).indexOf(match.well()), well.build());
      }
      names.add(well.name);
    }
    return outcome(target, changed, names, known);
  }

  private Outcome outcome(
      Layer target, Map<String, List<Well>> changed, List<String> names, List<Well> known) {
    if (changed.containsKey(target.id()) && project.layer(target.id()).isEmpty()) {
      project = project.adding(target);
    }
    List<String> assumptions =
        Stream.concat(
                placingNotes.stream(),
                remarks.assumptions().stream()
                    .map(text -> source.file().getFileName() + ": " + text))
            .toList();
    changed.forEach(
        (id, wells) ->
            project =
                project.changing(
                    id, layer -> WellLayers.updated(layer, wells, source.file(), assumptions)));
    project = WellLayers.withStandInsParked(project);
    WellIndex result =
        new WellIndex(changed.keySet().stream().flatMap(id -> project.layer(id).stream()).toList());
    String layerId =
        changed.containsKey(target.id()) ? target.id() : changed.keySet().iterator().next();
    return new Outcome(
        new Imported(project, layerId, remarks.warnings()),
        names.stream()
            .flatMap(name -> result.named(name).stream())
            .map(WellIndex.Match::well)
            .toList(),
        known.stream().map(Well::name).toList(),
        remarks.inDoubt());
  }

  private Conversion placeHeads(List<WellBuilder> arriving) {
    List<WellBuilder> placed =
        arriving.stream().filter(well -> well.position != Standing.UNKNOWN).toList();
    Point3 given = choices.head();
    if (placed.isEmpty() || (given != null && !Double.isNaN(given.x()))) {
      placed.forEach(well -> well.position = Standing.UNKNOWN);
      return Conversion.NONE;
    }
    Extent extent =
        placed.stream()
            .map(well -> Extent.EMPTY.including(well.onMap.at(0)))
            .reduce(Extent.EMPTY, Extent::union);
    // Depths are converted here, not by the placing, whose notes would speak of heights.
    Placing placing =
        Placing.of(project, frame.withUnits(frame.horizontalUnit(), LengthUnit.METRE), extent);
    project = placing.project();
    placingNotes.addAll(placing.assumptions());
    placing.warnings().forEach(remarks::doubt);
    UnaryOperator<Point2> mapper = placing.conversion().mapper();
    for (WellBuilder well : placed) {
      well.onMap = mapper.apply(well.onMap);
      if (!Double.isFinite(well.onMap.x() + well.onMap.y())) {
        throw new IllegalArgumentException(
            "the head of " + well.name + " lies outside the coordinate system");
      }
    }
    return placing.conversion();
  }

  /** North differs from one projection to the next, so a path is converted point by point. */
  private static void turnToProjectGrid(WellBuilder well, Well inFile, Conversion conversion) {
    Crs from = conversion.from();
    if (!well.hasPath()
        || !inFile.positioned()
        || from == null
        || from.isGeographic()
        || !conversion.reprojects()) {
      return;
    }
    UnaryOperator<Point2> mapper = conversion.mapper();
    double metres = conversion.horizontalUnit().metres();
    Trajectory path = well.trajectory;
    List<Point2> points =
        IntStream.range(0, path.east().length)
            .mapToObj(
                i ->
                    new Point2(
                        inFile.head().x() + path.east()[i] / metres,
                        inFile.head().y() + path.north()[i] / metres))
            .map(mapper)
            .toList();
    well.trajectory =
        new Trajectory(
            path.measuredDepth(),
            points.stream().mapToDouble(point -> point.x() - well.onMap.x()).toArray(),
            points.stream().mapToDouble(point -> point.y() - well.onMap.y()).toArray(),
            path.verticalDepth());
  }

  private Layer newLayer() {
    String campaign = WellNames.inFileName(source.file());
    String name =
        source.single()
            ? WellLayers.GATHERING
            : campaign.isEmpty() || campaign.equals(WellLayers.GATHERING)
                ? "Drill holes"
                : campaign;
    return Layer.of(name, new WellSet(List.of()), Origin.stored(List.of()));
  }

  private LengthUnit depthUnit(Conversion conversion, List<Well> known) {
    Optional<LengthUnit> earlier =
        known.stream().flatMap(well -> Stream.ofNullable(well.evidence().depthUnit())).findFirst();
    LengthUnit unit = frame.verticalUnit();
    if (unit != null) {
      if (earlier.isPresent() && Math.abs(earlier.get().metres() - unit.metres()) > 0.01) {
        remarks.warn(
            "Depths here are in %s, and those of earlier files were read in %s; if one of those stated no unit, import it again."
                .formatted(unit.symbol(), earlier.get().symbol()));
      }
    } else if (earlier.isPresent()) {
      unit = earlier.get();
      remarks.assume(
          "No depth unit is stated; " + unit.symbol() + " is assumed, as in the earlier files.");
    } else {
      unit = Objects.requireNonNullElse(frame.horizontalUnit(), conversion.horizontalUnit());
      remarks.assume("No depth unit is stated; " + unit.symbol() + " is assumed.");
      if (frame.horizontalUnit() == null) {
        remarks.doubt(
            "The file states no unit, so lengths are taken to be in "
                + unit.symbol()
                + ", here and in later tables of the same holes. If that is wrong, choose the unit in the window, or with --unit.");
      }
    }
    if (unit != LengthUnit.METRE) {
      remarks.assume("Depths converted from " + unit.symbol() + ".");
    }
    return unit;
  }

  private void settleHead(WellBuilder well, boolean isNew) {
    Point3 head = source.single() ? choices.head() : null;
    Point3 spare = source.single() ? choices.spareHead() : null;
    if (head == null && spare != null) {
      if (well.position == Standing.UNKNOWN) {
        head = spare;
      } else if (spare.onMap().distanceTo(well.onMap) > 1) {
        remarks.warn(well.name, "it has a position already, so the head given is not used.");
      } else if (well.elevation == Standing.UNKNOWN) {
        head = spare;
      }
    }
    if (head != null) {
      well.placeAt(head.x(), head.y(), Standing.SURVEYED);
      well.raiseTo(head.z(), Standing.SURVEYED);
    }
    if (well.position == Standing.UNKNOWN) {
      if (isNew) {
        remarks.doubt(
            well.name,
            source.single()
                ? "the position of the head is not known, so it stands at a local origin. Give it in the window or with --head X,Y,Z, or import a file that has it."
                : "the collars are not known, so the holes stand at a local origin. Import the collar table.");
      }
    } else if (well.elevation == Standing.UNKNOWN) {
      double ground = WellLayers.groundAt(project, well.onMap);
      well.height = Double.isNaN(ground) ? 0 : ground;
      if (isNew || source.wells().get(0).positioned()) {
        remarks.doubt(
            well.name,
            "the elevation of the head is not known, so it is put "
                + (Double.isNaN(ground) ? "at 0 m" : "on the terrain")
                + " until a file gives it.");
      }
    }
  }
}
