package org.talik.model.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.space.LengthUnit;

/**
 * Settles how a file's coordinates become a project's.
 *
 * @param project the project, which takes its coordinate system from the first file that names one
 * @param assumptions what had to be assumed or converted, to be kept with the layer
 * @param warnings signs that the data is not where it belongs
 */
public record Placing(
    Project project, Conversion conversion, List<String> assumptions, List<String> warnings) {

  /**
   * Places data whose box, in the file's own coordinates, is {@code fileExtent}.
   *
   * @throws IllegalArgumentException if the coordinates are out of range for their system
   */
  public static Placing of(Project project, SourceFrame frame, Extent fileExtent) {
    List<String> assumptions = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Crs source = frame.crs();
    Crs target = project.crs();
    Extent others = project.positionedExtent();
    LengthUnit horizontal = frame.horizontalUnit();
    if (horizontal == null) {
      horizontal = source == null ? unitThatFits(fileExtent, others, target) : source.unit();
    }
    LengthUnit vertical = Objects.requireNonNullElse(frame.verticalUnit(), horizontal);

    if (source == null) {
      assumptions.add("The file names no coordinate system; it is taken to be the project's.");
      if (frame.horizontalUnit() == null) {
        assumptions.add(
            horizontal == LengthUnit.METRE
                ? "The file gives no unit for positions; metres are assumed."
                : "The file gives no unit for positions; in "
                    + horizontal.symbol()
                    + " it meets the other data, so that is assumed.");
      }
    } else if (target == null) {
      Conversion alone = Conversion.between(source, null, horizontal, vertical);
      alone.requireInRange(fileExtent);
      target = firstSystem(source, alone, fileExtent);
      if (!others.isEmpty()) {
        warnings.add(
            "The project now uses "
                + target.name()
                + ", and the data already in it is taken to be in that system.");
      }
    }

    Conversion conversion = Conversion.between(source, target, horizontal, vertical);
    conversion.requireInRange(fileExtent);
    assumptions.addAll(describe(source, conversion));
    if (conversion.lacksDatumShift()) {
      conversion.datumNote().ifPresent(warnings::add);
    }
    if (source != null && !source.isGeographic() && looksLikeDegrees(fileExtent)) {
      warnings.add(
          "Its coordinates look like degrees, but " + source.name() + " is a projected system.");
    }
    Extent placed = conversion.convert(fileExtent);
    if (isFar(placed, others)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "It lies %.0f km from the rest of the project; check its coordinate system and units.",
              placed.mapGapTo(others) / 1000));
    }
    return new Placing(project.withCrs(target), conversion, assumptions, warnings);
  }

  private static Crs firstSystem(Crs source, Conversion alone, Extent fileExtent) {
    if (fileExtent.isEmpty()) {
      return source.isGeographic() ? Crs.utmAt(0, 0) : source.inMetres();
    }
    Conversion toMetres =
        new Conversion(alone.from(), source.inMetres(), alone.horizontalUnit(), LengthUnit.METRE);
    return source.forProjectAt(toMetres.mapper().apply(fileExtent.centre().onMap()));
  }

  private static List<String> describe(@Nullable Crs source, Conversion conversion) {
    List<String> notes = new ArrayList<>();
    Crs target = conversion.to();
    LengthUnit horizontal = conversion.horizontalUnit();
    if (source != null && target != null && conversion.reprojects()) {
      notes.add(
          "Converted from "
              + source.name()
              + " to "
              + target.name()
              + "; heights keep their own datum.");
    }
    conversion.datumNote().ifPresent(notes::add);
    boolean degrees = source != null && source.isGeographic();
    if (source != null && !degrees && source.unit() != horizontal) {
      notes.add(
          String.format(
              "%s is defined in %s, but the positions are given in %s and are read so.",
              source.name(), source.unit().symbol(), horizontal.symbol()));
    }
    if (!degrees && horizontal != LengthUnit.METRE) {
      notes.add("Positions converted from " + horizontal.symbol() + ".");
    }
    if (conversion.verticalUnit() != LengthUnit.METRE) {
      notes.add("Heights converted from " + conversion.verticalUnit().symbol() + ".");
    }
    return notes;
  }

  private static boolean looksLikeDegrees(Extent extent) {
    return !extent.isEmpty()
        && Math.abs(extent.centre().x()) <= 180
        && Math.abs(extent.centre().y()) <= 90
        && extent.mapDiagonal() < 3
        && extent.mapDiagonal() > 0;
  }

  private static LengthUnit unitThatFits(Extent fileExtent, Extent others, @Nullable Crs crs) {
    if (!isFar(fileExtent, others)) {
      return LengthUnit.METRE;
    }
    // Both feet would fit, a metre or so apart; the project's system tells which is in use there.
    LengthUnit foot = crs == null ? LengthUnit.FOOT : crs.customaryFoot().orElse(LengthUnit.FOOT);
    Extent inFeet = new Conversion(null, null, foot, foot).convert(fileExtent);
    return inFeet.mapGapTo(others) <= others.mapDiagonal() ? foot : LengthUnit.METRE;
  }

  private static boolean isFar(Extent extent, Extent others) {
    return !extent.isEmpty()
        && !others.isEmpty()
        && extent.mapGapTo(others)
            > Math.max(20_000, 3 * Math.max(extent.mapDiagonal(), others.mapDiagonal()));
  }
}
