package org.talik.model.table;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.LengthUnit;

/**
 * Which column plays each role, and in what unit. It can be saved.
 *
 * @param columns indexes from 0, by role name
 * @param units by role name; a role without an entry has no stated unit
 */
public record ColumnMapping(Map<String, Integer> columns, Map<String, ColumnUnit> units) {
  public static final ColumnMapping EMPTY = new ColumnMapping(Map.of(), Map.of());

  public ColumnMapping {
    columns = Collections.unmodifiableMap(new TreeMap<>(columns));
    units = Collections.unmodifiableMap(new TreeMap<>(units));
  }

  /** Gives each role in turn the free column whose heading is its best synonym, or its name. */
  public static ColumnMapping byHeadings(Table table, List<ColumnRole> roles) {
    ColumnMapping mapping = EMPTY;
    for (ColumnRole role : roles) {
      Collection<Integer> taken = mapping.columns.values();
      Optional<Column> found =
          Stream.concat(role.synonyms().stream(), Stream.of(role.name(), role.label()))
              .flatMap(name -> table.columns().stream().filter(column -> column.isCalled(name)))
              .filter(column -> !taken.contains(column.index()))
              .findFirst();
      if (found.isPresent()) {
        mapping = mapping.with(role, found.get());
      }
    }
    return mapping;
  }

  /** Gives the roles the table's first columns, in order, as far as both go. */
  public static ColumnMapping inOrder(Table table, ColumnRole... roles) {
    ColumnMapping mapping = EMPTY;
    for (int i = 0; i < Math.min(roles.length, table.columns().size()); i++) {
      mapping = mapping.with(roles[i], table.columns().get(i));
    }
    return mapping;
  }

  public boolean has(ColumnRole role) {
    return columns.containsKey(role.name());
  }

  /** The role's column, or -1, which a {@link Row} reads as an empty cell. */
  public int column(ColumnRole role) {
    return columns.getOrDefault(role.name(), -1);
  }

  public Optional<ColumnUnit> unit(ColumnRole role) {
    return Optional.ofNullable(units.get(role.name()));
  }

  /** The role's unit if that is a length, as {@code SourceFrame} takes it. */
  public @Nullable LengthUnit lengthUnit(ColumnRole role) {
    return unit(role).flatMap(ColumnUnit::length).orElse(null);
  }

  /** The required roles that have no column. */
  public List<ColumnRole> missing(List<ColumnRole> roles) {
    return roles.stream().filter(role -> role.required() && !has(role)).toList();
  }

  /** Gives a column to a role, with the unit that its heading states, and frees it of others. */
  public ColumnMapping with(ColumnRole role, Column column) {
    ColumnMapping freed = without(column);
    Map<String, Integer> changed = new TreeMap<>(freed.columns);
    changed.put(role.name(), column.index());
    return new ColumnMapping(changed, freed.units)
        .withUnit(
            role,
            ColumnUnit.parse(column.unit()).filter(role.measure().units()::contains).orElse(null));
  }

  public ColumnMapping without(Column column) {
    Map<String, Integer> kept = new TreeMap<>(columns);
    kept.values().removeIf(index -> index == column.index());
    Map<String, ColumnUnit> keptUnits = new TreeMap<>(units);
    keptUnits.keySet().retainAll(kept.keySet());
    return new ColumnMapping(kept, keptUnits);
  }

  public ColumnMapping withUnit(ColumnRole role, @Nullable ColumnUnit unit) {
    Map<String, ColumnUnit> changed = new TreeMap<>(units);
    changed.compute(role.name(), (name, before) -> unit);
    return new ColumnMapping(columns, changed);
  }
}
