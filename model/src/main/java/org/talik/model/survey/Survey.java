package org.talik.model.survey;

import com.fasterxml.jackson.annotation.JsonTypeName;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Study;
import org.talik.model.file.Omissible;
import org.talik.model.symbol.Symbol;

/**
 * A survey as data: where, with what and, for synthetic records, over what.
 *
 * @param notes where its figures come from
 * @param crs such as EPSG:26911; empty for the project's
 * @param start when it began, such as 1990-07-12T06:00:00Z; empty if not known
 * @param ground its elevation; level at zero if a file leaves it out
 * @param settings null where nothing is recorded in time, or nothing is known
 * @param earth null if there are no synthetic records
 * @param seed of all that is random in its records
 */
@JsonTypeName("survey")
public record Survey(
    String name,
    @Omissible List<String> notes,
    @Omissible String crs,
    @Omissible String start,
    Layout layout,
    Equipment equipment,
    @Omissible @Nullable RecorderSettings settings,
    @Omissible Relief ground,
    @Omissible @Nullable EarthModel earth,
    @Omissible long seed)
    implements Study {
  public Survey {
    notes = List.copyOf(notes);
    ground = Objects.requireNonNullElse(ground, Relief.flat(0));
    startOf(start);
  }

  /** A layout on level ground at zero, with nothing else known. */
  public static Survey of(String name, Layout layout) {
    return new Survey(
        name, List.of(), "", "", layout, Equipment.NONE, null, Relief.flat(0), null, 0);
  }

  /** Everything that is done, in order. It is worked out anew at each call. */
  public List<? extends SurveyStep> steps() {
    return layout.steps(ground);
  }

  /** The steps of a seismic survey, void shots included; none for any other. */
  public List<SurveyStep.Shot> shots() {
    return layout instanceof SeismicLayout seismic ? seismic.steps(ground) : List.of();
  }

  /** The start in seconds since 1970 UTC, or NaN. */
  public double startSeconds() {
    return startOf(start);
  }

  private static double startOf(String start) {
    try {
      return start.isEmpty() ? Double.NaN : (double) Instant.parse(start).getEpochSecond();
    } catch (DateTimeParseException e) {
      throw new IllegalArgumentException(
          "write the start like 1990-07-12T06:00:00Z, not '" + start + "'", e);
    }
  }

  public Survey withName(String changed) {
    return new Survey(changed, notes, crs, start, layout, equipment, settings, ground, earth, seed);
  }

  public Survey withCrs(String changed) {
    return new Survey(
        name, notes, changed, start, layout, equipment, settings, ground, earth, seed);
  }

  public Survey withLayout(Layout changed) {
    return new Survey(name, notes, crs, start, changed, equipment, settings, ground, earth, seed);
  }

  public Survey withEquipment(Equipment changed) {
    return new Survey(name, notes, crs, start, layout, changed, settings, ground, earth, seed);
  }

  public Survey withSettings(@Nullable RecorderSettings changed) {
    return new Survey(name, notes, crs, start, layout, equipment, changed, ground, earth, seed);
  }

  public Survey withGround(Relief changed) {
    return new Survey(name, notes, crs, start, layout, equipment, settings, changed, earth, seed);
  }

  public Survey withEarth(@Nullable EarthModel changed) {
    return new Survey(name, notes, crs, start, layout, equipment, settings, ground, changed, seed);
  }

  public Survey withSeed(long changed) {
    return new Survey(name, notes, crs, start, layout, equipment, settings, ground, earth, changed);
  }

  @Override
  public String kind() {
    return "survey";
  }

  @Override
  public Shelf shelf() {
    return Shelf.SURVEYS;
  }

  @Override
  public String summary() {
    return layout.summary();
  }

  @Override
  public List<Symbol> symbols() {
    return layout.symbols(ground);
  }
}
