package org.talik.model.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;

/**
 * Settles how a file's coordinates become a project's.
 *
 * @param project the project, which takes its coordinate system from the first file that names one
 * @param assumptions what had to be assumed or converted, to be kept with the layer
 * @param warnings signs that the data is not where it belongs
 */
public record Placing(
    Project project, Conversion conversion, List<String> assumptions, List<String> warnings) {

  /** Places data whose box, in the file's own coordinates, is {@code fileExtent}. */
  public static Placing of(Project project, SourceFrame frame, Extent fileExtent) {
    List<String> assumptions = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    Crs source = frame.crs();
    Crs target = project.crs();
    Extent others = project.positionedExtent();
    if (source == null) {
      assumptions.add("The file names no coordinate system; it is taken to be the project's.");
    } else if (target == null) {
      target =
          source.isGeographic()
              ? Crs.utmAt(fileExtent.centre().x(), fileExtent.centre().y())
              : source.inMetres();
      if (!others.isEmpty()) {
        warnings.add(
            "The project now uses "
                + target.name()
                + ", and the data already in it is taken to be in that system.");
      }
    }
    LengthUnit horizontal = frame.horizontalUnit();
    if (horizontal == null) {
      horizontal = source == null ? unitThatFits(fileExtent, others) : source.unit();
    }
    if (source == null && frame.horizontalUnit() == null) {
      assumptions.add(
          horizontal == LengthUnit.METRE
              ? "The file gives no unit for positions; metres are assumed."
              : "The file gives no unit for positions; in "
                  + horizontal.symbol()
                  + " it meets the other data, so that is assumed.");
    }
    LengthUnit vertical = Objects.requireNonNullElse(frame.verticalUnit(), horizontal);
    Conversion conversion =
        new Conversion(source == null ? null : source.inMetres(), target, horizontal, vertical);
    if (source != null && target != null && conversion.reprojects()) {
      assumptions.add(
          "Converted from "
              + source.name()
              + " to "
              + target.name()
              + "; heights keep their own datum.");
    }
    if (horizontal != LengthUnit.METRE) {
      assumptions.add("Positions converted from " + horizontal.symbol() + ".");
    }
    if (vertical != LengthUnit.METRE) {
      assumptions.add("Heights converted from " + vertical.symbol() + ".");
    }
    Extent placed = convert(fileExtent, conversion);
    if (isFar(placed, others)) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "It lies %.0f km from the rest of the project; check its coordinate system and units.",
              placed.mapGapTo(others) / 1000));
    }
    return new Placing(project.withCrs(target), conversion, assumptions, warnings);
  }

  private static LengthUnit unitThatFits(Extent fileExtent, Extent others) {
    LengthUnit best = LengthUnit.METRE;
    if (!isFar(fileExtent, others)) {
      return best;
    }
    for (LengthUnit unit : List.of(LengthUnit.US_SURVEY_FOOT, LengthUnit.FOOT)) {
      if (convert(fileExtent, new Conversion(null, null, unit, unit)).mapGapTo(others) == 0) {
        best = unit;
      }
    }
    return best;
  }

  private static boolean isFar(Extent extent, Extent others) {
    return !extent.isEmpty()
        && !others.isEmpty()
        && extent.mapGapTo(others)
            > Math.max(20_000, 3 * Math.max(extent.mapDiagonal(), others.mapDiagonal()));
  }

  private static Extent convert(Extent extent, Conversion conversion) {
    if (extent.isEmpty()) {
      return extent;
    }
    UnaryOperator<Point2> mapper = conversion.mapper();
    return Extent.EMPTY
        .including(mapper.apply(new Point2(extent.minX(), extent.minY())).at(0))
        .including(mapper.apply(new Point2(extent.maxX(), extent.maxY())).at(0));
  }
}
