package org.talik.model.format.well;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.space.LengthUnit;
import org.talik.model.table.Column;
import org.talik.model.table.ColumnMapping;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.ColumnUnit;
import org.talik.model.table.Measure;
import org.talik.model.table.Numbers;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;
import org.talik.model.well.Standing;

/** A mapped table read as wells: its rows by hole, with lengths in one depth unit. */
final class WellTable {
  private static final Set<Double> NULLS = Set.of(-999.25, -999.0, -9999.0, -99999.0);

  final Remarks remarks = new Remarks();
  private final Table table;
  private final ColumnMapping mapping;
  private final Preamble preamble;
  private final @Nullable LengthUnit depthUnit;

  /** The rows of one hole, and the well that they are read into. */
  record Hole(WellBuilder well, List<Entry> entries) {}

  WellTable(Table table, ColumnMapping mapping, List<ColumnRole> roles) {
    this.table = table;
    this.mapping = mapping;
    preamble = new Preamble(table.preamble());
    depthUnit =
        roles.stream()
            .filter(role -> role.measure() == Measure.LENGTH)
            .flatMap(role -> Stream.ofNullable(mapping.lengthUnit(role)))
            .findFirst()
            .or(preamble::depthUnit)
            .orElse(null);
  }

  Table table() {
    return table;
  }

  ColumnMapping mapping() {
    return mapping;
  }

  Preamble preamble() {
    return preamble;
  }

  /** The holes in the order they first appear. A row without a name belongs to the one above. */
  List<Hole> holes(Progress progress) throws IOException {
    Map<String, Hole> holes = new LinkedHashMap<>();
    int period = period(table);
    String name = "";
    for (Row row : table.rows(progress)) {
      String cell = row.text(mapping.column(WellRoles.WELL));
      name = cell.isEmpty() ? name : cell;
      if (name.isEmpty() && mapping.has(WellRoles.WELL)) {
        throw row.fault("the name of the hole is missing");
      }
      Hole hole = holes.computeIfAbsent(name, this::newHole);
      for (int shift = 0; shift < table.columns().size(); shift += period) {
        if (shift == 0 || !row.text(shift).isEmpty()) {
          hole.entries().add(new Entry(row, shift));
        }
      }
    }
    return List.copyOf(holes.values());
  }

  /** How many columns one entry takes: fewer than all where they stand side by side. */
  static int period(Table table) {
    List<Column> columns = table.columns();
    return IntStream.range(2, columns.size() - 1)
        .filter(period -> columns.size() % period == 0 && table.hasHeadings())
        .filter(
            period ->
                IntStream.range(0, 2)
                    .allMatch(i -> columns.get(period + i).isCalled(columns.get(i).name())))
        .findFirst()
        .orElse(columns.size());
  }

  boolean isInDegrees() {
    return mapping
        .unit(WellRoles.X)
        .map(unit -> unit == ColumnUnit.DEGREE)
        .orElseGet(
            () ->
                mapping.has(WellRoles.X)
                    && table
                        .columns()
                        .get(mapping.column(WellRoles.X))
                        .name()
                        .matches("(?i)lon.*"));
  }

  /** From the unit of the map coordinates to the depth unit. */
  double mapFactor() {
    LengthUnit unit = positionUnit();
    return unit == null || depthUnit == null ? 1 : unit.metres() / depthUnit.metres();
  }

  WellFile toFile(String description, List<Hole> holes, boolean collars) throws BadFileException {
    if (holes.isEmpty()) {
      throw new BadFileException(
          table.file(), "no row has the values needed; check which column is which");
    }
    boolean placed = holes.stream().anyMatch(hole -> hole.well().position != Standing.UNKNOWN);
    Crs crs =
        !placed
            ? null
            : isInDegrees()
                ? HeadFrames.degreesIn(preamble.text(), remarks)
                : preamble.crs().filter(named -> !named.isGeographic()).orElse(null);
    String first = holes.get(0).well().name;
    String whose =
        holes.size() > 1 ? " of " + holes.size() + " holes" : first.isEmpty() ? "" : " of " + first;
    LengthUnit horizontal = positionUnit();
    // A collar table with one unit in it means that unit throughout.
    if (horizontal == null && crs == null && collars) {
      horizontal = depthUnit;
    }
    return new WellFile(
        table.file(),
        description.replace("…", whose),
        holes.stream().map(hole -> hole.well().build()).toList(),
        new SourceFrame(crs, placed ? horizontal : null, depthUnit),
        collars,
        remarks);
  }

  private @Nullable LengthUnit positionUnit() {
    return Stream.of(WellRoles.X, WellRoles.Y)
        .flatMap(role -> Stream.ofNullable(mapping.lengthUnit(role)))
        .findFirst()
        .or(preamble::positionUnit)
        .orElse(null);
  }

  private Hole newHole(String name) {
    WellBuilder well =
        name.isEmpty()
            ? WellBuilder.of(table.file(), preamble.wellName())
            : new WellBuilder(name, true);
    if (name.isEmpty()) {
      preamble.place(well, depthUnit);
    }
    return new Hole(well, new ArrayList<>());
  }

  /** One station, top or interval: a row, or its share of a row. */
  final class Entry {
    private final Row row;
    private final int shift;

    private Entry(Row row, int shift) {
      this.row = row;
      this.shift = shift;
    }

    String text(ColumnRole role) {
      return mapping.has(role) ? text(mapping.column(role)) : "";
    }

    String text(int column) {
      return row.text(column + shift);
    }

    /** Lengths in the table's depth unit, angles in degrees, the rest as written; NaN if empty. */
    double value(ColumnRole role) throws BadFileException {
      if (!mapping.has(role)) {
        return Double.NaN;
      }
      double value = row.number(mapping.column(role) + shift);
      // -999 can be a true elevation or offset, but -999.25 is only ever a null.
      if (value == -999.25
          || (NULLS.contains(value)
              && (role.measure() == Measure.ANGLE || role.measure() == Measure.TIME))) {
        return Double.NaN;
      }
      ColumnUnit unit = mapping.unit(role).orElse(null);
      if (unit != null && role.measure() == Measure.ANGLE) {
        return value * unit.factor();
      }
      return unit != null && depthUnit != null && role.measure() == Measure.LENGTH
          ? value * (unit.factor() / depthUnit.metres())
          : value;
    }

    double valueIfNumber(ColumnRole role) {
      return mapping.has(role) ? row.numberOrNaN(mapping.column(role) + shift) : Double.NaN;
    }

    /** A measurement in an unmapped column, or NaN where there is none. */
    double measurement(int column) {
      String cell = text(column);
      double value = row.numberOrNaN(column + shift);
      if (cell.startsWith("<") || cell.startsWith(">")) {
        remarks.assume(
            "A value below a detection limit is taken as half the limit, and one above a limit as the limit.");
        value =
            Numbers.parse(cell.substring(1).strip(), table.layout().decimalComma())
                / (cell.startsWith("<") ? 2 : 1);
      }
      if (NULLS.contains(value) || value == -99) {
        remarks.assume(cell + " is taken to mean no value.");
        return Double.NaN;
      }
      if (Double.isNaN(value) && !Numbers.isMissing(cell)) {
        remarks.warn(
            table.columns().get(column).label(),
            "cells that are not numbers are taken as missing.");
      }
      return value;
    }

    BadFileException fault(String cause) {
      return row.fault(cause);
    }
  }
}
